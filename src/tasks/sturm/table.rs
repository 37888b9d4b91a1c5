//! The chain and sign table that the parts of a problem share.

use std::collections::BTreeSet;

use crate::algebra::{Chain, Point, Poly, SignRow};

/// Reads sign changes at any point, multiple roots included.
#[derive(Clone)]
pub struct Counter {
    chain: Chain,
    /// Present where f has a multiple root.
    reduced: Option<Vec<Poly>>,
    /// f / gcd(f, f′): it has the roots of f, each of them simple.
    pub squarefree: Poly,
}

impl Counter {
    pub fn polynomial(&self) -> &Poly {
        &self.chain.members()[0]
    }

    pub fn new(chain: Chain) -> Self {
        let squarefree = chain.members()[0].div_rem(&chain.last().canonical()).0;
        Self { reduced: (!chain.last().is_constant()).then(|| chain.reduced()), chain, squarefree }
    }

    pub fn row(&self, at: &Point) -> SignRow {
        SignRow::new(self.reduced.as_deref().unwrap_or(self.chain.members()), at)
    }
}

pub struct Sturm {
    pub chain: Chain,
    /// The chain divided by its last member, where a point of the table is a multiple root.
    pub reduced: Option<Vec<Poly>>,
    /// Ascending.
    pub table: Vec<SignRow>,
}

impl Sturm {
    pub fn new(counter: Counter, points: impl Iterator<Item = Point>) -> Self {
        let Counter { chain, reduced, .. } = counter;
        let points: BTreeSet<Point> = points.collect();
        let reduced = reduced.filter(|_| points.iter().any(|at| chain.last().vanishes_at(at)));
        let members = reduced.as_deref().unwrap_or(chain.members());
        let table = points.iter().map(|at| SignRow::new(members, at)).collect();
        Self { chain, reduced, table }
    }

    /// The points of the table at which the whole chain vanishes.
    pub fn multiple_roots(&self) -> impl Iterator<Item = &Point> {
        self.table.iter().map(|row| &row.at).filter(|at| self.chain.last().vanishes_at(at))
    }
}
