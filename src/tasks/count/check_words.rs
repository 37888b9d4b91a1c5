//! The check of a count: the factors, the roots, and the graph.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::check::{Check, CheckedRoot, ExactRoot};
use super::graph::graph;
use crate::algebra::{Chain, Interval, integer};
use crate::document::{Block, Graph, Line, Math};
use crate::model::Problem;
use crate::tasks::common::step::{StepKind, Steps, close_with};
use crate::wording::{Length, Writer, math, say, summand};

/// A check only where the factors give a second argument; otherwise the graph alone.
pub fn after_answer(w: &Writer<'_>, problem: &Problem, chain: &Chain) -> Steps {
    let Some(check) = Check::new(problem, chain) else { return Steps::new() };
    let mut blocks = if check.is_solved { by_factors(w, &check) } else { Vec::new() };
    if let Some(graph) =
        w.conventions.graph.then(|| graph(w, &problem.polynomial, &check)).flatten()
    {
        close_with(w, caption(w, &graph), &mut blocks);
        blocks.push(Block::Graph(Box::new(graph)));
    }
    let kind = if check.is_solved { StepKind::CHECK } else { StepKind::GRAPH };
    Vec::from_iter((!blocks.is_empty()).then_some((kind, blocks)))
}

fn by_factors(w: &Writer<'_>, check: &Check) -> Vec<Block> {
    let count = check.roots.len();
    let mut sentences = Vec::new();
    if check.factors.is_empty() {
        sentences.push(say!(w, if count == 0 { "check-discriminant" } else { "check-directly" }));
    } else {
        let product = w.product(&check.constant, &check.factors, Length::Short);
        sentences.push(say!(w, "check-factors", product = math!(w, "f(x) = #", product)));
        sentences.extend(rootless_factors(w, check));
    }
    sentences.push(say!(w, "check-roots", count = count));
    let mut blocks = vec![w.paragraph(sentences)];
    if count == 0 {
        return blocks;
    }
    let numbered = || check.roots.iter().zip(1_usize..);
    let values: Vec<Math> =
        numbered().map(|(root, index)| root_value(w, check, root, index)).collect();
    let separator = math!(w, if w.conventions.decimal_comma { "; ~" } else { ", ~" });
    let pair = |pair: &[Math]| match pair {
        [left, right] => Math::row([left.clone(), separator.clone(), right.clone()]),
        _ => Math::Row(pair.to_vec()),
    };
    blocks.push(Block::Formulas(values.chunks(2).map(pair).collect()));
    if !w.range.is_all() {
        let inside = numbered().filter(|(root, _)| root.inside);
        let names: Vec<Math> = inside.map(|(_, index)| math!(w, "x_#", index)).collect();
        blocks.push(w.paragraph([say!(
            w,
            "check-inside",
            count = names.len(),
            roots = w.all_of(names)
        )]));
    }
    blocks
}

fn rootless_factors(w: &Writer<'_>, check: &Check) -> Option<Line> {
    let bases = check.factors.iter().map(|factor| &factor.base);
    let rootless = bases.filter(|base| Chain::new(base).count(&Interval::ALL) == 0);
    let factors: Vec<Math> = rootless.map(|base| w.poly(base, Length::Short)).collect();
    (!factors.is_empty())
        .then(|| say!(w, "check-rootless", count = factors.len(), factors = w.all_of(factors)))
}

/// Speaks only of what is drawn.
fn caption(w: &Writer<'_>, graph: &Graph) -> Vec<Line> {
    let has_dots = |counted: bool| graph.plot.roots.iter().any(|root| root.counted == counted);
    let mut sentences = vec![say!(w, "graph-shown", shaded = graph.plot.band.is_some())];
    sentences.extend(has_dots(true).then(|| w.once("graph-filled")));
    sentences.extend(has_dots(false).then(|| w.once("graph-hollow")));
    sentences.extend(graph.inset.is_some().then(|| say!(w, "graph-inset")));
    sentences
}

fn root_value(w: &Writer<'_>, check: &Check, root: &CheckedRoot, index: usize) -> Math {
    let decimal = || w.decimal(&check.rounded(root, check.decimals), check.decimals, Length::Short);
    match &root.exact {
        Some(ExactRoot::Rational(value)) => {
            math!(w, "x_# = #", index, w.number(value, Length::Short))
        }
        Some(ExactRoot::Surd { whole, times, radicand, below }) => {
            math!(w, "x_# = # ~= #", index, surd(w, whole, times, radicand, below), decimal())
        }
        None => math!(w, "x_# ~= #", index, decimal()),
    }
}

fn surd(w: &Writer<'_>, whole: &BigInt, times: &BigInt, radicand: &BigInt, below: &BigInt) -> Math {
    let root = Math::Root { index: None, radicand: Box::new(w.magnitude(radicand, Length::Short)) };
    let radical = w.times(&integer(times.clone()), root, Length::Short);
    let over = |above: Math| {
        if below.is_one() {
            above
        } else {
            Math::fraction(above, w.magnitude(below, Length::Short))
        }
    };
    if whole.is_zero() {
        return summand(times.is_negative(), true, over(radical));
    }
    over(Math::row([
        w.number(&integer(whole.clone()), Length::Short),
        summand(times.is_negative(), false, radical),
    ]))
}
