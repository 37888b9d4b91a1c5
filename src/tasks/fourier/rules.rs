//! What `fourier` costs by hand, and what it asks of the generator.

use super::working::Fourier;
use crate::effort::Pencil;
use crate::model::Problem;
use crate::tasks::common::rules::{Measured, TaskRules};

pub const RULES: TaskRules = TaskRules { bounds_the_count: true, ..TaskRules::PLAIN };

impl Measured for Fourier {
    fn measure(&self, _: &Problem, pencil: &mut Pencil) {
        self.derivatives.iter().for_each(|derivative| pencil.derivative(derivative));
        pencil.row(&self.derivatives, &self.lo.at);
        pencil.row(&self.derivatives, &self.hi.at);
    }
}
