//! Names for problems that outlast reordering, rewording and new releases.

use std::collections::HashMap;

use super::layout::sample_fills;
use super::rules::{RootNeed, Rules, Spread};
use crate::algebra::Poly;
use crate::digest;
use crate::model::{Choice, IntervalChoice, Origin, ProblemSpec, Shape};

/// Everything about a problem that decides its variants. Equal in every release.
pub fn fingerprint(spec: &ProblemSpec) -> String {
    let rules = Rules::new(spec);
    let mut facts = origin_facts(rules.origin);
    facts.extend(rules.degree.map(|degree| format!("degree {degree}")));
    facts.extend(rules.difficulty.map(|difficulty| format!("difficulty {}", difficulty.name())));
    facts.push(match &rules.interval {
        IntervalChoice::Absent => "no interval".to_owned(),
        IntervalChoice::Random => "random interval".to_owned(),
        IntervalChoice::Fixed(interval) => {
            let (lo_closed, hi_closed) = (interval.lo_closed, interval.hi_closed);
            format!("interval {} {} {lo_closed} {hi_closed}", interval.lo, interval.hi)
        }
    });
    facts.extend(rules.answer.map(|answer| format!("answer {} {}", answer.start(), answer.end())));
    let needs = [
        (rules.root_need == RootNeed::Anywhere, "a real root"),
        (rules.root_need == RootNeed::InInterval, "roots to find"),
        (rules.spread == Spread::Count, "spread counts"),
        (rules.spread == Spread::FourierBound, "spread bounds"),
        (rules.multiple_factor, "a multiple factor"),
    ];
    facts.extend(needs.iter().filter(|(holds, _)| *holds).map(|(_, need)| (*need).to_owned()));
    facts.extend(rules.shares_factor_with.map(|other| format!("with {}", spell(other))));
    facts.extend(rules.clear_points.iter().map(|point| format!("clear {point}")));
    digest::of_parts(&facts)[..16].to_owned()
}

/// For each problem, the name of its stream: its `id`, else its fingerprint and which of the
/// problems with that fingerprint it is. So adding or moving a problem moves no other.
pub fn stream_names(specs: &[ProblemSpec]) -> Vec<String> {
    let mut seen: HashMap<String, usize> = HashMap::new();
    let name = |spec: &ProblemSpec| match &spec.id {
        Some(id) => format!("id:{id}"),
        None => {
            let print = fingerprint(spec);
            let times = seen.entry(print.clone()).or_default();
            *times += 1;
            format!("{print}-{times}")
        }
    };
    specs.iter().map(name).collect()
}

fn origin_facts(origin: &Origin) -> Vec<String> {
    match origin {
        Origin::Degree | Origin::Listed(_) => Vec::new(),
        Origin::Given(polynomial) => vec![format!("polynomial {}", spell(polynomial))],
        Origin::Factors { factors, letters } => {
            let factors = factors.iter().map(|factor| {
                let shape = match &factor.shape {
                    Shape::Exact(base) => format!("exact {}", spell(base)),
                    Shape::Kind(kind) => kind.name().to_owned(),
                    // By its values, not its syntax: `x^2 - a` and `-a + x*x` are one pattern.
                    Shape::Pattern(pattern) => {
                        let fills = sample_fills(pattern, letters).map(|fill| spell(&fill));
                        format!("pattern {}", fills.collect::<Vec<_>>().join(";"))
                    }
                };
                format!("factor {shape} power {}", factor.power)
            });
            let letters =
                letters.iter().map(|(letter, values)| format!("where {letter} {}", join(values)));
            factors.chain(letters).collect()
        }
    }
}

fn spell(polynomial: &Poly) -> String {
    join(&polynomial.coefficients())
}

fn join(values: &[impl ToString]) -> String {
    values.iter().map(ToString::to_string).collect::<Vec<_>>().join(",")
}
