//! The words for `gcd`.

use super::working::Euclid;
use crate::algebra::Poly;
use crate::document::{Blank, Block, Line, Math};
use crate::model::Scaling;
use crate::tasks::common::division::{NamedDivision, divisions, with_factor_out};
use crate::tasks::common::identity::Identity;
use crate::tasks::common::step::{StepKind, Steps, number_blank};
use crate::tasks::home::{Context, Explanation};
use crate::wording::{Length, Writer, inline, math, say};

pub const EUCLID: StepKind = StepKind("euclid");

/// More coefficients than this make a poor online question.
const MOST_BLANKS: usize = 8;

fn second_name(context: &Context<'_>) -> Math {
    math!(context.w, if context.problem.with.is_some() { "g" } else { "f'" })
}

impl Explanation for Euclid {
    fn statement(&self, context: &Context<'_>) -> Line {
        say!(
            context.w,
            if context.problem.with.is_some() { "gcd-statement-with" } else { "gcd-statement" }
        )
    }

    fn steps(&self, context: &Context<'_>) -> Steps {
        let w = context.w;
        let mut working = vec![w.paragraph([say!(w, "euclid-intro")])];
        working.extend(euclid_lines(w, self, math!(w, "f"), second_name(context)));
        let coprime = self.gcd.is_constant();
        let mut sentences = vec![say!(w, if coprime { "gcd-coprime" } else { "gcd-last-divisor" })];
        if context.problem.with.is_none() {
            sentences
                .push(say!(w, if coprime { "gcd-no-multiple-root" } else { "gcd-multiple-roots" }));
        }
        vec![(EUCLID, working), (StepKind::CONCLUSION, vec![w.paragraph(sentences)])]
    }

    fn key(&self, context: &Context<'_>) -> Line {
        let w = context.w;
        inline(math!(w, "gcd(f, #) = #", second_name(context), w.poly(&self.gcd, Length::Whole)))
    }

    /// Every power that the gcd could have gets a blank, so that their number tells nothing.
    fn blanks(&self, context: &Context<'_>) -> Vec<Blank> {
        let highest = self.divisor.degree();
        let blank = |power: usize| {
            number_blank(
                say!(context.w, "blank-coefficient", power = power),
                self.gcd.coefficient(power),
            )
        };
        if highest < MOST_BLANKS { (0..=highest).rev().map(blank).collect() } else { Vec::new() }
    }
}

/// The algorithm for the polynomials named `first` and `second`.
pub fn euclid_lines(w: &Writer<'_>, euclid: &Euclid, first: Math, second: Math) -> Vec<Block> {
    let (dividend, divisor) = if euclid.swapped { (second, first) } else { (first, second) };
    let (given, scaled) = with_factor_out(w, divisor.clone(), &euclid.divisor);
    let primitive = w.poly(&euclid.divisor.primitive(), Length::Short);
    let opening = if scaled { math!(w, "#, ~ r_0 = #", given, primitive) } else { given };
    let name = |index: usize| match index {
        0 => dividend.clone(),
        1 if !scaled => divisor.clone(),
        _ => math!(w, "r_#", index - 1),
    };
    let identities = euclid.lines();
    let named = |(index, identity)| NamedDivision {
        identity,
        dividend: name(index),
        divisor: name(index + 1),
        next: remainder(identity).map(|rest| (name(index + 2), rest)),
    };
    let lines: Vec<NamedDivision<'_>> = identities.iter().enumerate().map(named).collect();
    [vec![Block::Formulas(vec![opening])], divisions(w, &lines, Scaling::Integer)].concat()
}

fn remainder(identity: &Identity) -> Option<&Poly> {
    Some(&identity.rest).filter(|rest| !rest.is_zero())
}
