//! What `approximate` costs by hand, and what it asks of the generator.

use super::working::Approximation;
use crate::model::{Difficulty, Problem};
use crate::tasks::common::rules::{Measured, TaskRules, WantedRoots};

pub const RULES: TaskRules = TaskRules { roots: WantedRoots::ToFind, ..TaskRules::PLAIN };

/// The narrowing is work for a calculator, so its rows are counted and not its digits.
impl Measured for Approximation {
    fn steps(&self, problem: &Problem, difficulty: Difficulty) -> Option<Vec<usize>> {
        let mut steps = Measured::steps(&self.isolation, problem, difficulty)?;
        steps.push(self.narrowings.iter().map(|root| root.brackets.len()).sum());
        Some(steps)
    }
}
