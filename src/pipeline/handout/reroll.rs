//! New problems for some students, and for nobody else.

use std::collections::BTreeSet;

use super::people::{unspaced, words};
use super::{Changes, Dealer};
use crate::error::{Error, Fault, Result};
use crate::model::Problem;
use crate::pipeline::record::{Entry, Person};
use crate::pipeline::summary::listed;

/// The places in the list of the students meant. Every name that is unclear is reported.
pub fn find(typed: &[String], class: &[Entry]) -> Result<BTreeSet<usize>> {
    let people: Vec<&Person> = class.iter().map(|entry| &entry.person).collect();
    let (mut found, mut faults) = (BTreeSet::new(), Vec::new());
    for text in typed.iter().map(|text| text.trim()) {
        match matches(text, &people).as_slice() {
            [index] => drop(found.insert(*index)),
            [] => faults.push(unknown(text, &people)),
            several => faults.push(ambiguous(text, several.iter().map(|&index| people[index]))),
        }
    }
    let faults: Vec<Fault> = faults.into_iter().map(|fault| fault.field("reroll")).collect();
    if faults.is_empty() { Ok(found) } else { Err(Error::refused(faults)) }
}

fn matches(text: &str, people: &[&Person]) -> Vec<usize> {
    let (as_words, as_one) = (words(text), unspaced(text));
    let label = as_one.strip_prefix("variant:");
    let tests: [&dyn Fn(&Person) -> bool; 4] = [
        &|who| who.student_id.as_deref() == Some(text),
        &|who| {
            who.name
                .as_deref()
                .is_some_and(|name| words(name) == as_words || unspaced(name) == as_one)
        },
        &|who| unspaced(&who.id) == as_one,
        &|who| {
            label.or(who.name.is_none().then_some(&as_one)).and_then(label_number)
                == Some(who.variant)
        },
    ];
    let passing = |test: &dyn Fn(&Person) -> bool| -> Vec<usize> {
        (0..people.len()).filter(|&index| test(people[index])).collect()
    };
    tests.into_iter().map(passing).find(|found| !found.is_empty()).unwrap_or_default()
}

/// `7`, or `b` for the second group.
fn label_number(label: &str) -> Option<usize> {
    match label.as_bytes() {
        [letter @ b'a'..=b'z'] => Some(usize::from(letter - b'a') + 1),
        _ => label.parse().ok(),
    }
}

fn unknown(text: &str, people: &[&Person]) -> Fault {
    let typed = words(text);
    let is_close = |name: &str| {
        let name = words(name);
        typed.split(' ').all(|word| name.split(' ').any(|part| part == word))
            || strsim::normalized_levenshtein(&name, &typed) > 0.7
    };
    let close = people.iter().filter_map(|who| who.name.as_deref()).filter(|name| is_close(name));
    let suggestion =
        close.take(3).map(|name| format!("\"{name}\"")).collect::<Vec<_>>().join(" or ");
    let hint = if !suggestion.is_empty() {
        format!("did you mean {suggestion}?")
    } else if people.iter().all(|who| who.name.is_none()) {
        format!("give a variant's number, from 1 to {}", people.len())
    } else {
        "give a student's ID or full name, or the number on their sheet as variant:7".to_owned()
    };
    let fault = Fault::new("reroll-unknown", format!("there is no \"{text}\" to reroll"));
    fault.hint(hint).value("student", text)
}

fn ambiguous<'a>(text: &str, people: impl Iterator<Item = &'a Person>) -> Fault {
    let ways = people.map(|who| {
        let way = who.student_id.clone().unwrap_or(format!("variant:{}", who.variant));
        let group = who.group.as_ref().map(|group| format!(" ({group})")).unwrap_or_default();
        format!("`--reroll {way}`{group}")
    });
    Fault::new("reroll-ambiguous", format!("more than one student is called \"{text}\""))
        .hint(format!("say which: {}", listed(ways)))
        .value("student", text)
}

/// Everybody has their problems by now, so nobody else can move.
pub(super) fn apply(
    dealer: &mut Dealer<'_>,
    chosen: &BTreeSet<usize>,
    mut reserved: Vec<Entry>,
    changes: &mut Changes,
) -> Result<()> {
    if chosen.is_empty() {
        return Ok(());
    }
    let before: Vec<(usize, Entry)> =
        chosen.iter().map(|&index| (index, dealer.record.variants[index].clone())).collect();
    reserved.extend(before.iter().map(|(_, old)| old.clone()));
    let mut attempt = |avoid_all_earlier: bool| {
        for (index, old) in &before {
            let mut entry = old.clone();
            entry.rerolls = entry.rerolls.saturating_add(1);
            if !avoid_all_earlier {
                entry.rerolled.clear();
            }
            for Problem { polynomial, .. } in entry.problems.iter_mut().filter_map(Option::take) {
                if !entry.rerolled.contains(&polynomial) {
                    entry.rerolled.push(polynomial);
                }
            }
            dealer.record.variants[*index] = entry;
        }
        dealer.fill(&reserved)
    };
    // After many rerolls a small recipe runs out, and only the latest problems are ruled out.
    attempt(true).or_else(|_| attempt(false)).map_err(|error| error.map_faults(exhausted))?;
    for (index, old) in before {
        let has_moved = dealer.record.variants[index].problems != old.problems;
        let list = if has_moved { &mut changes.rerolled } else { &mut changes.not_rerolled };
        list.push(old.person.called());
    }
    Ok(())
}

/// The generator would say that the class is too large, which it is not.
fn exhausted(fault: Fault) -> Fault {
    let message = "this recipe has no problem left over for a reroll";
    let own = Fault::new("reroll-exhausted", message).hint("add `repeats: allow` to the sheet");
    own.field(fault.field.clone().unwrap_or_default())
}
