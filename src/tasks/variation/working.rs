//! The roots in an interval, counted from the table of variation.

use super::table::{Quotient, Variation};
use crate::algebra::Surd;
use crate::error::Fault;
use crate::model::Problem;
use crate::tasks::school::refusal::{NotByHand, variable};

pub struct CountByVariation {
    pub variation: Variation,
    pub total: usize,
}

impl CountByVariation {
    pub fn new(problem: &Problem) -> Result<Self, Fault> {
        if problem.polynomial.is_constant() {
            return Err(Fault::of(NotByHand::Constant));
        }
        let variation = Variation::new(Quotient::of(&problem.polynomial), &problem.range(), &[])
            .map_err(|unsolved| {
                Fault::of(NotByHand::Derivative {
                    obstacle: unsolved.piece.obstacle(variable(problem)),
                })
            })?;
        Ok(Self { total: variation.times_taken(&Surd::whole(0)), variation })
    }
}
