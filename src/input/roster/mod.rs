//! Class lists as schools save them.
//!
//! Bytes become a table (`delimited`, `workbook`), the table's columns get roles (`layout`), its
//! rows become entries (`entries`) and the entries get lasting keys (`identity`). Cells of other
//! columns go no further, and no message quotes a row.

mod delimited;
mod entries;
mod headers;
mod identity;
mod labels;
mod layout;
mod names;
mod table;
#[cfg(test)]
mod tests;
mod unheaded;
mod workbook;

use super::encoding;
use crate::error::{Error, Fault, Result};
use crate::limits;
use crate::model::{Lang, RosterOptions, Student};
use layout::Layout;
use table::Row;
use workbook::Workbook;

pub struct Roster {
    /// In the order of the list.
    pub students: Vec<Student>,
    /// "28 students, Windows-1251, names from ФИО".
    pub understood: String,
    pub notes: Vec<String>,
    /// The encoding, or `xlsx` and the worksheet.
    pub format: String,
    /// The headers that the names came from, if the list has any.
    pub name_headers: Vec<String>,
    /// `notes`, in a form that can be translated.
    pub remarks: Vec<Fault>,
}

pub fn read(name: &str, bytes: &[u8], options: &RosterOptions, lang: Lang) -> Result<Roster> {
    read_any(bytes, options, lang).map_err(|error| error.map_faults(|it| in_file(name, &it)))
}

fn read_any(bytes: &[u8], options: &RosterOptions, lang: Lang) -> Result<Roster> {
    if bytes.len() > limits::ROSTER_BYTES {
        return Err(table::too_large().into());
    }
    if bytes.starts_with(b"PK\x03\x04") {
        return from_workbook(Workbook::open(bytes)?, options);
    }
    let foreign: [&[u8]; 5] =
        [b"\xd0\xcf\x11\xe0", b"%PDF-", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff"];
    if foreign.iter().any(|signature| bytes.starts_with(signature)) {
        return Err(table::wrong_format().into());
    }
    let decoded = encoding::decode(bytes, options.encoding.as_deref(), Some(lang))?;
    let rows = delimited::rows(&decoded.text, options)?;
    from_rows(&rows, options, decoded.encoding.to_owned())
}

fn from_rows(rows: &[Row], options: &RosterOptions, format: String) -> Result<Roster> {
    let mut remarks = Vec::new();
    let layout = Layout::find(rows, options, &mut remarks)?;
    let entries = entries::collect(rows, &layout, &mut remarks)?;
    let students = identity::students(entries, &mut remarks);
    let count = match students.len() {
        0 => return Err(table::no_students().into()),
        1 => "1 student".to_owned(),
        count if count > limits::VARIANTS => return Err(table::too_many().into()),
        count => format!("{count} students"),
    };
    let understood = format!("{count}, {format}, {}", layout.describe());
    let notes = remarks.iter().map(|remark| match &remark.hint {
        Some(hint) => format!("{}; {hint}", remark.message),
        None => remark.message.to_string(),
    });
    let (notes, name_headers) = (notes.collect(), layout.name_headers());
    Ok(Roster { students, understood, notes, format, name_headers, remarks })
}

/// Takes the one worksheet that is a class list. One with name headers beats one without.
fn from_workbook(mut book: Workbook<'_>, options: &RosterOptions) -> Result<Roster> {
    let mut lists: Vec<(String, Roster)> = Vec::new();
    let mut first_error: Option<Error> = None;
    for sheet in book.worksheets(options.worksheet.as_deref())? {
        match from_rows(&book.rows(&sheet)?, options, format!("xlsx ({sheet})")) {
            Ok(roster) => lists.push((sheet, roster)),
            Err(error) if error.faults().iter().any(|it| it.code == table::too_many().code) => {
                return Err(error);
            }
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    if lists.iter().any(|(_, roster)| !roster.name_headers.is_empty()) {
        lists.retain(|(_, roster)| !roster.name_headers.is_empty());
    }
    lists.dedup_by(|(_, one), (_, other)| {
        one.students.iter().map(|it| &it.name).eq(other.students.iter().map(|it| &it.name))
    });
    if let [(first, _), _, ..] = lists.as_slice() {
        let sheets = lists.iter().map(|(sheet, _)| sheet.as_str()).collect::<Vec<_>>().join(", ");
        let message = format!("several worksheets hold a class list: {sheets}");
        return Err(Fault::new("roster-worksheets", message)
            .hint(format!("choose one {}", option("worksheet", first)))
            .value("worksheets", sheets)
            .into());
    }
    let only = lists.pop().map(|(_, roster)| roster);
    only.ok_or_else(|| first_error.unwrap_or_else(|| table::no_students().into()))
}

/// How to write one of the options, for a hint.
fn option(key: &str, value: &str) -> String {
    format!("in the sheet file with `roster: {{file: …, {key}: {value}}}`")
}

fn in_file(name: &str, fault: &Fault) -> Fault {
    let mut named = Fault::new(fault.code, format!("{name}: {}", fault.message)).field("roster");
    for (key, value) in &fault.values {
        named = named.value(key, value);
    }
    let Some(hint) = &fault.hint else { return named };
    match fault.values.iter().find(|(key, _)| *key == "encoding") {
        Some((key, guess)) if fault.code != "encoding-broken" => {
            named.hint(format!("{hint}, or name its encoding {}", option(key, guess)))
        }
        _ => named.hint(hint.clone()),
    }
}
