//! The keys that say how a problem's polynomial and interval are made.

use std::ops::RangeInclusive;

use num_traits::ToPrimitive;

use super::reader::{Field, Fields, Reader, Stretch, duplicate_key, empty_list, list, unknown_key};
use super::yaml::{Node, Value};
use crate::error::Fault;
use crate::input::size::{Budget, degree_fault};
use crate::input::suggest::{closest, did_you_mean, excerpt};
use crate::input::typed::{self, Letters, Scope};
use crate::limits::DEGREE;
use crate::model::{FactorRecipe, IntervalChoice, Origin, Pattern, Recipe, Shape};

pub fn read(reader: &mut Reader<'_>, entry: &Field<'_>, fields: &Fields<'_>) -> Option<Recipe> {
    let origin = origin(reader, entry, fields);
    let degree = fields
        .get("degree")
        .and_then(|field| reader.whole(field, 1..=DEGREE, Some(degree_fault())));
    let difficulty = fields.get("difficulty").and_then(|field| reader.choice(field));
    let interval = fields.get("interval").and_then(|field| interval(reader, field));
    let answer = fields.get("answer").and_then(|field| answer(reader, field));
    let origin = origin?;
    let is_fixed = match &origin {
        Origin::Given(_) | Origin::Listed(_) => true,
        Origin::Factors { factors, .. } => {
            factors.iter().all(|factor| matches!(factor.shape, Shape::Exact(_)))
        }
        Origin::Degree => false,
    };
    if let Some(field) = fields.get("difficulty").filter(|_| is_fixed) {
        reader.note_idle(field, "`difficulty` has no effect: the polynomial is given exactly");
    }
    Some(Recipe {
        origin,
        degree,
        difficulty,
        interval: interval.unwrap_or(IntervalChoice::Absent),
        answer,
    })
}

fn origin(reader: &mut Reader<'_>, entry: &Field<'_>, fields: &Fields<'_>) -> Option<Origin> {
    let letters =
        fields.get("where").map_or(Some(Letters::new()), |field| letters(reader, field))?;
    let mut scope = Scope::with_letters(letters.keys().copied());
    let origin = match (fields.get("polynomial"), fields.get("factors")) {
        (Some(field), Some(_)) => {
            let fault = Fault::new(
                "polynomial-and-factors",
                "`polynomial` and `factors` cannot both be given",
            );
            return reader.refuse(field, fault.hint("remove one of them"));
        }
        (Some(field), None) => {
            match reader.parse(field, |text, budget| scope.pattern(text, budget))? {
                Pattern::Fixed(poly) => Origin::Given(poly),
                pattern => {
                    let factor = FactorRecipe { shape: Shape::Pattern(pattern), power: 1 };
                    product(reader, field, vec![factor], &letters, &scope)?
                }
            }
        }
        (None, Some(field)) => {
            let factors = factors(reader, field, &mut scope)?;
            product(reader, field, factors, &letters, &scope)?
        }
        (None, None) if fields.get("degree").is_some() => Origin::Degree,
        (None, None) if fields.has_unknown => return None,
        (None, None) => {
            let fault = Fault::new("no-polynomial", "this problem has no polynomial");
            return reader.refuse(entry, fault.hint("add `degree: 4`, `factors` or `polynomial`"));
        }
    };
    if let Some(field) = fields.get("where") {
        for letter in letters.keys().filter(|letter| !scope.used.contains(letter)) {
            reader.note(
                field,
                format_args!("`{letter}` in `where` has no effect: no pattern uses it"),
            );
        }
    }
    Some(origin)
}

fn product(
    reader: &mut Reader<'_>,
    field: &Field<'_>,
    factors: Vec<FactorRecipe>,
    letters: &Letters,
    scope: &Scope,
) -> Option<Origin> {
    let mut letters = letters.clone();
    letters.retain(|letter, _| scope.used.contains(letter));
    match typed::check_product(&factors, &letters, &mut reader.budget) {
        Ok(()) => Some(Origin::Factors { factors, letters }),
        Err(fault) => reader.refuse(field, fault),
    }
}

fn factors(
    reader: &mut Reader<'_>,
    field: &Field<'_>,
    scope: &mut Scope,
) -> Option<Vec<FactorRecipe>> {
    let mut count = 0;
    reader.items(field, |text, budget| {
        count += 1;
        // One more than the degree allows, for a constant.
        if count > DEGREE + 1 {
            return Err(degree_fault().hint("use fewer factors"));
        }
        scope.factor(text, budget)
    })
}

fn letters(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<Letters> {
    let mut letters = Letters::new();
    let faults = reader.faults.len();
    for (key, node, is_merged) in reader.pairs(field, "where: {a: 1..5, b: [2, 3]}")? {
        let name = excerpt(key.as_text().unwrap_or_default());
        let entry = field.child(&name, node);
        let fault = match Scope::letter(&name) {
            Some(letter) if !letters.contains_key(&letter) => {
                reader.remember(&entry);
                letters.insert(letter, values(reader, &entry).unwrap_or_default());
                continue;
            }
            Some(_) if is_merged => continue,
            Some(_) => duplicate_key(&name),
            None if node.is_null() => unknown_key(&name, &["a", "b", "c"], true),
            None => Fault::new("bad-letter", format!("`{name}` cannot have values"))
                .hint("`where` takes single Latin letters other than x, such as a, b and c")
                .value("found", &name),
        };
        reader.refuse::<()>(&entry, fault.at(key.span.clone()));
    }
    Some(letters).filter(|_| reader.faults.len() == faults && !reader.has_given_up())
}

fn values(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<Vec<crate::algebra::Rational>> {
    let mut values = Vec::new();
    for Stretch { node, listing } in
        reader.stretches(field.node).into_iter().filter(|stretch| !stretch.node.is_null())
    {
        reader.parse(&field.item(&node), |text, budget| {
            typed::values(text, listing, &mut values, budget)
        })?;
    }
    values.sort();
    values.dedup();
    if values.is_empty() { reader.refuse(field, empty_list(field)) } else { Some(values) }
}

fn interval(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<IntervalChoice> {
    let Value::List(ends) = &field.node.value else { return reader.parse(field, written_interval) };
    let mut point = |end: &Node| reader.parse(&field.item(end), typed::point);
    let fault = match &ends[..] {
        [lo, hi] => {
            match point(lo).zip(point(hi)).map(|(lo, hi)| typed::closed_interval(lo, hi))? {
                Ok(interval) => return Some(IntervalChoice::Fixed(interval)),
                Err(fault) => fault,
            }
        }
        _ => Fault::new("interval-ends", "an interval has exactly two ends")
            .hint("quote the whole interval, as in '[0,5; 1,5]'"),
    };
    reader.refuse(field, fault)
}

fn written_interval(text: &str, budget: &mut Budget) -> Result<IntervalChoice, Fault> {
    let word = typed::word(text);
    if word == "random" {
        return Ok(IntervalChoice::Random);
    }
    typed::interval(text, budget).map(IntervalChoice::Fixed).map_err(|fault| {
        match closest(&word, &["random"]) {
            Some(meant) => did_you_mean(fault, meant),
            None => fault,
        }
    })
}

fn answer(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<RangeInclusive<usize>> {
    let mut whole: Option<RangeInclusive<usize>> = None;
    // A list may spell a range out, but [1, 3] could be "1 or 3" as well as "1 to 3".
    for item in list(field.node) {
        let next = reader.parse(&field.item(item), counts)?;
        whole = Some(match whole {
            None => next,
            Some(so_far) if *next.start() == so_far.end() + 1 => *so_far.start()..=*next.end(),
            Some(so_far) => {
                let range = format!(
                    "{}..{}",
                    so_far.start().min(next.start()),
                    so_far.end().max(next.end())
                );
                let fault =
                    Fault::new("answer-list", "`answer` is one number or a range without gaps");
                return reader.refuse(field, did_you_mean(fault, &range));
            }
        });
    }
    whole.or_else(|| reader.refuse(field, empty_list(field)))
}

fn counts(text: &str, budget: &mut Budget) -> Result<RangeInclusive<usize>, Fault> {
    let range = typed::whole_range(text, budget)?;
    match (range.start().to_usize(), range.end().to_usize()) {
        (Some(least), Some(most)) if most <= DEGREE => Ok(least..=most),
        _ => Err(Fault::new(
            "out-of-range",
            format!("`answer` must be a whole number from 0 to {DEGREE}"),
        )
        .hint("it is the number of roots wanted, such as 2 or 1..3")
        .value("least", 0)
        .value("most", DEGREE)
        .value("found", excerpt(text))),
    }
}
