//! The keys at the top of a sheet.

use std::path::PathBuf;

use super::reader::{Field, Fields, Reader, flag, list, unknown_value};
use super::yaml::{Node, Value};
use super::{keys, problem, style};
use crate::algebra::integer;
use crate::error::Fault;
use crate::input::size::past_limit;
use crate::input::typed;
use crate::limits::VARIANTS;
use crate::model::{Class, Duration, Lang, RosterOptions, Sheet, SheetDate};

/// The newest form of the sheet file.
const VERSION: usize = 1;

pub fn read(reader: &mut Reader<'_>, root: &Node) -> Option<Sheet> {
    let root = Field { node: root, path: String::new() };
    check_version(reader, &root)?;
    let fields = reader.fields(&root, keys::SHEET, "title: Quiz")?;
    let mut sheet = Sheet::blank(Lang::En);
    for field in fields.iter() {
        match field.name() {
            "title" => sheet.title = reader.line(field),
            "lang" => sheet.lang = reader.parse(field, |text, _| lang(text)).unwrap_or(sheet.lang),
            "seed" => sheet.seed = reader.line(field),
            "course" => sheet.course = reader.line(field),
            "date" => sheet.date = date(reader, field),
            "duration" => sheet.duration = duration(reader, field),
            "instructions" => sheet.instructions = problem::rich_text(reader, field, false),
            "paper" => sheet.paper = reader.choice(field),
            "columns" => {
                sheet.columns = reader.whole(field, 1..=2, None).map_or(1, |count| count as u8)
            }
            "duplex" => sheet.duplex = reader.flag(field).unwrap_or_default(),
            "theory" => {
                sheet.theory = if reader.flag(field).unwrap_or_default() {
                    crate::model::Theory::ForEach
                } else {
                    crate::model::Theory::Absent
                }
            }
            "repeats" => {
                sheet.allow_repeats =
                    reader.parse(field, |text, _| repeats(text)).unwrap_or_default()
            }
            "style" => sheet.style = style::read(reader, field).unwrap_or_default(),
            "problems" => sheet.problems = problem::read_all(reader, field).unwrap_or_default(),
            _ => {}
        }
    }
    sheet.class = class(reader, &fields);
    if fields.get("problems").is_none() && !fields.has_unknown {
        return reader.refuse(&root.child("problems", root.node), no_problems());
    }
    Some(sheet)
}

pub fn no_problems() -> Fault {
    Fault::new("no-problems", "the sheet has no problems").hint(
        "add the line `problems:` and under it `- degree: 4`; `sturmsheet init` writes an example",
    )
}

/// Comes first, because a newer sheet's other keys would only confuse.
fn check_version(reader: &mut Reader<'_>, root: &Field<'_>) -> Option<()> {
    let Value::Map(pairs) = &root.node.value else { return Some(()) };
    let is_version = |key: &Node| key.as_text().is_some_and(|key| typed::word(key) == "version");
    let Some((_, node)) = pairs.iter().find(|(key, node)| is_version(key) && !node.is_null())
    else {
        return Some(());
    };
    reader.parse(&root.child("version", node), |text, budget| match typed::number(text, budget) {
        Ok(version) if version == integer(VERSION) => Ok(()),
        Ok(version) if version > integer(VERSION) => {
            let message = format!(
                "this sheet file has a newer version; this program reads version {VERSION}"
            );
            Err(Fault::new("newer-version", message).hint("install a newer sturmsheet"))
        }
        _ => Err(unknown_value("version", text, &["1"])),
    })
}

fn lang(text: &str) -> Result<Lang, Fault> {
    // A region, as in en-GB, changes nothing.
    let word = typed::word(text);
    let code = word.split(['-', '_']).next().unwrap_or_default();
    super::reader::choice("lang", code)
}

fn repeats(text: &str) -> Result<bool, Fault> {
    match typed::word(text).as_str() {
        "allow" => Ok(true),
        "forbid" => Ok(false),
        _ => {
            flag("repeats", text).map_err(|_| unknown_value("repeats", text, &["allow", "forbid"]))
        }
    }
}

fn date(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<SheetDate> {
    let text = reader.line(field)?;
    let word = typed::word(&text);
    let parts: Option<Vec<i16>> = word.split('-').map(|part| part.parse().ok()).collect();
    let Some(&[year @ 1000..=9999, month @ 0..=99, day @ 0..=99]) = parts.as_deref() else {
        return Some(SheetDate::Text(text));
    };
    match jiff::civil::Date::new(year, month as i8, day as i8) {
        Ok(day) => Some(SheetDate::Day(day)),
        Err(_) => reader.refuse(
            field,
            Fault::new("no-such-date", format!("there is no date {text}"))
                .hint("write year-month-day, as in 2026-03-05")
                .value("found", text),
        ),
    }
}

fn duration(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<Duration> {
    let text = reader.line(field)?;
    if typed::word(&text).parse::<i64>().is_err() {
        return Some(Duration::Text(text));
    }
    reader.whole(field, 1..=10_000, None).map(|minutes| Duration::Minutes(minutes as u32))
}

fn class(reader: &mut Reader<'_>, fields: &Fields<'_>) -> Option<Class> {
    match (fields.get("variants"), fields.get("roster")) {
        (Some(variants), Some(_)) => reader.refuse(
            variants,
            Fault::new("variants-and-roster", "`variants` and `roster` cannot both be given")
                .hint("remove `variants`: a class list gives one variant for each student"),
        ),
        (Some(variants), None) => {
            let past = past_limit("limit-variants", "the number of variants", VARIANTS, "");
            let past = past.hint("build the class in several parts");
            reader.whole(variants, 1..=VARIANTS, Some(past)).map(Class::Variants)
        }
        (None, field) => roster(reader, field?),
    }
}

fn roster(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<Class> {
    if !matches!(field.node.value, Value::Map(_)) {
        return Some(Class::Roster(path(reader, field)?, RosterOptions::default()));
    }
    let fields = reader.fields(field, keys::ROSTER, "roster: {file: class.csv}")?;
    let mut line = |key: &str| reader.line(fields.get(key)?);
    let mut options = RosterOptions {
        encoding: line("encoding"),
        name_columns: Vec::new(),
        id_column: line("id"),
        worksheet: line("worksheet"),
    };
    if let Some(name) = fields.get("name") {
        let columns = list(name.node).iter().filter_map(|column| reader.line(&name.item(column)));
        options.name_columns = columns.collect();
    }
    match fields.get("file") {
        Some(file) => Some(Class::Roster(path(reader, file)?, options)),
        None if fields.has_unknown => None,
        None => reader.refuse(
            field,
            Fault::new("roster-without-file", "`roster` names no file")
                .hint("add `file: class.csv`"),
        ),
    }
}

fn path(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<PathBuf> {
    let text = reader.parse(field, |text, _| Ok(text.trim().to_owned()))?;
    let unquoted =
        text.strip_prefix(['“', '„', '‘']).and_then(|rest| rest.strip_suffix(['”', '“', '’']));
    Some(unquoted.unwrap_or(&text).into())
}
