//! Turns documents into LaTeX, HTML, text and question banks.
//!
//! `layout` decides what fits and where it breaks; `tex`, `html` and `text` print lines and blocks;
//! the layouts under `templates/` arrange those on the page.

pub mod bank;
mod context;
pub mod docx;
mod html;
mod layout;
#[cfg(test)]
mod samples;
pub mod slides;
mod templates;
#[cfg(test)]
mod tests;
mod tex;
mod text;

pub use templates::built_in_templates;
pub use text::{line_text, problem_text};

use tera::{Context, Value};

use crate::document::{Block, Document, Front, Inline, ProblemPages, VariantPages};
use crate::error::Result;
use crate::model::Choice;
use context::{Filler, Printed};
use templates::Layouts;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Tex,
    Html,
}

impl Markup {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Tex => "tex",
            Self::Html => "html",
        }
    }
}

/// A file of a school's templates folder: a layout, or a picture such as its logo.
pub struct TemplateFile {
    /// Relative to the folder, with `/`.
    pub path: String,
    pub bytes: Vec<u8>,
}

/// Prints in one markup, for a line that is `width` ems long.
trait Print: Send + Sync {
    fn line(&self, line: &[Inline], width: f64) -> String;
    fn blocks(&self, blocks: &[Block], width: f64) -> String;
}

/// A document is its opening, each variant, then its closing. Shared between threads.
///
/// In TeX each variant writes `sturmsheet-variant N PAGE` to the log as its first page is shipped
/// out (N and the physical PAGE count from 1), so that the PDF can be cut by student.
pub struct Renderer<'a> {
    front: &'a Front,
    printer: Box<dyn Print>,
    layouts: Layouts,
}

impl<'a> Renderer<'a> {
    pub fn new(markup: Markup, front: &'a Front, own_files: &[TemplateFile]) -> Result<Self> {
        let lang = front.lang;
        let (printer, definitions): (Box<dyn Print>, _) = match markup {
            Markup::Tex => (Box::new(tex::Printer { lang }), tex::definitions(lang)),
            Markup::Html => (Box::new(html::Printer::for_page(lang)), html::definitions()),
        };
        let mut layouts = Layouts::new(markup, lang, own_files)?;
        let filler = Filler { printer: &*printer, front };
        let shared = layouts.tera.global_context();
        shared.insert_value("sheet", filler.sheet().into());
        shared.insert_value("words", front.words.clone().into());
        shared.insert_value("definitions", Printed(definitions).into());
        Ok(Self { front, printer, layouts })
    }

    pub fn opening(&self, document: Document) -> Result<String> {
        self.stage(Some(document), "opening", None)
    }

    /// `position` counts from 1.
    pub fn variant(
        &self,
        document: Document,
        position: usize,
        variant: &VariantPages,
    ) -> Result<String> {
        let variant = self.filler().variant(document, position, variant);
        self.stage(Some(document), "variant", Some(variant.into()))
    }

    pub fn closing(&self, document: Document) -> Result<String> {
        self.stage(Some(document), "closing", None)
    }

    /// A whole document with one worked problem and no class header, for `solve`.
    pub fn single(&self, problem: &ProblemPages) -> Result<String> {
        let variant = VariantPages { problems: vec![problem.clone()], ..VariantPages::default() };
        let variant = self.filler().variant(Document::Solutions, 1, &variant);
        [("opening", None), ("variant", Some(variant.into())), ("closing", None)]
            .into_iter()
            .map(|(stage, variant)| self.stage(None, stage, variant))
            .collect()
    }

    fn filler(&self) -> Filler<'_> {
        Filler { printer: &*self.printer, front: self.front }
    }

    /// `None` is the single problem.
    fn stage(
        &self,
        document: Option<Document>,
        stage: &str,
        variant: Option<Value>,
    ) -> Result<String> {
        let mut context = Context::new();
        let paper = self.filler().paper(document.unwrap_or(Document::Solutions));
        context.insert_value("paper", paper.into());
        context.insert_value("document", document.map_or("single", Document::name).into());
        context.insert_value("stage", stage.into());
        context.insert_value("variant", variant.into());
        Ok(self.layouts.render(&context)?.trim().to_owned() + "\n")
    }
}

/// The first paragraph, which a label or a title runs into, and the blocks after it.
pub fn split_lead(blocks: &[Block]) -> (&[Inline], &[Block]) {
    match blocks {
        [Block::Paragraph(lead), rest @ ..] => (lead, rest),
        _ => (&[], blocks),
    }
}

/// Control characters, and the marks that only steer the direction or breaking of text.
fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(character, '\u{2060}'..='\u{206f}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}
