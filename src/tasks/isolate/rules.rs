//! What `isolate` costs by hand, and what it asks of the generator.

use super::working::{Isolation, Search};
use crate::algebra::Point;
use crate::model::{Difficulty, Problem};
use crate::tasks::common::rules::{Measured, TaskRules, WantedRoots};

pub const RULES: TaskRules = TaskRules { roots: WantedRoots::ToFind, ..TaskRules::PLAIN };

impl Measured for Isolation {
    /// Integers separate the roots, except that `hard` may ask for halving.
    fn steps(&self, problem: &Problem, difficulty: Difficulty) -> Option<Vec<usize>> {
        let range = problem.range();
        let is_halving = |point: &&Point| {
            point.finite().is_some_and(|x| !x.is_integer())
                && ![&range.lo, &range.hi].contains(point)
        };
        let halvings = self.points.iter().filter(is_halving).count();
        let roots_hit = self.roots.iter().filter(|root| root.is_exact()).count();
        let is_fit = (self.crowded.is_empty() || difficulty == Difficulty::Hard)
            && !self.halvings_left_out
            && !matches!(self.search, Search::Leaps(_));
        is_fit.then(|| vec![self.roots.len(), halvings, roots_hit])
    }
}
