//! Intervals in brackets, as inequalities, and as ranges.

use super::glyph::{Run, normalise};
use super::messages::NumbersFault;
use super::number::point_in;
use super::token::{Commas, is_letter};
use crate::algebra::{Interval, Point};
use crate::error::Fault;
use crate::input::size::Budget;
use crate::input::suggest::{Suggestion, excerpt};

pub fn interval(typed: &str, budget: &mut Budget) -> Result<Interval, Fault> {
    let glyphs = normalise(typed)?;
    let run = without_name(Run::whole(typed, &glyphs));
    let written = as_written(run, budget)?;
    checked(written).map_err(|fault| fault.at(run.span()))
}

/// What a list of two ends means.
pub fn closed_interval(lo: Point, hi: Point) -> Result<Interval, Fault> {
    checked(Interval { lo, hi, lo_closed: true, hi_closed: true })
}

/// Drops `x ∈`, `x in` or `I =`.
fn without_name(run: Run<'_>) -> Run<'_> {
    if !run.at(0).is_some_and(is_letter) {
        return run;
    }
    let rest = run.from(1).trimmed();
    match (rest.at(0), rest.at(1), rest.from(1).trimmed().at(0)) {
        (Some('∈'), ..) | (Some('='), _, Some('(' | '[' | '⟨' | '<')) => rest.from(1).trimmed(),
        (Some('i'), Some('n'), _) if run.at(1) == Some(' ') => rest.from(2).trimmed(),
        _ => run,
    }
}

fn as_written(run: Run<'_>, budget: &mut Budget) -> Result<Interval, Fault> {
    if ["ℝ", "r", "all", "reals"].contains(&run.compact().to_lowercase().as_str()) {
        return Ok(Interval::ALL);
    }
    let inside = run.slice(1..run.len().saturating_sub(1)).trimmed();
    let has_relation = !inside.positions("<>≤≥=").is_empty();
    match (run.at(0), run.last()) {
        (Some('('), Some(')')) | (Some('{'), Some('}')) if has_relation => {
            inequality(inside, budget)
        }
        (Some('{'), Some('}')) if inside.positions(",;").is_empty() => {
            let point = point_in(inside, Commas::Unknown, budget)?;
            Ok(Interval { lo: point.clone(), hi: point, lo_closed: true, hi_closed: true })
        }
        _ if has_relation => inequality(run, budget),
        (
            Some(open @ ('(' | '[' | '⟨' | '<' | ']')),
            Some(close @ (')' | ']' | '⟩' | '>' | '[')),
        ) => {
            let (lo, hi) = ends(inside, [open, close], budget)?;
            Ok(Interval {
                lo,
                hi,
                lo_closed: !"(]".contains(open),
                hi_closed: !")[".contains(close),
            })
        }
        _ if run.positions("~").len() == 1 => {
            let (lo, hi) = ends(run, ['[', ']'], budget)?;
            Ok(Interval { lo, hi, lo_closed: true, hi_closed: true })
        }
        _ => Err(not_an_interval(run)),
    }
}

fn ends(
    inside: Run<'_>,
    [open, close]: [char; 2],
    budget: &mut Budget,
) -> Result<(Point, Point), Fault> {
    let mut cut_at = |cut: usize, commas: Commas| {
        let lo = point_in(inside.slice(0..cut).trimmed(), commas, budget)?;
        Ok((lo, point_in(inside.from(cut + 1).trimmed(), commas, budget)?))
    };
    let commas = inside.positions(",");
    match (&inside.positions(";")[..], &inside.positions("~")[..], &commas[..]) {
        (&[cut], ..) => return cut_at(cut, Commas::Decimal),
        ([], &[cut], _) | ([], [], &[cut]) => return cut_at(cut, Commas::Unknown),
        ([], [], [_, _] | [_, _, _]) => {}
        _ => return Err(two_ends(inside)),
    }
    // A decimal comma has a digit on each side, so any other comma must be the separator.
    let is_tight =
        |comma: usize| comma > 0 && inside.is_digit(comma - 1) && inside.is_digit(comma + 1);
    let loose: Vec<usize> = commas.iter().copied().filter(|&comma| !is_tight(comma)).collect();
    match (&loose[..], &commas[..]) {
        (&[cut], _) => cut_at(cut, Commas::Unknown),
        ([], _) => {
            let reading = |cut: usize| {
                let lo = inside.slice(0..cut).shown();
                let hi = inside.from(cut + 1).shown();
                format!("{open}{lo}; {hi}{close}")
            };
            let hint = match commas[..] {
                [first, second] => {
                    Suggestion::WriteEither { first: reading(first), second: reading(second) }
                }
                _ => Suggestion::Write { text: reading(commas[1]) },
            };
            Err(Fault::of(NumbersFault::IntervalCommas).hint(hint).at(inside.span()))
        }
        _ => Err(two_ends(inside)),
    }
}

fn inequality(run: Run<'_>, budget: &mut Budget) -> Result<Interval, Fault> {
    let cuts = run.positions("<>≤≥=");
    let relations: Vec<char> = cuts.iter().filter_map(|&cut| run.at(cut)).collect();
    let mut sides = run.split(&cuts);
    let is_falling = relations.iter().all(|relation| ">≥".contains(*relation));
    let is_rising = relations.iter().all(|relation| "<≤".contains(*relation));
    let mut closed: Vec<bool> =
        relations.iter().map(|relation| !"<>".contains(*relation)).collect();
    if is_falling {
        sides.reverse();
        closed.reverse();
    }
    let is_variable = |side: Run<'_>| side.len() == 1 && side.signs().all(is_letter);
    let is_modulus = |side: Run<'_>| {
        side.at(0) == Some('|')
            && side.last() == Some('|')
            && is_variable(side.slice(1..side.len() - 1).trimmed())
    };
    let mut end = |side: Run<'_>| point_in(side, Commas::Unknown, budget);
    let between = |lo, lo_closed, hi, hi_closed| Ok(Interval { lo, hi, lo_closed, hi_closed });
    match (&sides[..], &closed[..]) {
        (&[x, only], _) if relations == ['='] && is_variable(x) => {
            between(end(only)?, true, end(only)?, true)
        }
        _ if !is_falling && !is_rising => Err(not_an_interval(run)),
        (&[lo, x, hi], &[left, right]) if is_variable(x) => {
            between(end(lo)?, left, end(hi)?, right)
        }
        (&[x, hi], &[right]) if is_variable(x) => {
            between(Point::MinusInfinity, false, end(hi)?, right)
        }
        (&[lo, x], &[left]) if is_variable(x) => {
            between(end(lo)?, left, Point::PlusInfinity, false)
        }
        (&[x, radius], &[both]) if is_modulus(x) => match end(radius)? {
            Point::At(radius) => between(Point::At(-&radius), both, Point::At(radius), both),
            _ => Err(not_an_interval(run)),
        },
        _ => Err(not_an_interval(run)),
    }
}

fn checked(written: Interval) -> Result<Interval, Fault> {
    let Interval { lo, hi, lo_closed, hi_closed } = written;
    let lo_closed = lo_closed && lo.finite().is_some();
    let hi_closed = hi_closed && hi.finite().is_some();
    if lo > hi {
        let open = if hi_closed { '[' } else { '(' };
        let close = if lo_closed { ']' } else { ')' };
        let text = excerpt(&format!("{open}{hi}, {lo}{close}"));
        return Err(Fault::of(NumbersFault::IntervalReversed).hint(Suggestion::Write { text }));
    }
    if lo == hi && !(lo_closed && hi_closed) {
        return Err(NumbersFault::IntervalEmpty.into());
    }
    Ok(Interval { lo, hi, lo_closed, hi_closed })
}

fn two_ends(inside: Run<'_>) -> Fault {
    Fault::of(NumbersFault::IntervalEnds).at(inside.span())
}

fn not_an_interval(run: Run<'_>) -> Fault {
    Fault::of(NumbersFault::NotInterval { found: run.shown() }).at(run.span())
}
