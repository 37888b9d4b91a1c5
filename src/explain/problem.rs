//! One problem: its statement, its parts with their points, and its line in the key.

use super::part;
use crate::algebra::Rational;
use crate::document::{Block, Inline, Line, Part, ProblemPages, Step};
use crate::model::{Problem, ProblemSpec, RichPiece, RichText, Task};
use crate::solve::{Solution, scheme};
use crate::tasks::common::step::{StepKind, Steps};
use crate::tasks::home::Context;
use crate::tasks::sturm;
use crate::wording::{Length, Writer, inline, math, say, text};

/// Whether the worked steps are wanted; problem sheets and keys need none.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Brief,
    Worked,
}

pub fn pages(
    writer: Writer<'_>,
    number: usize,
    spec: Option<&ProblemSpec>,
    solution: &Solution,
    detail: Detail,
) -> ProblemPages {
    let problem = &solution.problem;
    let w = &writer.for_problem(problem);
    let worked = solution.worked_chain(w.conventions.scaling, w.conventions.stop_early);
    let points = spec.and_then(|spec| spec.points.as_ref());
    let scheme = points.map(|points| scheme(problem, points));
    let several = problem.tasks.len() > 1;

    let context = |index: usize| part::context(w, solution, worked.as_ref(), index);
    let part = |index: usize| {
        let context = context(index);
        let task = context.work();
        let earned = scheme.as_ref().map_or(&[][..], |scheme| &scheme[index]);
        let total: Rational = earned.iter().map(|(_, points)| points).sum();
        let steps = match detail {
            Detail::Brief => Vec::new(),
            Detail::Worked => titled_steps(w, part::steps(&context), earned),
        };
        Part {
            label: several.then(|| part_label(w, index)),
            statement: if several { task.statement(&context) } else { Line::new() },
            points: (several && !earned.is_empty())
                .then(|| points_text(w, "points-of-problem", &total)),
            steps,
            key: task.key(&context),
            blanks: task.blanks(&context),
            ..Part::default()
        }
    };
    let statement = match spec.and_then(|spec| spec.text.as_ref()) {
        Some(own) => own_statement(w, own, problem),
        None => vec![statement(&context(0))],
    };
    let given = [
        Some(first_polynomial(w, problem)),
        second_polynomial(w, problem),
        asked_interval(w, problem),
    ];
    ProblemPages {
        number,
        label: text!(w, "problem-label", number = number),
        points: points.map(|points| points_text(w, "points-of-problem", points)),
        statement,
        parts: (0..problem.tasks.len()).map(part).collect(),
        space: spec.and_then(|spec| spec.space),
        given: w.join("between-clauses", given.into_iter().flatten()),
        chain: worked.as_ref().map(|worked| sturm::words::for_key(w, worked)).unwrap_or_default(),
        ..ProblemPages::default()
    }
}

/// What is given, and the question unless the problem has parts.
pub fn statement(context: &Context<'_>) -> Block {
    let (w, problem) = (context.w, context.problem);
    let key = if problem.with.is_some() { "given-two" } else { "given-one" };
    let second = second_polynomial(w, problem).unwrap_or_default();
    let given = say!(w, key, first = first_polynomial(w, problem), second = second);
    match context.parts {
        [only] => w.paragraph([given, only.statement(context)]),
        _ => w.paragraph([given]),
    }
}

fn first_polynomial(w: &Writer<'_>, problem: &Problem) -> Line {
    inline(w.definition(&math!(w, "f"), &problem.polynomial, Length::Whole))
}

fn second_polynomial(w: &Writer<'_>, problem: &Problem) -> Option<Line> {
    Some(inline(w.definition(&math!(w, "g"), problem.with.as_ref()?, Length::Whole)))
}

fn asked_interval(w: &Writer<'_>, problem: &Problem) -> Option<Line> {
    let matters = !w.range.is_all() && problem.tasks.iter().copied().any(Task::uses_interval);
    matters.then(|| inline(w.membership(math!(w, "x"), &w.range)))
}

/// What the teacher's text does not place is set after it, so that no student lacks it.
fn own_statement(w: &Writer<'_>, text: &RichText, problem: &Problem) -> Vec<Block> {
    let lacks = |piece: RichPiece| !text.iter().flatten().any(|other| *other == piece);
    let missing = [
        lacks(RichPiece::Polynomial).then(|| first_polynomial(w, problem)),
        second_polynomial(w, problem),
        asked_interval(w, problem).filter(|_| lacks(RichPiece::Interval)),
    ];
    let mut blocks = rich_text(w, text, Some(problem));
    let missing = w.join("between-clauses", missing.into_iter().flatten());
    blocks.extend((!missing.is_empty()).then_some(Block::Paragraph(missing)));
    blocks
}

pub fn rich_text(w: &Writer<'_>, text: &RichText, problem: Option<&Problem>) -> Vec<Block> {
    let piece = |piece: &RichPiece| match (piece, problem) {
        (RichPiece::Text(text), _) => Inline::Text(text.clone()),
        (RichPiece::Math(math), _) => Inline::Math(math.clone()),
        (RichPiece::Polynomial, Some(problem)) => {
            Inline::Math(w.poly(&problem.polynomial, Length::Whole))
        }
        (RichPiece::Interval, Some(_)) => Inline::Math(w.interval(&w.range)),
        (RichPiece::Polynomial, None) => Inline::Text("{polynomial}".into()),
        (RichPiece::Interval, None) => Inline::Text("{interval}".into()),
    };
    text.iter().map(|paragraph| Block::Paragraph(paragraph.iter().map(piece).collect())).collect()
}

pub fn part_label(w: &Writer<'_>, index: usize) -> String {
    let name =
        w.conventions.part_names.get(index).cloned().unwrap_or_else(|| (index + 1).to_string());
    text!(w, "part-label", part = name)
}

pub fn stage_name(w: &Writer<'_>, stage: StepKind) -> String {
    text!(w, &format!("step-{}", stage.0))
}

pub fn points_text(w: &Writer<'_>, key: &str, points: &Rational) -> String {
    let shown = w.plain_decimal(points);
    match num_traits::ToPrimitive::to_usize(points.numer()).filter(|_| points.is_integer()) {
        Some(whole) => text!(w, key, points = shown, count = whole),
        None => text!(w, key, points = shown, count = "fraction"),
    }
}

/// The points of a step that this polynomial does not need go to the first step.
fn titled_steps(w: &Writer<'_>, steps: Steps, earned: &[(StepKind, Rational)]) -> Vec<Step> {
    let stages: Vec<StepKind> = steps.iter().map(|(stage, _)| *stage).collect();
    let titled = |(position, (stage, blocks)): (usize, (StepKind, Vec<Block>))| {
        let belongs =
            |other: &StepKind| *other == stage || position == 0 && !stages.contains(other);
        let points =
            earned.iter().filter(|(other, _)| belongs(other)).map(|(_, points)| points.clone());
        Step {
            id: stage.0,
            title: Some(text!(w, "step-title", name = stage_name(w, stage))),
            points: points
                .reduce(|a, b| a + b)
                .map(|points| points_text(w, "points-of-step", &points)),
            blocks,
        }
    };
    steps.into_iter().enumerate().map(titled).collect()
}
