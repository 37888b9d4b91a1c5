//! `approximate`: each root to a number of decimals, by any of the three methods.

use num_traits::{Signed, Zero};

use super::probes::Approach;
use crate::algebra::{Poly, Rational, power_of_ten, ratio};
use crate::model::Method;
use crate::tasks::common::root::RealRoot;
use crate::tasks::isolate::Isolation;

pub struct Approximation {
    pub isolation: Isolation,
    pub digits: u32,
    pub method: Method,
    /// One for each root of the isolation.
    pub narrowings: Vec<Narrowing>,
}

pub struct Narrowing {
    /// Open intervals around the root, each inside the one before; none for a root already hit.
    pub brackets: Vec<(Rational, Rational)>,
    /// How bisection or Newton's method came to the brackets.
    pub approach: Option<Approach>,
    pub ending: NarrowingEnd,
    pub rounded: Rational,
}

#[derive(Debug, PartialEq)]
pub enum NarrowingEnd {
    /// Every number in the last bracket rounds alike.
    Enclosed,
    Exact(Rational),
    /// The root is exactly halfway between two roundings.
    Tie(Rational),
}

impl Approximation {
    /// A method that belongs to another part of the problem leaves the default.
    pub fn new(isolation: &Isolation, digits: u32, method: Option<Method>) -> Self {
        let f = &isolation.squarefree;
        let method = method.filter(|method| matches!(method, Method::Bisection | Method::Newton));
        let narrow = |root: &RealRoot| match method {
            None => Narrowing::by_decimals(f, root, digits),
            Some(Method::Bisection) => {
                Narrowing::approached(f, Approach::by_bisection(f, root, digits), digits)
            }
            Some(_) => Narrowing::approached(f, Approach::by_tangents(f, root, digits), digits),
        };
        let narrowings = isolation.roots.iter().map(narrow).collect();
        Self {
            isolation: isolation.clone(),
            digits,
            method: method.unwrap_or(Method::Decimals),
            narrowings,
        }
    }
}

impl Narrowing {
    pub fn has_table(&self) -> bool {
        self.approach.as_ref().map_or(!self.brackets.is_empty(), |it| !it.probes.is_empty())
    }

    pub fn has_deciding_values(&self) -> bool {
        self.approach.as_ref().is_some_and(|approach| !approach.deciding.is_empty())
    }

    fn by_decimals(squarefree: &Poly, root: &RealRoot, digits: u32) -> Self {
        let mut root = root.clone();
        let mut brackets = Vec::new();
        // The last grid adds the halfway points, which settle the rounding.
        let grids = (0..=digits).map(power_of_ten).chain([power_of_ten(digits) * 2]);
        for grid in grids {
            root = root.narrowed(squarefree, &grid);
            if root.is_exact() {
                break;
            }
            let bracket = (root.lo.clone(), root.hi.clone());
            if brackets.last() != Some(&bracket) {
                brackets.push(bracket);
            }
        }
        // A row that ends at another root shows no change of sign, and an exact root needs none.
        let is_root = |x: &Rational| squarefree.value_at(x).is_zero();
        brackets.retain(|(lo, hi)| !root.is_exact() || !is_root(lo) && !is_root(hi));
        Self { brackets, ..Self::ending_at(squarefree, root, digits) }
    }

    /// There is one bracket for each value that is computed, so equally many mean equal work.
    fn approached(squarefree: &Poly, approach: Approach, digits: u32) -> Self {
        let root = approach.root.clone();
        let mut brackets: Vec<_> =
            approach.probes.iter().map(|probe| probe.bracket.clone()).collect();
        if !root.is_exact() {
            brackets.extend(vec![(root.lo.clone(), root.hi.clone()); approach.deciding.len() + 1]);
        }
        Self { brackets, approach: Some(approach), ..Self::ending_at(squarefree, root, digits) }
    }

    fn ending_at(squarefree: &Poly, root: RealRoot, digits: u32) -> Self {
        let rounded = root.rounded(squarefree, digits);
        let is_tie = (&rounded - &root.lo).abs() * power_of_ten(digits) == ratio(1, 2);
        let ending = match (root.is_exact(), is_tie) {
            (false, _) => NarrowingEnd::Enclosed,
            (true, false) => NarrowingEnd::Exact(root.lo),
            (true, true) => NarrowingEnd::Tie(root.lo),
        };
        Self { brackets: Vec::new(), approach: None, ending, rounded }
    }
}
