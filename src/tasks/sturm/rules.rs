//! What the chain and its table cost by hand.

use super::table::Sturm;
use crate::effort::Pencil;
use crate::model::Problem;
use crate::tasks::common::rules::Measured;

impl Measured for Sturm {
    fn measure(&self, problem: &Problem, pencil: &mut Pencil) {
        let members = self.chain.members();
        pencil.derivative(&problem.polynomial);
        pencil.divisions(members);
        for row in &self.table {
            pencil.row(members, &row.at);
        }
    }
}
