//! Horner's scheme in each country's layout.

use super::division::{Cell, Content, Grid};
use crate::document::{DivisionLayout, Horner, HornerStep, Inline, Line, Math, Table, Total};

pub enum HornerLayout {
    /// Coefficients, products, a rule and sums: 組立除法, synthetic division.
    Ruled(Grid),
    /// The coefficients, then a row of sums for each point.
    Table(Table),
}

const POINT: usize = 0;
const BAR: usize = 1;

/// A ruled scheme that is wider than `line` becomes a table, which can be split.
pub fn arrange(horner: &Horner, line: f64) -> HornerLayout {
    let is_ruled = matches!(horner.layout, DivisionLayout::Japanese | DivisionLayout::English);
    match is_ruled.then(|| ruled(horner)).filter(|grid| grid.width() <= line) {
        Some(grid) => HornerLayout::Ruled(grid),
        None => HornerLayout::Table(table(horner)),
    }
}

fn table(horner: &Horner) -> Table {
    let cell = |math: &Math| vec![Inline::Math(math.clone())];
    let row = |first: Line, numbers: &[Math]| {
        let mut row: Vec<Line> = std::iter::once(first).chain(numbers.iter().map(cell)).collect();
        row.resize(horner.coefficients.len() + 1, Line::new());
        row
    };
    let mut rows = vec![row(Line::new(), &horner.coefficients)];
    rows.extend(horner.steps.iter().map(|step| row(cell(&step.point), &step.sums)));
    Table { rows, total: Total::None }
}

/// Columns: the point, then a space and a number for each coefficient, then an empty one.
fn ruled(horner: &Horner) -> Grid {
    let row = |numbers: &[Math], skipped: usize| {
        let mut cells = vec![Cell::default(); 2 * horner.coefficients.len() + 2];
        for (index, number) in (skipped..horner.coefficients.len()).zip(numbers) {
            cells[2 * index + 1].content = Content::Space;
            cells[2 * index + 2].content = Content::Term(number.clone());
        }
        cells
    };
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    let mut dividend = &horner.coefficients[..];
    let mut before: Option<&HornerStep> = None;
    for step in &horner.steps {
        match before.filter(|before| step.sums.len() < before.sums.len()) {
            Some(before) => dividend = &before.sums[..step.sums.len()],
            None => {
                rows.extend(before.map(|_| row(&[], 0)));
                rows.push(row(dividend, 0));
            }
        }
        let remainder = 2 * step.sums.len().clamp(1, horner.coefficients.len().max(1));
        let mut products = row(&step.products, 1);
        let mut sums = row(&step.sums, 0);
        products[BAR].content = Content::Space;
        products[BAR..=remainder].iter_mut().for_each(|cell| cell.rule_below = true);
        sums[remainder - 1].bar_left = true;
        if let Some(top) = rows.last_mut() {
            top[POINT].content = Content::Term(step.point.clone());
            top[BAR].bar_left = true;
            top[POINT].rule_below = horner.layout == DivisionLayout::Japanese;
        }
        products[BAR].bar_left = horner.layout == DivisionLayout::English;
        rows.extend([products, sums]);
        before = Some(step);
    }
    Grid { rows }
}
