//! What `bounds` costs by hand, and what it asks of the generator.

use num_traits::Signed;

use super::working::{Bounds, NewtonBound};
use crate::algebra::{Point, integer};
use crate::effort::Pencil;
use crate::model::Problem;
use crate::tasks::common::rules::{Measured, TaskRules, WantedRoots};

pub const RULES: TaskRules = TaskRules { roots: WantedRoots::AtLeastOne, ..TaskRules::PLAIN };

/// Below a large bound, a student leaps and does not try every integer.
const MOST_INTEGERS_TRIED: u32 = 10;

impl Measured for Bounds {
    fn measure(&self, _: &Problem, pencil: &mut Pencil) {
        for side in [&self.positive, &self.negative] {
            side.outer.cost(pencil);
            side.inner.cost(pencil);
        }
    }
}

impl NewtonBound {
    /// The derivatives, and their values at 1, 2 and so on up to the bound.
    fn cost(&self, pencil: &mut Pencil) {
        self.derivatives.iter().for_each(|derivative| pencil.derivative(derivative));
        let tried = (0..MOST_INTEGERS_TRIED).map(|below| &self.bound - below);
        for x in tried.take_while(Signed::is_positive) {
            pencil.row(&self.derivatives, &Point::At(integer(x)));
        }
    }
}
