//! The examples of the theory page. Each has a factor that is too large for generator 1, so that
//! it gives no student's answer away.

use crate::algebra::{Interval, Point, Poly};
use crate::model::{Problem, Task};

/// Irreducible, and its chain needs a multiplier and a cancelling.
pub fn with_simple_roots(task: Task) -> Problem {
    Problem::new(Poly::from_integers(&[1, 1, -8, -2]), vec![task])
}

pub fn in_an_interval(task: Task) -> Problem {
    let interval = Interval::open(Point::whole(-1), Point::whole(3));
    Problem { interval: Some(interval), ..with_simple_roots(task) }
}

pub fn with_one_root_asked(task: Task) -> Problem {
    let interval = Interval::open(Point::whole(1), Point::whole(4));
    Problem { interval: Some(interval), digits: 1, ..with_simple_roots(task) }
}

pub fn with_a_double_root(task: Task) -> Problem {
    Problem::new(Poly::from_integers(&[1, 9, -21, 11]), vec![task])
}
