//! The check of a count: the factors, the roots, and the graph.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::check::{Check, CheckedRoot, ExactRoot};
use super::graph::graph;
use crate::algebra::{Chain, integer};
use crate::document::{Block, Math};
use crate::model::Problem;
use crate::wording::{Length, Writer, inline, math, say, summand};

pub fn check(w: &Writer<'_>, problem: &Problem, chain: &Chain) -> Option<Vec<Block>> {
    let check = Check::new(problem, chain)?;
    let mut sentences = Vec::new();
    if !check.factors.is_empty() {
        let product = w.product(&check.constant, &check.factors, Length::Short);
        sentences.push(say!(w, "check-factors", product = math!(w, "f(x) = #", product)));
    }
    let numbered = || check.roots.iter().zip(1_usize..);
    let count = check.roots.len();
    sentences.push(say!(w, "check-roots", count = count));
    let mut blocks = vec![w.paragraph(sentences)];
    let mut sentences = Vec::new();
    if count > 0 {
        let values: Vec<Math> =
            numbered().map(|(root, index)| root_value(w, &check, root, index)).collect();
        let separator = math!(w, if w.conventions.decimal_comma { "; ~" } else { ", ~" });
        let pair = |pair: &[Math]| match pair {
            [left, right] => Math::row([left.clone(), separator.clone(), right.clone()]),
            _ => Math::Row(pair.to_vec()),
        };
        blocks.push(Block::Formulas(values.chunks(2).map(pair).collect()));
        if !w.range.is_all() {
            let inside: Vec<_> = numbered()
                .filter(|(root, _)| root.inside)
                .map(|(_, index)| math!(w, "x_#", index))
                .collect();
            let count = inside.len();
            let roots = w.join("between-items", inside.into_iter().map(inline));
            sentences.push(say!(w, "check-inside", count = count, roots = roots));
        }
    }
    let graph = w.conventions.graph.then(|| graph(w, &problem.polynomial, &check)).flatten();
    if let Some(graph) = &graph {
        sentences.push(say!(w, "graph-caption"));
        sentences.extend(graph.inset.is_some().then(|| say!(w, "graph-inset")));
    }
    blocks.extend((!sentences.is_empty()).then(|| w.paragraph(sentences)));
    blocks.extend(graph.map(|graph| Block::Graph(Box::new(graph))));
    Some(blocks)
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
