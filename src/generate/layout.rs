//! The ways a recipe's polynomial can be put together from factors.

use std::collections::BTreeMap;

use super::family::{Family, SmallFactor};
use super::rules::Rules;
use super::stream::Stream;
use crate::algebra::{Factor, Poly, Rational};
use crate::model::{Origin, Pattern, Shape};

pub type Letters = BTreeMap<char, Vec<Rational>>;

/// How many fills of a pattern stand for all of them.
const SAMPLE_FILLS: usize = 48;

/// One factor of a layout.
pub enum Slot<'a> {
    Chosen(Family, Vec<SmallFactor>),
    Exact(&'a Poly),
    Pattern(&'a Pattern),
}

/// A list of factors. One digit for each chosen factor, then one for each letter, picks a polynomial.
pub struct Layout<'a> {
    /// Each with its power.
    pub slots: Vec<(Slot<'a>, u32)>,
    pub letters: &'a Letters,
    /// The number of values of each digit.
    pub radices: Vec<usize>,
    pub degree: usize,
}

impl<'a> Layout<'a> {
    /// Empty for a `degree` that the generator does not offer.
    pub fn all(rules: &Rules<'a>) -> Vec<Self> {
        static NO_LETTERS: Letters = Letters::new();
        let (lists, letters) = match rules.origin {
            Origin::Given(polynomial) => (vec![vec![(Slot::Exact(polynomial), 1)]], &NO_LETTERS),
            Origin::Degree | Origin::Listed(_) => (slots_for_degree(rules), &NO_LETTERS),
            Origin::Factors { factors, letters } => {
                let freedom = factors.iter().map(|factor| match factor.shape {
                    Shape::Kind(kind) => kind.degree(),
                    _ => 0,
                });
                let freedom = freedom.sum();
                let slots = factors.iter().map(|factor| match &factor.shape {
                    Shape::Exact(base) => (Slot::Exact(base), factor.power),
                    Shape::Kind(kind) => (Slot::chosen((*kind).into(), freedom), factor.power),
                    Shape::Pattern(pattern) => (Slot::Pattern(pattern), factor.power),
                });
                (vec![slots.collect()], letters)
            }
        };
        let degree = degree(rules.origin).or(rules.degree).unwrap_or_default();
        lists.into_iter().map(|slots| Self::new(slots, letters, degree)).collect()
    }

    fn new(slots: Vec<(Slot<'a>, u32)>, letters: &'a Letters, degree: usize) -> Self {
        let mut layout = Self { slots, letters, radices: Vec::new(), degree };
        let sizes = layout.tables().map(|(table, _)| table.len());
        layout.radices = sizes.chain(letters.values().map(Vec::len)).collect();
        layout
    }

    /// What each chosen factor is chosen from, and its power.
    pub fn tables(&self) -> impl Iterator<Item = (&[SmallFactor], u32)> {
        self.slots.iter().filter_map(|(slot, power)| match slot {
            Slot::Chosen(_, table) => Some((table.as_slice(), *power)),
            _ => None,
        })
    }

    /// One for each slot.
    pub fn factors(&self, digits: &[usize]) -> Vec<Factor> {
        let letter_digits = &digits[digits.len() - self.letters.len()..];
        let mut chosen = 0;
        let factor = |(slot, power): &(Slot<'_>, u32)| {
            let base = match slot {
                Slot::Exact(base) => (*base).clone(),
                Slot::Pattern(pattern) => fill(pattern, self.letters, letter_digits),
                Slot::Chosen(_, table) => {
                    chosen += 1;
                    table[digits[chosen - 1]].to_poly()
                }
            };
            Factor { base, power: *power }
        };
        self.slots.iter().map(factor).collect()
    }
}

impl Slot<'_> {
    fn chosen(family: Family, freedom: usize) -> Self {
        Self::Chosen(family, family.members(freedom))
    }
}

/// What the factors multiply up to; `None` for `degree` alone.
pub fn degree(origin: &Origin) -> Option<usize> {
    match origin {
        Origin::Given(polynomial) => Some(polynomial.degree()),
        Origin::Degree | Origin::Listed(_) => None,
        Origin::Factors { factors, letters } => {
            let degrees = factors.iter().map(|factor| {
                let base = match &factor.shape {
                    Shape::Exact(base) => base.degree(),
                    Shape::Kind(kind) => kind.degree(),
                    Shape::Pattern(pattern) => pattern_degree(pattern, letters),
                };
                base * factor.power as usize
            });
            Some(degrees.sum())
        }
    }
}

pub fn pattern_degree(pattern: &Pattern, letters: &Letters) -> usize {
    sample_fills(pattern, letters).map(|fill| fill.degree()).max().unwrap_or_default()
}

/// The pattern at some of its values, always the same ones.
pub fn sample_fills(pattern: &Pattern, letters: &Letters) -> impl Iterator<Item = Poly> {
    let mut stream = Stream::named(&["fills"]);
    (0..SAMPLE_FILLS).map(move |_| {
        let digits: Vec<usize> = letters.values().map(|all| stream.below(all.len())).collect();
        fill(pattern, letters, &digits)
    })
}

fn fill(pattern: &Pattern, letters: &Letters, digits: &[usize]) -> Poly {
    pattern.fill(&|wanted| {
        let found = letters.iter().zip(digits).find(|((letter, _), _)| **letter == wanted);
        found.map(|((_, values), digit)| values[*digit].clone()).unwrap_or_default()
    })
}

fn slots_for_degree<'a>(rules: &Rules<'_>) -> Vec<Vec<(Slot<'a>, u32)>> {
    let degree = rules.degree.unwrap_or_default();
    if !(2..=6).contains(&degree) {
        return Vec::new();
    }
    let slots = |families: &[(Family, u32)]| -> Vec<(Slot<'a>, u32)> {
        let freedom: usize = families.iter().map(|(family, _)| family.degree()).sum();
        let slot = |&(family, power): &_| (Slot::chosen(family, freedom), power);
        families.iter().map(slot).collect()
    };
    let mut lists = Vec::new();
    for (family, common) in rules.shares_factor_with.map(small_divisors).unwrap_or_default() {
        for rest in families(degree - family.degree(), rules.multiple_factor) {
            let mut list = vec![(Slot::Chosen(family, common.clone()), 1)];
            list.extend(slots(rest));
            lists.push(list);
        }
    }
    if lists.is_empty() {
        lists.extend(families(degree, rules.multiple_factor).iter().map(|list| slots(list)));
    }
    lists
}

/// From degree 4, a factor is linear only where a multiple factor calls for it.
fn families(degree: usize, multiple_factor: bool) -> &'static [&'static [(Family, u32)]] {
    use Family::{Cubic, Linear, Quadratic};
    match (degree, multiple_factor) {
        (1, false) => &[&[(Linear, 1)]],
        (2, false) => &[&[(Quadratic, 1)]],
        (3, false) => &[&[(Linear, 1), (Quadratic, 1)]],
        (4, false) => &[&[(Quadratic, 1), (Quadratic, 1)]],
        (5, false) => &[&[(Quadratic, 1), (Cubic, 1)]],
        (6, false) => {
            &[&[(Quadratic, 1), (Quadratic, 1), (Quadratic, 1)], &[(Cubic, 1), (Cubic, 1)]]
        }
        (2, true) => &[&[(Linear, 2)]],
        (3, true) => &[&[(Linear, 2), (Linear, 1)]],
        (4, true) => &[&[(Linear, 2), (Quadratic, 1)]],
        (5, true) => &[&[(Quadratic, 2), (Linear, 1)], &[(Linear, 3), (Quadratic, 1)]],
        (6, true) => &[&[(Quadratic, 2), (Quadratic, 1)]],
        _ => &[],
    }
}

/// The small linear and quadratic factors of a polynomial, by family.
fn small_divisors(polynomial: &Poly) -> Vec<(Family, Vec<SmallFactor>)> {
    let divisors = [Family::Linear, Family::Quadratic].map(|family| {
        let mut members = family.members(0);
        members.retain(|factor| polynomial.div_rem(&factor.to_poly()).1.is_zero());
        (family, members)
    });
    divisors.into_iter().filter(|(_, members)| !members.is_empty()).collect()
}
