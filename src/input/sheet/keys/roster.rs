//! The keys under `roster`.

use std::path::PathBuf;

use crate::input::sheet::field::KeyedValue;
use crate::input::sheet::key::{SheetKey, ValueKind};
use crate::input::sheet::messages::SheetStructure;
use crate::input::sheet::reader::{KeyTable, SheetReader};
use crate::model::{Class, RosterOptions};

#[derive(Default)]
pub struct RosterKeys {
    file: Option<PathBuf>,
    options: RosterOptions,
}

pub const TABLE: KeyTable<RosterKeys> = KeyTable {
    example: "roster: {file: class.csv}",
    readings: &[
        (
            SheetKey::new("file", ValueKind::Text, "The class list, relative to this file.")
                .tried_as(&["path"]),
            |reader, field, roster| roster.file = path(reader, field),
        ),
        (
            SheetKey::new(
                "encoding",
                ValueKind::Text,
                "Such as utf-8, windows-1250, windows-1251 or cp932.",
            ),
            |reader, field, roster| roster.options.encoding = reader.line(field),
        ),
        (
            SheetKey::new(
                "name",
                ValueKind::Texts,
                "The column or columns of the name, by header or by number from 1.",
            ),
            |reader, field, roster| roster.options.name_columns = reader.lines(field),
        ),
        (
            SheetKey::new(
                "id",
                ValueKind::Text,
                "The column of the student's ID, by header or by number from 1.",
            ),
            |reader, field, roster| roster.options.id_column = reader.line(field),
        ),
        (
            SheetKey::new("worksheet", ValueKind::Text, "The worksheet of a spreadsheet."),
            |reader, field, roster| roster.options.worksheet = reader.line(field),
        ),
    ],
};

pub fn read(reader: &mut SheetReader<'_>, field: &KeyedValue<'_>) -> Option<Class> {
    let mut roster = RosterKeys::default();
    if field.node.is_map() {
        let given = reader.read_map(field, &TABLE, &mut roster)?;
        if !given.has("file") && !given.has_unknown {
            reader.report(field, SheetStructure::RosterWithoutFile);
        }
    } else {
        roster.file = path(reader, field);
    }
    Some(Class::Roster(roster.file?, roster.options))
}

fn path(reader: &mut SheetReader<'_>, field: &KeyedValue<'_>) -> Option<PathBuf> {
    let text = reader.parse(field, |text, _| Ok(text.trim().to_owned()))?;
    let unquoted =
        text.strip_prefix(['“', '„', '‘']).and_then(|rest| rest.strip_suffix(['”', '“', '’']));
    Some(unquoted.unwrap_or(&text).into())
}
