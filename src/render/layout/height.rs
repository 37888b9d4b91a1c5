//! About how many lines blocks fill.

use super::atoms::is_tall;
use super::division::Grid;
use super::horner::{self, HornerLayout};
use super::measure::{line_count, lines_filled, math_width};
use super::table::{Fitted, Room, fit, fit_upright};
use crate::document::{Block, Math};

const ROW_LINES: f64 = 1.15;
const GRAPH_LINES: f64 = 10.0;

pub fn block_lines(blocks: &[Block], width: f64) -> f64 {
    blocks.iter().map(|block| lines_of(block, width)).sum()
}

fn lines_of(block: &Block, width: f64) -> f64 {
    let room = Room::within(width);
    let of_formula = |formula: &Math| {
        let height = if is_tall(formula) { 2.0 } else { 1.2 };
        height * lines_filled(math_width(formula), room.line) as f64
    };
    let of_table = |parts: Vec<Fitted<'_>>| -> f64 {
        parts.iter().map(|part| 0.7 + ROW_LINES * part.lines() as f64).sum()
    };
    let of_grid = |grid: Grid| 0.7 + ROW_LINES * grid.rows.len() as f64;
    match block {
        Block::Heading(_) => 2.0,
        Block::Paragraph(text) | Block::Answer { text, .. } => 0.2 + line_count(text, width) as f64,
        Block::Formulas(formulas) => formulas.iter().map(of_formula).sum(),
        Block::Table(table) => of_table(fit(table, room)),
        Block::Variation(table) => of_table(fit_upright(table, room)),
        Block::LongDivision(division) => of_grid(Grid::new(division)),
        Block::Horner(scheme) => match horner::arrange(scheme, room.line) {
            HornerLayout::Ruled(grid) => of_grid(grid),
            HornerLayout::Table(table) => of_table(fit_upright(&table, room)),
        },
        Block::Graph(_) => GRAPH_LINES,
    }
}
