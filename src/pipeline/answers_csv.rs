//! `answers.csv`: a row for each student, which Excel opens as it is in the sheet's country.

use crate::document::{Front, VariantPages};
use crate::model::Lang;
use crate::render::line_text;

pub const FILE: &str = "answers.csv";

/// Starts with the byte-order mark, without which Excel reads the file in a legacy encoding.
pub fn header(front: &Front, any_variant: &VariantPages) -> String {
    let word = |key: &str| front.words.get(key).map_or(key, String::as_str).to_owned();
    let mut cells = vec![word("variant")];
    if any_variant.name.is_some() {
        cells.extend(["number", "id", "name", "class"].map(word));
    }
    for problem in &any_variant.problems {
        let title = format!("{} {}", word("problem"), problem.number);
        cells.push(title.clone());
        cells.extend(problem.parts.iter().map(|part| match &part.label {
            Some(label) => format!("{} {} {label}", word("answer"), problem.number),
            None => format!("{} {}", word("answer"), problem.number),
        }));
    }
    format!("\u{FEFF}{}", line(front.lang, &cells))
}

pub fn row(lang: Lang, variant: &VariantPages) -> String {
    let mut cells = vec![variant.label.clone()];
    if variant.name.is_some() {
        let student = [&variant.number, &variant.student_id, &variant.name, &variant.group];
        cells.extend(student.map(|cell| cell.clone().unwrap_or_default()));
    }
    for problem in &variant.problems {
        cells.push(line_text(&problem.given));
        cells.extend(problem.parts.iter().map(|part| line_text(&part.key)));
    }
    line(lang, &cells)
}

/// Where the decimal mark is a comma, Excel separates with semicolons.
fn line(lang: Lang, cells: &[String]) -> String {
    let separator = match lang {
        Lang::Pl | Lang::Ru => ";",
        Lang::Ja | Lang::En => ",",
    };
    cells.iter().map(|cell| quoted(&as_text(cell))).collect::<Vec<_>>().join(separator) + "\r\n"
}

/// Both separators are quoted, so that no cell falls apart in another country's Excel.
fn quoted(cell: &str) -> String {
    if cell.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell.to_owned()
    }
}

/// An apostrophe keeps a formula from running. A tab, which does not show, keeps `007`, `1/2`,
/// `3-1` and `2E5` from becoming 7, two dates and 200000.
fn as_text(cell: &str) -> String {
    const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    let is_plain_count = cell == "0"
        || (cell.len() < 12
            && !cell.starts_with('0')
            && cell.bytes().all(|byte| byte.is_ascii_digit()));
    let looks_numeric = cell.chars().all(|c| c.is_ascii_digit() || " .,:/-%eE".contains(c))
        && cell.contains(|c: char| c.is_ascii_digit());
    if is_plain_count {
        cell.to_owned()
    } else if cell.trim_start().starts_with(FORMULA_STARTS) {
        format!("'{cell}")
    } else if looks_numeric {
        format!("\t{cell}")
    } else {
        cell.to_owned()
    }
}
