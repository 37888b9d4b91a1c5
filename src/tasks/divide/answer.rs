//! What counts as a right answer to `divide`.

use super::working::WorkedDivision;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for WorkedDivision {
    fn expected(&self, _problem: &Problem) -> Expected {
        Expected::Polynomials(vec![self.quotient.clone(), self.remainder.clone()])
    }
}
