//! What counts as a right answer to `roots`.

use super::working::ExactRoots;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for ExactRoots {
    fn expected(&self, _problem: &Problem) -> Expected {
        Expected::ExactRoots(self.roots.keys().cloned().collect())
    }
}
