//! Tells columns by what they hold, where no known header names them.
//!
//! A column of digits is never taken for IDs here: it may as well be PESEL or a telephone number.

use super::headers::{self, SEARCHED_ROWS};
use super::messages::{RosterFault, RosterNote};
use super::table::{self, Row, mostly};
use super::{labels, names};
use crate::error::Result;
use crate::message::Message;

/// A header row with no known word for "name".
pub fn foreign_header(rows: &[Row]) -> Option<usize> {
    let rows = &rows[..rows.len().min(SEARCHED_ROWS)];
    let index = rows.iter().position(|row| row.filled().count() > 1)?;
    let row = &rows[index];
    let below = &rows[index + 1..];
    let is_data = |cell: &str| cell.contains(|c: char| c.is_numeric() || c == '@');
    let heads_data = row.cells.iter().enumerate().any(|(column, cell)| {
        let mut cells = table::column(below, column).peekable();
        cell.chars().count() > 1 && cells.peek().is_some() && cells.all(is_data)
    });
    let is_known =
        |cell: &&str| cell.len() > 1 && headers::role(cell).is_some_and(|it| !it.is_name());
    let known = row.filled().filter(is_known).count();
    (known > 1 || ((heads_data || known > 0) && !row.filled().any(is_data))).then_some(index)
}

pub fn name_columns(body: &[Row], header: &Row, notes: &mut Vec<Message>) -> Result<Vec<usize>> {
    let rows = sample(body);
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or_default();
    let used: Vec<usize> =
        (0..width).filter(|&it| table::column(&rows, it).next().is_some()).collect();
    if used.len() <= 1 {
        return if used.is_empty() { Err(RosterFault::Empty.into()) } else { Ok(used) };
    }
    let is_unnamed = |column| headers::role(header.cell(column)).is_none();
    let wordy = used.iter().copied().filter(|&it| is_unnamed(it) && holds_names(&rows, it));
    let wordy: Vec<usize> = wordy.collect();
    let columns = match wordy[..] {
        [only] => vec![only],
        [first, ..] if header.cells.is_empty() => with_other_parts(&rows, first, &wordy),
        _ => return Err(RosterFault::UnclearNames.into()),
    };
    let numbers = columns.iter().map(|it| (it + 1).to_string()).collect();
    notes.push(RosterNote::GuessedColumns { columns: numbers }.into());
    Ok(columns)
}

/// The first of `candidates` that counts the rows.
pub fn number_column(body: &[Row], mut candidates: impl Iterator<Item = usize>) -> Option<usize> {
    let rows = sample(body);
    candidates.find(|&column| {
        let cells: Vec<&str> = table::column(&rows, column).collect();
        let differs = cells.windows(2).all(|pair| pair[0] != pair[1]);
        differs && mostly(cells.iter(), |it| names::row_number(it).is_some())
    })
}

pub fn email_column(body: &[Row]) -> Option<usize> {
    let rows = sample(body);
    (0..table::COLUMNS).find(|&column| mostly(table::column(&rows, column), names::is_email))
}

/// The first rows, without titles.
fn sample(body: &[Row]) -> Vec<Row> {
    let is_title =
        |row: &&Row| row.filled().next().is_some_and(labels::is_label) && row.filled().count() == 1;
    body.iter().filter(|row| !is_title(row)).take(200).cloned().collect()
}

fn holds_names(rows: &[Row], column: usize) -> bool {
    let cells: Vec<&str> = table::column(rows, column).collect();
    let is_constant = cells.len() > 2 && cells.iter().all(|cell| *cell == cells[0]);
    let is_name = |cell: &&str| names::is_wordy(&names::unnumbered(cell).1);
    cells.len() * 2 >= rows.len() && !is_constant && mostly(cells.iter(), is_name)
}

/// A column of single words is half of a name, if another such column follows it.
fn with_other_parts(rows: &[Row], first: usize, wordy: &[usize]) -> Vec<usize> {
    let is_part = |cell: &str| match names::is_japanese(cell) {
        true => cell.chars().count() <= 3 && !cell.contains(char::is_whitespace),
        false => !names::unnumbered(cell).1.contains(char::is_whitespace),
    };
    let is_patronymic = |cell: &str| {
        ["вич", "ьич", "вна", "чна"].iter().any(|ending| cell.to_lowercase().ends_with(ending))
    };
    let mut columns = vec![first];
    if wordy.contains(&(first + 1)) && mostly(table::column(rows, first), is_part) {
        columns.push(first + 1);
        if mostly(table::column(rows, first + 2), is_patronymic) {
            columns.push(first + 2);
        }
    }
    columns
}
