//! The program, run as a teacher runs it.

mod check;
mod commands;
#[path = "../common/mod.rs"]
mod common;
#[cfg(unix)]
mod failures;
#[path = "../common/files.rs"]
mod files;
mod folder;
mod groups;
mod kept;
#[cfg(unix)]
mod limits;
mod pdfs;
mod project;
mod record;
mod reroll;
mod solving;
mod students;
mod term;
mod working;

use std::collections::BTreeMap;

use common::{Desk, Ran};
use serde_json::Value;

const CUBIC: &str = "  - {task: count, degree: 3, interval: random}\n";
const QUADRATIC: &str = "  - {task: isolate, factors: [x^2 - a], where: {a: 2..400}}\n";
const NAMES: &str = "Anna Wrona\nJan Żuk\nZoë Marsh\nЩукин Илья\n";

fn sheet(problems: &[&str]) -> String {
    format!("title: Quiz\nseed: 5\nroster: class.csv\nversion: 1\nproblems:\n{}", problems.concat())
}

/// A sheet of two problems and this class, not yet built.
fn class(list: &str) -> Desk {
    let desk = Desk::with_sheet(&sheet(&[CUBIC, QUADRATIC]));
    desk.write("class.csv", list);
    desk
}

/// The same, built once.
fn dealt(list: &str) -> (Desk, Handed) {
    let desk = class(list);
    desk.deal(&[]);
    let handed = desk.handed();
    (desk, handed)
}

/// Each student's polynomials and intervals, by the record's `id`.
type Handed = BTreeMap<String, Vec<(Value, Value)>>;

impl Desk {
    /// Builds only the record.
    #[track_caller]
    fn deal(&self, flags: &[&str]) -> Ran {
        self.build(&[&["--format", "json"], flags].concat()).succeeds()
    }

    fn handed(&self) -> Handed {
        let question =
            |problem: &Value| (problem["polynomial"].clone(), problem["interval"].clone());
        let questions =
            |problems: &Value| problems.as_array().unwrap().iter().map(question).collect();
        let ids = self.column("id").into_iter().map(|id| id.as_str().unwrap().to_owned());
        ids.zip(self.column("problems").iter().map(questions)).collect()
    }

    /// Puts these lines before those of `sheet.yaml`.
    fn add_keys(&self, lines: &str) {
        self.write("sheet.yaml", format!("{lines}\n{}", self.read("sheet.yaml")));
    }

    #[track_caller]
    fn edit(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert!(text.contains(old), "no {old:?} in:\n{text}");
        self.write(name, text.replace(old, new));
    }

    /// The rows of an English `answers.csv`, without its header.
    fn key(&self) -> Vec<Vec<String>> {
        let mut reader = csv::Reader::from_path(self.path("out/answers.csv")).unwrap();
        reader.deserialize().map(Result::unwrap).collect()
    }

    fn labels(&self) -> Vec<String> {
        self.key().into_iter().map(|row| row[0].clone()).collect()
    }

    /// One member of each of the record's variants.
    fn column(&self, key: &str) -> Vec<Value> {
        let record = self.json("out/sheet.json");
        record["variants"].as_array().unwrap().iter().map(|variant| variant[key].clone()).collect()
    }
}

#[track_caller]
fn assert_all_differ(handed: &Handed) {
    let mut polynomials: Vec<String> =
        handed.values().flatten().map(|(f, _)| f.to_string()).collect();
    let count = polynomials.len();
    polynomials.sort();
    polynomials.dedup();
    assert_eq!(polynomials.len(), count);
}
