//! One student's pages as a build would make them, with nothing written.

use super::documents::{Pages, alone};
use super::{Changes, Job};
use crate::document::Document;
use crate::error::Result;
use crate::explain::Detail;
use crate::generate::Fairness;
use crate::render::Markup;

#[derive(Debug)]
pub struct Preview {
    /// A sheet with no seed and no record gets a new one each time: pass this back to hold it.
    pub seed: String,
    /// In the order of the list; `None` for a numbered variant.
    pub names: Vec<Option<String>>,
    /// The place in `names` of the student shown.
    pub shown: usize,
    /// A whole HTML document.
    pub problems: String,
    /// A whole HTML document.
    pub solutions: String,
    /// One for each problem.
    pub fairness: Vec<Fairness>,
    pub changes: Changes,
}

impl Job {
    /// `student` counts from 0; past the end it means the last.
    pub fn preview(&self, student: usize) -> Result<Preview> {
        let handout = self.hand_out(self.record.as_ref())?;
        let fairness = handout.fairness();
        let pages = Pages::new(self, &handout, &fairness)?;
        let shown = student.min(handout.students.len() - 1);
        let (_, variant) = pages.variant(shown, Detail::Worked);
        pages.explainer.finish()?;
        let renderer = pages.renderer(Markup::Html)?;
        Ok(Preview {
            seed: handout.record.seed.clone(),
            names: handout.record.variants.iter().map(|entry| entry.person.name.clone()).collect(),
            shown,
            problems: alone(&renderer, Document::Problems, &variant)?,
            solutions: alone(&renderer, Document::Solutions, &variant)?,
            fairness,
            changes: handout.changes.clone(),
        })
    }
}
