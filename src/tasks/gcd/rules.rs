//! What `gcd` costs by hand, and what it asks of the generator.

use super::working::Euclid;
use crate::effort::Pencil;
use crate::model::{Difficulty, Problem};
use crate::tasks::common::rules::{Measured, TaskRules, WantedFactors};

pub const RULES: TaskRules = TaskRules { factors: WantedFactors::Shared, ..TaskRules::PLAIN };

impl Euclid {
    pub fn divide_with(&self, pencil: &mut Pencil) {
        for line in self.lines() {
            pencil.divide(&line.dividend, &line.divisor);
        }
    }
}

impl Measured for Euclid {
    fn measure(&self, problem: &Problem, pencil: &mut Pencil) {
        if problem.with.is_none() {
            pencil.derivative(&problem.polynomial);
        }
        self.divide_with(pencil);
    }

    /// With a second polynomial, the number of divisions would often settle the answer. Then
    /// only the effort is equal.
    fn steps(&self, problem: &Problem, _: Difficulty) -> Option<Vec<usize>> {
        Some(Vec::from_iter(problem.with.is_none().then(|| self.lines().len())))
    }
}
