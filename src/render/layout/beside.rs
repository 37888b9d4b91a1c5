//! What can share a line: text with a narrow table or graph, short formulas, and choices.

use super::figure::graph_width;
use super::height::block_lines;
use super::measure::{line_width, lines_filled, math_width, text_width};
use super::paper::NARROW_LINE;
use super::table::{INDENT, Room, fit};
use crate::document::{Block, Choices, Inline, Math, Table};

/// Between the text and what stands beside it, in ems.
const GUTTER: f64 = 1.0;
const NARROWEST_TEXT: f64 = 9.0;
const NARROWEST_STEP: f64 = 13.0;
/// Between two formulas on a line, in ems.
const FORMULA_GAP: f64 = 2.0;
const GRAPH_LINES: usize = 9;

/// The width that is left for a paragraph with `figure` at its right, if that saves lines.
pub fn text_beside(text: &[Inline], figure: &Block, width: f64) -> Option<f64> {
    let (figure_width, figure_lines) = match figure {
        Block::Graph(graph) if graph.inset.is_none() => (graph_width(graph, width), GRAPH_LINES),
        Block::Table(table) if line_width(text) > width => table_size(table, width)?,
        _ => return None,
    };
    let left = width - figure_width - GUTTER;
    let fits = left >= NARROWEST_TEXT
        && !text.is_empty()
        && formulas_fit(text, left)
        && lines_filled(line_width(text), left) <= figure_lines + 1;
    fits.then_some(left)
}

/// The width that is left for a table's `lead` and the whole step after it, `next`, if both can
/// stand at the table's left.
pub fn conclusion_beside(
    lead: &[Inline],
    figure: &Block,
    next: &[Block],
    width: f64,
) -> Option<f64> {
    let Block::Table(table) = figure else { return None };
    let (table_width, table_lines) = table_size(table, width)?;
    let left = width - table_width - GUTTER;
    let block_fits = |block: &Block| match block {
        Block::Paragraph(text) | Block::Answer { text, .. } => formulas_fit(text, left),
        Block::Formulas(formulas) => {
            formula_lines(formulas, Room::within(width)).len() == formulas.len()
                && formulas.iter().all(|math| math_width(math) <= left - INDENT)
        }
        _ => false,
    };
    let fits = left >= NARROWEST_STEP
        && formulas_fit(lead, left)
        && next.iter().all(block_fits)
        && block_lines(next, left) <= 1.5 * table_lines as f64;
    fits.then_some(left)
}

/// The width and the lines of a table that stays in one piece.
fn table_size(table: &Table, width: f64) -> Option<(f64, usize)> {
    let room = Room::within(width);
    let [whole] = &fit(table, room)[..] else { return None };
    (!whole.is_long()).then(|| (whole.width(room), whole.lines()))
}

fn formulas_fit(text: &[Inline], width: f64) -> bool {
    let is_too_wide =
        |inline: &Inline| matches!(inline, Inline::Math(math) if math_width(math) > 0.9 * width);
    !text.iter().any(is_too_wide)
}

/// In a narrow column, short formulas that follow each other share a line.
pub fn formula_lines(formulas: &[Math], room: Room) -> Vec<&[Math]> {
    let mut lines = Vec::new();
    let mut rest = formulas;
    while !rest.is_empty() {
        let mut used = -FORMULA_GAP;
        let has_room = |formula: &&Math| {
            used += FORMULA_GAP + math_width(formula);
            room.line < NARROW_LINE && used <= room.line && is_statement(formula)
        };
        let (line, after) = rest.split_at(rest.iter().take_while(has_room).count().max(1));
        lines.push(line);
        rest = after;
    }
    lines
}

/// One that has a gap in it is two formulas already, and one that starts with a relation goes on
/// from the line above.
fn is_statement(formula: &Math) -> bool {
    use super::atoms::{Role, atoms};
    let atoms = atoms(formula);
    atoms.first().is_some_and(|atom| atom.role != Role::Relation)
        && atoms.iter().all(|atom| atom.role != Role::Gap)
}

/// All on one line if they fit, or else in even rows.
pub fn choices_in_a_row(choices: &Choices, width: f64) -> usize {
    let widths = choices.items.iter().map(|item| text_width(&item.label) + line_width(&item.text));
    let widest = widths.fold(0.0, f64::max) + FORMULA_GAP;
    let count = choices.items.len().max(1);
    let most = ((width / widest) as usize).clamp(1, count);
    count.div_ceil(count.div_ceil(most))
}
