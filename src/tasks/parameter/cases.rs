//! The values of the parameter, cut into pieces with one number of roots each.

use crate::algebra::{Surd, SurdPoint};

/// An interval of the parameter, or one value with both ends closed.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub lo: SurdPoint,
    pub hi: SurdPoint,
    pub lo_closed: bool,
    pub hi_closed: bool,
    pub count: usize,
}

impl Case {
    pub fn single_value(&self) -> Option<&Surd> {
        self.lo.finite().filter(|_| self.lo == self.hi)
    }

    /// The single value, or some rational number inside.
    pub fn sample(&self) -> Surd {
        self.single_value().cloned().unwrap_or_else(|| self.lo.rational_before(&self.hi).into())
    }
}

/// The boundaries and the open intervals between them, ascending, each counted at one value.
pub fn cut_at(mut boundaries: Vec<Surd>, count_at: impl Fn(&Surd) -> usize) -> Vec<Case> {
    boundaries.sort();
    boundaries.dedup();
    let counted = |lo: &SurdPoint, hi: &SurdPoint| {
        let closed = lo == hi;
        let case =
            Case { lo: lo.clone(), hi: hi.clone(), lo_closed: closed, hi_closed: closed, count: 0 };
        Case { count: count_at(&case.sample()), ..case }
    };
    let mut cases = Vec::new();
    let mut lo = SurdPoint::MinusInfinity;
    for boundary in boundaries.into_iter().map(SurdPoint::At) {
        cases.extend([counted(&lo, &boundary), counted(&boundary, &boundary)]);
        lo = boundary;
    }
    cases.push(counted(&lo, &SurdPoint::PlusInfinity));
    cases
}

/// Makes one case of neighbours that are alike. It keeps the count of the first.
pub fn joined(cases: &[Case], alike: impl Fn(usize, usize) -> bool) -> Vec<Case> {
    let join = |run: &[Case]| {
        let last = &run[run.len() - 1];
        Case { hi: last.hi.clone(), hi_closed: last.hi_closed, ..run[0].clone() }
    };
    cases.chunk_by(|left, right| alike(left.count, right.count)).map(join).collect()
}
