//! Lines and blocks in LaTeX, written with the macros of `definitions.tex`.

mod escape;
mod grid;
mod math;
mod picture;
#[cfg(test)]
mod tests;

pub use escape::Script;
pub use math::Notation;

use super::Print;
use super::layout::breaks::{pieces, repeats_sign};
use super::layout::division::Grid;
use super::layout::figure::{beside_graph, rounded};
use super::layout::horner::{self, HornerLayout};
use super::layout::label_follows;
use super::layout::table::{Room, fit, fit_upright};
use crate::document::{Block, Inline, Math};
use crate::model::Lang;

/// What displayed formulas, tables and graphs are indented by, in ems.
const INDENT: f64 = 2.0;
/// A formula in the text that is no wider than this is not broken, however narrow the column.
const SHORT_FORMULA: f64 = 19.0;

/// The part of the preamble that printed lines and blocks rely on.
pub fn definitions(lang: Lang) -> String {
    let switch = |name: &str, on: bool| format!("\\newif\\if{name} \\{name}{on}\n");
    switch("japanesesheet", lang == Lang::Ja)
        + &switch("repeatsign", repeats_sign(lang))
        + include_str!("definitions.tex").trim_end()
}

pub fn script_of(lang: Lang) -> Script {
    if lang == Lang::Ja { Script::Japanese } else { Script::Western }
}

#[derive(Clone, Copy)]
pub struct Printer {
    pub lang: Lang,
}

impl Print for Printer {
    fn line(&self, line: &[Inline], width: f64) -> String {
        let mut out = String::new();
        self.push_line(line, width, &mut out);
        out
    }

    fn blocks(&self, blocks: &[Block], width: f64) -> String {
        let mut out = String::new();
        if let Some((text, graph, text_width)) = beside_graph(blocks, width) {
            let (text, graph) = (self.blocks(text, text_width), self.blocks(graph, width));
            return format!("\\beside{{{}em}}{{%\n{text}}}{{%\n{graph}}}", rounded(text_width));
        }
        for block in blocks {
            self.push_block(block, width, &mut out);
        }
        out.truncate(out.trim_end().len());
        out
    }
}

impl Printer {
    fn notation(self, display: bool) -> Notation {
        Notation { script: Some(script_of(self.lang)), display }
    }

    fn push_line(self, line: &[Inline], width: f64, out: &mut String) {
        let script = script_of(self.lang);
        for (index, inline) in line.iter().enumerate() {
            if index > 0 {
                out.push_str(between(&line[index - 1], inline));
            }
            match inline {
                Inline::Text(text) => script.escape(text, out),
                Inline::Strong(text) => self.command("textbf", text, out),
                Inline::Math(math) => {
                    out.push('$');
                    self.push_math(math, false, width, out);
                    out.push_str(if out.ends_with('$') { "{}$" } else { "$" });
                }
            }
        }
    }

    fn push_math(self, math: &Math, display: bool, width: f64, out: &mut String) {
        let whole = if display {
            0.95 * (width + INDENT)
        } else {
            (0.45 * width).max(SHORT_FORMULA.min(0.8 * width))
        };
        match pieces(math, whole, width, self.lang) {
            Some(pieces) => self.notation(display).pieces(&pieces, out),
            None => self.notation(display).formula(math, out),
        }
    }

    fn command(self, name: &str, text: &str, out: &mut String) {
        out.extend(["\\", name, "{"]);
        script_of(self.lang).escape(text, out);
        out.push('}');
    }

    fn push_block(self, block: &Block, width: f64, out: &mut String) {
        let room = Room::on_paper(width - INDENT);
        match block {
            Block::Heading(heading) => self.command("heading", heading, out),
            Block::Paragraph(line) => {
                self.push_line(line, width, out);
                out.push_str(r"\par");
            }
            Block::Formulas(formulas) => {
                out.push_str("\\begin{formulas}\n");
                for math in formulas {
                    out.push_str(r"  \formula{");
                    self.push_math(math, true, width - 2.0 * INDENT, out);
                    out.push_str("}\n");
                }
                out.push_str(r"\end{formulas}");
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
            Block::Graph(graph) => picture::graph(self.notation(false), graph, out),
            Block::Answer { label, text } => {
                self.command(
                    if label_follows(label) { "answerthen" } else { "answer" },
                    label,
                    out,
                );
                out.push('{');
                self.push_line(text, width, out);
                out.push('}');
            }
        }
        out.push('\n');
    }
}

/// Japanese has no spaces, so a thin one that may break goes between its letters and a formula.
fn between(before: &Inline, after: &Inline) -> &'static str {
    let neighbour = match (before, after) {
        (Inline::Text(text) | Inline::Strong(text), Inline::Math(_)) => {
            text.chars().next_back().filter(|last| !"（「『【〔".contains(*last))
        }
        (Inline::Math(_), Inline::Text(text) | Inline::Strong(text)) => {
            text.chars().next().filter(|first| !"、。，．）」』】〕：；？！・".contains(*first))
        }
        _ => None,
    };
    match neighbour.filter(|character| escape::is_japanese(*character)) {
        Some(mark) if "、。，．（）「」【】：　".contains(mark) => r"\allowbreak{}",
        Some(_) => r"\air{}",
        None => "",
    }
}
