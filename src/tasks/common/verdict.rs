//! What is said of one line of a student's working.

use crate::model::choice;

choice! {
    Verdict {
        /// True.
        Right = "right",
        /// Not true, but what the student's own earlier lines give.
        Follows = "follows",
        Wrong = "wrong",
    }
}

choice! {
    /// A known slip. Its words are the phrase `slip-NAME`.
    Slip {
        /// A member that is a negative multiple of what it should be.
        Sign = "sign",
        /// The quotient was taken for the remainder.
        Quotient = "quotient",
        Derivative = "derivative",
        /// The chain stops at a member that has a root in the interval.
        Unfinished = "unfinished",
        /// A zero was counted as a change of sign.
        Zero = "zero",
        /// The signs at −∞ were taken from the leading coefficients alone.
        Infinity = "infinity",
        /// V(b) − V(a).
        Order = "order",
        /// A root at an end of the interval was overlooked.
        End = "end",
        /// A multiple root was counted more than once.
        Multiplicity = "multiplicity",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Judgement {
    pub verdict: Verdict,
    pub slip: Option<Slip>,
}

impl Judgement {
    pub const RIGHT: Self = Self { verdict: Verdict::Right, slip: None };
    pub const FOLLOWS: Self = Self { verdict: Verdict::Follows, slip: None };
    /// Follows from the members that were written, which are too few.
    pub const UNFINISHED: Self = Self { verdict: Verdict::Follows, slip: Some(Slip::Unfinished) };

    pub fn wrong(slip: Option<Slip>) -> Self {
        Self { verdict: Verdict::Wrong, slip }
    }

    /// Names a slip only if no other explains the line as well.
    pub fn wrong_by(slips: impl IntoIterator<Item = Slip>) -> Self {
        let mut slips = slips.into_iter();
        let first = slips.next();
        Self::wrong(first.filter(|first| slips.all(|other| other == *first)))
    }

    pub fn right_if(holds: bool) -> Self {
        if holds { Self::RIGHT } else { Self::wrong(None) }
    }

    /// Whether the student went astray here, and not before.
    pub fn is_at_fault(self) -> bool {
        self.verdict == Verdict::Wrong || self.slip.is_some()
    }
}
