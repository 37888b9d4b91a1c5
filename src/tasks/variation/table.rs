//! Where a function rises and falls, and how often it takes each value.

use std::collections::BTreeMap;

use crate::algebra::{Interval, Poly, Sign, Surd, SurdPoint, gcd};
use crate::tasks::roots::{ExactRoots, UnsolvedFactor};

/// A polynomial, or a quotient of two without a common factor.
#[derive(Clone, Debug)]
pub struct Quotient {
    pub above: Poly,
    /// Coprime integer coefficients, the leading one positive.
    pub below: Poly,
}

impl Quotient {
    /// `below` must not be zero.
    pub fn new(above: &Poly, below: &Poly) -> Self {
        let common = gcd(below, above);
        let below = below.div_rem(&common).0;
        let scale = below.canonical().leading() / below.leading();
        Self { above: above.div_rem(&common).0.scaled(&scale), below: below.scaled(&scale) }
    }

    pub fn of(polynomial: &Poly) -> Self {
        Self { above: polynomial.clone(), below: Poly::from_integers(&[1]) }
    }

    pub fn is_polynomial(&self) -> bool {
        self.below.is_constant()
    }

    fn derivative(&self) -> Self {
        let repeated = gcd(&self.below, &self.below.derivative());
        let simple = self.below.div_rem(&repeated).0;
        let rising = &self.above.derivative() * &simple;
        let falling = &self.above * &self.below.derivative().div_rem(&repeated).0;
        Self { above: &rising - &falling, below: &self.below * &simple }
    }

    /// The value, or the limit at infinity; `None` at a pole.
    fn value_at(&self, x: &SurdPoint) -> Option<SurdPoint> {
        if let Some(x) = x.finite() {
            let below = Some(self.below.value_at_surd(x)).filter(|below| !below.is_zero())?;
            return Some(SurdPoint::At(&self.above.value_at_surd(x) / &below));
        }
        let excess = self.above.degree().saturating_sub(self.below.degree());
        if excess == 0 {
            let limit = self.above.coefficient(self.below.degree()) / self.below.leading();
            return Some(SurdPoint::At(limit.into()));
        }
        let is_turned = *x == SurdPoint::MinusInfinity && excess % 2 == 1;
        let is_negative = self.above.leading_sign() == Sign::Minus;
        Some(if is_turned == is_negative {
            SurdPoint::PlusInfinity
        } else {
            SurdPoint::MinusInfinity
        })
    }
}

#[derive(Clone, Debug)]
pub struct Variation {
    pub function: Quotient,
    pub derivative: Quotient,
    /// The roots of the derivative's numerator, unless that is a constant.
    pub stationary: Option<ExactRoots>,
    /// Ascending, from one end of the interval to the other.
    pub stops: Vec<Stop>,
    /// Between each stop and the next.
    pub stretches: Vec<Stretch>,
}

/// A point that heads a column of the table.
#[derive(Clone, Debug)]
pub struct Stop {
    pub at: SurdPoint,
    /// The value or the limit; `None` at a pole.
    pub value: Option<SurdPoint>,
    /// Whether the point belongs to the domain.
    pub included: bool,
    pub is_stationary: bool,
}

/// An open interval on which the function is strictly monotonic.
#[derive(Clone, Debug)]
pub struct Stretch {
    pub slope: Sign,
    /// The limits at its left and its right end.
    pub from: SurdPoint,
    pub to: SurdPoint,
}

impl Stretch {
    pub fn passes(&self, level: &Surd) -> bool {
        let level = SurdPoint::At(level.clone());
        self.from < level && level < self.to || self.to < level && level < self.from
    }
}

impl Variation {
    /// `function` must not be constant, and `left_out` must hold each of its real poles.
    pub fn new(
        function: Quotient,
        range: &Interval,
        left_out: &[Surd],
    ) -> Result<Self, UnsolvedFactor> {
        let derivative = function.derivative();
        let stationary = (!derivative.above.is_constant())
            .then(|| ExactRoots::by_hand(&derivative.above))
            .transpose()?;
        let lo = SurdPoint::from(&range.lo);
        let hi = SurdPoint::from(&range.hi);
        let mut included = BTreeMap::new();
        let zeros = stationary.iter().flat_map(ExactRoots::values);
        included.extend(zeros.map(|x| (SurdPoint::At(x.clone()), true)));
        included.extend([(lo.clone(), range.lo_closed), (hi.clone(), range.hi_closed)]);
        included.extend(left_out.iter().map(|x| (SurdPoint::At(x.clone()), false)));
        let is_zero = |x: &Surd| stationary.as_ref().is_some_and(|s| s.roots.contains_key(x));
        let stop = |(at, included): (&SurdPoint, &bool)| Stop {
            at: at.clone(),
            value: function.value_at(at),
            included: *included,
            is_stationary: at.finite().is_some_and(is_zero),
        };
        let stops: Vec<Stop> = included.range(lo..=hi).map(stop).collect();
        let stretches =
            stops.windows(2).map(|pair| stretch(&derivative, &pair[0], &pair[1])).collect();
        Ok(Self { function, derivative, stationary, stops, stretches })
    }

    /// The number of points of the domain at which the function has this value.
    pub fn times_taken(&self, level: &Surd) -> usize {
        self.stretches.iter().filter(|stretch| stretch.passes(level)).count()
            + self.stops.iter().filter(|stop| stop.takes(level)).count()
    }

    /// The finite values and limits at the stops: only there can `times_taken` change.
    pub fn levels(&self) -> Vec<Surd> {
        self.stops.iter().filter_map(|stop| stop.finite_value().cloned()).collect()
    }

    /// `Plus` where the function has a local maximum at this stop, `Minus` for a minimum.
    pub fn turn_at(&self, index: usize) -> Option<Sign> {
        let before = self.stretches.get(index.checked_sub(1)?)?.slope;
        let after = self.stretches.get(index)?.slope;
        (self.stops[index].included && before != after).then_some(before)
    }
}

impl Stop {
    pub fn finite_value(&self) -> Option<&Surd> {
        self.value.as_ref()?.finite()
    }

    pub fn takes(&self, level: &Surd) -> bool {
        self.included && self.finite_value() == Some(level)
    }
}

fn stretch(derivative: &Quotient, left: &Stop, right: &Stop) -> Stretch {
    let inside = left.at.rational_before(&right.at);
    let slope = derivative.above.sign_at_number(&inside) * derivative.below.sign_at_number(&inside);
    let mut unbounded = [SurdPoint::MinusInfinity, SurdPoint::PlusInfinity];
    if slope == Sign::Minus {
        unbounded.reverse();
    }
    let [from, to] = unbounded;
    Stretch {
        slope,
        from: left.value.clone().unwrap_or(from),
        to: right.value.clone().unwrap_or(to),
    }
}
