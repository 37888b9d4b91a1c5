//! What the core has written, and what is left for the shell to do with it.

use crate::document::Document;
use crate::message::Message;

#[derive(Default)]
pub struct Written {
    /// The files that were asked for.
    pub files: Vec<String>,
    /// The school's pictures, copied for TeX.
    pub pictures: Vec<String>,
    pub to_typeset: Vec<TexFile>,
    pub notes: Vec<Message>,
}

impl Written {
    /// Two formats may have the same thing to say.
    pub fn note(&mut self, notes: impl IntoIterator<Item = Message>) {
        for note in notes {
            if !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
    }
}

/// A `.tex` file to make a PDF of.
pub struct TexFile {
    /// Without the ending.
    pub stem: String,
    /// How many variants it has.
    pub variants: usize,
    /// Whether the PDF is wanted itself, and not only for cutting.
    pub is_delivered: bool,
    /// The document that is to be cut from it for each student.
    pub cut_as: Option<Document>,
}
