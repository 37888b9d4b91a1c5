//! The earlier names of what has moved to the shell, until their last callers follow.

use std::path::Path;

use super::{Job, Progress, Silent};
use crate::error::Result;
use crate::generate::Fairness;
use crate::shell;
pub use crate::shell::{Outputs, failure_logs, make_parent};

#[derive(Default)]
pub struct Changes {
    pub joined: Vec<String>,
    pub returned: Vec<String>,
    pub left: Vec<String>,
    pub rerolled: Vec<String>,
    pub not_rerolled: Vec<String>,
    pub replaced: Option<Replacement>,
    pub affected: Vec<String>,
    pub reworded: Vec<usize>,
    pub sharing: Vec<String>,
    pub namesakes: Vec<String>,
}

pub enum Replacement {
    Seed(String),
    Class,
}

#[derive(Debug)]
pub enum Note {
    NoEngine,
    MissingGlyphs { student: Option<String>, characters: Vec<char> },
    Other(String),
}

impl std::fmt::Display for Note {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{self:?}")
    }
}

pub struct EarlierSummary {
    pub seed: String,
    pub changes: Changes,
    pub files: Vec<String>,
    pub notes: Vec<Note>,
}

pub struct EarlierPreview {
    pub seed: String,
    pub names: Vec<Option<String>>,
    pub shown: usize,
    pub problems: String,
    pub solutions: String,
    pub fairness: Vec<Fairness>,
    pub changes: Changes,
}

impl Job {
    pub fn build(
        &self,
        root: &Path,
        outputs: &Outputs,
        to: &dyn Progress,
    ) -> Result<EarlierSummary> {
        let summary = shell::build(self, root, outputs, to)?;
        let characters: Vec<char> = summary.missing_glyphs.into_iter().collect();
        let missing =
            (!characters.is_empty()).then_some(Note::MissingGlyphs { student: None, characters });
        let notes = missing.into_iter().collect();
        Ok(EarlierSummary {
            seed: summary.seed,
            changes: Changes::default(),
            files: summary.files,
            notes,
        })
    }

    pub fn variant_at(&self, place: usize) -> Result<Option<usize>> {
        let handout = self.hand_out(shell::host(&Silent)?)?;
        Ok(handout.record.variants.get(place).map(|entry| entry.person.variant))
    }

    pub fn preview(&self, student: usize) -> Result<EarlierPreview> {
        let handout = self.hand_out(shell::host(&Silent)?)?;
        Ok(EarlierPreview {
            seed: handout.seed().to_owned(),
            names: handout.names(),
            shown: student.min(handout.names().len() - 1),
            problems: super::Pages::new(&handout)?
                .preview(student, crate::document::Document::Problems)?,
            solutions: super::Pages::new(&handout)?
                .preview(student, crate::document::Document::Solutions)?,
            fairness: handout.fairness(),
            changes: Changes::default(),
        })
    }
}
