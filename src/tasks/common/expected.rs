//! What any right answer to a task is: for marking a student's, and for wrong choices.

use crate::algebra::{Chain, Factor, Interval, Point, Poly, Rational, Surd, SurdPoint};

#[derive(Clone, Debug, PartialEq)]
pub enum Expected {
    /// The number of distinct roots in each of these intervals.
    RootCounts(Vec<Interval>),
    /// The Sturm chain's sign changes at each of these points.
    Changes(Vec<Point>),
    /// Any intervals that part the roots in `range`, as `spans` do.
    Isolation { range: Interval, spans: Vec<RootEnds> },
    /// These rounded numbers, in any order.
    Decimals { values: Vec<Rational>, digits: u32 },
    /// These numbers, in any order.
    ExactRoots(Vec<Surd>),
    /// These lists of possible counts, each in any order.
    PossibleCounts(Vec<Vec<usize>>),
    /// These intervals in any order, with any brackets.
    Spans(Vec<RootEnds>),
    /// Any constant multiple of this polynomial.
    Multiple(Poly),
    /// These polynomials, in this order.
    Polynomials(Vec<Poly>),
    /// The polynomial as a product of these, in any order.
    Irreducible(Vec<Factor>),
    /// The same, but a factor may be split further.
    Squarefree(Vec<Factor>),
    /// The number of roots for each value of the parameter. The ranges cover the line.
    Cases(Vec<(ValueRange, usize)>),
    /// The values of the parameter that lie in these ranges.
    Values(Vec<ValueRange>),
}

/// The two ends; equal for a root that was hit exactly.
pub type RootEnds = (Rational, Rational);

/// An interval whose ends may be irrational.
#[derive(Clone, Debug, PartialEq)]
pub struct ValueRange {
    pub lo: SurdPoint,
    pub hi: SurdPoint,
    pub lo_closed: bool,
    pub hi_closed: bool,
}

impl ValueRange {
    pub fn contains(&self, value: &SurdPoint) -> bool {
        (self.lo < *value || self.lo_closed && self.lo == *value)
            && (*value < self.hi || self.hi_closed && self.hi == *value)
    }
}

/// Whether each interval holds one root of f and no other, and together they hold those in `range`.
pub fn isolates(f: &Poly, range: &Interval, intervals: &[Interval]) -> bool {
    let chain = Chain::new(f);
    let roots_in_both = |one: &Interval, other: &Interval| {
        overlap(one, other).map_or(0, |shared| chain.count(&shared))
    };
    let holds_a_root_of_its_own = |(index, interval): (usize, &Interval)| {
        let is_bounded = interval.lo.finite().is_some() && interval.hi.finite().is_some();
        is_bounded
            && chain.count(interval) == 1
            && roots_in_both(interval, range) == 1
            && intervals[..index].iter().all(|earlier| roots_in_both(interval, earlier) == 0)
    };
    intervals.len() == chain.count(range)
        && intervals.iter().enumerate().all(holds_a_root_of_its_own)
}

/// Open, or the one point where the ends are equal.
pub fn span_interval((lo, hi): &RootEnds) -> Interval {
    let is_point = lo == hi;
    Interval {
        lo_closed: is_point,
        hi_closed: is_point,
        ..Interval::closed(lo.clone(), hi.clone())
    }
}

fn overlap(one: &Interval, other: &Interval) -> Option<Interval> {
    let lo = (&one.lo).max(&other.lo).clone();
    let hi = (&one.hi).min(&other.hi).clone();
    let in_both = |end: &Point| one.contains(end) && other.contains(end);
    let shared = Interval { lo_closed: in_both(&lo), hi_closed: in_both(&hi), lo, hi };
    (shared.lo < shared.hi || shared.is_single_point() && shared.lo_closed).then_some(shared)
}
