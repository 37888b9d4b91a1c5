//! A sheet and its class, read and checked.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::Templates;
use super::handout::{self, Handout};
use super::record::Record;
use crate::error::{Fault, Result};
use crate::input::{SheetFile, roster};
use crate::limits;
use crate::model::{Class, Lang, RosterOptions, Sheet, Student};

/// A file's contents. The name only appears in messages, and tells a class list's format.
#[derive(Clone, Debug)]
pub struct Input {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Input {
    /// Stops one byte past `limit`, which is enough for the file's reader to refuse it.
    pub(super) fn read(what: &str, path: &Path, limit: usize) -> std::result::Result<Self, Fault> {
        let mut bytes = Vec::new();
        let name = path.display().to_string();
        match File::open(path).and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
        {
            Ok(_) => Ok(Self { name, bytes }),
            Err(cause) => {
                Err(Fault::new("unreadable", format!("could not read {what} {name}: {cause}")))
            }
        }
    }
}

/// What takes the place of the sheet file's own keys.
#[derive(Clone, Debug, Default)]
pub struct Overrides {
    pub variants: Option<usize>,
    pub seed: Option<String>,
    pub lang: Option<Lang>,
    pub roster: RosterOptions,
}

pub struct Job {
    pub file: SheetFile,
    /// `None` for numbered variants.
    pub(super) students: Option<Vec<Student>>,
    pub(super) variants: usize,
    /// What was understood of the class list.
    pub understood: Option<String>,
    /// From reading the sheet and the class list.
    pub notes: Vec<String>,
    /// An earlier `sheet.json`. In a build, the folder's own comes first.
    pub record: Option<Input>,
    /// The IDs or names of students who get new problems.
    pub rerolls: Vec<String>,
    pub templates: Templates,
}

impl Job {
    /// Opens no file: a sheet that names a `roster` needs `class_list` or `overrides.variants`.
    pub fn from_bytes(
        sheet: &Input,
        class_list: Option<&Input>,
        overrides: &Overrides,
    ) -> Result<Self> {
        Self::new(SheetFile::read(&sheet.name, &sheet.bytes)?, class_list, overrides)
    }

    pub fn from_files(sheet: &Path, roster: Option<&Path>, overrides: &Overrides) -> Result<Self> {
        let input = Input::read("the sheet file", sheet, limits::SHEET_BYTES)
            .map_err(|fault| fault.hint("check the name; `sturmsheet init` writes a new sheet"))?;
        let file = SheetFile::read(&input.name, &input.bytes)?;
        let read = |path: &Path| Input::read("the class list", path, limits::ROSTER_BYTES);
        let class_list = match (roster, &file.sheet.class) {
            (Some(path), _) => Some(read(path)?),
            (None, Some(Class::Roster(path, _))) if overrides.variants.is_none() => {
                let path = sheet.parent().unwrap_or(Path::new("")).join(path);
                Some(read(&path).map_err(|fault| {
                    let hint = "`roster` is relative to the folder of the sheet file";
                    file.locate(fault.hint(hint).field("roster").into())
                })?)
            }
            _ => None,
        };
        Self::new(file, class_list.as_ref(), overrides)
    }

    fn new(mut file: SheetFile, class_list: Option<&Input>, overrides: &Overrides) -> Result<Self> {
        let sheet = &mut file.sheet;
        sheet.lang = overrides.lang.unwrap_or(sheet.lang);
        if let Some(seed) = &overrides.seed {
            if seed.trim().is_empty() {
                let fault = Fault::new("seed-empty", "the seed is empty");
                return Err(fault.hint("give a number or any text, or leave it out").into());
            }
            sheet.seed = Some(seed.clone());
        }
        let mut notes: Vec<String> = file.notes.iter().map(ToString::to_string).collect();
        let (students, understood) = match class_list {
            Some(list) => {
                let options = roster_options(&file.sheet, &overrides.roster);
                let roster = roster::read(&list.name, &list.bytes, &options, file.sheet.lang)?;
                notes.extend(roster.notes);
                (Some(roster.students), Some(roster.understood))
            }
            None => (None, None),
        };
        let given = students.as_ref().map(Vec::len).or(overrides.variants);
        let variants = match (given, &file.sheet.class) {
            (Some(count), _) | (None, &Some(Class::Variants(count))) => checked_size(count)?,
            (None, Some(Class::Roster(..))) => {
                let fault = Fault::new(
                    "roster-absent",
                    "the sheet names a class list, but none came with it",
                );
                let fault = fault.hint("add the class list, or give a number of variants");
                return Err(file.locate(fault.field("roster").into()));
            }
            (None, None) => {
                notes.push(
                    "the sheet has neither `variants` nor `roster`, so there is one variant".into(),
                );
                1
            }
        };
        let (record, rerolls, templates) = (None, Vec::new(), Templates::default());
        Ok(Self { file, students, variants, understood, notes, record, rerolls, templates })
    }

    /// With the overrides applied.
    pub fn sheet(&self) -> &Sheet {
        &self.file.sheet
    }

    /// The number on the sheet of the student at this place in the list, from 0.
    pub fn variant_at(&self, place: usize) -> Result<Option<usize>> {
        let handout = self.hand_out(self.record.as_ref())?;
        Ok(handout.record.variants.get(place).map(|entry| entry.person.variant))
    }

    pub(super) fn hand_out(&self, record: Option<&Input>) -> Result<Handout> {
        let earlier = record.map(Record::read).transpose()?;
        let class: Vec<Option<&Student>> = match &self.students {
            Some(students) => students.iter().map(Some).collect(),
            None => vec![None; self.variants],
        };
        handout::hand_out(self.sheet(), &class, earlier, &self.rerolls)
            .map_err(|error| self.file.locate(error))
    }
}

fn roster_options(sheet: &Sheet, given: &RosterOptions) -> RosterOptions {
    let written = match &sheet.class {
        Some(Class::Roster(_, options)) => options.clone(),
        _ => RosterOptions::default(),
    };
    let given = given.clone();
    RosterOptions {
        encoding: given.encoding.or(written.encoding),
        name_columns: if given.name_columns.is_empty() {
            written.name_columns
        } else {
            given.name_columns
        },
        id_column: given.id_column.or(written.id_column),
        worksheet: given.worksheet.or(written.worksheet),
    }
}

fn checked_size(count: usize) -> Result<usize> {
    let fault = match count {
        0 => Fault::new("variants-none", "there must be at least one variant"),
        1..=limits::VARIANTS => return Ok(count),
        _ => Fault::new(
            "limit-variants",
            format!("{count} variants are past the limit of 10,000 variants"),
        )
        .value("limit", limits::VARIANTS)
        .hint("build the class in parts, each with its own seed"),
    };
    Err(fault.field("variants").into())
}
