//! What counts as a right answer to `squarefree`.

use super::working::Squarefree;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for Squarefree {
    fn expected(&self, _problem: &Problem) -> Expected {
        Expected::Squarefree(self.factors.clone())
    }
}
