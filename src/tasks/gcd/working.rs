//! `gcd`: Euclid's algorithm, line by line.

use crate::algebra::{Division, Poly, remainder_sequence};
use crate::tasks::common::identity::Identity;

pub struct Euclid {
    /// Whether the second polynomial has the higher degree, and so is divided first.
    pub swapped: bool,
    /// The first divisor as it was given; the algorithm uses its primitive form.
    pub divisor: Poly,
    /// Primitive, with a positive leading coefficient.
    pub gcd: Poly,
    members: Vec<Poly>,
    divisions: Vec<Division>,
}

impl Euclid {
    pub fn new(f: &Poly, g: &Poly) -> Self {
        let swapped = g.degree() > f.degree();
        let (dividend, divisor) = if swapped { (g, f) } else { (f, g) };
        let (members, divisions) = remainder_sequence(dividend, divisor, false);
        let gcd = members[members.len() - 1].canonical();
        Self { swapped, divisor: divisor.clone(), gcd, members, divisions }
    }

    pub fn lines(&self) -> Vec<Identity> {
        Identity::of_sequence(&self.members, &self.divisions).collect()
    }
}
