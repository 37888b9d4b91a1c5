//! Divisors and roots of integers, as far as a bounded search finds them.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Rational, ratio};

const LARGEST_TRIAL_DIVISOR: u32 = 1_000;
const MOST_DIVISORS: usize = 64;
const LARGEST_TRIAL_FOR_SQUARES: u32 = 100_000;

/// The positive divisors of a number, ascending.
#[derive(Clone, Debug)]
pub struct Divisors {
    pub found: Vec<BigInt>,
    /// False where the number is too long, or has too many, for all to be listed.
    pub complete: bool,
}

impl Divisors {
    /// `number` must not be zero.
    pub fn of(number: &BigInt) -> Self {
        let number = number.abs();
        let root = number.sqrt().to_u32().unwrap_or(u32::MAX);
        let trials = 1..=root.min(LARGEST_TRIAL_DIVISOR);
        let small = trials.filter(|trial| (&number % trial).is_zero());
        let mut found: Vec<BigInt> = small.flat_map(|d| [d.into(), &number / d]).collect();
        found.sort();
        found.dedup();
        let complete = root <= LARGEST_TRIAL_DIVISOR && found.len() <= MOST_DIVISORS;
        found.truncate(MOST_DIVISORS);
        Self { found, complete }
    }
}

/// The real `index`-th root, where it is rational.
pub fn rational_root(value: &Rational, index: usize) -> Option<Rational> {
    if value.is_negative() && index.is_multiple_of(2) {
        return None;
    }
    let index = u32::try_from(index).ok()?;
    let whole_root = |n: &BigInt| Some(n.nth_root(index)).filter(|root| root.pow(index) == *n);
    Some(ratio(whole_root(value.numer())?, whole_root(value.denom())?))
}

/// s and a squarefree d with `number` = s²d; `None` where the search cannot be sure of d.
pub(super) fn split_square(number: &BigInt) -> Option<(BigInt, BigInt)> {
    let mut rest = number.clone();
    let mut outside = BigInt::one();
    let mut inside = BigInt::one();
    for trial in 2..=LARGEST_TRIAL_FOR_SQUARES {
        // Below the cube of the trial, what is left is a prime, a square or two different primes.
        if rest < BigInt::from(u64::from(trial).pow(3)) {
            let root = rest.sqrt();
            let is_square = &root * &root == rest;
            return Some(if is_square {
                (outside * root, inside)
            } else {
                (outside, inside * rest)
            });
        }
        while (&rest % trial).is_zero() {
            rest /= trial;
            if (&inside % trial).is_zero() {
                inside /= trial;
                outside *= trial;
            } else {
                inside *= trial;
            }
        }
    }
    let root = rest.sqrt();
    (&root * &root == rest).then(|| (outside * root, inside))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_square_factor_is_taken_out() {
        for number in 1..2_000_i64 {
            let outside = (1..45).rev().find(|s| number % (s * s) == 0).unwrap();
            let expected = (outside.into(), (number / outside / outside).into());
            assert_eq!(split_square(&number.into()), Some(expected));
        }
        let prime = BigInt::from(1_000_000_007);
        assert_eq!(split_square(&(prime.pow(2) * 12)), Some((&prime * 2, 3.into())));
        assert_eq!(split_square(&prime.pow(3)), None);
    }

    #[test]
    fn a_list_of_divisors_says_whether_it_is_whole() {
        let twelve = Divisors::of(&BigInt::from(-12));
        assert_eq!(twelve.found, [1, 2, 3, 4, 6, 12].map(BigInt::from));
        assert!(twelve.complete);
        assert!(!Divisors::of(&BigInt::from(1009 * 1013)).complete);
        assert!(!Divisors::of(&BigInt::from(720_720)).complete);
    }
}
