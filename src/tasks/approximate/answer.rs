//! What counts as a right answer to `approximate`.

use super::working::Approximation;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for Approximation {
    fn expected(&self, _problem: &Problem) -> Expected {
        let values = self.narrowings.iter().map(|root| root.rounded.clone());
        Expected::Decimals { values: values.collect(), digits: self.digits }
    }
}
