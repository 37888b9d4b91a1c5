//! The PROBLEM object of `sheet.json` and `solve --format json`.

use serde_json::{Map, Value, json};

use super::{Side, Solution, Work};
use crate::algebra::{
    Factor, Interval, Point, Poly, Rational, Sign, SignRow, decimal_text, expand, parse_exact,
};
use crate::limits;
use crate::model::{Choice, Problem, Task};

impl Solution {
    pub fn to_json(&self) -> Value {
        let problem = &self.problem;
        let mut object = Map::new();
        let mut put = |key: &str, value: Option<Value>| {
            object.extend(value.map(|value| (key.to_owned(), value)));
        };
        put("polynomial", Some(poly_to_json(&problem.polynomial)));
        put("factors", problem.factors.as_deref().map(factors));
        put("interval", problem.interval.as_ref().map(interval));
        put("with", problem.with.as_ref().map(poly_to_json));
        put(
            "at",
            (!problem.at.is_empty()).then(|| problem.at.iter().map(Point::to_string).collect()),
        );
        put("digits", problem.tasks.contains(&Task::Approximate).then(|| problem.digits.into()));
        put("tasks", Some(problem.tasks.iter().map(|task| task.name()).collect()));
        if let Some(sturm) = &self.sturm {
            put("chain", Some(sturm.chain.members().iter().map(poly_to_json).collect()));
            put(
                "reduced_chain",
                sturm.reduced.as_ref().map(|members| members.iter().map(poly_to_json).collect()),
            );
            put("table", Some(sturm.table.iter().map(row).collect()));
        }
        let answers =
            problem.tasks.iter().zip(&self.parts).map(|(task, work)| (task.name(), answer(work)));
        put("answers", Some(answers.collect()));
        for work in &self.parts {
            if let Work::Fourier(fourier) = work {
                put("fourier_in_interval", Some(json!(fourier.allowed)));
            }
        }
        Value::Object(object)
    }
}

fn answer(work: &Work) -> Value {
    match work {
        Work::Count(count) => json!(count.total),
        Work::Chain(at) => json!(at.changes),
        Work::Signs(signs) => {
            json!({"positive": signs.positive, "negative": signs.negative, "zero": signs.zero})
        }
        Work::Isolate(isolation) => {
            isolation.roots.iter().map(|root| span(&root.lo, &root.hi)).collect()
        }
        Work::Approximate(found) => {
            found.narrowings.iter().map(|root| decimal_text(&root.rounded, found.digits)).collect()
        }
        Work::Fourier(fourier) => json!(fourier.half_open),
        Work::Descartes(rule) => {
            json!({"positive": rule.positive.allowed, "negative": rule.negative.allowed})
        }
        Work::Bounds(bounds) => {
            let side = |side: &Side| side.span.as_ref().map(|(lo, hi)| span(lo, hi));
            json!({"positive": side(&bounds.positive), "negative": side(&bounds.negative)})
        }
        Work::Gcd(euclid) => poly_to_json(&euclid.gcd),
        Work::Squarefree(squarefree) => factors(&squarefree.factors),
    }
}

pub fn poly_to_json(poly: &Poly) -> Value {
    poly.coefficients().iter().map(Rational::to_string).collect()
}

fn factors(factors: &[Factor]) -> Value {
    factors
        .iter()
        .map(|factor| json!({"coefficients": poly_to_json(&factor.base), "power": factor.power}))
        .collect()
}

fn span(lo: &Rational, hi: &Rational) -> Value {
    json!({"lo": lo.to_string(), "hi": hi.to_string()})
}

fn interval(interval: &Interval) -> Value {
    let Interval { lo, hi, lo_closed, hi_closed } = interval;
    json!({"lo": lo.to_string(), "hi": hi.to_string(), "lo_closed": lo_closed, "hi_closed": hi_closed})
}

fn row(row: &SignRow) -> Value {
    let letter = |sign: &Sign| match sign {
        Sign::Minus => '-',
        Sign::NoSign => '0',
        Sign::Plus => '+',
    };
    let signs: String = row.signs.iter().map(letter).collect();
    json!({"at": row.at.to_string(), "signs": signs, "changes": row.changes})
}

/// Reads back the question that `to_json` wrote; `None` if it is damaged.
pub fn problem_from_json(json: &Value) -> Option<Problem> {
    let tasks = read_list(json.get("tasks")?, |task| Task::from_name(task.as_str()?))?;
    let digits = read_optional(json, "digits", |digits| read_number(digits, limits::DIGITS))?;
    let problem = Problem {
        factors: read_optional(json, "factors", |factors| read_list(factors, read_factor))?,
        interval: read_optional(json, "interval", read_interval)?,
        at: read_optional(json, "at", |points| read_list(points, read_point))?.unwrap_or_default(),
        digits: digits.unwrap_or(Problem::DEFAULT_DIGITS),
        with: read_optional(json, "with", poly_from_json)?,
        ..Problem::new(poly_from_json(json.get("polynomial")?)?, tasks)
    };
    let factors_agree = problem.factors.as_ref().is_none_or(|factors| {
        let degree: usize =
            factors.iter().map(|factor| factor.base.degree() * factor.power as usize).sum();
        degree == problem.polynomial.degree()
            && expand(factors).canonical() == problem.polynomial.canonical()
    });
    (factors_agree && !problem.tasks.is_empty()).then_some(problem)
}

/// `Some(None)` for an absent key, `None` for a damaged one.
fn read_optional<T>(
    json: &Value,
    key: &str,
    read: impl Fn(&Value) -> Option<T>,
) -> Option<Option<T>> {
    json.get(key).map_or(Some(None), |value| read(value).map(Some))
}

fn read_list<T>(json: &Value, read: impl Fn(&Value) -> Option<T>) -> Option<Vec<T>> {
    json.as_array()?.iter().map(read).collect()
}

fn read_number(json: &Value, most: u32) -> Option<u32> {
    u32::try_from(json.as_u64()?).ok().filter(|number| *number <= most)
}

pub fn poly_from_json(json: &Value) -> Option<Poly> {
    let poly = Poly::from_coefficients(&read_list(json, |c| parse_exact(c.as_str()?))?);
    (!poly.is_zero() && poly.degree() <= limits::DEGREE).then_some(poly)
}

fn read_factor(json: &Value) -> Option<Factor> {
    let power = read_number(json.get("power")?, limits::POLYNOMIAL_SIZE as u32)?;
    Some(Factor { base: poly_from_json(json.get("coefficients")?)?, power })
}

fn read_point(json: &Value) -> Option<Point> {
    Point::parse_exact(json.as_str()?)
}

fn read_interval(json: &Value) -> Option<Interval> {
    let (lo, hi) = (read_point(json.get("lo")?)?, read_point(json.get("hi")?)?);
    let (lo_closed, hi_closed) =
        (json.get("lo_closed")?.as_bool()?, json.get("hi_closed")?.as_bool()?);
    let ends_fit = (lo.finite().is_some() || !lo_closed) && (hi.finite().is_some() || !hi_closed);
    let has_room = lo < hi || lo == hi && lo_closed && hi_closed;
    (ends_fit && has_room).then_some(Interval { lo, hi, lo_closed, hi_closed })
}
