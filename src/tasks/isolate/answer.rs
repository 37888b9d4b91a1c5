//! What counts as a right answer to `isolate`.

use super::working::Isolation;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::home::Markable;

impl Markable for Isolation {
    fn expected(&self, problem: &Problem) -> Expected {
        let spans = self.roots.iter().map(|root| (root.lo.clone(), root.hi.clone()));
        Expected::Isolation { range: problem.range(), spans: spans.collect() }
    }
}
