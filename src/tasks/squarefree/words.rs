//! The words for `squarefree`.

use super::working::Squarefree;
use crate::algebra::Poly;
use crate::document::{Blank, Block, Line, Math};
use crate::model::Task;
use crate::tasks::common::step::{StepKind, Steps, number_blank};
use crate::tasks::gcd::words::euclid_lines;
use crate::tasks::home::{Context, Explanation};
use crate::wording::{Length, Writer, inline, math, say};

pub const GCDS: StepKind = StepKind("gcds");
pub const FACTORS: StepKind = StepKind("factors");

/// Later gcds are stated without their divisions.
const GCDS_WORKED: usize = 4;
const HIGHEST_DEGREE_WITH_BLANKS: usize = 8;

fn gcd_name(w: &Writer<'_>, index: usize) -> Math {
    if index == 0 { math!(w, "f") } else { math!(w, "d_#", index) }
}

impl Explanation for Squarefree {
    fn statement(&self, context: &Context<'_>) -> Line {
        say!(context.w, "squarefree-statement")
    }

    fn steps(&self, context: &Context<'_>) -> Steps {
        let w = context.w;
        if self.gcds.is_empty() {
            return vec![(FACTORS, vec![w.paragraph([say!(w, "squarefree-constant")])])];
        }
        let first_is_known =
            context.earlier().contains(&Task::Gcd) && context.problem.with.is_none();
        let known = first_is_known.then(|| say!(w, "squarefree-first-known"));
        let method = (!context.earlier().contains(&Task::Gcd)).then(|| say!(w, "euclid-intro"));
        let mut gcds =
            vec![w.paragraph([say!(w, "squarefree-intro")].into_iter().chain(known).chain(method))];
        for (index, euclid) in self.gcds.iter().enumerate() {
            let name = gcd_name(w, index);
            let derivative = w.derivative_name(&name, 1);
            if index < GCDS_WORKED
                && (index > 0 || !first_is_known)
                && !euclid.divisor.is_constant()
            {
                gcds.push(w.paragraph([say!(
                    w,
                    "squarefree-euclid",
                    first = name.clone(),
                    second = derivative.clone()
                )]));
                gcds.extend(euclid_lines(w, euclid, name.clone(), derivative.clone()));
            }
            let value = w.poly(&euclid.gcd, Length::Short);
            gcds.push(Block::Formulas(vec![math!(
                w,
                "# = gcd(#, #) = #",
                gcd_name(w, index + 1),
                name,
                derivative,
                value
            )]));
        }
        vec![(GCDS, gcds), (FACTORS, factors(w, self))]
    }

    fn key(&self, context: &Context<'_>) -> Line {
        let w = context.w;
        inline(math!(w, "f(x) = #", w.product(&self.constant, &self.factors, Length::Whole)))
    }

    fn blanks(&self, context: &Context<'_>) -> Vec<Blank> {
        let degree = context.problem.polynomial.degree();
        let blank = |power: usize| {
            let factor = self.factors.iter().find(|factor| factor.power as usize == power);
            number_blank(
                say!(context.w, "blank-degree", power = power),
                factor.map_or(0, |factor| factor.base.degree()),
            )
        };
        if degree <= HIGHEST_DEGREE_WITH_BLANKS {
            (1..=degree).map(blank).collect()
        } else {
            Vec::new()
        }
    }
}

fn factors(w: &Writer<'_>, found: &Squarefree) -> Vec<Block> {
    let layer = |(index, layer): (usize, &Poly)| {
        let quotient = Math::fraction(gcd_name(w, index), gcd_name(w, index + 1));
        let value = if index == 0 { layer.scaled(&found.constant) } else { layer.clone() };
        math!(w, "u_# = # = #", index + 1, quotient, w.poly(&value, Length::Short))
    };
    let factor = |power: usize| {
        let base = found
            .factors
            .iter()
            .find(|factor| factor.power as usize == power)
            .map(|factor| &factor.base);
        let base = base.cloned().unwrap_or_else(|| Poly::from_integers(&[1]));
        let value =
            w.poly(&if power == 1 { base.scaled(&found.constant) } else { base }, Length::Short);
        if power == found.layers.len() {
            return math!(w, "F_# = u_# = #", power, power, value);
        }
        math!(
            w,
            "F_# = # = #",
            power,
            Math::fraction(math!(w, "u_#", power), math!(w, "u_#", power + 1)),
            value
        )
    };
    vec![
        w.paragraph([say!(w, "squarefree-layers")]),
        Block::Formulas(found.layers.iter().enumerate().map(layer).collect()),
        w.paragraph([say!(w, "squarefree-factors")]),
        Block::Formulas((1..=found.layers.len()).map(factor).collect()),
    ]
}
