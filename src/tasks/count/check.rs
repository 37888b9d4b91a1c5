//! The check of a count: every real root, in closed form where its factor gives one.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::factoring::small_factors;
use crate::algebra::{Chain, Factor, Interval, Point, Poly, Rational, expand, power_of_ten, ratio};
use crate::model::Problem;
use crate::tasks::common::root::RealRoot;
use crate::tasks::isolate::Isolation;
use crate::tasks::sturm::Counter;

/// Past these, a list of roots and a graph cost more than they tell.
const HIGHEST_DEGREE: usize = 12;
const LONGEST_COEFFICIENT_BITS: u64 = 60;
/// What a graph needs of roots that are well apart.
const USUAL_DECIMALS: u32 = 4;
const MOST_DECIMALS: u32 = 12;
/// Square factors are sought up to this; a radical that keeps a larger one is still right.
const LARGEST_SQUARE_ROOT: u32 = 1_000;

pub struct Check {
    /// Empty where f does not split.
    pub factors: Vec<Factor>,
    /// Whether every factor is linear or quadratic, so that the roots need no theorem.
    pub is_solved: bool,
    /// f is this times the factors.
    pub constant: Rational,
    /// All real roots, ascending.
    pub roots: Vec<CheckedRoot>,
    /// Enough decimals to tell the roots from each other and from the interval's ends.
    pub decimals: u32,
    squarefree: Poly,
}

pub struct CheckedRoot {
    pub exact: Option<ExactRoot>,
    pub inside: bool,
    pub multiple: bool,
    held: RealRoot,
}

#[derive(Debug, PartialEq)]
pub enum ExactRoot {
    Rational(Rational),
    /// (whole + times·√radicand) / below, in lowest terms with `below` positive.
    Surd {
        whole: BigInt,
        times: BigInt,
        radicand: BigInt,
        below: BigInt,
    },
}

impl Check {
    /// `None` where the polynomial is too large for a check to help.
    pub fn new(problem: &Problem, chain: &Chain) -> Option<Self> {
        let f = &problem.polynomial;
        let longest = f.numerators().iter().chain([f.denominator()]).map(BigInt::bits).max()?;
        if f.is_constant() || f.degree() > HIGHEST_DEGREE || longest > LONGEST_COEFFICIENT_BITS {
            return None;
        }
        let mut factors = problem.factors.clone().unwrap_or_else(|| small_factors(f));
        factors.retain(|factor| !factor.base.is_constant());
        let constant = f.leading() / expand(&factors).leading();
        let Isolation { squarefree, roots, .. } =
            Isolation::new(&Counter::new(chain.clone()), &Interval::ALL);
        let range = problem.range();
        // Narrowed once, so that each later rounding is nearly free.
        let grid = power_of_ten(USUAL_DECIMALS) * 2;
        let roots = roots.iter().map(|root| root.narrowed(&squarefree, &grid));
        let describe = |held: RealRoot| CheckedRoot {
            exact: factors
                .iter()
                .find_map(|factor| closed_form(&factor.base, &squarefree, &held))
                .or_else(|| held.is_exact().then(|| ExactRoot::Rational(held.lo.clone()))),
            inside: held.lies_in(&squarefree, &range),
            multiple: chain.last().degree() > 0 && is_root_of(chain.last(), &held),
            held,
        };
        let roots = roots.map(describe).collect();
        let is_solved = factors.iter().all(|factor| factor.base.degree() <= 2);
        if matches!(factors[..], [Factor { power: 1, .. }]) {
            factors.clear();
        }
        let mut check = Self { factors, is_solved, constant, roots, decimals: 2, squarefree };
        while check.decimals < MOST_DECIMALS && check.is_blurred(&range) {
            check.decimals += 1;
        }
        Some(check)
    }

    pub fn rounded(&self, root: &CheckedRoot, decimals: u32) -> Rational {
        root.held.rounded(&self.squarefree, decimals)
    }

    /// Whether two rounded roots coincide, or one seems to be on the wrong side of an end.
    fn is_blurred(&self, range: &Interval) -> bool {
        let rounded = |root: &CheckedRoot| Point::At(self.rounded(root, self.decimals));
        let shown: Vec<Point> = self.roots.iter().map(rounded).collect();
        let misleads = |(root, seen): (&CheckedRoot, &Point)| {
            let on_end =
                [&range.lo, &range.hi].contains(&seen) && !self.squarefree.vanishes_at(seen);
            !matches!(root.exact, Some(ExactRoot::Rational(_)))
                && (on_end || range.contains(seen) != root.inside)
        };
        shown.windows(2).any(|pair| pair[0] == pair[1])
            || self.roots.iter().zip(&shown).any(misleads)
    }
}

/// `divisor` must divide a power of the polynomial whose root this is.
fn is_root_of(divisor: &Poly, root: &RealRoot) -> bool {
    let lo = root.lo.clone();
    let hi = root.hi.clone();
    let span = Interval {
        lo_closed: root.is_exact(),
        hi_closed: root.is_exact(),
        ..Interval::closed(lo, hi)
    };
    Chain::new(divisor).count(&span) > 0
}

/// The root as a fraction or a radical, if it belongs to this linear or quadratic factor.
fn closed_form(factor: &Poly, squarefree: &Poly, root: &RealRoot) -> Option<ExactRoot> {
    let among = |candidates: Vec<Rational>| {
        candidates
            .into_iter()
            .find(|x| root.compare(squarefree, x).is_eq())
            .map(ExactRoot::Rational)
    };
    let factor = factor.canonical();
    let (c, b, a) = match factor.numerators() {
        [b, a] => return among(vec![ratio(-b, a.clone())]),
        [c, b, a] => (c, b, a),
        _ => return None,
    };
    let discriminant: BigInt = b * b - a * c * 4;
    if discriminant.is_negative() {
        return None;
    }
    let (below, whole_root): (BigInt, BigInt) = (a * 2, discriminant.sqrt());
    if &whole_root * &whole_root == discriminant {
        return among(vec![ratio(-b - &whole_root, below.clone()), ratio(whole_root - b, below)]);
    }
    let before = factor.sign_at_number(&root.lo);
    let after = factor.sign_at_number(&root.hi);
    if before == after {
        return None;
    }
    let (outside, radicand) = split_square(discriminant);
    let common = b.gcd(&outside).gcd(&below);
    // The factor rises through its greater root and falls through its lesser one.
    let times = if after > before { outside } else { -outside };
    Some(ExactRoot::Surd {
        whole: -b / &common,
        times: times / &common,
        radicand,
        below: below / common,
    })
}

/// `value` as outside²·radicand.
fn split_square(mut value: BigInt) -> (BigInt, BigInt) {
    let mut outside = BigInt::one();
    for base in 2..=LARGEST_SQUARE_ROOT {
        let square = base * base;
        if value < BigInt::from(square) {
            break;
        }
        while (&value % square).is_zero() {
            value /= square;
            outside *= base;
        }
    }
    (outside, value)
}
