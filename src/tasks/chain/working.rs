//! `chain`: the number of sign changes at given points.

use crate::algebra::Point;
use crate::tasks::sturm::Counter;

pub struct ChangesAt {
    /// In the order of the points.
    pub changes: Vec<usize>,
}

impl ChangesAt {
    pub fn new(counter: &Counter, points: &[Point]) -> Self {
        Self { changes: points.iter().map(|at| counter.row(at).changes).collect() }
    }
}
