//! `bounds`: Newton's bounds on the positive and the negative roots.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::algebra::{Poly, Rational, Sign, integer, ratio};

pub struct Bounds {
    pub positive: Side,
    /// Worked on f(−x); its `span` is already turned back.
    pub negative: Side,
}

pub struct Side {
    /// Bounds the size of the roots from above.
    pub outer: NewtonBound,
    /// The same for their reciprocals.
    pub inner: NewtonBound,
    /// `None` where the two bounds leave no room for a root.
    pub span: Option<(Rational, Rational)>,
}

pub struct NewtonBound {
    /// Whether the sign was changed to make the leading coefficient positive.
    pub negated: bool,
    /// From the polynomial itself.
    pub derivatives: Vec<Poly>,
    /// The least positive integer at which all of them are positive.
    pub bound: BigInt,
}

impl Bounds {
    pub fn new(f: &Poly) -> Self {
        let mut negative = Side::new(&f.mirrored());
        negative.span = negative.span.map(|(lo, hi)| (-hi, -lo));
        Self { positive: Side::new(f), negative }
    }
}

impl Side {
    fn new(f: &Poly) -> Self {
        let (outer, inner) = (NewtonBound::new(f), NewtonBound::new(&f.reversed()));
        let (lo, hi) = (ratio(1, inner.bound.clone()), integer(outer.bound.clone()));
        Self { outer, inner, span: (lo < hi).then_some((lo, hi)) }
    }
}

impl NewtonBound {
    fn new(f: &Poly) -> Self {
        let derivatives = f.with_positive_leading().derivatives();
        let holds = |c: &BigInt| {
            let x = integer(c.clone());
            derivatives.iter().all(|derivative| derivative.sign_at_number(&x) == Sign::Plus)
        };
        // By Taylor's formula it holds at every number above one where it holds.
        let (mut fails, mut bound) = (BigInt::zero(), BigInt::one());
        while !holds(&bound) {
            (fails, bound) = (bound.clone(), bound * 2);
        }
        while &bound - &fails > BigInt::one() {
            let middle = (&fails + &bound) / 2;
            *(if holds(&middle) { &mut bound } else { &mut fails }) = middle.clone();
        }
        Self { negated: f.leading_sign() == Sign::Minus, derivatives, bound }
    }
}
