//! `sheet.json`: who was given what, and all that a later build needs to leave it so.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::Input;
use crate::algebra::Poly;
use crate::error::{Error, Fault, Result};
use crate::generate;
use crate::model::Problem;
use crate::solve::{Solution, problem_from_json, solve};

pub const FILE: &str = "sheet.json";
const VERSION: u64 = 1;

/// `P` is a problem: read, or still its JSON.
#[derive(Deserialize)]
pub struct Record<P = Problem> {
    pub seed: String,
    pub recipes: Vec<Slot>,
    #[serde(default)]
    pub former_recipes: Vec<Slot>,
    pub variants: Vec<Entry<P>>,
    /// Students who have left, and variants past the last.
    #[serde(default = "Vec::new")]
    pub former_variants: Vec<Entry<P>>,
}

/// One problem of the sheet file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slot {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    pub fingerprint: String,
    /// A digest of its tasks, points and text. It tells apart problems with one recipe.
    pub looks: String,
}

/// A student, or a numbered variant.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Person {
    pub id: String,
    pub name: Option<String>,
    /// The number in the variant's label.
    pub variant: usize,
    /// Tells apart students who have an e-mail address and no ID. The address is never stored.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub email_digest: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub student_id: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub number: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Entry<P = Problem> {
    #[serde(flatten)]
    pub person: Person,
    #[serde(default, skip_serializing_if = "is_zero")]
    pub rerolls: u32,
    /// The polynomials that rerolls took away.
    #[serde(default, with = "polynomials", skip_serializing_if = "Vec::is_empty")]
    pub rerolled: Vec<Poly>,
    /// One for each of `recipes`. Only a former variant may lack some.
    pub problems: Vec<Option<P>>,
    /// One for each of `former_recipes`.
    #[serde(default = "Vec::new", skip_serializing_if = "Vec::is_empty")]
    pub former_problems: Vec<Option<P>>,
}

fn is_zero(count: &u32) -> bool {
    *count == 0
}

impl Record {
    /// Refuses a record that is damaged, or that only a later release can honour.
    pub fn read(input: &Input) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versions {
            version: u64,
            generator: Option<u64>,
        }
        let damaged = |why: &dyn std::fmt::Display| damaged(&input.name, why);
        // Notepad adds the mark.
        let bytes = input.bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(&input.bytes);
        let versions: Versions = serde_json::from_slice(bytes).map_err(|why| damaged(&why))?;
        if versions.version > VERSION || versions.generator > Some(generate::VERSION.into()) {
            let message = format!("{} was written by a newer version of sturmsheet", input.name);
            let hint = "update sturmsheet, or build into another folder; nothing was changed";
            return Err(Fault::new("record-newer", message).hint(hint).field("record").into());
        }
        if versions.version == 0 || versions.generator.unwrap_or(0) == 0 {
            return Err(damaged(&"it does not say which version wrote it"));
        }
        let raw: Record<&RawValue> = serde_json::from_slice(bytes).map_err(|why| damaged(&why))?;
        raw.checked().map_err(|why| damaged(&why))
    }

    /// The text before the first of `variants`.
    pub(super) fn opening(&self) -> String {
        let mut text = format!("{{\n  \"version\": {VERSION},\n");
        text += &member("generator", &generate::VERSION);
        text += &member("seed", &self.seed);
        text += &member("recipes", &self.recipes);
        if !self.former_recipes.is_empty() {
            text += &member("former_recipes", &self.former_recipes);
        }
        text + "  \"variants\": ["
    }

    /// The text after the last of `variants`.
    pub(super) fn closing(&self) -> String {
        let mut text = "\n  ]".to_owned();
        if !self.former_variants.is_empty() {
            text += ",\n  \"former_variants\": [";
            for (index, entry) in self.former_variants.iter().enumerate() {
                text += &entry.text_with(index, solved(&entry.problems));
            }
            text += "\n  ]";
        }
        text + "\n}\n"
    }
}

impl Record<&RawValue> {
    fn checked(self) -> std::result::Result<Record, String> {
        use rayon::prelude::*;
        if self.variants.is_empty() || self.recipes.is_empty() {
            return Err("it holds no problems".to_owned());
        }
        let mut numbers = HashSet::new();
        for entry in &self.variants {
            let number = entry.person.variant;
            if !numbers.insert(number) {
                return Err(format!("variant {number} is there twice"));
            }
            if entry.problems.iter().any(Option::is_none) {
                return Err(format!("variant {number} lacks a problem"));
            }
        }
        let counts = (self.recipes.len(), self.former_recipes.len());
        let check = |entries: Vec<Entry<&RawValue>>| {
            let checked: Vec<_> =
                entries.into_par_iter().map(|entry| entry.checked(counts)).collect();
            checked.into_iter().collect::<std::result::Result<Vec<Entry>, String>>()
        };
        Ok(Record {
            seed: self.seed,
            recipes: self.recipes,
            former_recipes: self.former_recipes,
            variants: check(self.variants)?,
            former_variants: check(self.former_variants)?,
        })
    }
}

impl Entry<&RawValue> {
    fn checked(self, counts: (usize, usize)) -> std::result::Result<Entry, String> {
        let number = self.person.variant;
        if number == 0 || u32::try_from(number).is_err() {
            return Err(format!("{number} is no variant's number"));
        }
        if (self.problems.len(), self.former_problems.len()) != counts {
            return Err(format!("variant {number} has the wrong number of problems"));
        }
        let read = |raw: &RawValue| {
            let problem =
                serde_json::from_str(raw.get()).ok().and_then(|json| problem_from_json(&json));
            problem.ok_or_else(|| format!("a problem of variant {number} cannot be read"))
        };
        let read_all = |problems: &[Option<&RawValue>]| {
            problems
                .iter()
                .map(|raw| raw.map(read).transpose())
                .collect::<std::result::Result<_, _>>()
        };
        Ok(Entry {
            problems: read_all(&self.problems)?,
            former_problems: read_all(&self.former_problems)?,
            person: self.person,
            rerolls: self.rerolls,
            rerolled: self.rerolled,
        })
    }
}

impl Entry {
    /// Its part of the file, with each problem on one line. `index` is its place in the list.
    pub(super) fn text(&self, index: usize, solutions: &[Solution]) -> String {
        self.text_with(index, solutions.iter().map(one_line).collect())
    }

    fn text_with(&self, index: usize, problems: Vec<Option<Box<RawValue>>>) -> String {
        let entry = Entry {
            person: self.person.clone(),
            rerolls: self.rerolls,
            rerolled: self.rerolled.clone(),
            problems,
            former_problems: solved(&self.former_problems),
        };
        format!("{}\n    {}", if index == 0 { "" } else { "," }, indented(&entry, "\n    "))
    }
}

fn solved(problems: &[Option<Problem>]) -> Vec<Option<Box<RawValue>>> {
    problems.iter().map(|problem| one_line(&solve(problem.as_ref()?))).collect()
}

fn one_line(solution: &Solution) -> Option<Box<RawValue>> {
    serde_json::value::to_raw_value(&solution.to_json()).ok()
}

fn member(key: &str, value: &impl Serialize) -> String {
    format!("  \"{key}\": {},\n", indented(value, "\n  "))
}

/// Serializing fails only on a map whose keys are not text, and the record has none.
fn indented(value: &impl Serialize, line_break: &str) -> String {
    serde_json::to_string_pretty(value).unwrap_or_default().replace('\n', line_break)
}

fn damaged(name: &str, why: &dyn std::fmt::Display) -> Error {
    Fault::new("record-damaged", format!("the record {name} is damaged: {why}"))
        .hint(
            "it says who was given what, so nothing was changed. Put back a good copy, \
             or move it away to start afresh",
        )
        .field("record")
        .into()
}

/// Each as its coefficients, like every polynomial in the file.
mod polynomials {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    use crate::algebra::Poly;
    use crate::solve::{poly_from_json, poly_to_json};

    pub fn serialize<S: Serializer>(list: &[Poly], out: S) -> Result<S::Ok, S::Error> {
        out.collect_seq(list.iter().map(poly_to_json))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<Poly>, D::Error> {
        let list: Option<_> = Vec::deserialize(from)?.iter().map(poly_from_json).collect();
        list.ok_or_else(|| D::Error::custom("`rerolled` holds something that is no polynomial"))
    }
}
