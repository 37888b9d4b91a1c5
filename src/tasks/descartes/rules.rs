//! What `descartes` costs by hand, and what it asks of the generator.

use super::working::Descartes;
use crate::effort::Pencil;
use crate::model::{Difficulty, Problem};
use crate::tasks::common::rules::{Measured, TaskRules};

pub const RULES: TaskRules = TaskRules::PLAIN;

impl Measured for Descartes {
    /// There is no arithmetic: each sign that is read counts as one operation.
    fn measure(&self, problem: &Problem, pencil: &mut Pencil) {
        for coefficient in problem.polynomial.numerators() {
            pencil.write(coefficient.clone());
        }
        pencil.spend((self.positive.signs.len() + self.negative.signs.len()) as u64);
    }

    fn steps(&self, _: &Problem, _: Difficulty) -> Option<Vec<usize>> {
        Some(vec![self.positive.signs.len()])
    }
}
