//! `descartes`: the counts that the rule of signs allows.

use num_bigint::BigInt;

use crate::algebra::{Poly, Sign, sign_changes};
use crate::tasks::common::parity::down_by_two;

pub struct Descartes {
    pub positive: SignRule,
    /// The rule for f(−x).
    pub negative: SignRule,
}

pub struct SignRule {
    pub polynomial: Poly,
    /// Of the nonzero coefficients, highest power first.
    pub signs: Vec<Sign>,
    pub changes: usize,
    /// With multiplicity, descending.
    pub allowed: Vec<usize>,
}

impl Descartes {
    pub fn new(f: &Poly) -> Self {
        Self { positive: SignRule::new(f.clone()), negative: SignRule::new(f.mirrored()) }
    }
}

impl SignRule {
    fn new(polynomial: Poly) -> Self {
        let all = polynomial.numerators().iter().rev().map(BigInt::sign);
        let signs: Vec<Sign> = all.filter(|sign| *sign != Sign::NoSign).collect();
        let changes = sign_changes(&signs);
        Self { polynomial, signs, changes, allowed: down_by_two(changes) }
    }
}
