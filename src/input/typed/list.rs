//! Lists, where a comma may part two items or mark decimals, and ranges of whole numbers.

use std::collections::HashSet;
use std::ops::{Range, RangeInclusive};

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::glyph::{Run, normalise};
use super::messages::NumbersFault;
use super::number::{number_in, point_in};
use super::token::Commas;
use crate::algebra::{Point, Rational, integer};
use crate::error::Fault;
use crate::input::size::{Budget, PastLimit};
use crate::input::suggest::Suggestion;
use crate::limits::{LETTER_VALUES, POINTS};

/// What is known of a list of numbers from the way it was written.
#[derive(Clone, Copy, PartialEq)]
pub enum Listing {
    /// Quotes or a line of its own make it exactly one item.
    Single,
    /// In brackets, in a language with a decimal point: `[0,1]` is two numbers.
    Bracketed,
    Unknown,
}

/// Where the items of a list of names or formulas are: `[surd, x - 1]`, `x - 0,5; x + 1`.
pub fn items(typed: &str) -> Result<Vec<Range<usize>>, Fault> {
    let glyphs = normalise(typed)?;
    let run = without_brackets(Run::whole(typed, &glyphs), "[");
    let mut cuts = run.positions(";");
    if cuts.is_empty() {
        cuts = run.positions(",");
        cuts.retain(|&cut| {
            run.glyphs.get(cut).is_some_and(|glyph| !typed[glyph.start..].starts_with('{'))
        });
        if let Some(&comma) = cuts.iter().find(|&&comma| may_mark_decimals(run, comma)) {
            return Err(Fault::of(NumbersFault::CommaBetweenFormulas)
                .at(run.slice(comma..comma + 1).span()));
        }
    }
    // Signs that normalising dropped, such as `$`, may stay outside the span.
    Ok(run.split(&cuts).into_iter().filter(|item| !item.is_empty()).map(Run::span).collect())
}

fn may_mark_decimals(run: Run<'_>, comma: usize) -> bool {
    let length = run.slice(0..comma).signs().rev().take_while(char::is_ascii_digit).count();
    let before = run.slice(0..comma - length).trimmed().last();
    if length == 0 || matches!(before, Some('^' | '.')) {
        return false;
    }
    // Text copied from a PDF has a space after its decimal comma: `x - 0, 2x` or `x - 1, 5`.
    let after = run.from(comma + 1).trimmed();
    let digits = after.count_from(0, |sign| sign.is_ascii_digit());
    let is_zero = length == 1 && run.at(comma - 1) == Some('0');
    let is_lone_number = matches!(after.from(digits).trimmed().at(0), None | Some(','));
    run.is_digit(comma + 1) || digits > 0 && (is_zero || is_lone_number)
}

fn without_brackets<'a>(run: Run<'a>, opening: &str) -> Run<'a> {
    let pair = [('[', ']'), ('(', ')'), ('{', '}')].into_iter().find(|&(open, close)| {
        opening.contains(open) && run.at(0) == Some(open) && run.last() == Some(close)
    });
    let inside = run.slice(1..run.len().saturating_sub(1));
    match pair {
        Some((open, close)) if inside.signs().find(|&s| s == open || s == close) != Some(close) => {
            inside.trimmed()
        }
        _ => run,
    }
}

/// The items of a list of numbers, and what a comma inside one means.
fn numbers(run: Run<'_>, listing: Listing) -> Result<(Vec<Run<'_>>, Commas), Fault> {
    if listing == Listing::Single {
        return Ok((vec![run], Commas::Unknown));
    }
    let run = without_brackets(run, "[({");
    let semicolons = run.positions(";");
    let commas = run.positions(",");
    let is_semicolons = !semicolons.is_empty();
    let mut items = run.split(if is_semicolons { &semicolons } else { &commas });
    let is_tight = |comma: usize| comma > 0 && run.is_digit(comma - 1) && run.is_digit(comma + 1);
    // No decimal is written with a last 0 or before a slash, so `-1,0` and `0,1/2` are lists.
    let is_doubtful = |(index, &comma): (usize, &usize)| {
        is_tight(comma)
            && items.get(index + 1).is_some_and(|after| {
                after.compact() != "0" && after.signs().all(|sign| sign.is_ascii_digit())
            })
    };
    let doubtful = commas.iter().enumerate().find(|&comma| is_doubtful(comma));
    if let Some((index, &comma)) = doubtful.filter(|_| !is_semicolons) {
        let wholes: Option<Vec<i64>> =
            items.iter().map(|item| item.compact().parse().ok()).collect();
        let is_plausible = match (listing, wholes) {
            (Listing::Bracketed, Some(wholes)) => {
                HashSet::<&i64>::from_iter(&wholes).len() == wholes.len()
            }
            (Listing::Bracketed, None) => true,
            (_, wholes) => {
                commas.len() > 1 && wholes.is_none_or(|wholes| wholes.is_sorted_by(|a, b| a < b))
            }
        };
        let is_series = is_plausible && commas.iter().all(|&comma| run.at(comma + 1) != Some(' '));
        if !is_series && let Some([a, b]) = items.get(index..index + 2) {
            let first = format!("{}.{}", a.shown(), b.shown());
            let second = format!("{}, {}", a.shown(), b.shown());
            let fault = Fault::of(NumbersFault::CommaBetweenNumbers)
                .hint(Suggestion::WriteEither { first, second });
            return Err(fault.at(run.slice(comma..comma + 1).span()));
        }
    }
    if items.last().is_some_and(|item| item.is_empty()) {
        items.pop();
    }
    Ok((items, Commas::Decimal))
}

/// Points in the order typed; `-2..2` stands for the whole numbers in it.
pub fn points(typed: &str, listing: Listing, budget: &mut Budget) -> Result<Vec<Point>, Fault> {
    let glyphs = normalise(typed)?;
    let (items, commas) = numbers(Run::whole(typed, &glyphs), listing)?;
    let mut points = Vec::new();
    for item in items {
        match expanded(item, POINTS, budget)? {
            Some(values) => points.extend(values.into_iter().map(Point::At)),
            None => points.push(point_in(item, commas, budget)?),
        }
        check_points(&points).map_err(|fault| fault.at(item.span()))?;
    }
    Ok(points)
}

pub fn check_points(points: &[Point]) -> Result<(), Fault> {
    if points.len() > POINTS { Err(too_many(POINTS)) } else { Ok(()) }
}

/// The numbers and ranges of `where`, added to `values`.
pub fn values(
    typed: &str,
    listing: Listing,
    values: &mut Vec<Rational>,
    budget: &mut Budget,
) -> Result<(), Fault> {
    let glyphs = normalise(typed)?;
    let (items, commas) = numbers(Run::whole(typed, &glyphs), listing)?;
    for item in items {
        match expanded(item, LETTER_VALUES, budget)? {
            Some(range) => values.extend(range),
            None => values.push(number_in(item, commas, budget)?),
        }
        if values.len() > LETTER_VALUES {
            return Err(too_many(LETTER_VALUES).at(item.span()));
        }
    }
    Ok(())
}

/// A count or a range of counts: `2`, `1..3`, `1-3`.
pub fn whole_range(typed: &str, budget: &mut Budget) -> Result<RangeInclusive<BigInt>, Fault> {
    let glyphs = normalise(typed)?;
    let run = Run::whole(typed, &glyphs);
    match run.positions("~-").into_iter().find(|&cut| cut > 0) {
        Some(cut) => range(run, cut, budget),
        None => whole(run, budget).map(|only| only.clone()..=only),
    }
}

fn expanded(
    item: Run<'_>,
    limit: usize,
    budget: &mut Budget,
) -> Result<Option<Vec<Rational>>, Fault> {
    let Some(&cut) = item.positions("~").first() else { return Ok(None) };
    let (first, last) = range(item, cut, budget)?.into_inner();
    let steps = (last - &first).to_usize().filter(|&steps| steps < limit);
    let steps = steps.ok_or_else(|| too_many(limit).at(item.span()))?;
    budget.allocate(steps, first.bits()).map_err(|fault| fault.at(item.span()))?;
    Ok(Some((0..=steps).map(|step| integer(&first + step)).collect()))
}

fn range(run: Run<'_>, cut: usize, budget: &mut Budget) -> Result<RangeInclusive<BigInt>, Fault> {
    let left = run.slice(0..cut).trimmed();
    let right = run.from(cut + 1).trimmed();
    let first = whole(left, budget)?;
    let last = whole(right, budget)?;
    if first > last {
        let hint = Suggestion::Write { text: format!("{}..{}", right.shown(), left.shown()) };
        return Err(Fault::of(NumbersFault::RangeReversed).hint(hint).at(run.span()));
    }
    Ok(first..=last)
}

fn whole(run: Run<'_>, budget: &mut Budget) -> Result<BigInt, Fault> {
    let value = number_in(run, Commas::Unknown, budget)?;
    if value.is_integer() {
        return Ok(value.to_integer());
    }
    Err(Fault::of(NumbersFault::NotWhole { found: run.shown() }).at(run.span()))
}

fn too_many(limit: usize) -> Fault {
    PastLimit::Values { limit }.into()
}
