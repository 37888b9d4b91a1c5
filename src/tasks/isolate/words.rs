//! The words for `isolate`.

use super::working::Isolation;
use crate::algebra::{Interval, Point};
use crate::document::{Blank, Block, Line, Math};
use crate::tasks::common::root::RealRoot;
use crate::tasks::common::step::{StepKind, Steps, number_blank};
use crate::tasks::home::{Context, Explanation};
use crate::wording::{Length, Writer, math, say};

/// More make a poor online question.
const MOST_BLANKS: usize = 12;

/// x₁ ∈ (1, 2), or x₁ = 1.
pub fn placed(w: &Writer<'_>, root: &RealRoot, number: usize) -> Math {
    w.membership(
        math!(w, "x_#", number),
        &Interval::open(Point::At(root.lo.clone()), Point::At(root.hi.clone())),
    )
}

/// One blank for each root that the degree allows, so that their number gives nothing away.
/// Those that are left over expect nothing.
pub fn root_blanks(
    context: &Context<'_>,
    prompt: &str,
    values: impl IntoIterator<Item = String>,
) -> Vec<Blank> {
    let degree = context.problem.polynomial.degree();
    if degree > MOST_BLANKS {
        return Vec::new();
    }
    let values = values.into_iter().chain(std::iter::repeat(String::new()));
    let blank = |(number, value): (usize, String)| {
        number_blank(say!(context.w, prompt, number = number), value)
    };
    (1..=degree).zip(values).map(blank).collect()
}

impl Explanation for Isolation {
    fn statement(&self, context: &Context<'_>) -> Line {
        say!(context.w, "isolate-statement")
    }

    fn steps(&self, context: &Context<'_>) -> Steps {
        let w = context.w;
        let searched = !self.roots.is_empty() && !w.range.is_single_point();
        let mut intro = Vec::from_iter(searched.then(|| say!(w, "isolate-points")));
        let halved = |(span, count): &(Interval, usize)| {
            say!(w, "isolate-halving", span = w.interval(span), count = *count)
        };
        intro.extend(self.crowded.iter().map(halved));
        intro.extend(self.halvings_left_out.then(|| say!(w, "isolate-halvings-left-out")));

        let mut conclusion = context.counting(&self.count);
        if searched {
            let reason = |(root, number): (&RealRoot, usize)| {
                let (lo, hi) = (Point::At(root.lo.clone()), Point::At(root.hi.clone()));
                let vanishes = math!(w, "f(#) = 0", w.point(&hi, Length::Short));
                let reason = match (root.is_exact(), self.squarefree.vanishes_at(&hi)) {
                    (true, _) => vanishes,
                    (false, true) => math!(w, "#, ~ #", context.drop_between(&lo, &hi), vanishes),
                    (false, false) => context.drop_between(&lo, &hi),
                };
                math!(w, "# ~ => ~ #", reason, placed(w, root, number))
            };
            conclusion.push(w.paragraph([say!(w, "isolate-reading")]));
            conclusion.push(Block::Formulas(self.roots.iter().zip(1..).map(reason).collect()));
        }
        vec![context.table_step(intro, false), (StepKind::CONCLUSION, conclusion)]
    }

    fn key(&self, context: &Context<'_>) -> Line {
        let w = context.w;
        if self.roots.is_empty() {
            return say!(w, "no-roots");
        }
        w.list(self.roots.iter().zip(1..).map(|(root, number)| placed(w, root, number)))
    }

    fn blanks(&self, context: &Context<'_>) -> Vec<Blank> {
        root_blanks(
            context,
            "blank-floor",
            self.roots.iter().map(|root| root.lo.floor().to_string()),
        )
    }
}
