//! How this handout differs from the earlier record.

use std::collections::{BTreeMap, HashSet};

use super::people::Place;
use super::slots::Slots;
use crate::model::{Problem, Task};
use crate::pipeline::record::{Person, Record};
use crate::pipeline::summary::listed;

/// Students are given by name, numbered variants as `variant 3`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Changes {
    pub joined: Vec<String>,
    pub returned: Vec<String>,
    pub left: Vec<String>,
    pub rerolled: Vec<String>,
    /// Asked for, but every problem of the sheet is the same for everybody.
    pub not_rerolled: Vec<String>,
    pub replaced: Option<Replacement>,
    /// Whose problems `replaced` changed.
    pub affected: Vec<String>,
    /// Problems, from 1, that ask something else about the same polynomials.
    pub reworded: Vec<usize>,
    /// Returned to find that a newcomer has one of their problems.
    pub sharing: Vec<String>,
    /// Names of which one came or went, with nothing in the list to tell which.
    pub namesakes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Replacement {
    /// The seed was this before.
    Seed(String),
    /// These problems, from 1, stand where others were.
    Recipes(Vec<usize>),
    /// Nobody of the earlier record is in this class.
    Class,
}

impl Person {
    pub(super) fn called(&self) -> String {
        self.name.clone().unwrap_or_else(|| format!("variant {}", self.variant))
    }
}

impl Changes {
    pub(super) fn of_class(earlier: &Record, seating: &[Place]) -> Self {
        let mut changes = Self::default();
        if earlier.variants.is_empty() {
            return changes;
        }
        let present = earlier.variants.len();
        for place in seating {
            match place.earlier {
                None => changes.joined.push(place.person.called()),
                Some(old) if old >= present => changes.returned.push(place.person.called()),
                Some(_) => {}
            }
        }
        let found: HashSet<usize> = seating.iter().filter_map(|place| place.earlier).collect();
        let gone = earlier.variants.iter().enumerate().filter(|(old, _)| !found.contains(old));
        changes.left = gone.map(|(_, entry)| entry.person.called()).collect();
        changes.namesakes = namesakes(earlier, seating);
        changes
    }

    pub(super) fn compare(
        &mut self,
        earlier: &Record,
        now: &Record,
        seating: &[Place],
        slots: &Slots,
    ) {
        let stayers: Vec<_> = (seating.iter().zip(&now.variants))
            .filter_map(|(place, entry)| Some((earlier.variants.get(place.earlier?)?, entry)))
            .collect();
        let on_the_sheet = earlier.recipes.len();
        let continues = |index: usize| slots.continues[index].filter(|&old| old < on_the_sheet);
        let problems = 0..now.recipes.len();
        let added: Vec<usize> = problems
            .clone()
            .filter(|&index| continues(index).is_none())
            .map(|index| index + 1)
            .collect();
        self.replaced = if earlier.variants.is_empty() {
            None
        } else if stayers.is_empty() {
            Some(Replacement::Class)
        } else if earlier.seed != now.seed {
            Some(Replacement::Seed(earlier.seed.clone()))
        } else if !added.is_empty() && slots.retired.iter().any(|&old| old < on_the_sheet) {
            Some(Replacement::Recipes(added))
        } else {
            None
        };
        if self.replaced.is_some() {
            let moved = stayers.iter().filter(|(old, new)| old.problems != new.problems);
            self.affected = moved.map(|(_, new)| new.person.called()).collect();
        }
        let is_reworded = |&index: &usize| {
            continues(index).zip(stayers.first()).is_some_and(|(old, (before, after))| {
                let (before, after) = (&before.problems[old], &after.problems[index]);
                before.as_ref().zip(after.as_ref()).is_some_and(|(before, after)| {
                    // The record has `digits` only where it matters.
                    let is_rounded = after.tasks.contains(&Task::Approximate);
                    let digits = if is_rounded { before.digits } else { after.digits };
                    Problem { digits, ..before.clone() } != *after
                })
            })
        };
        self.reworded = problems.filter(is_reworded).map(|index| index + 1).collect();
        self.sharing = sharing(earlier, now, seating);
    }

    /// Whether something that was handed out is no longer what the record says.
    pub fn supersedes_record(&self) -> bool {
        self.replaced.is_some() || !self.rerolled.is_empty() || !self.reworded.is_empty()
    }

    /// In English, a sentence for each kind of change.
    pub fn sentences(&self) -> Vec<String> {
        let numbers = |numbers: &[usize]| listed(numbers.iter().map(usize::to_string));
        let replaced = match &self.replaced {
            Some(Replacement::Seed(old)) => {
                format!("the seed is no longer {old}, so the problems changed for")
            }
            Some(Replacement::Recipes(new)) => {
                format!("the recipe of problem {} changed, which replaced it for", numbers(new))
            }
            Some(Replacement::Class) => {
                return vec![format!(
                    "this is another class: the folder held the problems of {}",
                    listed(self.left.iter().cloned())
                )];
            }
            None => String::new(),
        };
        let lists = [
            (replaced.as_str(), &self.affected),
            ("new in the class", &self.joined),
            ("back in the class", &self.returned),
            ("no longer in the class", &self.left),
            ("rerolled, with new problems", &self.rerolled),
            ("the sheet allows no other problems, so nothing changed for", &self.not_rerolled),
            ("back with a problem that has since gone to somebody else", &self.sharing),
            (
                "with no ID to tell them apart, namesakes have the earlier problems in the order of the list",
                &self.namesakes,
            ),
        ];
        let filled = lists.into_iter().filter(|(_, names)| !names.is_empty());
        let mut sentences: Vec<String> = filled
            .map(|(lead, names)| format!("{lead}: {}", listed(names.iter().cloned())))
            .collect();
        if !self.reworded.is_empty() {
            let problems = numbers(&self.reworded);
            sentences.push(format!(
                "problem {problems} now asks something else about the same polynomials"
            ));
        }
        sentences
    }
}

/// Those who return to a problem that another has, where all the rest of the class differ.
fn sharing(earlier: &Record, now: &Record, seating: &[Place]) -> Vec<String> {
    let is_back = |place: &Place| place.earlier >= Some(earlier.variants.len());
    let (back, rest): (Vec<_>, Vec<_>) =
        seating.iter().zip(&now.variants).partition(|(place, _)| is_back(place));
    let mut shares = vec![false; back.len()];
    for index in (0..now.recipes.len()).filter(|_| !back.is_empty() && rest.len() > 1) {
        let of_the_rest = rest.iter().flat_map(|(_, entry)| &entry.problems[index]);
        let taken: HashSet<_> = of_the_rest.map(|problem| &problem.polynomial).collect();
        for ((_, entry), shares) in back.iter().zip(&mut shares) {
            let is_taken = entry.problems[index].iter().any(|own| taken.contains(&own.polynomial));
            *shares |= is_taken && taken.len() == rest.len();
        }
    }
    let sharers = back.iter().zip(shares).filter(|(_, shares)| *shares);
    sharers.map(|((place, _), _)| place.person.called()).collect()
}

fn namesakes(earlier: &Record, seating: &[Place]) -> Vec<String> {
    let before = earlier.variants.iter().map(|entry| (&entry.person, 0));
    let now = seating.iter().map(|place| (&place.person, 1));
    let mut counts: BTreeMap<_, [usize; 2]> = BTreeMap::new();
    for (person, side) in before
        .chain(now)
        .filter(|(person, _)| person.student_id.is_none() && person.email_digest.is_none())
    {
        counts.entry((&person.name, &person.group)).or_default()[side] += 1;
    }
    let unsure = counts.into_iter().filter(|(_, [then, now])| then != now && then.min(now) > &0);
    unsure.filter_map(|((name, _), _)| name.clone()).collect()
}
