//! The examples of the theory page.

use crate::algebra::{Interval, Point, Poly};
use crate::model::{Problem, Task};

/// The generator sets no polynomial with the root 0 of its own accord, so these give nothing away.
pub fn with_simple_roots(task: Task) -> Problem {
    Problem::new(Poly::from_integers(&[1, -3, 1, 0]), vec![task])
}

pub fn in_an_interval(task: Task) -> Problem {
    let interval = Interval::open(Point::whole(-1), Point::whole(2));
    Problem { interval: Some(interval), ..with_simple_roots(task) }
}

pub fn with_a_double_root(task: Task) -> Problem {
    Problem::new(Poly::from_integers(&[1, -2, 1, 0]), vec![task])
}
