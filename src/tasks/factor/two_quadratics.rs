//! A quartic as (a₁x² + b₁x + c₁)(a₂x² + b₂x + c₂), by comparing coefficients.

use num_bigint::BigInt;
use num_traits::Signed;

use crate::algebra::{Divisors, Poly};

#[derive(Clone, Debug)]
pub struct Comparison {
    /// In the order of trying. Only the last can have succeeded.
    pub trials: Vec<OuterCoefficients>,
    pub quadratics: Option<[Poly; 2]>,
}

/// One way to share the leading coefficient and the constant term between the two quadratics.
#[derive(Clone, Debug)]
pub struct OuterCoefficients {
    pub leading: [BigInt; 2],
    pub constant: [BigInt; 2],
}

impl Comparison {
    /// `quartic` has integer coefficients, the leading one positive, and a constant term.
    /// It is conclusive where both of those have complete lists of divisors.
    pub fn new(quartic: &Poly) -> Self {
        let mut comparison = Self { trials: Vec::new(), quadratics: None };
        for trial in all_trials(quartic) {
            comparison.quadratics = trial.completed(quartic);
            comparison.trials.push(trial);
            if comparison.quadratics.is_some() {
                break;
            }
        }
        comparison
    }
}

/// Each unordered pair of quadratics once.
fn all_trials(quartic: &Poly) -> Vec<OuterCoefficients> {
    let leading = quartic.leading().to_integer();
    let constant = quartic.coefficient(0).to_integer();
    let sizes = Divisors::of(&constant).found;
    let mut trials = Vec::new();
    for first_leading in Divisors::of(&leading).found {
        let second_leading = &leading / &first_leading;
        for first in sizes.iter().flat_map(|size| [size.clone(), -size]) {
            let second = &constant / &first;
            let rank = |c: &BigInt| (c.abs(), c.is_negative());
            if (&first_leading, rank(&first)) <= (&second_leading, rank(&second)) {
                let leading = [first_leading.clone(), second_leading.clone()];
                trials.push(OuterCoefficients { leading, constant: [first, second] });
            }
        }
    }
    trials
}

impl OuterCoefficients {
    /// What the coefficient of x² leaves for b₁b₂.
    pub fn middle_product(&self, quartic: &Poly) -> BigInt {
        let [a1, a2] = &self.leading;
        let [c1, c2] = &self.constant;
        quartic.coefficient(2).to_integer() - a1 * c2 - a2 * c1
    }

    fn completed(&self, quartic: &Poly) -> Option<[Poly; 2]> {
        let [a1, a2] = &self.leading;
        let [c1, c2] = &self.constant;
        // The sum and the product of a₂b₁ and a₁b₂ are known, so they solve a quadratic.
        let sum = quartic.coefficient(3).to_integer();
        let discriminant: BigInt = &sum * &sum - self.middle_product(quartic) * a1 * a2 * 4;
        let gap = (!discriminant.is_negative()).then(|| discriminant.sqrt())?;
        [-&gap, gap].into_iter().find_map(|gap| {
            let first = Poly::from_integers(&[a1.clone(), (&sum + &gap) / (a2 * 2), c1.clone()]);
            let second = Poly::from_integers(&[a2.clone(), (&sum - &gap) / (a1 * 2), c2.clone()]);
            (&first * &second == *quartic).then_some([first, second])
        })
    }
}
