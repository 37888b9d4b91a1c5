//! What splitting a polynomial costs by hand.

use num_traits::{One, Zero};

use super::candidates::RootSearch;
use super::two_quadratics::Comparison;
use super::working::{Ending, Factorisation, Split, Way};
use crate::algebra::Poly;
use crate::effort::Pencil;

/// No rule of arithmetic prices noticing a pattern, so it counts as one small discriminant.
const NOTICING: u64 = 4;
/// A longer search is priced by its first tries.
const MOST_TRIES_WORKED: usize = 64;

impl Factorisation {
    pub fn cost(&self, pencil: &mut Pencil) {
        pencil.write_poly(&self.given);
        self.splits.iter().for_each(|split| split_cost(split, pencil));
        for piece in &self.pieces {
            let f = &piece.factor.base;
            match &piece.ending {
                Ending::Linear | Ending::Undecided { .. } => {}
                Ending::Quadratic => quadratic_cost(f, pencil),
                Ending::NoRationalRoot(search) => search_cost(f, search, pencil),
                Ending::NoTwoQuadratics { search, comparison } => {
                    search_cost(f, search, pencil);
                    comparison_cost(f, comparison, pencil);
                }
                Ending::Eisenstein { .. }
                | Ending::Positive
                | Ending::NegativeDiscriminant
                | Ending::Power(_) => pencil.spend(NOTICING),
            }
        }
    }
}

fn split_cost(split: &Split, pencil: &mut Pencil) {
    match &split.way {
        Way::CommonFactor => {
            let constant = Poly::constant(split.constant());
            pencil.multiply(&constant, &split.of.canonical());
        }
        Way::Squares(_) | Way::Cubes(_) | Way::Grouping(_) => {
            pencil.spend(NOTICING);
            pencil.multiply(&split.into[0].base, &split.into[split.into.len() - 1].base);
        }
        Way::Substitution { inner, .. } => inner.cost(pencil),
        Way::RationalRoot { search, scheme } => {
            search_cost(&split.of, search, pencil);
            pencil.horner(scheme);
            if !scheme.at.denom().is_one() {
                pencil.spend(split.of.degree() as u64);
            }
        }
        Way::TwoQuadratics { search, comparison } => {
            search_cost(&split.of, search, pencil);
            comparison_cost(&split.of, comparison, pencil);
        }
        Way::Quadratic => quadratic_cost(&split.of, pencil),
    }
}

fn quadratic_cost(f: &Poly, pencil: &mut Pencil) {
    if f.coefficient(1).is_zero() {
        pencil.spend(NOTICING);
    } else {
        pencil.discriminant(f);
    }
}

fn search_cost(f: &Poly, search: &RootSearch, pencil: &mut Pencil) {
    for x in search.misses.iter().take(MOST_TRIES_WORKED).chain(&search.root) {
        pencil.evaluate(f, x);
    }
    let unworked = search.misses.len().saturating_sub(MOST_TRIES_WORKED);
    pencil.spend((unworked * f.degree()) as u64);
}

fn comparison_cost(f: &Poly, comparison: &Comparison, pencil: &mut Pencil) {
    for trial in &comparison.trials {
        let left = pencil.times(&trial.leading[0], &trial.constant[1]);
        let right = pencil.times(&trial.leading[1], &trial.constant[0]);
        let outer = pencil.plus(&left, &right);
        pencil.plus(f.coefficient(2).numer(), &-outer);
        pencil.spend(NOTICING);
    }
}
