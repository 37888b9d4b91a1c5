//! Finds each student of the list in the earlier record, and gives out the variants' numbers.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use crate::digest;
use crate::model::{Student, folded_name};
use crate::pipeline::record::{Person, Record};

pub struct Place {
    pub person: Person,
    /// Counted through the earlier record's `variants`, then its `former_variants`.
    pub earlier: Option<usize>,
}

pub fn seat(class: &[Option<&Student>], earlier: &Record) -> Vec<Place> {
    let now: Vec<Person> = class.iter().zip(1..).map(|(who, row)| person(*who, row)).collect();
    let before: Vec<&Person> = earlier.entries().map(|entry| &entry.person).collect();
    let pairs = pair(&now, &before, earlier.variants.len());
    let mut places: Vec<Place> =
        now.into_iter().zip(pairs).map(|(person, earlier)| Place { person, earlier }).collect();
    if class.iter().any(Option::is_some) {
        give_numbers(&mut places, &before, earlier.variants.len());
        give_ids(&mut places, &before);
    }
    places
}

fn person(student: Option<&Student>, row: usize) -> Person {
    let numbered = Person { id: row.to_string(), variant: row, ..Person::default() };
    student.map_or(numbered.clone(), |student| Person {
        name: Some(student.name.clone()),
        email_digest: student.key.starts_with("mail:").then(|| digest::short(&student.key)),
        student_id: student.id.clone(),
        number: student.number.clone(),
        group: student.group.clone(),
        ..numbered
    })
}

/// From the surest sign to the weakest. `Student::key` is not enough: it changes when the list
/// gains an ID column, and among namesakes when another joins.
fn pair(now: &[Person], before: &[&Person], present: usize) -> Vec<Option<usize>> {
    let row_number = |who: &Person| who.number.as_ref().and_then(|text| text.parse::<u32>().ok());
    let mut pairing = Pairing {
        new: now.iter().enumerate().collect(),
        old: before.iter().copied().enumerate().collect(),
        pairs: vec![None; now.len()],
    };
    pairing.new.sort_by_cached_key(|(_, who)| row_number(who));
    pairing.old.sort_by_cached_key(|&(index, who)| (index >= present, row_number(who)));

    let anybody = |_: &Person, _: &Person| true;
    pairing.by(anybody, |who| who.name.is_none().then_some(who.variant));
    pairing.by(anybody, |who| bare_id(who).zip(name_words(who)));
    pairing.by(anybody, |who| who.student_id.clone());
    // One name under two IDs is two people, unless the list now has another kind of ID altogether.
    let ids_hold = pairing.pairs.iter().any(Option::is_some);
    let may_be = |new: &Person, old: &Person| {
        !(ids_hold && new.student_id.is_some() && old.student_id.is_some())
    };
    pairing.by(may_be, |who| who.email_digest.clone());
    pairing.by(may_be, |who| Some((who.name.clone()?, who.group.clone())));
    pairing.by(may_be, |who| Some((name_words(who)?, who.group.clone())));
    pairing.by(may_be, name_words);
    pairing.by(may_be, |who| who.name.as_deref().map(unspaced));
    pairing.pairs
}

/// `new` and `old` are those still single, each with their place.
struct Pairing<'a> {
    new: Vec<(usize, &'a Person)>,
    old: Vec<(usize, &'a Person)>,
    pairs: Vec<Option<usize>>,
}

impl Pairing<'_> {
    /// Pairs those who have the same sign; several with one sign go in order.
    fn by<S: Hash + Eq>(
        &mut self,
        may_be: impl Fn(&Person, &Person) -> bool,
        sign: impl Fn(&Person) -> Option<S>,
    ) {
        let mut waiting: HashMap<S, Vec<(usize, &Person)>> = HashMap::new();
        for &(index, old) in &self.old {
            if let Some(sign) = sign(old) {
                waiting.entry(sign).or_default().push((index, old));
            }
        }
        for &(index, new) in &self.new {
            let Some(queue) = sign(new).and_then(|sign| waiting.get_mut(&sign)) else { continue };
            let found = queue.iter().position(|(_, old)| may_be(new, old));
            self.pairs[index] = found.map(|place| queue.remove(place).0);
        }
        let taken: HashSet<&usize> = self.pairs.iter().flatten().collect();
        self.old.retain(|(index, _)| !taken.contains(index));
        self.new.retain(|(index, _)| self.pairs[*index].is_none());
    }
}

/// A spreadsheet drops the leading zeros.
fn bare_id(person: &Person) -> Option<String> {
    Some(person.student_id.as_ref()?.trim_start_matches('0').to_owned())
}

fn name_words(person: &Person) -> Option<String> {
    person.name.as_deref().map(words)
}

/// A name whatever its letter case, its spaces and the order of its parts.
pub fn words(name: &str) -> String {
    let folded = folded_name(name).replace(',', " ");
    let mut words: Vec<&str> = folded.split_whitespace().collect();
    words.sort_unstable();
    words.join(" ")
}

/// Japanese names come with a space and without.
pub fn unspaced(name: &str) -> String {
    folded_name(name).split_whitespace().collect()
}

/// Everybody keeps their number, and a leaver's waits for them. A different class starts from 1.
fn give_numbers(places: &mut [Place], before: &[&Person], present: usize) {
    let mut numbers: Vec<Option<usize>> = vec![None; places.len()];
    let mut used = HashSet::new();
    for returning in [false, true] {
        for (place, number) in places.iter().zip(&mut numbers) {
            if let Some(old) = place.earlier.filter(|&old| (old >= present) == returning) {
                *number = Some(before[old].variant).filter(|&number| used.insert(number));
            }
        }
    }
    if !used.is_empty() {
        used.extend(before.iter().filter(|old| old.name.is_some()).map(|old| old.variant));
    }
    let mut free = (1..).filter(|number| !used.contains(number));
    for (place, number) in places.iter_mut().zip(numbers) {
        place.person.variant = number.or_else(|| free.next()).unwrap_or_default();
    }
}

/// The student's ID, else the name; a later namesake has the variant's number added.
fn give_ids(places: &mut [Place], before: &[&Person]) {
    let mut by_number: Vec<&mut Place> = places.iter_mut().collect();
    by_number.sort_by_key(|place| (place.earlier.is_none(), place.person.variant));
    let mut used = HashSet::new();
    for Place { person, earlier } in by_number {
        let plain = person.student_id.clone().or(person.name.clone()).unwrap_or_default();
        let numbered = format!("{plain} ({})", person.variant);
        let was_numbered = earlier.is_some_and(|old| before[old].id == numbered);
        person.id = if was_numbered || !used.insert(plain.clone()) { numbered } else { plain };
    }
}
