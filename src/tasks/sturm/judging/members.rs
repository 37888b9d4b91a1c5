//! The student's chain: each member against the true one, and against the two before it.

use crate::algebra::{Chain, Poly, remainder_sequence};
use crate::tasks::common::verdict::{Judgement, Slip, Verdict};

const MOST_PLACES_OF_A_SLIP: usize = 5;

/// What the numbers show of a member with the wrong sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SignCause {
    /// It is the remainder itself, and shows that nothing was cancelled.
    NotNegated,
    /// It comes from the derivative, which is never negated.
    NegativeFactor,
    Either,
}

pub struct OwnChain {
    pub true_members: Vec<Poly>,
    /// f, then what the student wrote. A zero says that the chain has ended.
    pub written: Vec<Poly>,
    /// One for each written member from f₁ on.
    pub judgements: Vec<Judgement>,
    /// The written members, then what follows from them.
    pub completed: Vec<Poly>,
}

impl OwnChain {
    /// `typed` starts at f₁.
    pub fn new(f: &Poly, typed: &[Poly]) -> Self {
        let true_members = Chain::new(f).members().to_vec();
        let written: Vec<Poly> = [f].into_iter().chain(typed).cloned().collect();
        let judge = |index: usize| judge(&written[..=index], true_members.get(index));
        let judgements = (1..written.len()).map(judge).collect();
        Self { completed: completed(&written), true_members, written, judgements }
    }

    pub fn is_right(&self) -> bool {
        self.judgements.iter().all(|judgement| judgement.verdict == Verdict::Right)
    }

    /// How many members were written, f among them.
    pub fn written_length(&self) -> usize {
        self.written.iter().take_while(|member| !member.is_zero()).count()
    }

    /// For the member at `index`, whose slip is [`Slip::Sign`].
    pub fn sign_cause(&self, index: usize) -> SignCause {
        let [.., dividend, divisor, member] = &self.written[..=index] else {
            return SignCause::NegativeFactor;
        };
        // Cancelling leaves coprime integers with a positive first one.
        if divisor.is_zero() || *member == member.canonical() {
            return SignCause::Either;
        }
        let (quotient, remainder) = dividend.div_rem(divisor);
        let in_whole_numbers = remainder.scaled(&quotient.denominator().clone().into());
        let is_remainder = *member == remainder || *member == in_whole_numbers;
        if is_remainder { SignCause::NotNegated } else { SignCause::Either }
    }
}

/// The whole chain after each slip in a division, made once at one of the first few members.
pub fn slipped_chains(f: &Poly) -> Vec<(Slip, Vec<Poly>)> {
    let members = Chain::new(f).members().to_vec();
    let places = (2..members.len()).take(MOST_PLACES_OF_A_SLIP);
    let with = |index: usize, member: Poly| completed(&[&members[..index], &[member]].concat());
    let not_negated = places.clone().map(|index| (Slip::Sign, with(index, -&members[index])));
    let quotient = |index: usize| members[index - 2].div_rem(&members[index - 1]).0;
    let by_quotient = places.map(|index| (Slip::Quotient, with(index, -&quotient(index))));
    not_negated.chain(by_quotient).collect()
}

/// Judges the last of `lines`.
fn judge(lines: &[Poly], true_member: Option<&Poly>) -> Judgement {
    let Some((member, before)) = lines.split_last() else { return Judgement::RIGHT };
    let member = member.primitive();
    let true_member = true_member.cloned().unwrap_or_else(Poly::zero);
    if member == true_member {
        return Judgement::RIGHT;
    }
    let [.., dividend, divisor] = before else {
        let is_negated = member == -&true_member;
        return Judgement::wrong(Some(if is_negated { Slip::Sign } else { Slip::Derivative }));
    };
    if divisor.is_zero() {
        return Judgement::wrong(None);
    }
    let (quotient, remainder) = dividend.div_rem(divisor);
    let remainder = remainder.primitive();
    if member == -&remainder {
        Judgement::FOLLOWS
    } else if member == remainder {
        Judgement::wrong(Some(Slip::Sign))
    } else {
        let is_quotient = !member.is_constant() && member.canonical() == quotient.canonical();
        Judgement::wrong(is_quotient.then_some(Slip::Quotient))
    }
}

fn completed(written: &[Poly]) -> Vec<Poly> {
    let mut members: Vec<Poly> = written.iter().take_while(|it| !it.is_zero()).cloned().collect();
    let following = match written {
        _ if members.len() < written.len() => Vec::new(),
        [f] => Chain::new(f).members()[1..].to_vec(),
        [.., before, last] => remainder_sequence(before, last, true).0.split_off(2),
        [] => Vec::new(),
    };
    members.extend(following);
    members
}
