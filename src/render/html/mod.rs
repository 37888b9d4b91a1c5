//! Lines and blocks in HTML.

mod grid;
mod mathml;
mod style;
mod svg;
#[cfg(test)]
mod tests;

pub use style::definitions;

use super::layout::breaks::{Joint, Piece, pieces, repeats_sign};
use super::layout::division::Grid;
use super::layout::figure::beside_graph;
use super::layout::horner::{self, HornerLayout};
use super::layout::label_follows;
use super::layout::table::{Room, fit, fit_upright};
use super::tex::Notation;
use super::{Print, is_invisible};
use crate::document::{Block, Inline, Math};
use crate::model::Lang;
use style::Style;

/// What displayed formulas, tables and graphs are indented by, in ems.
const INDENT: f64 = 2.0;
/// A browser's formulas are wider than TeX's where it lacks TeX's fonts.
const FONT_ALLOWANCE: f64 = 0.92;
/// The line assumed on a learning platform, in ems.
const PLATFORM_LINE: f64 = 44.0;

#[derive(Clone, Copy)]
pub struct Printer {
    lang: Lang,
    /// Needs no stylesheet, and leaves formulas to MathJax.
    portable: bool,
}

impl Printer {
    /// MathML and SVG, for a page that has the `definitions`.
    pub fn for_page(lang: Lang) -> Self {
        Self { lang, portable: false }
    }

    /// For a learning platform: styles stand in the elements, and formulas are TeX in `\( \)` or `\[ \]`.
    pub fn portable(lang: Lang) -> Self {
        Self { lang, portable: true }
    }

    pub fn line_html(&self, line: &[Inline]) -> String {
        self.line(line, PLATFORM_LINE)
    }

    pub fn blocks_html(&self, blocks: &[Block]) -> String {
        self.blocks(blocks, PLATFORM_LINE)
    }
}

impl Print for Printer {
    fn line(&self, line: &[Inline], width: f64) -> String {
        let mut out = String::new();
        self.push_line(line, width * FONT_ALLOWANCE, &mut out);
        out
    }

    fn blocks(&self, blocks: &[Block], width: f64) -> String {
        let mut out = String::new();
        if let Some((text, graph, text_width)) = beside_graph(blocks, width) {
            self.open("div", &[style::PAIR], &mut out);
            self.open("div", &[style::PAIRED_TEXT], &mut out);
            return format!(
                "{out}\n{}</div>\n{}</div>",
                self.blocks(text, text_width),
                self.blocks(graph, width)
            );
        }
        for block in blocks {
            self.push_block(block, width * FONT_ALLOWANCE, &mut out);
        }
        out.truncate(out.trim_end().len());
        out
    }
}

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

impl Printer {
    fn open(self, element: &str, styles: &[Style], out: &mut String) {
        out.extend(["<", element, &style::attribute(styles, self.portable), ">"]);
    }

    fn push_text(self, text: &str, out: &mut String) {
        if self.portable && text.contains(['\\', '$']) {
            // An invisible joiner keeps MathJax from finding a formula in typed text.
            out.push_str(&escaped(text).replace('\\', "\\\u{2060}").replace('$', "$\u{2060}"));
        } else {
            escape(text, out);
        }
    }

    fn push_line(self, line: &[Inline], width: f64, out: &mut String) {
        let is_math = |index: Option<usize>| {
            matches!(index.and_then(|at| line.get(at)), Some(Inline::Math(_)))
        };
        // A browser would break beside any formula, so what must stay with one goes into its box.
        let cut = |index: Option<usize>| match index.and_then(|at| Some((at, line.get(at)?))) {
            Some((at, Inline::Text(text))) => {
                split_off_ends(text, is_math(at.checked_sub(1)), is_math(Some(at + 1)))
            }
            _ => ["", "", ""],
        };
        for (index, inline) in line.iter().enumerate() {
            match inline {
                Inline::Text(_) => self.push_text(cut(Some(index))[1], out),
                Inline::Strong(text) => self.element("strong", text, out),
                Inline::Math(math) => {
                    let beside = [cut(index.checked_sub(1))[2], cut(Some(index + 1))[0]];
                    self.push_math(math, false, width, beside, out);
                }
            }
        }
    }

    fn element(self, name: &str, text: &str, out: &mut String) {
        out.extend(["<", name, ">"]);
        self.push_text(text, out);
        out.extend(["</", name, ">"]);
    }

    /// MathML does not break lines, so a long formula is several short ones.
    fn push_math(
        self,
        math: &Math,
        display: bool,
        width: f64,
        beside: [&str; 2],
        out: &mut String,
    ) {
        let whole = width * if display { 1.0 } else { 0.6 };
        let pieces = pieces(math, whole, width, self.lang);
        if pieces.is_none() && display && self.portable {
            return self.mathjax([r"\[", r"\]"], |tex| NOTATION_ON_DISPLAY.formula(math, tex), out);
        }
        let pieces = pieces.unwrap_or_else(|| {
            vec![Piece { joint: Joint::Start, math: math.clone(), tall: false }]
        });
        for (index, piece) in pieces.iter().enumerate() {
            let before = if index == 0 { beside[0] } else { "" };
            let after = if index + 1 == pieces.len() { beside[1] } else { "" };
            let sign = pieces.get(index + 1).and_then(|next| self.sign_at_break(next.joint));
            let boxed = sign.is_some() || !before.is_empty() || !after.is_empty();
            if boxed {
                self.open(
                    "span",
                    &[if sign.is_some() { style::SIGN_ROOM } else { style::UNBROKEN }],
                    out,
                );
            }
            self.push_text(before, out);
            self.push_piece(piece, display, out);
            self.push_text(after, out);
            out.push_str(if boxed { "</span>" } else { "" });
            if let Some(sign) = sign {
                // A soft hyphen in the shape of the sign shows it only at the end of a line.
                self.open("span", &[style::SIGN], out);
                let sign = css_string(&sign.to_string());
                out.extend([
                    "<span style=\"hyphenate-character:'\u{202f}",
                    &sign,
                    "'\">&#173;</span></span>",
                ]);
            } else if let Some(next) = pieces.get(index + 1) {
                out.push_str(if display && next.joint == Joint::Gap { "<br/>" } else { "<wbr/>" });
            }
        }
    }

    fn sign_at_break(self, joint: Joint) -> Option<char> {
        match joint {
            Joint::Sign { character, .. } if repeats_sign(self.lang) => Some(character),
            Joint::Product => Some('×'),
            _ => None,
        }
    }

    fn push_piece(self, piece: &Piece, display: bool, out: &mut String) {
        let sign = match piece.joint {
            Joint::Sign { character, .. } => Some(character),
            _ => None,
        };
        if !self.portable {
            return mathml::formula(sign, &piece.math, piece.tall, display, out);
        }
        let notation = Notation { display, ..NOTATION_ON_DISPLAY };
        let write = |tex: &mut String| {
            tex.push_str(if display { r"\displaystyle " } else { "" });
            if let Some(sign) = sign {
                tex.push_str("{}");
                notation.symbol(sign, tex);
                tex.push(' ');
            }
            notation.piece(piece, tex);
        };
        self.mathjax([r"\(", r"\)"], write, out);
    }

    fn mathjax(self, [open, close]: [&str; 2], write: impl Fn(&mut String), out: &mut String) {
        let mut tex = String::new();
        write(&mut tex);
        out.extend([open, &escaped(&tex).replace("&#39;", "'"), close]);
    }

    fn push_block(self, block: &Block, width: f64, out: &mut String) {
        let room = Room::on_paper(width - INDENT);
        match block {
            Block::Heading(heading) => self.element("h3", heading, out),
            Block::Paragraph(line) => {
                out.push_str("<p>");
                self.push_line(line, width, out);
                out.push_str("</p>");
            }
            Block::Formulas(formulas) => {
                self.open("div", &[style::SET_OFF], out);
                for math in formulas {
                    self.open("div", &[style::FORMULA], out);
                    self.push_math(math, true, width - 2.0 * INDENT, ["", ""], out);
                    out.push_str("</div>");
                }
                out.push_str("</div>");
            }
            Block::Table(table) => grid::table(self, &fit(table, room), out),
            Block::Variation(table) => grid::table(self, &fit_upright(table, room), out),
            Block::LongDivision(division) => {
                if let Some(grid) = Grid::within(division, room.line) {
                    grid::division(self, &grid, out);
                }
            }
            Block::Horner(scheme) => match horner::arrange(scheme, room.line) {
                HornerLayout::Ruled(grid) => grid::division(self, &grid, out),
                HornerLayout::Table(table) => grid::table(self, &fit_upright(&table, room), out),
            },
            Block::Graph(graph) => svg::graph(self, graph, out),
            Block::Answer { label, text } => {
                self.open("p", &[style::ANSWER], out);
                if label_follows(label) {
                    self.push_line(text, width, out);
                    self.open("span", &[style::UNBROKEN], out);
                    out.push_str("　……");
                    self.element("strong", label, out);
                    out.push_str("</span>");
                } else {
                    self.element("strong", label, out);
                    out.push(' ');
                    self.push_line(text, width, out);
                }
                out.push_str("</p>");
            }
        }
        out.push('\n');
    }
}

const NOTATION_ON_DISPLAY: Notation = Notation { script: None, display: true };

/// The punctuation that belongs to the formula before, the rest, and what belongs to the one after.
fn split_off_ends(text: &str, after_math: bool, before_math: bool) -> [&str; 3] {
    let closing = |character| after_math && ".,;:!?)»”、。，．）」：；\u{a0}".contains(character);
    let rest = text.trim_start_matches(closing);
    let body = match rest.strip_suffix('\u{a0}') {
        Some(bound) if before_math => bound.trim_end_matches(char::is_alphabetic),
        _ => rest.trim_end_matches(|character| before_math && "(«„“（「".contains(character)),
    };
    let body = if rest.len() - body.len() > 40 { rest } else { body };
    [&text[..text.len() - rest.len()], body, &rest[body.len()..]]
}
