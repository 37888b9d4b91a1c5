//! Hands the documents to Word.

use super::destination::Destination;
use super::pages::Pages;
use super::question::Answer;
use super::written::Written;
use crate::error::Result;

pub fn write(_pages: &Pages<'_>, _to: &dyn Destination, _written: &mut Written) -> Result<()> {
    todo!()
}

impl Answer {
    pub fn docx(&self) -> Result<Vec<u8>> {
        todo!()
    }
}
