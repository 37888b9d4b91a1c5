//! The words for `fourier`.

use super::working::Fourier;
use crate::algebra::Point;
use crate::document::{Blank, Block, Inline, Line};
use crate::tasks::common::sign_table::{Sequence, definitions, difference};
use crate::tasks::common::step::{StepKind, Steps, number_blank};
use crate::tasks::home::{Context, Explanation, find_work};
use crate::tasks::sturm::Count;
use crate::tasks::sturm::words::half_open;
use crate::wording::{Length, math, say};

pub const DERIVATIVES: StepKind = StepKind("derivatives");

impl Explanation for Fourier {
    fn statement(&self, context: &Context<'_>) -> Line {
        say!(context.w, "fourier-statement")
    }

    fn steps(&self, context: &Context<'_>) -> Steps {
        let w = context.w;
        let sequence = Sequence::of_derivatives(w, &math!(w, "f"), &self.derivatives);
        let listing = vec![
            w.paragraph([say!(w, "fourier-derivatives")]),
            definitions(w, &sequence.names, sequence.polys),
        ];
        let mut rows = vec![self.lo.clone(), self.hi.clone()];
        rows.dedup();
        vec![
            (DERIVATIVES, listing),
            (StepKind::TABLE, sequence.sign_table(w, &rows, math!(w, "v"), false)),
            (StepKind::CONCLUSION, conclusion(context, self)),
        ]
    }

    fn key(&self, context: &Context<'_>) -> Line {
        vec![Inline::Text(context.w.alternatives(&self.allowed))]
    }

    fn answer(&self, context: &Context<'_>) -> Line {
        say!(context.w, "fourier-answer", counts = context.w.alternatives(&self.allowed))
    }

    /// For the later of `fourier` and `count`, where a problem has both.
    fn remark(&self, context: &Context<'_>) -> Option<Block> {
        let w = context.w;
        let so_far = &context.parts[..=context.index];
        let latest = &so_far[context.index..];
        if find_work::<Self>(latest).is_none() && find_work::<Count>(latest).is_none() {
            return None;
        }
        let count = find_work::<Count>(so_far)?.total;
        let key = match self.allowed[..] {
            [only] if only == count => "fourier-agrees",
            [_] => "fourier-counts-multiplicity",
            _ => "fourier-left-open",
        };
        Some(w.paragraph([say!(w, key, counts = w.alternatives(&self.allowed), count = count)]))
    }

    fn blanks(&self, context: &Context<'_>) -> Vec<Blank> {
        self.allowed
            .iter()
            .take(1)
            .map(|most| number_blank(say!(context.w, "blank-most"), most))
            .collect()
    }
}

fn conclusion(context: &Context<'_>, fourier: &Fourier) -> Vec<Block> {
    let (w, range) = (context.w, &context.w.range);
    let point = |end: &Point| w.point(end, Length::Short);
    let (at_lo, at_hi) = (fourier.lo_multiplicity, fourier.hi_multiplicity);
    if range.is_single_point() {
        return vec![w.paragraph([say!(
            w,
            "fourier-single-point",
            point = point(&range.lo),
            count = at_lo
        )])];
    }
    let counted = if at_lo + at_hi > 0 { half_open(range) } else { range.clone() };
    let left = (at_lo > 0).then(|| {
        say!(
            w,
            "fourier-left-root",
            point = point(&range.lo),
            count = at_lo,
            closed = range.lo_closed
        )
    });
    let right = (at_hi > 0).then(|| {
        say!(
            w,
            "fourier-right-root",
            point = point(&range.hi),
            count = at_hi,
            closed = range.hi_closed
        )
    });
    let allowed = say!(w, "fourier-allowed", counts = w.alternatives(&fourier.half_open));
    let corrected = (fourier.allowed != fourier.half_open)
        .then(|| say!(w, "count-total", sum = w.alternatives(&fourier.allowed)));
    vec![
        w.paragraph([say!(w.within(counted), "fourier-theorem")]),
        Block::Formulas(vec![difference(w, &math!(w, "v"), &fourier.lo, &fourier.hi)]),
        w.paragraph([Some(allowed), left, right, corrected].into_iter().flatten()),
    ]
}
