//! What counts as a right answer to `gcd`.

use super::working::Euclid;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for Euclid {
    fn expected(&self, _problem: &Problem) -> Expected {
        Expected::Multiple(self.gcd.clone())
    }
}
