//! `signs`: how many distinct roots are positive and how many negative.

use crate::algebra::Point;
use crate::tasks::sturm::Counter;

pub struct Signs {
    pub positive: usize,
    pub negative: usize,
    pub zero: bool,
}

impl Signs {
    pub fn points() -> [Point; 3] {
        [Point::MinusInfinity, Point::whole(0), Point::PlusInfinity]
    }

    pub fn new(counter: &Counter) -> Self {
        let [left, middle, right] = Self::points().map(|at| counter.row(&at));
        let zero = middle.is_root();
        Self {
            positive: middle.changes - right.changes,
            negative: left.changes - middle.changes - usize::from(zero),
            zero,
        }
    }
}
