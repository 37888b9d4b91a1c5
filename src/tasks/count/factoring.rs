//! Finds the small linear and quadratic factors of a polynomial that was given multiplied out.

use num_traits::{Signed, ToPrimitive, Zero};

use crate::algebra::{Factor, Poly, Rational, integer};
use crate::tasks::squarefree::Squarefree;

/// Divisors of larger numbers are not tried: nobody would find such a factor by hand.
const LARGEST_VALUE: i64 = 5_000;

/// Their product is a constant multiple of `f`. What is left unsplit may still be reducible.
pub(super) fn small_factors(f: &Poly) -> Vec<Factor> {
    let mut found = Vec::new();
    for Factor { mut base, power } in Squarefree::new(f).factors {
        while let Some(divisor) = linear_factor(&base).or_else(|| quadratic_factor(&base)) {
            base = base.div_rem(&divisor).0;
            found.push(Factor { base: divisor, power });
        }
        found.push(Factor { base, power });
    }
    found
}

fn linear_factor(f: &Poly) -> Option<Poly> {
    if f.degree() < 2 {
        return None;
    }
    if f.coefficient(0).is_zero() {
        return Some(Poly::from_integers(&[1, 0]));
    }
    let leads = divisors(&f.leading());
    let constants = signed_divisors(&f.coefficient(0));
    let candidates = leads.iter().flat_map(|a| constants.iter().map(move |b| [*a, *b]));
    first_divisor(f, candidates)
}

/// A factor's values at 0, 1 and −1 divide those of `f`.
fn quadratic_factor(f: &Poly) -> Option<Poly> {
    if f.degree() < 4 {
        return None;
    }
    let [constants, at_one, at_minus_one] =
        [0, 1, -1].map(|x| signed_divisors(&f.value_at(&integer(x))));
    let leads = divisors(&f.leading());
    let constants = &constants;
    let at_one = &at_one;
    let candidates = leads
        .into_iter()
        .flat_map(|a| {
            constants.iter().flat_map(move |c| at_one.iter().map(move |sum| [a, sum - a - c, *c]))
        })
        .filter(|[a, b, c]| at_minus_one.contains(&(a - b + c)));
    first_divisor(f, candidates)
}

fn first_divisor<const N: usize>(
    f: &Poly,
    candidates: impl Iterator<Item = [i64; N]>,
) -> Option<Poly> {
    let mut candidates = candidates.map(|coefficients| Poly::from_integers(&coefficients));
    candidates.find(|divisor| f.div_rem(divisor).1.is_zero()).map(|divisor| divisor.canonical())
}

fn divisors(value: &Rational) -> Vec<i64> {
    let size = value.abs().to_integer().to_i64().filter(|size| *size <= LARGEST_VALUE).unwrap_or(0);
    (1..=size).filter(|divisor| size % divisor == 0).collect()
}

fn signed_divisors(value: &Rational) -> Vec<i64> {
    divisors(value).into_iter().flat_map(|divisor| [-divisor, divisor]).collect()
}
