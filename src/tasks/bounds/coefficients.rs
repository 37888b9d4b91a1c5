//! Bounds on the roots that are read off the coefficients: Lagrange's and Cauchy's.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use crate::algebra::{Poly, Rational, Sign, integer};

/// An open interval; `None` where there can be no root.
pub type RootSpan = Option<(Rational, Rational)>;

pub enum CoefficientBounds {
    /// For f(x), xⁿf(1/x), f(−x) and xⁿf(−1/x).
    Lagrange(Box<[LagrangeBound; 4]>),
    /// For f(x) and xⁿf(1/x).
    Cauchy(Box<[CauchyBound; 2]>),
}

pub struct LagrangeBound {
    /// Whether the sign was changed to make the leading coefficient positive.
    pub negated: bool,
    pub polynomial: Poly,
    /// `None` where no coefficient is negative, so that there is no positive root.
    pub estimate: Option<LagrangeEstimate>,
}

/// Every positive root is below 1 + ᵏ√(B/a₀).
pub struct LagrangeEstimate {
    /// k: how many places after the leading coefficient the first negative one stands.
    pub place: usize,
    /// B: the greatest size of a negative coefficient.
    pub largest: Rational,
    /// ᵏ√(B/a₀), rounded up.
    pub root: BigInt,
}

/// Every root is smaller in size than 1 + A/|a₀|.
pub struct CauchyBound {
    pub polynomial: Poly,
    /// A: the greatest size of a coefficient after the leading one.
    pub largest: Rational,
}

impl CoefficientBounds {
    pub fn by_lagrange(f: &Poly) -> Self {
        let mirrored = f.mirrored();
        Self::Lagrange(Box::new(
            [f, &f.reversed(), &mirrored, &mirrored.reversed()].map(LagrangeBound::new),
        ))
    }

    pub fn by_cauchy(f: &Poly) -> Self {
        Self::Cauchy(Box::new([f.clone(), f.reversed()].map(CauchyBound::new)))
    }

    /// For the positive roots, then for the negative ones.
    pub fn spans(&self) -> [RootSpan; 2] {
        let [outer, inner, negative_outer, negative_inner] = match self {
            Self::Lagrange(all) => all.each_ref().map(LagrangeBound::bound),
            Self::Cauchy(both) => [0, 1, 0, 1].map(|index| Some(both[index].bound())),
        };
        let sizes = |outer: Option<Rational>, inner: Option<Rational>| {
            inner.map(|inner| inner.recip()).zip(outer).filter(|(lo, hi)| lo < hi)
        };
        [sizes(outer, inner), sizes(negative_outer, negative_inner).map(|(lo, hi)| (-hi, -lo))]
    }
}

impl LagrangeBound {
    fn new(f: &Poly) -> Self {
        let polynomial = f.with_positive_leading();
        let coefficients = polynomial.coefficients();
        let estimate = coefficients.iter().position(Signed::is_negative).map(|place| {
            let largest = coefficients.iter().map(|c| -c).max().unwrap_or_default();
            let below = (&largest / polynomial.leading()).ceil().to_integer() - BigInt::one();
            LagrangeEstimate { place, largest, root: below.nth_root(place as u32) + 1 }
        });
        Self { negated: f.leading_sign() == Sign::Minus, polynomial, estimate }
    }

    pub fn bound(&self) -> Option<Rational> {
        Some(integer(&self.estimate.as_ref()?.root + 1))
    }
}

impl CauchyBound {
    fn new(polynomial: Poly) -> Self {
        let largest = polynomial.coefficients().iter().skip(1).map(Signed::abs).max();
        Self { largest: largest.unwrap_or_default(), polynomial }
    }

    pub fn bound(&self) -> Rational {
        Rational::one() + &self.largest / self.polynomial.leading().abs()
    }
}
