//! Finds each problem of the sheet in the earlier record, wherever it has moved.

use crate::digest;
use crate::generate;
use crate::model::{Choice, Problem, ProblemSpec, RichPiece};
use crate::pipeline::record::{Entry, Record, Slot};

/// Earlier problems are counted through the record's `recipes`, then its `former_recipes`.
pub struct Slots {
    pub recipes: Vec<Slot>,
    pub former_recipes: Vec<Slot>,
    /// For each of `recipes`, the earlier problem that it continues.
    pub continues: Vec<Option<usize>>,
    /// For each of `former_recipes`, the earlier problem that it is.
    pub retired: Vec<usize>,
}

impl Slots {
    pub fn new(specs: &[ProblemSpec], earlier: &Record, seed: &str) -> Self {
        let recipes: Vec<Slot> = specs.iter().map(slot).collect();
        let mut before: Vec<&Slot> =
            earlier.recipes.iter().chain(&earlier.former_recipes).collect();
        if earlier.seed != seed {
            before.clear();
        }
        let continues = pair(&recipes, &before, earlier.recipes.len());
        let retired: Vec<usize> =
            (0..before.len()).filter(|index| !continues.contains(&Some(*index))).collect();
        let former_recipes = retired.iter().map(|&index| before[index].clone()).collect();
        Self { recipes, former_recipes, continues, retired }
    }

    /// The entry with its problems in today's places, and gaps where one must be dealt.
    pub fn carry(&self, entry: Option<&Entry>) -> Entry {
        let had = |index: usize| problem_at(entry?, index);
        Entry {
            person: entry.map(|entry| entry.person.clone()).unwrap_or_default(),
            rerolls: entry.map_or(0, |entry| entry.rerolls),
            rerolled: entry.map(|entry| entry.rerolled.clone()).unwrap_or_default(),
            problems: self.continues.iter().map(|&index| had(index?).cloned()).collect(),
            former_problems: self.retired.iter().map(|&index| had(index).cloned()).collect(),
        }
    }
}

fn problem_at(entry: &Entry, index: usize) -> Option<&Problem> {
    entry.problems.iter().chain(&entry.former_problems).nth(index)?.as_ref()
}

fn slot(spec: &ProblemSpec) -> Slot {
    let mut looks: Vec<String> = spec.tasks.iter().map(|task| task.name().to_owned()).collect();
    looks.extend(spec.points.iter().map(ToString::to_string));
    looks.extend(spec.text.iter().flatten().flatten().filter_map(|piece| match piece {
        RichPiece::Text(text) => Some(text.clone()),
        _ => None,
    }));
    let looks = digest::short(&looks.join("\n"));
    Slot { id: spec.id.clone(), fingerprint: generate::fingerprint(spec), looks }
}

/// Only problems with one recipe are ever paired. Among those the `id` decides, else the order;
/// but where one was added or removed the order has shifted, and their surroundings decide.
fn pair(now: &[Slot], before: &[&Slot], on_the_sheet: usize) -> Vec<Option<usize>> {
    let mut pairs = vec![None; now.len()];
    let pass = |pairs: &mut Vec<Option<usize>>, fits: &dyn Fn(usize, usize) -> bool| {
        for (index, slot) in now.iter().enumerate() {
            let is_free = |old: &usize| !pairs.contains(&Some(*old));
            let mut same =
                (0..before.len()).filter(|&old| before[old].fingerprint == slot.fingerprint);
            pairs[index] =
                pairs[index].or_else(|| same.find(|old| is_free(old) && fits(index, *old)));
        }
    };
    let sheet = &before[..on_the_sheet.min(before.len())];
    let has_shifted = |slot: &Slot| {
        let is_twin = |other: &&Slot| other.fingerprint == slot.fingerprint;
        now.iter().filter(is_twin).count() != sheet.iter().copied().filter(is_twin).count()
    };
    let aligned = align(now, sheet);
    pass(&mut pairs, &|new, old| now[new].id.is_some() && now[new].id == before[old].id);
    pass(&mut pairs, &|new, old| aligned[new] == Some(old) && has_shifted(&now[new]));
    pass(&mut pairs, &|_, old| old < on_the_sheet);
    pass(&mut pairs, &|new, old| now[new].looks == before[old].looks);
    pass(&mut pairs, &|_, _| true);
    pairs
}

/// The fewest edits that turn one sheet into the other: for each problem, the one it stands for.
fn align(now: &[Slot], before: &[&Slot]) -> Vec<Option<usize>> {
    // Other looks cost less than any problem added, removed or replaced.
    const EDIT: usize = 1_000;
    let swap_cost = |new: usize, old: usize| match (&now[new], before[old]) {
        (new, old) if new.fingerprint != old.fingerprint => EDIT,
        (new, old) => usize::from(new.looks != old.looks),
    };
    // The cost of what follows each pair of places.
    let mut rest = vec![vec![0; before.len() + 1]; now.len() + 1];
    for new in (0..=now.len()).rev() {
        for old in (0..=before.len()).rev() {
            let left = (now.len() - new, before.len() - old);
            rest[new][old] = if left.0 == 0 || left.1 == 0 {
                EDIT * (left.0 + left.1)
            } else {
                let skip = EDIT + rest[new + 1][old].min(rest[new][old + 1]);
                skip.min(swap_cost(new, old) + rest[new + 1][old + 1])
            };
        }
    }
    let (mut aligned, mut new, mut old) = (vec![None; now.len()], 0, 0);
    while new < now.len() && old < before.len() {
        if rest[new][old] == swap_cost(new, old) + rest[new + 1][old + 1] {
            aligned[new] = Some(old);
            (new, old) = (new + 1, old + 1);
        } else if rest[new][old] == EDIT + rest[new + 1][old] {
            new += 1;
        } else {
            old += 1;
        }
    }
    aligned
}
