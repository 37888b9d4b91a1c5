//! What counts as a right answer to `bounds`.

use super::coefficients::CoefficientBounds;
use super::working::Bounds;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for Bounds {
    fn expected(&self, _problem: &Problem) -> Expected {
        let sides = [&self.positive, &self.negative];
        Expected::Spans(sides.into_iter().filter_map(|side| side.span.clone()).collect())
    }
}

impl Markable for CoefficientBounds {
    fn expected(&self, _problem: &Problem) -> Expected {
        Expected::Spans(self.spans().into_iter().flatten().collect())
    }
}
