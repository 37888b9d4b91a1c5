//! A long random term in one folder, against a model of who holds what.
//!
//! The rule: no build changes or removes a problem, label or key that was handed out, unless it
//! says so and keeps the earlier record and key, whole.

use std::collections::HashMap;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;

const BUILDS: usize = 60;
const TASKS: [&str; 3] = ["task: count", "task: isolate", "task: chain, at: [0, 1]"];

/// What the list has beside the names.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Column {
    Nothing,
    RunningId,
    RowNumber,
    LastingId,
}

#[derive(Clone)]
struct Pupil {
    /// Who they really are.
    serial: usize,
    name: String,
}

#[derive(Clone, Copy)]
struct Exercise {
    /// The leading coefficient of `Nx^2 - a`.
    recipe: usize,
    task: usize,
}

/// What the teacher did before one build.
#[derive(Debug, Default)]
struct Edit {
    name: &'static str,
    flags: Vec<String>,
    /// It takes nothing away, so nothing needs keeping.
    is_harmless: bool,
}

struct Term {
    random: ChaCha8Rng,
    desk: Desk,
    column: Column,
    keys: &'static str,
    file: String,
    seed: Option<usize>,
    class: Vec<Pupil>,
    away: Vec<Pupil>,
    exercises: Vec<Exercise>,
    removed: Vec<Exercise>,
    serials: usize,
    /// The model: the polynomial that each pupil was handed for each recipe.
    held: HashMap<(usize, usize), Value>,
    /// Each pupil's label, problems and answers in the last key.
    rows: HashMap<usize, Vec<String>>,
}

impl Term {
    fn new(seed: u64, column: Column, keys: &'static str) -> Self {
        let mut term = Self {
            random: ChaCha8Rng::seed_from_u64(seed),
            desk: Desk::new(),
            column,
            keys,
            file: "sheet.yaml".to_owned(),
            seed: None,
            class: Vec::new(),
            away: Vec::new(),
            exercises: vec![Exercise { recipe: 1, task: 0 }],
            removed: Vec::new(),
            serials: 1,
            held: HashMap::new(),
            rows: HashMap::new(),
        };
        (0..6).for_each(|_| term.join());
        term
    }

    fn below(&mut self, bound: usize) -> usize {
        self.random.random_range(0..bound)
    }

    fn serial(&mut self) -> usize {
        self.serials += 1;
        self.serials
    }

    fn word(&mut self) -> String {
        let letters: String = (0..8).map(|_| self.random.random_range('a'..='z')).collect();
        letters[..1].to_uppercase() + &letters[1..]
    }

    fn join(&mut self) {
        let name = format!("{} {}", self.word(), self.word());
        let pupil = Pupil { serial: self.serial(), name };
        self.enter(pupil);
    }

    fn enter(&mut self, pupil: Pupil) {
        let place = self.below(self.class.len() + 1);
        self.class.insert(place, pupil);
    }

    fn edit(&mut self) -> Edit {
        let place = self.below(self.class.len());
        let index = self.below(self.exercises.len());
        let edit = |name| Edit { name, ..Edit::default() };
        let harmless = |name| Edit { name, is_harmless: true, ..Edit::default() };
        match self.below(20) {
            0..=2 => {
                self.join();
                harmless("join")
            }
            3 | 4 if self.class.len() > 3 => {
                self.away.push(self.class.remove(place));
                edit("leave")
            }
            5 => {
                self.away.push(self.class.remove(place));
                self.join();
                edit("one for another")
            }
            6 | 7 if let Some(pupil) = self.away.pop() => {
                self.enter(pupil);
                edit("return")
            }
            8 => self.respell(place),
            9 => {
                let exercise = Exercise { recipe: self.serial(), task: 0 };
                self.exercises.push(self.removed.pop().unwrap_or(exercise));
                harmless("add a problem")
            }
            10 if self.exercises.len() > 1 => {
                self.removed.push(self.exercises.remove(index));
                edit("remove a problem")
            }
            11 => {
                self.exercises.swap(0, index);
                edit("move a problem")
            }
            12 => {
                self.exercises[index].task = self.below(TASKS.len());
                edit("another task")
            }
            13 => {
                self.removed.push(self.exercises[index]);
                self.exercises[index].recipe = self.serial();
                edit("another recipe")
            }
            14 => self.reroll(place, index),
            15 => {
                self.seed = Some(self.serial());
                self.held.clear();
                edit("another seed")
            }
            16 => {
                std::fs::remove_file(self.desk.path("out/sheet.json")).unwrap();
                self.held.clear();
                edit("delete the record")
            }
            17 => {
                self.file = format!("exam-{}.yaml", self.serial());
                edit("another sheet")
            }
            18 if self.below(2) == 0 => {
                self.away.append(&mut self.class);
                (0..5).for_each(|_| self.join());
                edit("another class")
            }
            _ => {
                self.class.rotate_left(place);
                harmless("renumber")
            }
        }
    }

    /// Where no ID vouches for the pupil, the teacher does.
    fn respell(&mut self, place: usize) -> Edit {
        let name = &mut self.class[place].name;
        let same = format!("--same={name}={name}a");
        name.push('a');
        let has_id = matches!(self.column, Column::RunningId | Column::LastingId);
        let flags = if has_id { Vec::new() } else { vec![same] };
        Edit { name: "respell", flags, is_harmless: true }
    }

    fn reroll(&mut self, place: usize, index: usize) -> Edit {
        let variants = self.desk.column("variant");
        let recipe = self.exercises[index].recipe;
        for (pupil, variant) in self.class.iter().zip(&variants) {
            if *variant == variants[place] {
                self.held.remove(&(pupil.serial, recipe));
            }
        }
        // Those who are away from the group come back to its new problem.
        if self.keys.contains("groups") {
            self.away.iter().for_each(|pupil| drop(self.held.remove(&(pupil.serial, recipe))));
        }
        let flag = format!("--reroll=variant:{}:{}", variants[place], index + 1);
        Edit { name: "reroll", flags: vec![flag], is_harmless: false }
    }

    fn write_files(&self) {
        let line = |(pupil, row): (&Pupil, usize)| match self.column {
            Column::Nothing => format!("{}\n", pupil.name),
            Column::RunningId | Column::RowNumber => format!("{row},{}\n", pupil.name),
            Column::LastingId => format!("{},{}\n", 500 + 7 * pupil.serial, pupil.name),
        };
        let header = match self.column {
            Column::Nothing => "Name\n",
            Column::RowNumber => "No.,Name\n",
            Column::RunningId | Column::LastingId => "ID,Name\n",
        };
        let lines: String = self.class.iter().zip(1..).map(line).collect();
        self.desk.write("class.csv", header.to_owned() + &lines);

        let problem = |&Exercise { recipe, task }: &Exercise| {
            format!("  - {{{}, factors: [{recipe}x^2 - a], where: {{a: 101..300}}}}\n", TASKS[task])
        };
        let problems: String = self.exercises.iter().map(problem).collect();
        let seed = self.seed.map(|seed| format!("seed: {seed}\n")).unwrap_or_default();
        let Self { keys, file, .. } = self;
        let yaml = format!("{keys}\ntitle: {file}\n{seed}roster: class.csv\nproblems:\n{problems}");
        self.desk.write(file, yaml);
    }

    fn play(mut self) {
        let mut story = Vec::new();
        self.build(&Edit::default(), &BTreeMap::new(), "the first build");
        for _ in 0..BUILDS {
            let edit = self.edit();
            story.push(edit.name);
            let before = self.desk.files("out");
            self.build(&edit, &before, &format!("{:?}, {}: {story:?}", self.column, self.keys));
        }
    }

    fn build(&mut self, edit: &Edit, before: &BTreeMap<String, Vec<u8>>, story: &str) {
        self.write_files();
        let mut arguments = vec!["build", &self.file, "--format", "json"];
        arguments.extend(edit.flags.iter().map(String::as_str));
        let notes = self.desk.run(&arguments).succeeds().stderr;
        let story = format!("{story}\n{notes}");
        self.check_model(&story);

        let is_changed = self.take_rows();
        let after = self.desk.files("out");
        let copies: Vec<_> = after.iter().filter(|(name, _)| !before.contains_key(*name)).collect();
        for (name, bytes) in before {
            if name.contains("earlier") {
                assert!(after.get(name) == Some(bytes), "{name} is lost after {story}");
            } else if is_changed || edit.name == "another sheet" {
                let copy = copies.iter().find(|(_, copy)| *copy == bytes);
                let is_told = copy.is_some_and(|(name, _)| notes.contains(*name));
                assert!(is_told && notes.lines().count() > 1, "{name} is not kept after {story}");
            }
        }
        assert!(!edit.is_harmless || !is_changed && copies.is_empty(), "needless loss: {story}");
    }

    fn check_model(&mut self, story: &str) {
        for (pupil, problems) in self.class.iter().zip(self.desk.column("problems")) {
            for (exercise, problem) in self.exercises.iter().zip(problems.as_array().unwrap()) {
                let polynomial = &problem["polynomial"];
                let held = self.held.entry((pupil.serial, exercise.recipe));
                let held = held.or_insert_with(|| polynomial.clone());
                assert_eq!(held, polynomial, "{} after {story}", pupil.name);
            }
        }
    }

    /// Whether any row of the last key has changed or gone. A problem added at the end is neither.
    fn take_rows(&mut self) -> bool {
        // The label, then four columns about the student.
        let without_student = |row: Vec<String>| [&row[..1], &row[5..]].concat();
        let serials = self.class.iter().map(|pupil| pupil.serial);
        let rows = serials.zip(self.desk.key().into_iter().map(without_student)).collect();
        let last = std::mem::replace(&mut self.rows, rows);
        last.iter()
            .any(|(serial, old)| !self.rows.get(serial).is_some_and(|row| row.starts_with(old)))
    }
}

#[test]
fn with_names_alone() {
    Term::new(1, Column::Nothing, "version: 1").play();
}

#[test]
fn with_a_running_number_for_an_id() {
    Term::new(2, Column::RunningId, "version: 2").play();
}

#[test]
fn with_row_numbers_and_spare_sheets() {
    Term::new(3, Column::RowNumber, "version: 2\nspare: 1").play();
}

#[test]
fn with_lasting_ids() {
    Term::new(4, Column::LastingId, "version: 1").play();
}

#[test]
fn with_groups() {
    Term::new(5, Column::RunningId, "version: 2\ngroups: 2").play();
}
