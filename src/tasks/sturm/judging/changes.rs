//! The numbers of sign changes at the points of the table.

use super::members::OwnChain;
use crate::algebra::{Chain, Interval, Point, Poly, Sign, SignRow, sign_changes};
use crate::limits;
use crate::tasks::common::verdict::{Judgement, Slip};

pub struct ChangesAsked<'a> {
    pub chain: &'a OwnChain,
    pub points: &'a [Point],
    /// False where the whole chain is asked for.
    pub may_stop_early: bool,
}

impl ChangesAsked<'_> {
    pub fn judge(&self, typed: &[usize]) -> Judgement {
        let chain = self.chain;
        let written = chain.written_length();
        if self.is_given_by(&chain.true_members, written, typed) {
            return Judgement::RIGHT;
        }
        if self.is_given_by(&chain.completed, written, typed) {
            return Judgement::FOLLOWS;
        }
        if written > 1 && changes_of(&chain.completed[..written], self.points) == typed {
            return Judgement::UNFINISHED;
        }
        let explains = |(slip, changes): (Slip, Vec<usize>)| (changes == typed).then_some(slip);
        let mut slipped = slipped_changes(&chain.completed, self.points);
        if written > 1
            && written < chain.completed.len()
            && self.may_stop_at(&chain.written[written - 1])
        {
            slipped.extend(slipped_changes(&chain.completed[..written], self.points));
        }
        Judgement::wrong_by(slipped.into_iter().filter_map(explains))
    }

    /// By all the members, or by `least` or more of them that end where one may stop.
    fn is_given_by(&self, members: &[Poly], least: usize, typed: &[usize]) -> bool {
        if changes_of(members, self.points) == typed {
            return true;
        }
        let rows: Vec<Vec<Sign>> = self.points.iter().map(|at| signs(members, at)).collect();
        (least.max(2)..members.len()).any(|length| {
            rows.iter().map(|row| sign_changes(&row[..length])).eq(typed.iter().copied())
                && self.may_stop_at(&members[length - 1])
        })
    }

    /// Whether the member keeps one sign from the first point to the last.
    pub fn may_stop_at(&self, member: &Poly) -> bool {
        let (Some(lo), Some(hi)) = (self.points.iter().min(), self.points.iter().max()) else {
            return false;
        };
        let range = Interval {
            lo_closed: lo.finite().is_some(),
            hi_closed: hi.finite().is_some(),
            ..Interval::open(lo.clone(), hi.clone())
        };
        // Nobody sees that of a member that could not even be typed, and its own chain is costly.
        let could_be_typed = size([member]) <= limits::POLYNOMIAL_SIZE;
        self.may_stop_early && could_be_typed && Chain::new(member).count(&range) == 0
    }
}

/// What each known slip makes of the table of these members.
pub fn slipped_changes(members: &[Poly], points: &[Point]) -> Vec<(Slip, Vec<usize>)> {
    let at_each = |count: &dyn Fn(&Point) -> usize| points.iter().map(count).collect();
    let zero_as_third_sign =
        |at: &Point| signs(members, at).windows(2).filter(|pair| pair[0] != pair[1]).count();
    let zero_as_one_change = |at: &Point| {
        let signs = signs(members, at);
        sign_changes(&signs) + signs.iter().filter(|sign| **sign == Sign::NoSign).count()
    };
    let leading_signs_alone = |at: &Point| {
        let at = if *at == Point::MinusInfinity { &Point::PlusInfinity } else { at };
        sign_changes(&signs(members, at))
    };
    let undivided = |at: &Point| {
        sign_changes(&members.iter().map(|member| member.sign_at(at)).collect::<Vec<_>>())
    };
    vec![
        (Slip::Zero, at_each(&zero_as_third_sign)),
        (Slip::Zero, at_each(&zero_as_one_change)),
        (Slip::Infinity, at_each(&leading_signs_alone)),
        (Slip::End, at_each(&undivided)),
    ]
}

pub fn changes_of(members: &[Poly], points: &[Point]) -> Vec<usize> {
    points.iter().map(|at| sign_changes(&signs(members, at))).collect()
}

pub fn row_of(members: &[Poly], at: &Point) -> SignRow {
    let signs = signs(members, at);
    SignRow { at: at.clone(), changes: sign_changes(&signs), signs }
}

/// At a multiple root, the signs of the members divided by the last.
fn signs(members: &[Poly], at: &Point) -> Vec<Sign> {
    let signs: Vec<Sign> = members.iter().map(|member| member.sign_at(at)).collect();
    match members.last() {
        Some(last) if signs.iter().all(|sign| *sign == Sign::NoSign) => {
            members.iter().map(|member| member.div_rem(last).0.sign_at(at)).collect()
        }
        _ => signs,
    }
}

/// The highest degree times the digits of the longest number.
pub fn size<'a>(polys: impl IntoIterator<Item = &'a Poly> + Clone) -> usize {
    let numbers =
        polys.clone().into_iter().flat_map(|it| it.numerators().iter().chain([it.denominator()]));
    let longest = numbers.max_by_key(|number| number.magnitude());
    let degree = polys.into_iter().map(Poly::degree).max().unwrap_or(0);
    longest.map_or(0, crate::algebra::decimal_digits) * degree.max(1)
}
