//! Each country's long division, as one kind of grid.

use std::ops::Range;

use super::atoms::atoms;
use super::measure::math_width;
use crate::document::{DivisionLayout, LongDivision, Math, TermRow};

/// Columns: the divisor and its bracket, then a sign and a term for each power, then what stands
/// to the right. Every cell is flush right, except in the last column.
pub struct Grid {
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub content: Content,
    /// Hangs to the left of the content, taking no room.
    pub lead: Option<Lead>,
    /// A closing bracket hangs to the right.
    pub closes: bool,
    pub rule_below: bool,
    pub bar_left: bool,
}

#[derive(Clone, Debug, Default)]
pub enum Content {
    #[default]
    Empty,
    Term(Math),
    /// The `+` or `−` between two terms.
    Operation(char),
    /// The curve between divisor and dividend, which meets the rule above it.
    Bracket,
    /// Between two columns of Horner's scheme.
    Space,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lead {
    Open,
    MinusOpen,
    /// Between this row and the one above.
    RaisedMinus,
}

const BRACKET: usize = 1;
const FIRST_TERM: usize = 2;

impl Grid {
    pub fn new(division: &LongDivision) -> Self {
        use DivisionLayout::{English, Japanese, Polish, Russian};
        let powers = division.dividend.len();
        let last = FIRST_TERM + 2 * powers;
        let row = |terms: &TermRow| term_cells(terms, powers);
        let mut rows = vec![row(&division.dividend)];
        for step in &division.steps {
            let (mut product, rest) = (row(&step.product), row(&step.rest));
            let (span, below) = (span(&product), span(&rest));
            rule(&mut product, span.start..span.end.max(below.end));
            match division.layout {
                English => enclose(&mut product, Lead::MinusOpen),
                Russian => product[span.start].lead = Some(Lead::RaisedMinus),
                Japanese | Polish => {}
            }
            rows.extend([product, rest]);
        }
        let divisor = division.divisor.clone();
        let mut quotient = row(&division.quotient);
        match division.layout {
            Japanese | English => {
                rows[0][0].content = Content::Term(divisor);
                rows[0][BRACKET].content = Content::Bracket;
                rule(&mut quotient, BRACKET..last);
                rows.insert(0, quotient);
            }
            Polish => {
                enclose(&mut rows[0], Lead::Open);
                let after = Math::row([Math::Symbol(':'), divisor.parenthesized()]);
                rows[0][last].content = Content::Term(after);
                rule(&mut quotient, FIRST_TERM..last);
                rows.insert(0, quotient);
            }
            Russian => {
                rows.resize(rows.len().max(2), row(&Vec::new()));
                let quotient = Math::row(division.quotient.iter().flatten().cloned());
                for (row, math) in rows.iter_mut().zip([divisor, quotient]) {
                    row[last] =
                        Cell { content: Content::Term(math), bar_left: true, ..Cell::default() };
                }
                rows[0][last].rule_below = true;
            }
        }
        Self { rows }
    }

    /// `None` if it is too wide for the line, even without an indent.
    pub fn within(division: &LongDivision, line: f64) -> Option<Self> {
        Some(Self::new(division)).filter(|grid| grid.width() <= line)
    }

    pub fn column_count(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    /// With room for what hangs out at the sides.
    pub fn width(&self) -> f64 {
        let width = |cell: &Cell| match &cell.content {
            Content::Empty => 0.0,
            Content::Term(math) => math_width(math),
            Content::Operation(_) => 1.05,
            Content::Bracket => 0.7,
            Content::Space => 1.1,
        };
        let column =
            |index: usize| self.rows.iter().map(|row| width(&row[index])).fold(0.0, f64::max);
        let hangs = self.rows.iter().flatten().any(|cell| cell.lead.is_some());
        let margins = if hangs { 2.4 } else { 1.0 };
        margins + (0..self.column_count()).map(column).sum::<f64>()
    }
}

/// The runs of cells that have a rule below them.
pub fn rules(row: &[Cell]) -> Vec<Range<usize>> {
    let mut start = 0;
    let mut runs = Vec::new();
    for run in row.chunk_by(|left, right| left.rule_below == right.rule_below) {
        if run[0].rule_below {
            runs.push(start..start + run.len());
        }
        start += run.len();
    }
    runs
}

fn term_cells(terms: &TermRow, powers: usize) -> Vec<Cell> {
    let mut cells = vec![Cell::default(); FIRST_TERM + 2 * powers + 1];
    let present =
        terms.iter().take(powers).enumerate().filter_map(|(at, term)| Some((at, term.as_ref()?)));
    for (count, (power, term)) in present.enumerate() {
        let sign_at = FIRST_TERM + 2 * power;
        let mut items: Vec<Math> = atoms(term).iter().map(|atom| atom.math.clone()).collect();
        if let (1.., Some(&Math::Symbol(sign @ ('+' | '−')))) = (count, items.first()) {
            cells[sign_at].content = Content::Operation(sign);
            items.remove(0);
        }
        cells[sign_at + 1].content = Content::Term(Math::Row(items));
    }
    cells
}

/// From the first term to the last; the first term's column if there is none.
fn span(row: &[Cell]) -> Range<usize> {
    let filled = |cell: &Cell| !matches!(cell.content, Content::Empty);
    let start = row.iter().position(filled).unwrap_or(FIRST_TERM);
    start..row.iter().rposition(filled).unwrap_or(start) + 1
}

fn rule(row: &mut [Cell], span: Range<usize>) {
    row[span].iter_mut().for_each(|cell| cell.rule_below = true);
}

fn enclose(row: &mut [Cell], lead: Lead) {
    let span = span(row);
    row[span.start].lead = Some(lead);
    row[span.end - 1].closes = true;
}
