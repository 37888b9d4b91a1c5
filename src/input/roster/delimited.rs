//! CSV, TSV and plain lists: finds the separator and splits the text into rows.

use super::messages::RosterFault;
use super::table::{self, Row, RowCollector, mostly};
use super::{headers, names};
use crate::error::Result;
use crate::model::RosterOptions;

/// Stands for "no separator": decoded text never holds it.
const WHOLE_LINE: u8 = 0;
const SEPARATORS: [u8; 4] = *b"\t;|,";
const SAMPLE_BYTES: usize = 32 << 10;

pub fn rows(text: &str, options: &RosterOptions) -> Result<Vec<Row>> {
    let start = text.trim_start().chars().take(9).collect::<String>().to_lowercase();
    if ["<?xml", "<html", "<!doctype", "<table", "[{", "{\""].iter().any(|it| start.starts_with(it))
    {
        return Err(RosterFault::Format.into());
    }
    let mut text = text.replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}'], "\n");
    if !text.contains(['\t', ';', ',']) {
        text = text.replace('，', ",");
    }
    let separator = match text.trim_start_matches('"').as_bytes() {
        // Excel's own way to name the separator.
        &[b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', declared, ..] if declared.is_ascii() => {
            text.replace_range(..text.find('\n').unwrap_or(text.len()), "");
            declared
        }
        _ => separator(&text[..text.floor_char_boundary(SAMPLE_BYTES)], options),
    };
    match stray_quote(&text, char::from(separator)) {
        Some(at) => {
            let line = text[..at].matches('\n').count() + 1;
            Err(RosterFault::OpenQuote { line: line.to_string() }.into())
        }
        None => split(&text, separator),
    }
}

/// Where a quotation mark opens a cell that swallows the next rows: one that is never closed, or
/// only by another stray mark in the middle of a later cell.
fn stray_quote(text: &str, separator: char) -> Option<usize> {
    let ends_cell = [separator, '\n'];
    let mut at = 0;
    loop {
        if text[at..].starts_with('"') {
            let Some(length) = quoted_length(&text[at + 1..]) else {
                return text[at..].trim_end().contains('\n').then_some(at);
            };
            let inside = &text[at + 1..][..length];
            let end = at + length + 2;
            let after = text[end..].trim_start_matches(' ');
            let ends_well = after.is_empty() || after.starts_with(ends_cell);
            let holds_rows = separator == char::from(WHOLE_LINE) || inside.contains(separator);
            if !ends_well && holds_rows && inside.contains('\n') {
                return Some(at);
            }
            at = end;
        }
        at += text[at..].find(ends_cell)? + 1;
    }
}

/// Up to the first quotation mark that is not doubled.
fn quoted_length(text: &str) -> Option<usize> {
    let mut length = 0;
    loop {
        length += text[length..].find('"')?;
        if !text[length + 1..].starts_with('"') {
            return Some(length);
        }
        length += 2;
    }
}

fn split(text: &str, separator: u8) -> Result<Vec<Row>> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut table = RowCollector::default();
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(|_| RosterFault::Format)? {
        let Some(position) = record.position() else { continue };
        // The position is that of the empty lines before the record.
        let rest = text.bytes().skip(position.byte() as usize);
        let line = position.line() as usize + rest.take_while(|&byte| byte == b'\n').count();
        for (column, cell) in record.iter().take(table::COLUMNS).enumerate() {
            table.put(line, column, unquoted(cell))?;
        }
    }
    Ok(table.rows)
}

/// After `, ` a quotation mark is no longer at the start of its cell.
fn unquoted(cell: &str) -> &str {
    let inner = cell.strip_prefix(" \"").and_then(|rest| rest.trim_end().strip_suffix('"'));
    inner.unwrap_or(cell)
}

fn separator(sample: &str, options: &RosterOptions) -> u8 {
    let tables = [WHOLE_LINE].into_iter().chain(SEPARATORS);
    let tables: Vec<(u8, Vec<Row>)> =
        tables.map(|it| (it, split(sample, it).unwrap_or_default())).collect();
    let headed = tables.iter().filter_map(|(separator, rows)| {
        let (index, known) = headers::find(rows, options)?;
        // "Фамилия, имя" reads as one header and as two: the rows below tell which.
        let divides = mostly(rows[index..].iter(), |row| row.cells.len() > 1);
        let is_wide = rows[index].cells.len() > 1;
        (divides || !is_wide || known > 2 || *separator != b',').then_some((known, *separator))
    });
    match headed.rev().max_by_key(|(known, _)| *known) {
        Some((_, separator)) if separator != WHOLE_LINE => separator,
        _ => SEPARATORS.into_iter().find(|&it| divides(sample, it)).unwrap_or(WHOLE_LINE),
    }
}

/// Whether a list with no header to show it has columns divided by `separator`.
fn divides(sample: &str, separator: u8) -> bool {
    let lines = || sample.lines().filter(|line| !line.trim().is_empty());
    let holding = || lines().filter(|line| line.contains(char::from(separator)));
    let is_common = holding().count() * 2 >= lines().count().max(1);
    match separator {
        b'\t' => holding().next().is_some(),
        b',' if mostly(holding(), names::is_family_comma_given) => false,
        _ => is_common,
    }
}
