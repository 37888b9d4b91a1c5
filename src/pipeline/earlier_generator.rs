//! The generator's coming interface, over its present one.

use crate::algebra::Poly;
use crate::error::Result;
use crate::generate::{Seat, deal, fingerprint};
use crate::model::{Problem, ProblemSpec, Sheet, Task};

pub const NEWEST: u32 = 2;

pub struct Recipient {
    pub key: String,
    pub number: usize,
    pub rerolls: Vec<u32>,
    pub kept: Vec<Option<Problem>>,
    pub avoid: Vec<Poly>,
}

pub fn problems_for(sheet: &Sheet, seed: &str, to: &[Recipient]) -> Result<Vec<Vec<Problem>>> {
    let seat = |it: &Recipient| Seat {
        key: it.key.clone(),
        rerolls: it.rerolls[0],
        kept: it.kept.clone(),
        avoid: it.avoid.clone(),
    };
    deal(seed, &sheet.problems, &to.iter().map(seat).collect::<Vec<_>>(), sheet.allow_repeats)
}

pub fn fingerprints(sheet: &Sheet) -> Vec<String> {
    sheet.problems.iter().map(fingerprint).collect()
}

pub fn identity(spec: &ProblemSpec) -> String {
    fingerprint(&ProblemSpec::new(vec![Task::Chain], spec.recipe.clone()))
}

pub fn still_suits(_: &Sheet, _: usize, _: usize, _: &Problem) -> bool {
    false
}
