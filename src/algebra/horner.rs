//! Horner's scheme: division by x − a, with every number that is written down.

use super::{Poly, Rational};

#[derive(Clone, Debug)]
pub struct HornerScheme {
    pub at: Rational,
    /// Highest power first.
    pub coefficients: Vec<Rational>,
    /// Each sum but the last, times `at`.
    pub products: Vec<Rational>,
    /// The quotient's coefficients, then the remainder.
    pub sums: Vec<Rational>,
}

impl HornerScheme {
    pub fn new(dividend: &Poly, at: &Rational) -> Self {
        let coefficients = dividend.coefficients();
        let mut products = Vec::new();
        let mut sums = vec![dividend.leading()];
        for coefficient in coefficients.iter().skip(1) {
            let product = &sums[sums.len() - 1] * at;
            sums.push(coefficient + &product);
            products.push(product);
        }
        Self { at: at.clone(), coefficients, products, sums }
    }

    pub fn quotient(&self) -> Poly {
        Poly::from_coefficients(&self.sums[..self.sums.len() - 1])
    }
}
