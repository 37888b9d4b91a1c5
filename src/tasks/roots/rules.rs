//! How the generator compares two workings of `roots`. It draws them as for `factor`.

use super::working::ExactRoots;
use crate::effort::Pencil;
use crate::model::{Difficulty, Problem};
use crate::tasks::common::rules::Measured;

impl Measured for ExactRoots {
    fn measure(&self, _: &Problem, pencil: &mut Pencil) {
        self.cost(pencil);
    }

    fn steps(&self, _: &Problem, _: Difficulty) -> Option<Vec<usize>> {
        Some(self.factorisation.route())
    }
}
