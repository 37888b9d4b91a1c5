//! `fourier`: the counts that the Budan–Fourier theorem allows.

use crate::algebra::{Interval, Poly, Sign, SignRow};
use crate::tasks::common::parity::down_by_two;

pub struct Fourier {
    /// From f itself.
    pub derivatives: Vec<Poly>,
    pub lo: SignRow,
    pub hi: SignRow,
    /// What the theorem allows in (lo, hi], with multiplicity, descending.
    pub half_open: Vec<usize>,
    /// The multiplicity of each end as a root; 0 where it is none.
    pub lo_multiplicity: usize,
    pub hi_multiplicity: usize,
    /// The same without a root at an open right end.
    pub after_right_end: Vec<usize>,
    /// What it allows in the interval with its own brackets.
    pub allowed: Vec<usize>,
}

impl Fourier {
    pub fn new(f: &Poly, range: &Interval) -> Self {
        let derivatives = f.derivatives();
        let [lo, hi] = [&range.lo, &range.hi].map(|at| SignRow::new(&derivatives, at));
        let [lo_multiplicity, hi_multiplicity] = [&lo, &hi]
            .map(|row| row.signs.iter().take_while(|sign| **sign == Sign::NoSign).count());
        let half_open = down_by_two(lo.changes - hi.changes);
        let added = if range.lo_closed { lo_multiplicity } else { 0 };
        let removed = if range.hi_closed { 0 } else { hi_multiplicity };
        let after_right_end: Vec<usize> =
            half_open.iter().filter_map(|count| count.checked_sub(removed)).collect();
        let allowed = after_right_end.iter().map(|count| count + added).collect();
        Self {
            derivatives,
            lo,
            hi,
            half_open,
            lo_multiplicity,
            hi_multiplicity,
            after_right_end,
            allowed,
        }
    }
}
