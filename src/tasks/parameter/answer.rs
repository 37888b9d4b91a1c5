//! What counts as a right answer to `parameter`.

use super::cases::Case;
use super::working::ParameterStudy;
use crate::model::Problem;
use crate::tasks::common::expected::Expected;
use crate::tasks::common::expected::ValueRange;
use crate::tasks::home::Markable;

impl Markable for ParameterStudy {
    fn expected(&self, problem: &Problem) -> Expected {
        let range = |case: &Case| ValueRange {
            lo: case.lo.clone(),
            hi: case.hi.clone(),
            lo_closed: case.lo_closed,
            hi_closed: case.hi_closed,
        };
        match &problem.wanted_roots {
            Some(wanted) => Expected::Values(self.giving(wanted).iter().map(range).collect()),
            None => {
                Expected::Cases(self.cases().iter().map(|case| (range(case), case.count)).collect())
            }
        }
    }
}
