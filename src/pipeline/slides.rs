//! Makes the slides for a lesson.

use super::destination::Destination;
use super::pages::Pages;
use super::question::Answer;
use super::written::Written;
use crate::error::Result;
use crate::render::Markup;

/// Writes the HTML and the TeX, and leaves the PDF to the shell.
pub fn write(_pages: &Pages<'_>, _to: &dyn Destination, _written: &mut Written) -> Result<()> {
    todo!()
}

impl Answer {
    pub fn slides(&self, _markup: Markup) -> Result<String> {
        todo!()
    }
}
