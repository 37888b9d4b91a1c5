//! What counts as a right answer to `fourier`.

use super::working::Fourier;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for Fourier {
    fn expected(&self, _problem: &Problem) -> Expected {
        Expected::PossibleCounts(vec![self.allowed.clone()])
    }
}
