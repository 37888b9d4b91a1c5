//! Typesets the three documents at the same time, except those that have not changed.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::folder::{Delivery, Folder, Typeset};
use super::handout::Handout;
use super::progress::{Progress, Stage, go_on};
use super::{Note, Templates};
use crate::digest;
use crate::document::Document;
use crate::error::{Error, Result};
use crate::model::Choice;
use crate::typeset::{Engine, Report, Run};

const LONGEST_FIRST: [Document; 3] = [Document::Solutions, Document::Problems, Document::Answers];

pub struct Pdf {
    pub document: Document,
    pub path: PathBuf,
    pub typeset: Typeset,
    is_in_place: bool,
}

impl Pdf {
    pub fn into_delivery(self) -> (String, Delivery) {
        let delivery =
            if self.is_in_place { Delivery::InPlace } else { Delivery::Typeset(self.typeset) };
        (file_name(self.document), delivery)
    }
}

fn file_name(document: Document) -> String {
    format!("{}.pdf", document.name())
}

pub fn typeset(
    engine: &Engine,
    templates: &Templates,
    variants: usize,
    folder: &Folder,
    progress: &dyn Progress,
) -> Result<Vec<Pdf>> {
    let setting = [engine.setting(), templates.digest()];
    // The first failure stops the other runs, and is the one to report.
    let failure: OnceLock<Error> = OnceLock::new();
    let stop = || progress.is_cancelled() || failure.get().is_some();
    let (made, done) =
        (LONGEST_FIRST.map(|_| OnceLock::new()), LONGEST_FIRST.map(|_| AtomicUsize::new(0)));
    let report = || {
        let slowest = done.iter().map(|count| count.load(Ordering::Relaxed)).min();
        progress.report(Stage::Typesetting, slowest.unwrap_or(0), variants);
    };
    report();
    std::thread::scope(|scope| {
        for ((document, made), done) in LONGEST_FIRST.into_iter().zip(&made).zip(&done) {
            let (setting, stop, failure) = (&setting, &stop, &failure);
            let reached = move |variant: usize| {
                done.store(variant.min(variants), Ordering::Relaxed);
                report();
            };
            scope.spawn(move || match make(document, engine, setting, folder, stop, &reached) {
                Ok(pdf) => {
                    made.get_or_init(|| pdf);
                    reached(variants);
                }
                Err(error) => drop(failure.set(error)),
            });
        }
    });
    go_on(progress)?;
    match failure.into_inner() {
        Some(error) => Err(error),
        None => Ok(made.into_iter().filter_map(OnceLock::into_inner).collect()),
    }
}

fn make(
    document: Document,
    engine: &Engine,
    setting: &[String],
    folder: &Folder,
    stop: &(dyn Fn() -> bool + Sync),
    reached: &dyn Fn(usize),
) -> Result<Pdf> {
    let (name, pdf) = (document.name(), file_name(document));
    let tex = folder.staged_digest(&format!("{name}.tex"))?;
    let source = digest::of_parts(setting.iter().chain([&tex]));
    let before = folder.typeset_before(&pdf, &source);
    let is_in_place = before.is_some();
    let (path, report) = match before {
        Some(report) => (folder.path(&pdf), report),
        None => {
            let (staged, failure_log) = (folder.staged(), folder.failure_log(name));
            let run = Run { folder: &staged, name, failure_log: &failure_log, stop, reached };
            (staged.join(&pdf), engine.typeset(&run)?)
        }
    };
    Ok(Pdf { document, path, typeset: Typeset { source, report }, is_in_place })
}

/// A note for each student with a character that TeX left out, and one for the rest of the text.
pub fn missing_glyphs(reports: &[Report], handout: &Handout) -> Vec<Note> {
    let missing: BTreeSet<char> =
        reports.iter().flat_map(|report| &report.missing_glyphs).copied().collect();
    let (mut notes, mut elsewhere) = (Vec::new(), missing.clone());
    for student in handout.students.iter().flatten() {
        let printed = [
            Some(&student.name),
            student.id.as_ref(),
            student.number.as_ref(),
            student.group.as_ref(),
        ];
        let own: BTreeSet<char> =
            printed.into_iter().flatten().flat_map(|text| text.chars()).collect();
        let characters: Vec<char> = own.intersection(&missing).copied().collect();
        if !characters.is_empty() {
            elsewhere.retain(|character| !own.contains(character));
            notes.push(Note::MissingGlyphs { student: Some(student.name.clone()), characters });
        }
    }
    if !elsewhere.is_empty() {
        notes.push(Note::MissingGlyphs {
            student: None,
            characters: elsewhere.into_iter().collect(),
        });
    }
    notes
}
