//! A root approached by bisection or by Newton's method, and the signs that then settle its rounding.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::algebra::{Poly, Rational, Sign, integer, power_of_ten, ratio};
use crate::tasks::common::root::RealRoot;

/// Newton's values carry this many decimals more than the answer.
pub const SPARE_DECIMALS: u32 = 2;
/// Where tangents have not settled by now they only creep, and midpoints take over.
const MOST_TANGENTS: usize = 60;

/// One row of the table: a point at which the polynomial is evaluated.
pub struct Probe {
    /// What is known of the root before.
    pub bracket: (Rational, Rational),
    pub at: Rational,
    /// Newton's next value; `None` in bisection, and at the root itself.
    pub next: Option<NextValue>,
}

pub struct NextValue {
    pub at: Rational,
    /// False where the tangent leads out of the bracket, so that its midpoint is taken.
    pub by_tangent: bool,
}

pub struct Approach {
    pub probes: Vec<Probe>,
    /// The points halfway between two roundings at which the sign is then read.
    pub deciding: Vec<Rational>,
    /// All numbers in it round alike.
    pub root: RealRoot,
}

impl Approach {
    /// Halves until the interval is no longer than one unit of the last decimal place.
    pub fn by_bisection(f: &Poly, root: &RealRoot, digits: u32) -> Self {
        let mut root = root.clone();
        let mut probes = Vec::new();
        while &root.hi - &root.lo > unit(digits) {
            let at = midpoint(&root);
            let bracket = (root.lo.clone(), root.hi.clone());
            root = cut(f, root, &at);
            probes.push(Probe { bracket, at, next: None });
        }
        Self::settled(f, probes, root, digits)
    }

    /// Goes on until a step is shorter than one unit of the last decimal place.
    pub fn by_tangents(f: &Poly, isolated: &RealRoot, digits: u32) -> Self {
        let mut root = isolated.clone();
        let mut probes = Vec::new();
        let slope = f.derivative();
        let grid = power_of_ten(digits + SPARE_DECIMALS);
        let on_grid = |x: Rational| (x * &grid).round() / &grid;
        let mut at = convex_end(f, isolated).unwrap_or_else(|| on_grid(midpoint(isolated)));
        let mut is_near = &root.hi - &root.lo <= unit(digits);
        while !is_near {
            let bracket = (root.lo.clone(), root.hi.clone());
            root = cut(f, root, &at);
            if root.is_exact() {
                probes.push(Probe { bracket, at, next: None });
                return Self::settled(f, probes, root, digits);
            }
            let is_last = |next: &Rational| {
                (next - &at).abs() < unit(digits)
                    && root.compare(f, &(next - unit(digits))).is_gt()
                    && root.compare(f, &(next + unit(digits))).is_lt()
            };
            let tangent = tangent_zero(f, &slope, &at, &grid).filter(|next| {
                is_last(next) || probes.len() < MOST_TANGENTS && root.lo < *next && *next < root.hi
            });
            let by_tangent = tangent.is_some();
            let next = tangent.unwrap_or_else(|| on_grid(midpoint(&root)));
            is_near = is_last(&next);
            let reached = std::mem::replace(&mut at, next.clone());
            probes.push(Probe {
                bracket,
                at: reached,
                next: Some(NextValue { at: next, by_tangent }),
            });
        }
        // A student does not keep the bracket, so the proof starts from the isolating interval.
        Self::settled(f, probes, isolated.clone(), digits)
    }

    fn settled(f: &Poly, probes: Vec<Probe>, mut root: RealRoot, digits: u32) -> Self {
        let rounded = root.rounded(f, digits);
        let half = unit(digits) / integer(2);
        let mut deciding = Vec::new();
        for at in [&rounded - &half, &rounded + &half] {
            if root.lo < at && at < root.hi {
                root = cut(f, root, &at);
                deciding.push(at);
            }
        }
        Self { probes, deciding, root }
    }
}

/// The one end at which f and f″ have the same sign, if there is just one.
pub fn convex_end(f: &Poly, root: &RealRoot) -> Option<Rational> {
    let bend = f.derivative().derivative();
    let agrees = |x: &Rational| f.sign_at_number(x) * bend.sign_at_number(x) == Sign::Plus;
    match [&root.lo, &root.hi].map(agrees) {
        [true, false] => Some(root.lo.clone()),
        [false, true] => Some(root.hi.clone()),
        _ => None,
    }
}

/// x − f(x)/f′(x), to the nearest multiple of 1/`grid`. Long fractions are never reduced.
fn tangent_zero(f: &Poly, slope: &Poly, x: &Rational, grid: &BigInt) -> Option<Rational> {
    let (value, value_below) = f.unreduced_value_at(x);
    let (rise, rise_below) = slope.unreduced_value_at(x);
    if rise.is_zero() {
        return None;
    }
    let step_below = value_below * &rise;
    let above = (x.numer() * &step_below - value * rise_below * x.denom()) * grid * rise.signum();
    let below = (step_below * x.denom()).abs();
    let nearest = (above.abs() * 2 + &below) / (below * 2) * above.signum();
    Some(ratio(nearest, grid.clone()))
}

fn unit(digits: u32) -> Rational {
    ratio(1, power_of_ten(digits))
}

fn midpoint(root: &RealRoot) -> Rational {
    (&root.lo + &root.hi) / integer(2)
}

/// The side of `at` that holds the root.
fn cut(f: &Poly, root: RealRoot, at: &Rational) -> RealRoot {
    match root.compare(f, at) {
        Ordering::Equal => RealRoot::exact(at.clone()),
        Ordering::Less => RealRoot { hi: at.clone(), ..root },
        Ordering::Greater => RealRoot { lo: at.clone(), ..root },
    }
}
