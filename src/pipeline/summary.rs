//! What a build did.

use std::fmt;
use std::path::Path;

use super::Changes;
use crate::generate::Fairness;
use crate::typeset::{EngineKind, install_advice};

#[derive(Debug)]
pub struct Summary {
    pub seed: String,
    /// Whether this build picked the seed.
    pub seed_is_new: bool,
    pub variants: usize,
    /// One for each problem.
    pub fairness: Vec<Fairness>,
    pub changes: Changes,
    /// Every file that was asked for, relative to the folder, with `/`.
    pub files: Vec<String>,
    /// Whether all of them were there already, exactly so.
    pub up_to_date: bool,
    /// The name under which the earlier record was kept.
    pub earlier_record: Option<String>,
    pub notes: Vec<Note>,
}

impl Summary {
    /// The changes and the notes, in English.
    pub fn messages(&self, folder: &Path) -> Vec<String> {
        let kept = self
            .earlier_record
            .iter()
            .map(|name| format!("the earlier record is kept as {}", folder.join(name).display()));
        let notes = self.notes.iter().map(Note::to_string);
        self.changes.sentences().into_iter().chain(kept).chain(notes).collect()
    }
}

/// Something that the teacher should know. `Display` words it in English.
#[derive(Clone, Debug, PartialEq)]
pub enum Note {
    NoEngine,
    /// `student` is `None` when the characters are not in a name.
    MissingGlyphs {
        student: Option<String>,
        characters: Vec<char>,
    },
    /// A file that we did not write, or that was edited since, stood in the way.
    SetAside {
        name: String,
        now: String,
    },
    /// Our own files from an earlier build, which no longer matched the record.
    Removed(Vec<String>),
    /// A build that was killed while it replaced the files has been completed.
    Recovered,
}

impl fmt::Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoEngine => write!(
                out,
                "no TeX engine was found, so there are no PDFs. Print the HTML files from a \
                 browser, upload the .tex files to Overleaf (compiler: XeLaTeX), or\n{}",
                install_advice(Some(EngineKind::Xelatex))
            ),
            Self::MissingGlyphs { student, characters } => {
                let shown = characters.iter().map(|c| format!("{c} (U+{:04X})", u32::from(*c)));
                let place = student
                    .as_ref()
                    .map_or("the sheet's text".to_owned(), |name| format!("the entry for {name}"));
                write!(
                    out,
                    "no font has {} in {place}, so the PDFs leave a gap. Spell it another way, \
                     or print from `--format html`",
                    listed(shown)
                )
            }
            Self::SetAside { name, now } => {
                write!(out, "{name} was edited or not written by sturmsheet; it is kept as {now}")
            }
            Self::Removed(names) => write!(
                out,
                "removed {} from an earlier build, as no longer current",
                listed(names.iter().cloned())
            ),
            Self::Recovered => {
                out.write_str("an earlier build was cut short; its files were put in place first")
            }
        }
    }
}

/// `a, b, c`; a very long list ends with how many more there are.
pub(super) fn listed(items: impl IntoIterator<Item = String>) -> String {
    const SHOWN: usize = 40;
    let mut items = items.into_iter();
    let shown = items.by_ref().take(SHOWN).collect::<Vec<_>>().join(", ");
    match items.count() {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}
