//! How the Sturm chain is built: the derivative, the divisions, and where it ends.

use super::count::Count;
use super::table::Sturm;
use super::worked::{ChainEnd, WorkedChain};
use crate::algebra::{Interval, Point, Poly};
use crate::document::{Block, Line, Math};
use crate::model::Scaling;
use crate::tasks::common::division::{NamedDivision, divisions, with_factor_out};
use crate::tasks::common::sign_table::{definitions, difference};
use crate::tasks::common::step::{StepKind, Steps};
use crate::wording::{Length, Writer, inline, math, say};

pub const DERIVATIVE: StepKind = StepKind("derivative");
pub const DIVISIONS: StepKind = StepKind("divisions");
pub const CHAIN: StepKind = StepKind("chain");

pub fn member_name(w: &Writer<'_>, index: usize) -> Math {
    math!(w, "f_#", index)
}

/// The names of the polynomials in the sign tables.
pub fn tabled_names(w: &Writer<'_>, chain: &WorkedChain) -> Vec<Math> {
    let name = |index: usize| {
        if chain.reduced.is_some() { math!(w, "h_#", index) } else { member_name(w, index) }
    };
    (0..chain.members.len()).map(name).collect()
}

pub fn for_key(w: &Writer<'_>, chain: &WorkedChain) -> Line {
    let member = |(index, poly): (usize, &Poly)| {
        inline(math!(w, "# = #", member_name(w, index), w.poly(poly, Length::Short)))
    };
    w.join("between-clauses", chain.members.iter().enumerate().skip(1).map(member))
}

pub fn steps(w: &Writer<'_>, sturm: &Sturm, chain: &WorkedChain) -> Steps {
    if chain.members.len() == 1 {
        return vec![(CHAIN, vec![w.paragraph([say!(w, "chain-of-constant")])])];
    }
    let mut steps = vec![(DERIVATIVE, derivative(w, chain))];
    if !chain.divisions.is_empty() {
        steps.push((DIVISIONS, remainders(w, chain)));
    }
    steps.push((CHAIN, listing(w, sturm, chain)));
    steps
}

fn derivative(w: &Writer<'_>, chain: &WorkedChain) -> Vec<Block> {
    let derivative = chain.members[0].derivative();
    let (formula, scaled) = match chain.scaling {
        Scaling::Integer => with_factor_out(w, math!(w, "f'"), &derivative),
        Scaling::None => (w.definition(&math!(w, "f'"), &derivative, Length::Short), false),
    };
    let member = w.definition(&member_name(w, 1), &chain.members[1], Length::Short);
    let taken = if scaled {
        say!(w, "derivative-scaled", member = member)
    } else {
        say!(w, "derivative-as-is")
    };
    let fell_back = (chain.scaling != w.conventions.scaling).then(|| say!(w, "fractions-too-long"));
    vec![
        w.paragraph([say!(w, "derivative-intro")]),
        Block::Formulas(vec![formula]),
        w.paragraph(fell_back.into_iter().chain([taken])),
    ]
}

fn remainders(w: &Writer<'_>, chain: &WorkedChain) -> Vec<Block> {
    let named = |(index, identity)| NamedDivision {
        identity,
        dividend: member_name(w, index),
        divisor: member_name(w, index + 1),
        next: chain.members.get(index + 2).map(|next| (member_name(w, index + 2), next)),
    };
    let lines: Vec<NamedDivision<'_>> = chain.divisions.iter().enumerate().map(named).collect();
    let scaled = (chain.scaling == Scaling::Integer).then(|| say!(w, "divisions-scaled"));
    let mut blocks = vec![w.paragraph([say!(w, "divisions-intro")].into_iter().chain(scaled))];
    blocks.extend(divisions(w, &lines, chain.scaling));
    let degrees: Vec<usize> = chain.members.iter().map(Poly::degree).collect();
    if let Some(index) = (2..degrees.len()).find(|index| degrees[index - 1] - degrees[*index] > 1) {
        let (from, to) = (degrees[index - 1], degrees[index]);
        blocks.push(w.paragraph([say!(
            w,
            "degree-drops",
            member = member_name(w, index),
            from = from,
            to = to
        )]));
    }
    blocks
}

fn listing(w: &Writer<'_>, sturm: &Sturm, chain: &WorkedChain) -> Vec<Block> {
    let names: Vec<Math> = (0..chain.members.len()).map(|index| member_name(w, index)).collect();
    let last = member_name(w, names.len() - 1);
    let (reason, stopped) = match chain.end {
        ChainEnd::Constant => ("chain-ends-constant", false),
        ChainEnd::CommonFactor => ("chain-ends-gcd", false),
        ChainEnd::NegativeDiscriminant => ("stop-discriminant", true),
        ChainEnd::OneSigned => ("stop-one-signed", true),
        ChainEnd::RootOutside => ("stop-root-outside", true),
    };
    let ending =
        [Some(say!(w, reason, last = last.clone())), stopped.then(|| say!(w, "stop-allowed"))];
    let mut blocks = vec![
        w.paragraph([say!(w, "chain-intro")]),
        definitions(w, &names, &chain.members),
        w.paragraph(ending.into_iter().flatten()),
    ];
    if let Some(reduced) = &chain.reduced {
        let points =
            w.list(sturm.multiple_roots().map(|at| math!(w, "x = #", w.point(at, Length::Short))));
        blocks.push(w.paragraph([say!(w, "chain-reduced", points = points, last = last)]));
        blocks.push(definitions(w, &tabled_names(w, chain), reduced));
    }
    blocks
}

/// V(a) − V(b) = 3 − 1 = 2.
pub fn drop_between(w: &Writer<'_>, chain: &WorkedChain, lo: &Point, hi: &Point) -> Math {
    difference(w, &math!(w, "V"), &chain.row(lo), &chain.row(hi))
}

/// From the sign changes at the ends to the number of roots.
pub fn argument(w: &Writer<'_>, chain: &WorkedChain, count: &Count) -> Vec<Block> {
    let range = &w.range;
    let point = |end: &Point| w.point(end, Length::Short);
    if range.is_single_point() {
        return vec![w.paragraph([say!(
            w,
            "count-single-point",
            point = point(&range.lo),
            root = count.lo_is_root
        )])];
    }
    let formula = Block::Formulas(vec![drop_between(w, chain, &range.lo, &range.hi)]);
    if !count.lo_is_root && !count.hi_is_root {
        let ends: Vec<Line> = [&range.lo, &range.hi]
            .into_iter()
            .filter(|end| end.finite().is_some())
            .map(|end| inline(math!(w, "f(#) != 0", point(end))))
            .collect();
        let nonzero = (!ends.is_empty()).then(|| {
            say!(
                w,
                "count-ends-not-roots",
                count = ends.len(),
                values = w.join("between-items", ends)
            )
        });
        return vec![w.paragraph(nonzero.into_iter().chain([say!(w, "count-by-sturm")])), formula];
    }
    let at_lo = count
        .lo_is_root
        .then(|| say!(w, "count-left-root", point = point(&range.lo), closed = range.lo_closed));
    let at_hi = count
        .hi_is_root
        .then(|| say!(w, "count-right-root", point = point(&range.hi), closed = range.hi_closed));
    let (added, removed) =
        (count.lo_is_root && range.lo_closed, count.hi_is_root && !range.hi_closed);
    let sum = match (added, removed) {
        (true, true) => Some("# + 1 - 1 = #"),
        (true, false) => Some("# + 1 = #"),
        (false, true) => Some("# - 1 = #"),
        (false, false) => None,
    };
    let total =
        sum.map(|sum| say!(w, "count-total", sum = math!(w, sum, count.half_open, count.total)));
    vec![
        w.paragraph([say!(w, "count-half-open", counted = w.interval(&half_open(range)))]),
        formula,
        w.paragraph([at_lo, at_hi, total].into_iter().flatten()),
    ]
}

/// (lo, hi]: where the theorems of Sturm and Fourier count.
pub fn half_open(range: &Interval) -> Interval {
    Interval { lo_closed: false, hi_closed: range.hi.finite().is_some(), ..range.clone() }
}
