//! Divisions as identities that can be checked by hand.

use num_traits::{One, Signed};

use super::identity::Identity;
use super::long_division::long_division;
use crate::algebra::{Poly, Rational, integer};
use crate::document::{Block, Math};
use crate::model::Scaling;
use crate::wording::{Length, Writer, math, say, term_count};

/// Written out, a division of a higher degree fits no page.
const HIGHEST_DEGREE_WRITTEN_OUT: usize = 8;

pub struct NamedDivision<'a> {
    pub identity: &'a Identity,
    pub dividend: Math,
    pub divisor: Math,
    /// The name and the value of the member that this division gives.
    pub next: Option<(Math, &'a Poly)>,
}

pub fn divisions(w: &Writer<'_>, lines: &[NamedDivision<'_>], scaling: Scaling) -> Vec<Block> {
    let written_out = w.conventions.long_division
        && lines.iter().all(|line| line.identity.dividend.degree() <= HIGHEST_DEGREE_WRITTEN_OUT);
    if !written_out {
        let formulas: Vec<Math> = lines.iter().map(|line| identity(w, line, scaling)).collect();
        return Vec::from_iter((!formulas.is_empty()).then_some(Block::Formulas(formulas)));
    }
    let in_full = |line: &NamedDivision<'_>| {
        let Identity { dividend, divisor, quotient, .. } = line.identity;
        let multiplier = match scaling {
            Scaling::Integer => integer(num_integer::lcm(
                quotient.denominator().clone(),
                dividend.denominator().clone(),
            )),
            Scaling::None => Rational::one(),
        };
        let scaled = w.times(&multiplier, line.dividend.clone(), Length::Short);
        let key = if multiplier.is_one() { "divide" } else { "divide-multiple" };
        [
            w.paragraph([say!(w, key, dividend = scaled, divisor = line.divisor.clone())]),
            Block::LongDivision(long_division(w, &dividend.scaled(&multiplier), divisor)),
            Block::Formulas(vec![identity(w, line, scaling)]),
        ]
    };
    lines.iter().flat_map(in_full).collect()
}

fn identity(w: &Writer<'_>, line: &NamedDivision<'_>, scaling: Scaling) -> Math {
    let Identity { quotient, scale, rest, .. } = line.identity;
    let quotient = match scaling {
        Scaling::Integer => {
            let base = quotient.canonical();
            w.multiple(&(quotient.leading() / base.leading()), &base, true)
        }
        Scaling::None => w.multiple(&Rational::one(), quotient, true),
    };
    let product = if line.identity.quotient == Poly::from_integers(&[1]) {
        line.divisor.clone()
    } else {
        math!(w, "# * #", quotient, line.divisor.clone())
    };
    let remainder = match scaling {
        _ if rest.is_zero() => Math::Row(Vec::new()),
        Scaling::Integer => w.multiple(scale, rest, false),
        Scaling::None => w.multiple(&scale.signum(), &rest.scaled(&scale.abs()), false),
    };
    let whole = math!(w, "# = # #", line.dividend.clone(), product, remainder);
    match &line.next {
        Some((name, next)) => {
            math!(w, "#, ~ # = #", whole, name.clone(), w.poly(next, Length::Short))
        }
        None => whole,
    }
}

/// `name = poly`, then its positive factor taken out if it has one; and whether it has.
pub fn with_factor_out(w: &Writer<'_>, name: Math, poly: &Poly) -> (Math, bool) {
    let (factor, primitive) = poly.split_content();
    let plain = w.definition(&name, poly, Length::Short);
    if factor.is_one() || term_count(poly) == 1 {
        return (plain, !factor.is_one());
    }
    (math!(w, "# = #", plain, w.multiple(&factor, &primitive, true)), true)
}
