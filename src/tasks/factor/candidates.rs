//! The search for a rational root among the quotients of divisors.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::algebra::{Divisors, Poly, Rational, integer, ratio};

#[derive(Clone, Debug)]
pub struct RootSearch {
    /// The positive candidates, integers first; each is tried with both signs.
    pub candidates: Vec<Rational>,
    /// False where only the smaller candidates are listed.
    pub complete: bool,
    /// Candidates that were passed over, because they failed for a multiple of this polynomial.
    pub passed_over: Vec<Rational>,
    /// In the order of trying.
    pub misses: Vec<Rational>,
    pub root: Option<Rational>,
}

impl RootSearch {
    /// `f` has integer coefficients, and a constant term.
    pub fn new(f: &Poly, ruled_out: &[Rational]) -> Self {
        let numerators = Divisors::of(f.coefficient(0).numer());
        let denominators = Divisors::of(f.leading().numer());
        let over = |q: &BigInt| -> Vec<Rational> {
            let coprime = numerators.found.iter().filter(|p| p.gcd(q).is_one());
            coprime.map(|p| ratio(p.clone(), q.clone())).collect()
        };
        let mut search = Self {
            candidates: denominators.found.iter().flat_map(over).collect(),
            complete: numerators.complete && denominators.complete,
            passed_over: Vec::new(),
            misses: Vec::new(),
            root: None,
        };
        let ruled_out: std::collections::HashSet<&Rational> = ruled_out.iter().collect();
        let is_root = root_test(f);
        for candidate in search.candidates.iter().flat_map(|size| [size.clone(), -size]) {
            if ruled_out.contains(&candidate) {
                search.passed_over.push(candidate);
            } else if is_root(&candidate) {
                search.root = Some(candidate);
                break;
            } else {
                search.misses.push(candidate);
            }
        }
        search
    }

    /// Whether it shows that there is no rational root.
    pub fn excludes_all(&self) -> bool {
        self.complete && self.root.is_none()
    }
}

/// For a root p/q, q − p divides f(1). That spares nearly every evaluation of a long polynomial.
fn root_test(f: &Poly) -> impl Fn(&Rational) -> bool {
    let at_one = f.value_at(&integer(1)).to_integer();
    move |x| {
        let difference = x.denom() - x.numer();
        (difference.is_zero() || at_one.is_multiple_of(&difference))
            && f.unreduced_value_at(x).0.is_zero()
    }
}
