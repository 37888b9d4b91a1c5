//! Turns steps into the sentences, formulas, tables and graphs of one country.

mod chain;
mod check;
mod conventions;
mod division;
mod front;
mod graph;
mod long_division;
mod marking;
mod notation;
mod phrases;
mod problem;
mod shorthand;
mod sign_table;
mod tasks;
#[cfg(test)]
mod tests;
mod theory;
mod writer;

use conventions::Conventions;
use phrases::Phrases;
use writer::Writer;

use crate::document::{Front, ProblemPages, VariantPages};
use crate::embedded::{Templates, Texts};
use crate::error::{Result, Source};
use crate::generate::Fairness;
use crate::model::{Choice, Lang, Sheet, Student};
use crate::solve::Solution;

/// The files of `templates/wording/LANG`, as the one file that a school edits.
pub fn built_in_wording(lang: Lang) -> String {
    let files = Templates::texts_in(&format!("wording/{}", lang.name()));
    files.into_iter().map(|(_, text)| text).collect::<Vec<_>>().join("\n")
}

/// Whether the worked steps are wanted; problem sheets and keys need none.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Brief,
    Worked,
}

/// Shared between threads.
pub struct Explainer<'a> {
    sheet: &'a Sheet,
    phrases: Phrases,
    conventions: Conventions,
}

impl<'a> Explainer<'a> {
    /// `own_wording` is a school's `wording/LANG.ftl`. For `solve`, pass a `Sheet::blank`.
    pub fn new(sheet: &'a Sheet, own_wording: Option<Source>) -> Result<Self> {
        let phrases = Phrases::new(sheet.lang, sheet.style.terms, own_wording)?;
        let conventions = Conventions::new(&phrases, &sheet.style)?;
        Ok(Self { sheet, phrases, conventions })
    }

    fn writer(&self) -> Writer<'_> {
        Writer::new(&self.phrases, &self.conventions)
    }

    pub fn front(&self, fairness: &[Fairness]) -> Front {
        front::front(&self.writer(), self.sheet, fairness)
    }

    /// `number` counts from 1; `class_size` decides between letters and numbers.
    pub fn variant(
        &self,
        number: usize,
        class_size: usize,
        student: Option<&Student>,
        solutions: &[Solution],
        detail: Detail,
    ) -> VariantPages {
        let explain = |(index, solution)| self.problem(index, solution, detail);
        VariantPages {
            label: front::variant_label(&self.writer(), number, class_size),
            name: student.map(|student| student.name.clone()),
            student_id: student.and_then(|student| student.id.clone()),
            number: student.and_then(|student| student.number.clone()),
            group: student.and_then(|student| student.group.clone()),
            problems: solutions.iter().enumerate().map(explain).collect(),
        }
    }

    /// `index` counts from 0.
    pub fn problem(&self, index: usize, solution: &Solution, detail: Detail) -> ProblemPages {
        problem::pages(self.writer(), index + 1, self.sheet.problems.get(index), solution, detail)
    }

    /// Fails if a phrase of the school's wording could not be filled in. Call it after the pages
    /// are made.
    pub fn finish(&self) -> Result<()> {
        self.phrases.check_all_filled()
    }
}
