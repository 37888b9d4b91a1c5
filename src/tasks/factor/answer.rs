//! What counts as a right answer to `factor`.

use super::working::Factorisation;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for Factorisation {
    fn expected(&self, _problem: &Problem) -> Expected {
        Expected::Irreducible(self.factors())
    }
}
