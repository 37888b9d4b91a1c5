//! The keys under `style`.

use unicode_normalization::UnicodeNormalization;

use crate::input::sheet::field::KeyedValue;
use crate::input::sheet::key::{SheetKey, ValueKind};
use crate::input::sheet::messages::{SheetConflict, SheetValue};
use crate::input::sheet::reader::{KeyTable, SheetReader};
use crate::model::{
    Brackets, Choice, Scaling, Separator, StyleChoices, TableRows, Terms, VariantLabels,
};

pub const TABLE: KeyTable<StyleChoices> = KeyTable {
    example: "style: {graph: false}",
    readings: &[
        (
            SheetKey::new(
                "brackets",
                ValueKind::Choice(Brackets::names),
                "How a closed end is written: [a, b], ⟨a, b⟩ or a ≤ x ≤ b.",
            ),
            |reader, field, style| style.brackets = reader.choice(field),
        ),
        (
            SheetKey::new(
                "separator",
                ValueKind::Choice(Separator::names),
                "What stands between the ends of an interval.",
            ),
            |reader, field, style| style.separator = separator(reader, field),
        ),
        (
            SheetKey::new(
                "table_rows",
                ValueKind::Choice(TableRows::names),
                "What the rows of a sign table are.",
            ),
            |reader, field, style| style.table_rows = reader.choice(field),
        ),
        (
            SheetKey::new(
                "scaling",
                ValueKind::Choice(Scaling::names),
                "Whether the chain is scaled to integers or keeps its fractions.",
            ),
            |reader, field, style| style.scaling = reader.choice(field),
        ),
        (
            SheetKey::new("long_division", ValueKind::Flag, "Write each long division out."),
            |reader, field, style| style.long_division = reader.flag(field),
        ),
        (
            SheetKey::new("graph", ValueKind::Flag, "Show a graph in the solution."),
            |reader, field, style| style.graph = reader.flag(field),
        ),
        (
            SheetKey::new(
                "stop_early",
                ValueKind::Flag,
                "Stop the chain at a member that plainly has no root in the interval.",
            ),
            |reader, field, style| style.stop_early = reader.flag(field),
        ),
        (
            SheetKey::new(
                "terms",
                ValueKind::Choice(Terms::names),
                "The words and the header of a school or of a university.",
            ),
            |reader, field, style| style.terms = reader.choice(field),
        ),
        (
            SheetKey::new("letter", ValueKind::Text, "The polynomial's name: a Latin letter."),
            |reader, field, style| style.letter = letter(reader, field),
        ),
        (
            SheetKey::new("counter", ValueKind::Text, "The name of the number of sign changes."),
            |reader, field, style| style.counter = letter(reader, field),
        ),
        (
            SheetKey::new(
                "variant_labels",
                ValueKind::Choice(VariantLabels::names),
                "Variants A, B, C or 1, 2, 3.",
            ),
            |reader, field, style| style.variant_labels = reader.choice(field),
        ),
    ],
};

pub fn read(reader: &mut SheetReader<'_>, map: &KeyedValue<'_>, style: &mut StyleChoices) {
    let Some(given) = reader.read_map(map, &TABLE, style) else { return };
    if style.letter.is_some() && style.letter == style.counter {
        let field = given.get("counter").or(given.get("letter"));
        reader.report(field.unwrap_or(map), SheetConflict::SameLetter);
    }
}

fn separator(reader: &mut SheetReader<'_>, field: &KeyedValue<'_>) -> Option<Separator> {
    match field.node.as_text().map(str::trim) {
        Some(",") => Some(Separator::Comma),
        Some(";") => Some(Separator::Semicolon),
        _ => reader.choice(field),
    }
}

fn letter(reader: &mut SheetReader<'_>, field: &KeyedValue<'_>) -> Option<char> {
    reader.parse(field, |text, _| match text.trim().nfkc().take(2).collect::<Vec<_>>()[..] {
        [letter] if letter.is_ascii_alphabetic() && letter != 'x' => Ok(letter),
        _ => Err(SheetValue::StyleLetter { key: field.name().to_owned() }.into()),
    })
}
