//! Sturm's theorem applied to an interval with its own brackets.

use super::table::Counter;
use crate::algebra::Interval;

#[derive(Clone)]
pub struct Count {
    /// What Sturm's theorem gives: the roots in (lo, hi].
    pub half_open: usize,
    pub lo_is_root: bool,
    pub hi_is_root: bool,
    pub total: usize,
}

impl Count {
    pub fn new(counter: &Counter, range: &Interval) -> Self {
        let lo = counter.row(&range.lo);
        let hi = counter.row(&range.hi);
        Self {
            half_open: lo.changes - hi.changes,
            lo_is_root: lo.is_root(),
            hi_is_root: hi.is_root(),
            total: range.roots_from(&lo, &hi),
        }
    }
}
