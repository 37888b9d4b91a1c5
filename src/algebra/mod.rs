//! Exact polynomials, intervals and Sturm chains. Knows nothing of words, TeX or files.

mod chain;
mod divisors;
mod euclid;
mod horner;
mod interval;
mod number;
mod poly;
mod quadratic;
mod surd;

pub use chain::{Chain, SignRow, sign_changes};
pub use divisors::{Divisors, rational_root};
pub use euclid::{Division, Factor, expand, gcd, remainder_sequence};
pub use horner::HornerScheme;
pub use interval::{Interval, Point};
pub use number::{
    Rational, Sign, decimal_digits, decimal_text, exact_places, integer, parse_exact, power_of_ten,
    ratio, short_decimal_text,
};
pub use poly::Poly;
pub use surd::{Surd, SurdPoint};
