//! What a problem's recipe and tasks, with every default filled in, demand of its variants.

use std::ops::RangeInclusive;

use crate::algebra::{Interval, Point, Poly};
use crate::model::{Difficulty, IntervalChoice, Origin, ProblemSpec, Shape, Task};

/// Who settles the polynomial.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Chooser {
    /// `polynomial` or exact factors: the same for everyone.
    Nobody,
    /// Patterns, perhaps with exact factors.
    Teacher,
    /// `degree` alone, or at least one kind.
    Generator,
}

/// Where the polynomial must have a root for the tasks to be worth setting.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RootNeed {
    None,
    Anywhere,
    /// The roots there are to be found, each at its own cost.
    InInterval,
}

/// The number that neighbours could copy, and that is therefore spread over the class.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spread {
    Nothing,
    Count,
    FourierBound,
}

pub struct Rules<'a> {
    pub origin: &'a Origin,
    pub chooser: Chooser,
    /// Only for `degree` alone; otherwise the factors settle it.
    pub degree: Option<usize>,
    /// `None` where the variants are not filtered for size, equal work and shortcuts.
    pub difficulty: Option<Difficulty>,
    pub interval: IntervalChoice,
    pub answer: Option<RangeInclusive<usize>>,
    pub root_need: RootNeed,
    pub spread: Spread,
    pub multiple_factor: bool,
    /// The polynomial to have a factor in common with.
    pub shares_factor_with: Option<&'a Poly>,
    /// A root at one of these would give a student a step that the others lack.
    pub clear_points: Vec<Point>,
}

impl<'a> Rules<'a> {
    pub fn new(spec: &'a ProblemSpec) -> Self {
        let recipe = &spec.recipe;
        let asks = |tasks: &[Task]| tasks.iter().any(|task| spec.tasks.contains(task));
        let chooser = chooser(&recipe.origin);
        let degree_alone = recipe.origin == Origin::Degree;
        let difficulty = match chooser {
            Chooser::Nobody => None,
            Chooser::Teacher => recipe.difficulty,
            Chooser::Generator => recipe.difficulty.or_else(|| Some(default_difficulty(spec))),
        };
        let interval = match &recipe.interval {
            IntervalChoice::Absent if asks(&[Task::Fourier]) => IntervalChoice::Random,
            written => written.clone(),
        };
        let random = interval == IntervalChoice::Random;
        let root_need = if recipe.answer.is_some() || chooser != Chooser::Generator && !random {
            RootNeed::None
        } else if asks(&[Task::Isolate, Task::Approximate]) {
            RootNeed::InInterval
        } else if chooser == Chooser::Generator && (random || asks(&[Task::Signs, Task::Bounds])) {
            RootNeed::Anywhere
        } else {
            RootNeed::None
        };
        let spread = match (random, asks(&[Task::Count])) {
            (true, false) if asks(&[Task::Fourier]) => Spread::FourierBound,
            (true, _) => Spread::Count,
            (false, true) if difficulty.is_some() => Spread::Count,
            (false, _) => Spread::Nothing,
        };
        let second = spec.with.as_ref().filter(|_| degree_alone && asks(&[Task::Gcd]));
        let multiple_factor =
            degree_alone && (asks(&[Task::Squarefree]) || asks(&[Task::Gcd]) && second.is_none());
        Self {
            origin: &recipe.origin,
            chooser,
            degree: recipe.degree.filter(|_| degree_alone),
            clear_points: difficulty.map_or_else(Vec::new, |_| clear_points(spec)),
            difficulty,
            interval,
            answer: recipe.answer.clone(),
            root_need,
            spread,
            multiple_factor,
            shares_factor_with: second,
        }
    }

    /// The interval that everyone has; `None` if it is random.
    pub fn common_interval(&self) -> Option<&Interval> {
        static ALL: Interval = Interval::ALL;
        match &self.interval {
            IntervalChoice::Absent => Some(&ALL),
            IntervalChoice::Fixed(interval) => Some(interval),
            IntervalChoice::Random => None,
        }
    }

    pub fn allows_count(&self, count: usize) -> bool {
        self.answer.as_ref().is_none_or(|wanted| wanted.contains(&count))
    }
}

/// The largest coefficient that the integer chain may have.
pub fn cap(difficulty: Difficulty) -> i64 {
    match difficulty {
        Difficulty::Easy => 30,
        Difficulty::Medium => 120,
        Difficulty::Hard => 1_200,
    }
}

fn chooser(origin: &Origin) -> Chooser {
    match origin {
        Origin::Given(_) => Chooser::Nobody,
        Origin::Degree | Origin::Listed(_) => Chooser::Generator,
        Origin::Factors { factors, .. } => {
            if factors.iter().any(|factor| matches!(factor.shape, Shape::Kind(_))) {
                Chooser::Generator
            } else if factors.iter().any(|factor| matches!(factor.shape, Shape::Pattern(_))) {
                Chooser::Teacher
            } else {
                Chooser::Nobody
            }
        }
    }
}

fn default_difficulty(spec: &ProblemSpec) -> Difficulty {
    let degree = super::layout::degree(&spec.recipe.origin).or(spec.recipe.degree);
    if degree.is_some_and(|degree| degree > 4) { Difficulty::Hard } else { Difficulty::Medium }
}

fn clear_points(spec: &ProblemSpec) -> Vec<Point> {
    let mut points = spec.at.clone();
    if let IntervalChoice::Fixed(interval) = &spec.recipe.interval
        && !interval.is_single_point()
    {
        points.extend([interval.lo.clone(), interval.hi.clone()]);
    }
    points.retain(|point| point.finite().is_some());
    points.sort();
    points.dedup();
    points
}
