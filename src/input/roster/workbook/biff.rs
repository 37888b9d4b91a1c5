//! Walks the records of an xls file ([MS-XLS]) for what calamine does not tell.
//!
//! That is hidden rows, leading zeros, and how much memory opening the file would take: calamine
//! copies a shared text or formula into every cell that names it.

use std::collections::{HashMap, HashSet};

use crate::error::Result;
use crate::input::roster::messages::RosterFault;
use crate::input::roster::table;

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000a;
const CONTINUE: u16 = 0x003c;
const WORKSHEET: u16 = 0x0085;
const SHORT_NUMBERS: u16 = 0x00bd;
const CELL_STYLE: u16 = 0x00e0;
const SHARED_TEXTS: u16 = 0x00fc;
const SHARED_TEXT_CELL: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const ARRAY_FORMULA: u16 = 0x0221;
const SHORT_NUMBER: u16 = 0x027e;
const NUMBER_FORMAT: u16 = 0x041e;
const SHARED_FORMULA: u16 = 0x04bc;
const BEGIN: u16 = 0x0809;

/// What calamine keeps for a cell besides its text.
const BYTES_A_CELL: usize = 40;
/// Five bytes of a formula can stand for a name of 255 letters.
const FORMULA_GROWTH: usize = 50;
/// A formula's record holds this much before the formula.
const FORMULA_HEAD: usize = 22;

#[derive(Default)]
pub struct SheetLooks {
    pub hidden_lines: HashSet<usize>,
    /// By line and column, the digits that a number is filled up to with zeros.
    pub padded_widths: HashMap<(usize, usize), usize>,
}

/// The part of the file that all worksheets draw on.
#[derive(Default)]
struct SharedRecords {
    sheet_starts: Vec<usize>,
    text_sizes: Vec<usize>,
    /// For each cell style.
    padded_widths: Vec<usize>,
}

pub fn survey(stream: &[u8]) -> Result<Vec<SheetLooks>> {
    let shared = shared_records(stream);
    let mut bytes_left = table::TEXT_BYTES;
    let sheet = |&start: &usize| {
        survey_sheet(stream.get(start..).unwrap_or_default(), &shared, &mut bytes_left)
    };
    shared.sheet_starts.iter().map(sheet).collect()
}

fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> + Clone {
    std::iter::from_fn(move || {
        let kind = number(stream, 0, 2) as u16;
        let (record, rest) = stream.split_at_checked(4 + number(stream, 2, 2))?;
        stream = rest;
        Some((kind, &record[4..]))
    })
}

/// Little-endian; 0 past the end.
fn number(data: &[u8], at: usize, bytes: usize) -> usize {
    let bytes = data.get(at..at + bytes).unwrap_or_default();
    bytes.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte))
}

fn shared_records(stream: &[u8]) -> SharedRecords {
    let mut shared = SharedRecords::default();
    let mut format_widths = HashMap::new();
    let mut records = records(stream);
    while let Some((kind, data)) = records.next() {
        match kind {
            END => break,
            WORKSHEET => shared.sheet_starts.push(number(data, 0, 4)),
            NUMBER_FORMAT => {
                let code = String::from_utf8_lossy(data.get(5..).unwrap_or_default());
                let width = table::padded_width(&code.replace('\0', ""));
                format_widths.insert(number(data, 0, 2), width);
            }
            CELL_STYLE => {
                let width = format_widths.get(&number(data, 2, 2));
                shared.padded_widths.push(width.copied().unwrap_or(0));
            }
            SHARED_TEXTS => {
                let more = records.clone().take_while(|(kind, _)| *kind == CONTINUE);
                let first = data.get(8..).unwrap_or_default();
                text_sizes(first, more.map(|(_, data)| data), &mut shared.text_sizes);
            }
            _ => {}
        }
    }
    shared
}

/// A text may run on into the next record, which then says anew how wide its letters are.
fn text_sizes<'a>(
    mut data: &'a [u8],
    mut more: impl Iterator<Item = &'a [u8]>,
    sizes: &mut Vec<usize>,
) -> Option<()> {
    sizes.clear();
    loop {
        while data.is_empty() {
            data = more.next()?;
        }
        let mut letters = number(data, 0, 2);
        let mut flags = *data.get(2)?;
        // In UTF-8 a letter takes up to three bytes.
        sizes.push(3 * letters);
        let runs_field = if flags & 8 == 0 { 0 } else { 2 };
        let extra_field = if flags & 4 == 0 { 0 } else { 4 };
        let runs = number(data, 3, runs_field);
        let mut trailer = number(data, 3 + runs_field, extra_field).saturating_add(4 * runs);
        data = data.get(3 + runs_field + extra_field..)?;
        loop {
            let width = 1 + usize::from(flags & 1);
            let here = letters.min(data.len() / width);
            data = &data[here * width..];
            letters -= here;
            if letters == 0 {
                break;
            }
            let next = more.next()?;
            flags = *next.first()?;
            data = &next[1..];
        }
        while trailer > data.len() {
            trailer -= data.len();
            data = more.next()?;
        }
        data = &data[trailer..];
    }
}

fn survey_sheet(
    stream: &[u8],
    shared: &SharedRecords,
    bytes_left: &mut usize,
) -> Result<SheetLooks> {
    let mut spend = |bytes: usize| -> Result<()> {
        *bytes_left = bytes_left.checked_sub(bytes).ok_or(RosterFault::TOO_LARGE)?;
        Ok(())
    };
    let mut looks = SheetLooks::default();
    let mut formulas: usize = 0;
    let mut longest_shared_formula = 0;
    // A chart has records of its own, between a further beginning and end.
    let mut depth = 0;
    for (kind, data) in records(stream) {
        spend(data.len() + 4)?;
        let line = number(data, 0, 2) + 1;
        let column = number(data, 2, 2);
        let mut pad = |column: usize, style: usize| {
            if let Some(&width @ 2..) = shared.padded_widths.get(style) {
                looks.padded_widths.insert((line, column), width);
            }
        };
        match kind {
            BEGIN => depth += 1,
            END if depth <= 1 => break,
            END => depth -= 1,
            ROW if number(data, 12, 1) & 0x20 != 0 => drop(looks.hidden_lines.insert(line)),
            NUMBER | SHORT_NUMBER => {
                spend(BYTES_A_CELL)?;
                pad(column, number(data, 4, 2));
            }
            SHORT_NUMBERS => {
                for (index, cell) in data.get(4..).unwrap_or_default().chunks_exact(6).enumerate() {
                    spend(BYTES_A_CELL)?;
                    pad(column + index, number(cell, 0, 2));
                }
            }
            SHARED_TEXT_CELL => {
                let size = shared.text_sizes.get(number(data, 6, 4));
                spend(BYTES_A_CELL + size.unwrap_or(&0))?;
            }
            FORMULA => {
                formulas += 1;
                spend(data.len().saturating_sub(FORMULA_HEAD) * FORMULA_GROWTH)?;
            }
            SHARED_FORMULA | ARRAY_FORMULA => {
                longest_shared_formula = longest_shared_formula.max(data.len());
            }
            _ => {}
        }
    }
    spend(formulas.saturating_mul(longest_shared_formula * FORMULA_GROWTH))?;
    Ok(looks)
}
