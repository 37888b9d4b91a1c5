//! What a task tells the generator.

use crate::effort::Pencil;
use crate::model::Problem;

/// What a task demands of the polynomials that are generated for it.
pub struct TaskRules {}

impl TaskRules {
    pub const NONE: Self = Self {};
}

pub trait Measured {
    /// Does this part's own arithmetic. The Sturm chain and its table are measured apart, once.
    fn measure(&self, _problem: &Problem, _pencil: &mut Pencil) {}
}
