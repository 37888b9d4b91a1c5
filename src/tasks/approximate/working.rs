//! `approximate`: each root to a number of decimals, found one decimal place at a time.

use num_traits::Signed;

use crate::algebra::{Poly, Rational, power_of_ten, ratio};
use crate::tasks::common::root::RealRoot;
use crate::tasks::isolate::Isolation;

pub struct Approximation {
    pub isolation: Isolation,
    pub digits: u32,
    /// One for each root of the isolation.
    pub narrowings: Vec<Narrowing>,
}

pub struct Narrowing {
    /// Open intervals around the root, each inside the one before; none for a root already hit.
    pub brackets: Vec<(Rational, Rational)>,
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
    pub fn new(isolation: &Isolation, digits: u32) -> Self {
        let narrow = |root: &RealRoot| Narrowing::new(&isolation.squarefree, root, digits);
        let narrowings = isolation.roots.iter().map(narrow).collect();
        Self { isolation: isolation.clone(), digits, narrowings }
    }
}

impl Narrowing {
    fn new(squarefree: &Poly, root: &RealRoot, digits: u32) -> Self {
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
        let rounded = root.rounded(squarefree, digits);
        let is_tie = (&rounded - &root.lo).abs() * power_of_ten(digits) == ratio(1, 2);
        let ending = match (root.is_exact(), is_tie) {
            (false, _) => NarrowingEnd::Enclosed,
            (true, false) => NarrowingEnd::Exact(root.lo),
            (true, true) => NarrowingEnd::Tie(root.lo),
        };
        Self { brackets, ending, rounded }
    }
}
