//! The marking scheme of a problem that names no method.

use crate::algebra::Rational;
use crate::model::Task;
use crate::solve::{Scheme, Setting};
pub use crate::tasks::common::step::StepKind as Stage;

pub fn scheme(tasks: &[Task], has_at: bool, points: &Rational) -> Scheme {
    crate::solve::scheme(Setting { tasks, method: None, has_at }, points)
}
