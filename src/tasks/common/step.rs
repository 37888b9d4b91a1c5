//! The steps of a solution, each known by its kind.

use crate::document::{Blank, Block, Line};

/// Names a step in the solution, the marking scheme and the slides. Its title is the phrase
/// `step-NAME`. A task declares the kinds that only it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StepKind(pub &'static str);

impl StepKind {
    pub const TABLE: Self = Self("table");
    pub const CONCLUSION: Self = Self("conclusion");
    pub const CHECK: Self = Self("check");
    pub const POSITIVE: Self = Self("positive");
    pub const NEGATIVE: Self = Self("negative");
}

pub type Steps = Vec<(StepKind, Vec<Block>)>;

/// The steps that earn points, each with its share.
pub type Weights = Vec<(StepKind, usize)>;

pub fn number_blank(prompt: Line, number: impl ToString) -> Blank {
    Blank { prompt, expected: number.to_string() }
}
