//! What the tasks of a problem demand together, by the rules in their homes.

use crate::algebra::Poly;
use crate::generate::common::demands::{Demands, PolynomialSource, RootNeed, SpreadAnswer};
use crate::model::{Difficulty, IntervalChoice, ProblemSpec, Task};
use crate::tasks::common::rules::{Draw, TaskRules, WantedFactors, WantedRoots};
use crate::tasks::home::TaskKey;

/// For a task that can be set with no recipe at all.
const USUAL_DEGREE: usize = 3;

/// The polynomials of the theory page's examples. Nobody is dealt one, or its mirror image. They
/// are listed here because another example must not move a class.
pub const RESERVED: [[i64; 4]; 6] =
    [[1, 1, -8, -2], [1, 9, -21, 11], [2, 0, 3, -1], [1, -1, -3, 2], [1, -3, 0, 1], [1, 0, -3, 0]];

/// The largest number that a student has to write.
pub const fn cap(difficulty: Difficulty) -> i64 {
    match difficulty {
        Difficulty::Easy => 100,
        Difficulty::Medium => 1_000,
        Difficulty::Hard => 10_000,
    }
}

/// The rules of all the tasks of one problem.
pub struct JointRules {
    pub propose: Option<Draw>,
    pub complete: Vec<Draw>,
    /// Each student gets a second polynomial that the teacher did not give.
    pub draws_with: bool,
    /// The working holds Euclid's algorithm on f and f′.
    pub divides_by_derivative: bool,
    /// From `degree` alone: the working divides, or the solution is checked by the factors.
    pub wants_a_product: bool,
    pub reads_ends_only: bool,
    pub wants_close_roots: bool,
    pub solves_exactly: bool,
    pub asks_for_answer: bool,
    /// In canonical form.
    pub reserved: Vec<Poly>,
}

fn rules_of(spec: &ProblemSpec) -> impl Iterator<Item = (Task, &'static TaskRules)> {
    spec.tasks.iter().map(|task| (*task, &task.home(spec.method).rules))
}

fn any_task(spec: &ProblemSpec, asks: impl Fn(&TaskRules) -> bool) -> bool {
    rules_of(spec).any(|(_, rules)| asks(rules))
}

fn wants_multiple_factor(spec: &ProblemSpec) -> bool {
    any_task(spec, |rules| match rules.factors {
        WantedFactors::Any => false,
        WantedFactors::Multiple => true,
        WantedFactors::Shared => spec.with.is_none(),
    })
}

impl JointRules {
    pub fn new(demands: &Demands<'_>) -> Self {
        let spec = demands.spec;
        let open = rules_of(spec).filter(|(task, rules)| {
            rules.complete.is_some() && !(task.reads(TaskKey::With) && spec.with.is_some())
        });
        let open: Vec<(Task, &TaskRules)> = open.collect();
        let reserved = RESERVED.iter().map(|coefficients| Poly::from_integers(coefficients));
        let proposals = rules_of(spec)
            .filter(|(_, rules)| spec.tasks.len() == 1 || !rules.proposes_only_alone)
            .filter(|_| demands.has_degree_alone() && !demands.multiple_factor);
        let uses_chain = spec.tasks.iter().any(|task| task.uses_chain(spec.method));
        Self {
            propose: proposals.filter_map(|(_, rules)| rules.propose).next(),
            complete: open.iter().filter_map(|(_, rules)| rules.complete).collect(),
            draws_with: open.iter().any(|(task, _)| task.reads(TaskKey::With)),
            divides_by_derivative: uses_chain || wants_multiple_factor(spec),
            wants_a_product: uses_chain
                || any_task(spec, |rules| rules.factors != WantedFactors::Any),
            reads_ends_only: !any_task(spec, |rules| !rules.reads_ends_only),
            wants_close_roots: any_task(spec, |rules| rules.wants_close_roots),
            solves_exactly: any_task(spec, |rules| rules.solves_exactly),
            asks_for_answer: any_task(spec, |rules| rules.asks_for_answer),
            reserved: reserved.flat_map(|f| [f.mirrored().canonical(), f]).collect(),
        }
    }
}

pub fn demands<'a>(spec: &'a ProblemSpec, source: PolynomialSource<'a>) -> Demands<'a> {
    let mut demands = Demands::of_recipe(spec, source, cap);
    let bounds_the_count = any_task(spec, |rules| rules.bounds_the_count);
    if bounds_the_count && demands.interval == IntervalChoice::Absent {
        demands.interval = IntervalChoice::Random;
    }
    if any_task(spec, |rules| rules.asks_for_answer) {
        demands.answer = None;
    }
    demands.need_roots(match rules_of(spec).map(|(_, rules)| rules.roots).max() {
        Some(WantedRoots::ToFind) => RootNeed::InInterval,
        Some(WantedRoots::AtLeastOne) => RootNeed::Anywhere,
        Some(WantedRoots::Any) | None => RootNeed::None,
    });
    if demands.interval == IntervalChoice::Random {
        let counts =
            rules_of(spec).any(|(task, rules)| task.uses_interval() && !rules.bounds_the_count);
        demands.spread = if bounds_the_count && !counts {
            SpreadAnswer::FourierBound
        } else {
            SpreadAnswer::Count
        };
    }
    if demands.has_degree_alone() {
        let shares = any_task(spec, |rules| rules.factors == WantedFactors::Shared);
        demands.degree = demands.degree.or(Some(USUAL_DEGREE));
        demands.multiple_factor = wants_multiple_factor(spec);
        demands.shares_factor_with = spec.with.as_ref().filter(|_| shares);
    }
    demands
}
