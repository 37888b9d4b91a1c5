//! From the sign changes to the number of roots in each interval that is asked about.

use super::changes::changes_of;
use crate::algebra::{Chain, Interval, Point, Poly, gcd};
use crate::tasks::common::verdict::{Judgement, Slip};

pub struct CountsAsked<'a> {
    pub f: &'a Poly,
    pub intervals: &'a [Interval],
}

/// The points of the table, ascending.
pub fn ends_of(intervals: &[Interval]) -> Vec<Point> {
    let mut ends: Vec<Point> =
        intervals.iter().flat_map(|interval| [interval.lo.clone(), interval.hi.clone()]).collect();
    ends.sort();
    ends.dedup();
    ends
}

impl CountsAsked<'_> {
    /// `own_changes` are the student's, at [`ends_of`] the intervals.
    pub fn judge(&self, typed: &[i64], own_changes: &[usize]) -> Judgement {
        if self.true_counts() == typed {
            return Judgement::RIGHT;
        }
        if self.counts(own_changes) == typed {
            return Judgement::FOLLOWS;
        }
        let explains = |(slip, counts): (Slip, Vec<i64>)| (counts == typed).then_some(slip);
        Judgement::wrong_by(self.slipped(own_changes).into_iter().filter_map(explains))
    }

    pub fn true_counts(&self) -> Vec<i64> {
        self.by_chain(Chain::new(self.f).members())
    }

    pub fn by_chain(&self, members: &[Poly]) -> Vec<i64> {
        self.counts(&changes_of(members, &ends_of(self.intervals)))
    }

    /// A wrong table can make a count negative.
    pub fn counts(&self, changes: &[usize]) -> Vec<i64> {
        let count = |interval: &Interval| {
            self.drop_over(interval, changes) + self.added(interval) - self.removed(interval)
        };
        self.intervals.iter().map(count).collect()
    }

    /// What each known slip makes of these sign changes.
    pub fn slipped(&self, changes: &[usize]) -> Vec<(Slip, Vec<i64>)> {
        let each = |count: &dyn Fn(&Interval, i64) -> i64| -> Vec<i64> {
            self.intervals.iter().map(|it| count(it, self.drop_over(it, changes))).collect()
        };
        let at_ends = |interval: &Interval| self.added(interval) - self.removed(interval);
        let left_root = |interval: &Interval| i64::from(self.f.vanishes_at(&interval.lo));
        let right_root = |interval: &Interval| i64::from(self.f.vanishes_at(&interval.hi));
        vec![
            (Slip::Order, each(&|interval, drop| at_ends(interval) - drop)),
            (Slip::End, each(&|_, drop| drop)),
            (Slip::End, each(&|interval, drop| drop + left_root(interval))),
            (Slip::End, each(&|interval, drop| drop - right_root(interval))),
            (Slip::End, each(&|interval, drop| drop + left_root(interval) - right_root(interval))),
            (Slip::Multiplicity, each(&|it, drop| drop + at_ends(it) + self.repeats(it))),
        ]
    }

    /// V(lo) − V(hi).
    fn drop_over(&self, interval: &Interval, changes: &[usize]) -> i64 {
        let ends = ends_of(self.intervals);
        let at = |end: &Point| {
            let found = ends.iter().zip(changes).find(|(point, _)| *point == end);
            found.map_or(0, |(_, changes)| *changes as i64)
        };
        at(&interval.lo) - at(&interval.hi)
    }

    fn added(&self, interval: &Interval) -> i64 {
        i64::from(interval.lo_closed && self.f.vanishes_at(&interval.lo))
    }

    fn removed(&self, interval: &Interval) -> i64 {
        i64::from(!interval.hi_closed && self.f.vanishes_at(&interval.hi))
    }

    /// How many more roots there are when each counts as often as its multiplicity.
    fn repeats(&self, interval: &Interval) -> i64 {
        let repeated_part = |poly: &Poly| {
            Some(gcd(poly, &poly.derivative())).filter(|common| !common.is_constant())
        };
        let layers = std::iter::successors(repeated_part(self.f), repeated_part);
        layers.map(|layer| Chain::new(&layer).count(interval) as i64).sum()
    }
}
