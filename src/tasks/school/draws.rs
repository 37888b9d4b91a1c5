//! Small numbers and polynomials, drawn for the generator.

use crate::algebra::Poly;
use crate::tasks::common::rules::Random;

pub fn either_sign(random: &mut dyn Random) -> i64 {
    2 * random.between(0, 1) - 1
}

/// Of either sign, with a size from `least` to `most`.
pub fn signed(random: &mut dyn Random, least: i64, most: i64) -> i64 {
    either_sign(random) * random.between(least, most)
}

/// With coprime coefficients; `None` if the draw gave others.
pub fn linear(random: &mut dyn Random, leading: i64, most: i64) -> Option<Poly> {
    let drawn = Poly::from_integers(&[leading, signed(random, 1, most)]);
    (drawn.primitive() == drawn).then_some(drawn)
}
