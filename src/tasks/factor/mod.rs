//! `factor`: the irreducible factors over the rationals, by the methods of school.

mod answer;
mod candidates;
mod cost;
mod patterns;
mod rules;
pub mod splitting_words;
mod two_quadratics;
pub mod words;
mod working;

use serde_json::Value;
pub use working::{Ending, Factorisation, Goal, Piece, Way};

use crate::algebra::Poly;
use crate::error::Fault;
use crate::model::{Problem, Task, Version};
use crate::tasks::common::json::factors_to_json;
use crate::tasks::home::{Home, Lesson, Work};
use crate::tasks::school::refusal::{NotByHand, Obstacle, typed_poly, typed_product, variable};
use crate::tasks::sturm::ChainUse;

pub const HOME: Home = Home {
    methods: &[],
    version: Version::Two,
    keys: &[],
    needs: &[],
    chain: ChainUse::None,
    solve: |given| Ok(Box::new(irreducible_factors(given.problem)?)),
    weights: |_| vec![(words::SPLITTING, 2), (words::REMAINING, 1)],
    lesson: Lesson {
        steps: &[
            "method-splitting",
            "method-splitting-patterns",
            "method-splitting-root",
            "method-splitting-quadratic",
        ],
        entries: &["theory-remainder", "theory-candidates", "theory-horner", "theory-quadratic"],
        example: || example(Task::Factor),
        example_is_long: false,
    },
    rules: rules::RULES,
};

/// The generator sets no polynomial with a common factor, so this gives nothing away.
pub fn example(task: Task) -> Problem {
    Problem::new(Poly::from_integers(&[2, -2, -6, 4]), vec![task])
}

fn irreducible_factors(problem: &Problem) -> Result<Factorisation, Fault> {
    if problem.polynomial.is_constant() {
        return Err(Fault::of(NotByHand::Constant));
    }
    let factorisation = Factorisation::new(&problem.polynomial, Goal::Factors);
    let is_undecided = |piece: &&Piece| matches!(piece.ending, Ending::Undecided { .. });
    match factorisation.pieces.iter().find(is_undecided) {
        None => Ok(factorisation),
        Some(piece) => Err(Fault::of(NotByHand::Factors {
            product: typed_product(&factorisation.factors(), variable(problem)),
            obstacle: piece.obstacle(variable(problem)),
        })),
    }
}

impl Piece {
    /// Why the methods stop at this factor.
    pub fn obstacle(&self, letter: char) -> Obstacle {
        let factor = typed_poly(&self.factor.base, letter);
        match self.ending {
            Ending::Quadratic => Obstacle::LongRadicand { factor },
            Ending::Undecided { tried_all_candidates: true } => Obstacle::NoMethod { factor },
            Ending::Undecided { tried_all_candidates: false } => {
                Obstacle::ManyCandidates { factor }
            }
            _ => Obstacle::Irreducible { factor },
        }
    }
}

impl Work for Factorisation {
    fn answer_json(&self) -> Value {
        factors_to_json(&self.factors())
    }
}
