//! What counts as a right answer to `descartes`.

use super::working::Descartes;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for Descartes {
    fn expected(&self, _problem: &Problem) -> Expected {
        Expected::PossibleCounts(vec![self.positive.allowed.clone(), self.negative.allowed.clone()])
    }
}
