//! What the printers of all markups have in common.

use unicode_script::UnicodeScript;

use crate::document::{Block, Choices, Inline};

/// Prints in one markup, for a line that is `width` ems long.
pub trait Print {
    fn line(&self, line: &[Inline], width: f64) -> String;
    fn blocks(&self, blocks: &[Block], width: f64) -> String;
    fn choices(&self, choices: &Choices, width: f64) -> String;
    /// The part of a line that the estimated widths may fill.
    fn allowance(&self) -> f64;
}

/// The first paragraph, which a label or a title runs into, and the blocks after it.
pub fn split_lead(blocks: &[Block]) -> (&[Inline], &[Block]) {
    match blocks {
        [Block::Paragraph(lead), rest @ ..] => (lead, rest),
        _ => (&[], blocks),
    }
}

/// A letter of Hebrew, Arabic or another script that is written from right to left.
pub fn runs_leftwards(character: char) -> bool {
    use unicode_script::Script::{Adlam, Arabic, Hebrew, Nko, Syriac, Thaana};
    character >= '\u{590}'
        && matches!(character.script(), Hebrew | Arabic | Syriac | Thaana | Nko | Adlam)
}

/// Control characters, and the marks that only steer the direction or breaking of text.
pub fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(character, '\u{2060}'..='\u{206f}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}
