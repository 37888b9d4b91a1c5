//! `squarefree`: f as a product of powers, by repeated gcds with the derivative.

use crate::algebra::{Factor, Poly, Rational, expand};
use crate::tasks::gcd::Euclid;

pub struct Squarefree {
    /// dₖ = gcd(dₖ₋₁, d′ₖ₋₁) from d₀ = f, until it is 1.
    pub gcds: Vec<Euclid>,
    /// uₖ = dₖ₋₁ / dₖ, up to a constant: each factor of multiplicity k or more, once.
    pub layers: Vec<Poly>,
    /// uₖ / uₖ₊₁ to the power k, where that is not constant; ascending in k.
    pub factors: Vec<Factor>,
    /// f is this times the factors.
    pub constant: Rational,
}

impl Squarefree {
    pub fn new(f: &Poly) -> Self {
        let mut gcds = Vec::new();
        let mut layers = Vec::new();
        let mut current = f.clone();
        while !current.is_constant() {
            let euclid = Euclid::new(&current, &current.derivative());
            layers.push(current.div_rem(&euclid.gcd).0.canonical());
            current = euclid.gcd.clone();
            gcds.push(euclid);
        }
        let factor = |(layer, power): (&Poly, u32)| {
            let next = layers.get(power as usize);
            Factor { base: next.map_or_else(|| layer.clone(), |next| layer.div_rem(next).0), power }
        };
        let factors: Vec<Factor> = layers
            .iter()
            .zip(1..)
            .map(factor)
            .filter(|factor| !factor.base.is_constant())
            .collect();
        let constant = f.leading() / expand(&factors).leading();
        Self { gcds, layers, factors, constant }
    }
}
