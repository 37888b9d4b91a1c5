//! Decides who gets what: all that the earlier record holds stays, and the rest is dealt.

mod changes;
mod people;
mod reroll;
mod slots;

pub use changes::{Changes, Replacement};
use rand::TryRng;
use rayon::prelude::*;

use super::record::{Entry, Record};
use crate::error::{Error, Fault, Result};
use crate::generate::{self, Fairness, Seat};
use crate::model::{Problem, Sheet, Student};
use slots::Slots;

pub struct Handout {
    /// Every one of its `variants` has every problem.
    pub record: Record,
    /// Beside `record.variants`; `None` for a numbered variant.
    pub students: Vec<Option<Student>>,
    pub seed_is_new: bool,
    pub changes: Changes,
}

/// `class` is in the order of the list.
pub fn hand_out(
    sheet: &Sheet,
    class: &[Option<&Student>],
    earlier: Option<Record>,
    rerolls: &[String],
) -> Result<Handout> {
    let known_seed = sheet.seed.clone().or(earlier.as_ref().map(|record| record.seed.clone()));
    let seed_is_new = known_seed.is_none();
    let seed = known_seed.map_or_else(fresh_seed, Ok)?;
    let earlier = earlier.unwrap_or_else(|| Record::empty(&seed));

    let slots = Slots::new(&sheet.problems, &earlier, &seed);
    let seating = people::seat(class, &earlier);
    let mut changes = Changes::of_class(&earlier, &seating);
    let is_same_seed = earlier.seed == seed;
    let mut before: Vec<Option<&Entry>> = earlier.entries().map(Some).collect();
    let mut variants = Vec::with_capacity(class.len());
    for place in &seating {
        let entry = place.earlier.and_then(|index| before.get_mut(index)?.take());
        let mut entry = slots.carry(entry.filter(|_| is_same_seed));
        entry.person = place.person.clone();
        variants.push(entry);
    }
    let absent = before.into_iter().flatten().filter(|_| is_same_seed);
    let former_variants = absent.map(|entry| slots.carry(Some(entry))).collect();
    let Slots { recipes, former_recipes, .. } = &slots;
    let (recipes, former_recipes) = (recipes.clone(), former_recipes.clone());
    let record = Record { seed, recipes, former_recipes, variants, former_variants };

    let chosen = reroll::find(rerolls, &record.variants)?;
    let mut dealer = Dealer { sheet, class, record };
    // Another class's problems are no reason to deal differently from a fresh build.
    let is_same_class = seating.iter().any(|place| place.earlier.is_some());
    let absent = if is_same_class { dealer.record.former_variants.clone() } else { Vec::new() };
    dealer.fill(&absent)?;
    changes.compare(&earlier, &dealer.record, &seating, &slots);
    reroll::apply(&mut dealer, &chosen, absent, &mut changes)?;

    let students = class.iter().map(|student| student.cloned()).collect();
    Ok(Handout { record: dealer.record, students, seed_is_new, changes })
}

impl Handout {
    pub fn fairness(&self) -> Vec<Fairness> {
        let problems = (0..self.record.recipes.len()).into_par_iter();
        problems.map(|index| Fairness::measure(self.variants_of(index))).collect()
    }

    /// One problem of the sheet as each student has it.
    pub fn variants_of(&self, index: usize) -> impl Iterator<Item = &Problem> {
        self.record.variants.iter().filter_map(move |entry| entry.problems.get(index)?.as_ref())
    }

    /// The highest number in a label. After students leave it is more than the class's size.
    pub fn last_label(&self) -> usize {
        self.record.variants.iter().map(|entry| entry.person.variant).max().unwrap_or(1)
    }
}

impl Record {
    fn empty(seed: &str) -> Self {
        Self {
            seed: seed.to_owned(),
            recipes: Vec::new(),
            former_recipes: Vec::new(),
            variants: Vec::new(),
            former_variants: Vec::new(),
        }
    }

    /// The present, then the former.
    fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.variants.iter().chain(&self.former_variants)
    }
}

struct Dealer<'a> {
    sheet: &'a Sheet,
    class: &'a [Option<&'a Student>],
    record: Record,
}

impl Dealer<'_> {
    /// Gives everybody the problems that they lack. Those of `reserved` go to nobody, unless a
    /// recipe has too few for that.
    fn fill(&mut self, reserved: &[Entry]) -> Result<()> {
        // By key, so that the order of the list never matters. Numbered variants stay in order.
        let mut order: Vec<usize> = (0..self.class.len()).collect();
        order.sort_by_key(|&index| self.class[index].map(|student| &student.key));
        let mut seats: Vec<Seat> = order
            .iter()
            .map(|&index| {
                let key = self.class[index].map_or((index + 1).to_string(), |who| who.key.clone());
                seat(key, &self.record.variants[index])
            })
            .collect();

        let is_needed = seats.iter().any(|seat| seat.kept.iter().any(Option::is_none));
        let mut dealt = None;
        if is_needed && !reserved.is_empty() {
            seats
                .extend(reserved.iter().map(|entry| seat(format!("\0{}", entry.person.id), entry)));
            dealt = self.deal(&seats).ok();
            seats.truncate(order.len());
        }
        let dealt = dealt.map_or_else(|| self.deal(&seats), Ok)?;
        for (index, problems) in order.into_iter().zip(dealt) {
            self.record.variants[index].problems = problems.into_iter().map(Some).collect();
        }
        Ok(())
    }

    fn deal(&self, seats: &[Seat]) -> Result<Vec<Vec<Problem>>> {
        generate::deal(&self.record.seed, &self.sheet.problems, seats, self.sheet.allow_repeats)
    }
}

fn seat(key: String, entry: &Entry) -> Seat {
    Seat {
        key,
        rerolls: entry.rerolls,
        kept: entry.problems.clone(),
        avoid: entry.rerolled.clone(),
    }
}

/// Six digits: short enough to copy by hand.
fn fresh_seed() -> Result<String> {
    let random = rand::rngs::SysRng.try_next_u32().map_err(|cause| {
        let fault = Fault::new("no-seed", format!("could not choose a seed: {cause}"));
        Error::failed(fault.hint("give one with `seed`"))
    })?;
    Ok((100_000 + random % 900_000).to_string())
}
