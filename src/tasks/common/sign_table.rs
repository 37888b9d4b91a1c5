//! Tables of signs and of values, turned the country's way.

use num_traits::Zero;

use crate::algebra::{Point, Poly, Rational, Sign, SignRow, decimal_digits};
use crate::document::{Block, Line, Math, Table, Total};
use crate::model::TableRows;
use crate::wording::{Length, Writer, inline, math, say, sign};

/// More values than this are no help to read; the signs say enough.
const MOST_VALUES: usize = 80;
const MOST_POINTS_IN_WORDS: usize = 2;
/// About how many characters a polynomial may have to be written out in a table.
const WIDEST_HEADER: usize = 36;

/// Polynomials with their names.
pub struct Sequence<'a> {
    pub names: Vec<Math>,
    pub polys: &'a [Poly],
}

impl<'a> Sequence<'a> {
    pub fn of_derivatives(w: &Writer<'_>, name: &Math, polys: &'a [Poly]) -> Self {
        Self {
            names: (0..polys.len()).map(|order| w.derivative_name(name, order)).collect(),
            polys,
        }
    }

    pub fn fits_in_table(&self) -> bool {
        let term_width =
            |c: &Rational| 4 + decimal_digits(c.numer()).max(decimal_digits(c.denom()));
        let width =
            |poly: &Poly| poly.coefficients().iter().filter(|c| !c.is_zero()).map(term_width).sum();
        self.polys.len() <= 8
            && self.polys.iter().map(width).all(|width: usize| width <= WIDEST_HEADER)
    }

    fn headers(&self, w: &Writer<'_>, written_out: bool) -> Vec<Line> {
        let header = |(name, poly): (&Math, &Poly)| {
            inline(if written_out {
                w.definition(name, poly, Length::Short)
            } else {
                math!(w, "#(x)", name.clone())
            })
        };
        [inline(math!(w, "x"))]
            .into_iter()
            .chain(self.names.iter().zip(self.polys).map(header))
            .collect()
    }

    fn values_at(&self, w: &Writer<'_>, x: &Rational) -> Vec<Math> {
        self.polys.iter().map(|poly| w.number(&poly.value_at(x), Length::Short)).collect()
    }

    /// Written out, the polynomials are always the rows.
    pub fn value_table(&self, w: &Writer<'_>, points: &[&Rational], written_out: bool) -> Block {
        let at_point = |x: &&Rational| {
            let point = w.point(&Point::At((*x).clone()), Length::Short);
            [point].into_iter().chain(self.values_at(w, x)).map(inline).collect()
        };
        let rows =
            [self.headers(w, written_out)].into_iter().chain(points.iter().map(at_point)).collect();
        let turned = written_out || w.conventions.table_rows == TableRows::Polynomials;
        Block::Table(Table {
            rows: if turned { transposed(rows) } else { rows },
            total: Total::None,
        })
    }

    /// How the signs are found, then their table. `counter` names the number of changes.
    pub fn sign_table(
        &self,
        w: &Writer<'_>,
        rows: &[SignRow],
        counter: Math,
        always_values: bool,
    ) -> Vec<Block> {
        let finite: Vec<&Rational> = rows.iter().filter_map(|row| row.at.finite()).collect();
        let mut blocks = Vec::new();
        let mut sentences =
            Vec::from_iter((finite.len() < rows.len()).then(|| say!(w, "signs-at-infinity")));
        if always_values || finite.len() * self.polys.len() <= MOST_VALUES {
            if finite.len() <= MOST_POINTS_IN_WORDS {
                let in_words = |row: &SignRow| {
                    let values = w.list(self.values_at(w, row.at.finite()?));
                    Some(say!(
                        w,
                        "values-at",
                        point = w.point(&row.at, Length::Short),
                        values = values
                    ))
                };
                sentences.extend(rows.iter().filter_map(in_words));
            } else {
                sentences.push(say!(w, "values-table"));
                blocks.push(w.paragraph(std::mem::take(&mut sentences)));
                blocks.push(self.value_table(w, &finite, false));
            }
        }
        let counter = math!(w, "#(x)", counter);
        sentences.push(say!(w, "count-changes", counter = counter.clone()));
        let has_zero = rows.iter().any(|row| row.signs.contains(&Sign::NoSign));
        sentences.extend(has_zero.then(|| say!(w, "zeros-skipped")));
        blocks.push(w.paragraph(sentences));

        let turned = w.conventions.table_rows == TableRows::Polynomials;
        let written_out =
            turned && w.conventions.table_written_out && rows.len() <= 8 && self.fits_in_table();
        let mut headers = self.headers(w, written_out);
        headers.push(say!(w, "table-changes", counter = counter));
        let at_point = |row: &SignRow| {
            let cells = [w.point(&row.at, Length::Short)]
                .into_iter()
                .chain(row.signs.iter().copied().map(sign));
            cells.chain([row.changes.into()]).map(inline).collect()
        };
        let rows = [headers].into_iter().chain(rows.iter().map(at_point)).collect();
        blocks.push(Block::Table(match turned {
            true => Table { rows: transposed(rows), total: Total::LastRow },
            false => Table { rows, total: Total::LastColumn },
        }));
        blocks
    }
}

/// V(a) − V(b) = 3 − 1 = 2.
pub fn difference(w: &Writer<'_>, counter: &Math, lo: &SignRow, hi: &SignRow) -> Math {
    let [at_lo, at_hi] =
        [lo, hi].map(|row| math!(w, "#(#)", counter.clone(), w.point(&row.at, Length::Short)));
    math!(w, "# - # = # - # = #", at_lo, at_hi, lo.changes, hi.changes, lo.changes - hi.changes)
}

fn transposed(rows: Vec<Vec<Line>>) -> Vec<Vec<Line>> {
    let mut columns: Vec<Vec<Line>> = vec![Vec::new(); rows.first().map_or(0, Vec::len)];
    for row in rows {
        columns.iter_mut().zip(row).for_each(|(column, cell)| column.push(cell));
    }
    columns
}

pub fn definitions(w: &Writer<'_>, names: &[Math], polys: &[Poly]) -> Block {
    Block::Formulas(
        names
            .iter()
            .zip(polys)
            .map(|(name, poly)| w.definition(name, poly, Length::Short))
            .collect(),
    )
}
