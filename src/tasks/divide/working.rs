//! One polynomial divided by another.

use num_traits::One;

use crate::algebra::{HornerScheme, Poly};

pub struct WorkedDivision {
    pub dividend: Poly,
    pub divisor: Poly,
    pub quotient: Poly,
    pub remainder: Poly,
    /// Where the divisor is x − a.
    pub scheme: Option<HornerScheme>,
}

impl WorkedDivision {
    /// `divisor` must not be zero.
    pub fn new(dividend: &Poly, divisor: &Poly) -> Self {
        let (quotient, remainder) = dividend.div_rem(divisor);
        let by_horner = divisor.leading().is_one() && !quotient.is_zero();
        let root = divisor.linear_root().filter(|_| by_horner);
        let scheme = root.map(|root| HornerScheme::new(dividend, &root));
        Self { dividend: dividend.clone(), divisor: divisor.clone(), quotient, remainder, scheme }
    }

    /// The terms of the quotient, highest first.
    pub fn quotient_terms(&self) -> Vec<Poly> {
        let term = |power| Poly::monomial(self.quotient.coefficient(power), power);
        self.quotient.powers().into_iter().map(term).collect()
    }
}
