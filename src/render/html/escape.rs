//! Text that stays text in HTML and in CSS.

use crate::render::print::{is_invisible, runs_leftwards};

/// Text for an element or a quoted attribute, without the characters that XML forbids.
pub fn escape(text: &str, out: &mut String) {
    for character in text.chars() {
        match character {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\'' => out.push_str("&#39;"),
            '\t' | '\n' | '\r' => out.push(' '),
            // Persian and Indic names are spelt with these joiners.
            '\u{200c}' | '\u{200d}' => out.push(character),
            _ if is_invisible(character) => {}
            _ => out.push(character),
        }
    }
}

pub fn escaped(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    escape(text, &mut out);
    out
}

/// Right-to-left text, such as a name, is fenced off, so that it turns nothing beside it round.
pub fn isolated(text: &str, escape: fn(&str) -> String) -> String {
    if text.contains(runs_leftwards) {
        format!("\u{2068}{}\u{2069}", escape(text))
    } else {
        escape(text)
    }
}

/// The inside of a quoted CSS string, which can close neither the string nor the `style` element.
pub fn css_string(text: &str) -> String {
    let character = |character: char| match character {
        '"' | '\'' | '\\' | '<' | '>' | '&' => format!("\\{:x} ", character as u32),
        _ if character.is_control() => " ".to_owned(),
        _ if is_invisible(character) => String::new(),
        _ => character.to_string(),
    };
    text.chars().map(character).collect()
}
