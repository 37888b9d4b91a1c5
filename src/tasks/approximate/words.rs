//! The words for `approximate`.

use super::working::{Approximation, Narrowing, NarrowingEnd};
use crate::algebra::{Rational, Sign, decimal_text};
use crate::document::{Blank, Block, Line, Math, Table, Total};
use crate::model::Task;
use crate::tasks::common::step::{StepKind, Steps};
use crate::tasks::home::{Context, Explanation};
use crate::tasks::isolate::words::{placed, root_blanks};
use crate::wording::{Length, Writer, inline, math, say};

pub const NARROWING: StepKind = StepKind("narrowing");

/// A longer table keeps this many rows at each end.
const ROWS_KEPT: usize = 5;

impl Explanation for Approximation {
    fn statement(&self, context: &Context<'_>) -> Line {
        let digits = self.digits as usize;
        say!(context.w, "approximate-statement", digits = digits, next = digits + 1)
    }

    fn steps(&self, context: &Context<'_>) -> Steps {
        let w = context.w;
        let isolated = context.earlier().contains(&Task::Isolate);
        let mut steps = if isolated { Vec::new() } else { self.isolation.steps(context) };
        let squarefree = &self.isolation.squarefree;
        let is_reduced = squarefree.degree() < context.problem.polynomial.degree();
        let name = math!(w, if is_reduced { "u" } else { "f" });
        let mut sentences =
            Vec::from_iter(self.narrowings.is_empty().then(|| say!(w, "narrowing-nothing")));
        if self.narrowings.iter().any(|narrowing| !narrowing.brackets.is_empty()) {
            let definition = w.definition(&name, squarefree, Length::Short);
            sentences.extend(
                is_reduced.then(|| say!(w, "narrowing-squarefree", definition = definition)),
            );
            sentences.push(say!(w, "narrowing-intro", name = name.clone()));
        }
        let mut blocks = Vec::from_iter((!sentences.is_empty()).then(|| w.paragraph(sentences)));
        for ((narrowing, root), number) in
            self.narrowings.iter().zip(&self.isolation.roots).zip(1..)
        {
            if !narrowing.brackets.is_empty() {
                let (place, rises) = (placed(w, root, number), root.sign_before == Sign::Minus);
                blocks.push(w.paragraph([say!(
                    w,
                    "narrowing-root",
                    place = place,
                    name = name.clone(),
                    rises = rises
                )]));
                blocks.push(table(w, self, narrowing, &name));
            }
            blocks.push(w.paragraph([ending(w, self, narrowing, number)]));
        }
        steps.push((NARROWING, blocks));
        steps
    }

    fn key(&self, context: &Context<'_>) -> Line {
        let w = context.w;
        if self.narrowings.is_empty() {
            return say!(w, "no-roots");
        }
        w.list(
            self.narrowings
                .iter()
                .zip(1..)
                .map(|(narrowing, number)| result(w, self, narrowing, number)),
        )
    }

    fn blanks(&self, context: &Context<'_>) -> Vec<Blank> {
        let values = self.narrowings.iter().map(|root| decimal_text(&root.rounded, self.digits));
        root_blanks(context, "blank-root", values)
    }
}

fn result(w: &Writer<'_>, all: &Approximation, narrowing: &Narrowing, number: usize) -> Math {
    let is_exact = narrowing.ending == NarrowingEnd::Exact(narrowing.rounded.clone());
    let value = w.decimal(&narrowing.rounded, all.digits, Length::Whole);
    math!(w, if is_exact { "x_# = #" } else { "x_# ~= #" }, number, value)
}

fn place(w: &Writer<'_>, all: &Approximation, x: &Rational) -> Math {
    w.decimal_or_fraction(x, all.digits + 4, Length::Short)
}

fn table(w: &Writer<'_>, all: &Approximation, narrowing: &Narrowing, name: &Math) -> Block {
    let value = |x: &Rational| {
        let (above, below) = all.isolation.squarefree.unreduced_value_at(x);
        w.roughly(&above, &below)
    };
    let headers = ["a", "b", "#(a)", "#(b)"].map(|header| inline(math!(w, header, name.clone())));
    let mut rows = vec![[say!(w, "narrowing-step")].into_iter().chain(headers).collect()];
    for (index, (lo, hi)) in narrowing.brackets.iter().enumerate() {
        if index < ROWS_KEPT || index + ROWS_KEPT >= narrowing.brackets.len() {
            let cells =
                [(index + 1).into(), place(w, all, lo), place(w, all, hi), value(lo), value(hi)];
            rows.push(cells.map(inline).to_vec());
        } else if index == ROWS_KEPT {
            w.shortened.set(true);
            rows.push(vec![inline(Math::Symbol('⋯')); 5]);
        }
    }
    Block::Table(Table { rows, total: Total::None })
}

/// Why the rounding is certain.
fn ending(w: &Writer<'_>, all: &Approximation, narrowing: &Narrowing, number: usize) -> Line {
    let result = result(w, all, narrowing, number);
    match (&narrowing.ending, narrowing.brackets.last()) {
        (NarrowingEnd::Exact(x), _) => {
            say!(w, "narrowing-exact", value = place(w, all, x), result = result)
        }
        (NarrowingEnd::Tie(x), _) => {
            say!(w, "narrowing-tie", value = place(w, all, x), result = result)
        }
        (NarrowingEnd::Enclosed, Some((lo, hi))) => {
            say!(
                w,
                "narrowing-enclosed",
                lo = place(w, all, lo),
                hi = place(w, all, hi),
                result = result
            )
        }
        (NarrowingEnd::Enclosed, None) => inline(result),
    }
}
