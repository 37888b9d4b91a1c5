//! `theory: true`: the page of definitions and theorems with its example, and the proof.

use super::{part, problem};
use crate::document::{Block, Inline};
use crate::model::{Problem, Sheet, TableRows};
use crate::solve::solve;
use crate::tasks::common::step::StepKind;
use crate::tasks::home::Home;
use crate::tasks::sturm::ChainUse;
use crate::tasks::sturm::words::{CHAIN, DIVISIONS};
use crate::wording::{Conventions, Writer, math, say, text};

/// With more, the example's table is laid flat so that the page still holds it.
const ENTRIES_BESIDE_A_TALL_TABLE: usize = 6;

/// In the order of the registry, so that the page does not depend on the order of the problems.
fn homes(sheet: &Sheet) -> Vec<&'static Home> {
    let mut asked = Vec::new();
    for spec in &sheet.problems {
        asked.extend(spec.tasks.iter().map(|task| (*task, spec.method)));
    }
    asked.sort();
    asked.into_iter().map(|(task, method)| task.home(method)).collect()
}

/// The phrase `KEY`, after its run-in title `KEY-title`.
fn entry(w: &Writer<'_>, key: &str) -> Block {
    let title = text!(w, "step-title", name = text!(w, &format!("{key}-title")));
    Block::Paragraph([vec![Inline::Strong(title), Inline::Text(" ".into())], say!(w, key)].concat())
}

pub fn page(w: &Writer<'_>, sheet: &Sheet) -> Vec<Block> {
    let homes = homes(sheet);
    let mut entries = Vec::new();
    for key in homes.iter().flat_map(|home| home.lesson.entries) {
        if !entries.contains(key) {
            entries.push(*key);
        }
    }
    let mut blocks = vec![Block::Heading(text!(w, "theory-heading"))];
    blocks.extend(entries.iter().map(|key| entry(w, key)));
    let shown = homes.iter().map(|home| &home.lesson).min_by_key(|lesson| lesson.example_is_long);
    let mut plain = Conventions { long_division: false, ..w.conventions.clone() };
    if blocks.len() > ENTRIES_BESIDE_A_TALL_TABLE {
        plain.table_rows = TableRows::Points;
    }
    let w = &Writer::new(w.phrases, &plain);
    blocks.extend(shown.map(|lesson| example(w, &(lesson.example)())).unwrap_or_default());
    blocks
}

fn example(w: &Writer<'_>, problem: &Problem) -> Vec<Block> {
    let w = &w.within(problem.range());
    let solution = solve(problem);
    let chain = solution.worked_chain(w.conventions.scaling, false);
    let context = part::context(w, &solution, chain.as_ref(), 0);
    // The theorems above already give the reasons, and the example has to fit the page.
    let condensed = |(stage, mut blocks): (StepKind, Vec<Block>)| {
        blocks.retain(|block| match stage {
            StepKind::CHECK | CHAIN => false,
            DIVISIONS | StepKind::TABLE => !matches!(block, Block::Paragraph(_)),
            _ => true,
        });
        blocks
    };
    let opening = [Block::Heading(text!(w, "theory-example")), problem::statement(&context)];
    opening.into_iter().chain(part::steps(&context).into_iter().flat_map(condensed)).collect()
}

pub fn proof(w: &Writer<'_>, sheet: &Sheet) -> Vec<Block> {
    if homes(sheet).iter().all(|home| home.chain == ChainUse::None) {
        return Vec::new();
    }
    let mut blocks = vec![
        Block::Heading(text!(w, "proof-heading")),
        entry(w, "theory-sturm"),
        w.paragraph([say!(w, "proof-start")]),
        Block::Formulas(vec![math!(w, "f_(k-1)(x) = q_k(x) f_k(x) - c_k f_(k+1)(x), ~ c_k > 0")]),
    ];
    let steps = ["proof-neighbours", "proof-inner", "proof-root", "proof-sum", "proof-multiple"];
    blocks.extend(steps.map(|key| entry(w, key)));
    blocks
}
