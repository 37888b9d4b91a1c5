//! The roots of linear and quadratic polynomials.

use num_traits::Signed;

use super::{Poly, Rational, Surd, integer};

impl Poly {
    /// `None` unless the degree is 1.
    pub fn linear_root(&self) -> Option<Rational> {
        (self.degree() == 1).then(|| -self.coefficient(0) / self.leading())
    }

    /// b² − 4ac of a quadratic.
    pub fn discriminant(&self) -> Rational {
        let [c, b, a] = [0, 1, 2].map(|power| self.coefficient(power));
        &b * &b - integer(4) * a * c
    }

    /// The distinct real roots of a quadratic, ascending. `None` where the discriminant is too
    /// long for its square root to be simplified.
    pub fn quadratic_roots(&self) -> Option<Vec<Surd>> {
        let discriminant = self.discriminant();
        if discriminant.is_negative() {
            return Some(Vec::new());
        }
        let twice_leading = integer(2) * self.leading();
        let middle = Surd::from(-self.coefficient(1) / &twice_leading);
        let half_gap = &Surd::square_root(&discriminant)? / &twice_leading.abs().into();
        let mut roots = vec![&middle - &half_gap, &middle + &half_gap];
        roots.dedup();
        Some(roots)
    }
}
