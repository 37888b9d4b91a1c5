//! `polynomials`: the teacher's own table of variants.

use crate::algebra::Interval;
use crate::error::Fault;
use crate::input::sheet::field::KeyedValue;
use crate::input::sheet::key::{SheetKey, ValueKind};
use crate::input::sheet::lists::ListPart;
use crate::input::sheet::messages::SheetValue;
use crate::input::sheet::reader::{KeyTable, SheetReader, empty_list};
use crate::input::sheet::yaml::YamlValue;
use crate::input::size::{Budget, PastLimit};
use crate::input::typed::{self, Listing, PolynomialOptions};
use crate::limits::LISTED_POLYNOMIALS;
use crate::model::Listed;

struct RowKeys {
    options: PolynomialOptions,
    row: Option<Listed>,
}

/// An item that is a map.
const ROW: KeyTable<RowKeys> = KeyTable {
    example: "- {polynomial: x^3 - 2, interval: '(0, 2)'}",
    readings: &[
        (SheetKey::new("polynomial", ValueKind::Text, ""), |reader, field, keys| {
            let options = keys.options;
            keys.row = reader.parse(field, |text, budget| typed::listed(text, options, budget));
        }),
        (SheetKey::new("interval", ValueKind::Interval, ""), |reader, field, keys| {
            let interval = fixed_interval(reader, field);
            keys.row.iter_mut().for_each(|row| row.interval.clone_from(&interval));
        }),
    ],
};

pub fn read(
    reader: &mut SheetReader<'_>,
    field: &KeyedValue<'_>,
    options: PolynomialOptions,
) -> Option<Vec<Listed>> {
    let faults_before = reader.faults.len();
    let mut rows = Vec::new();
    for ListPart { node, listing } in reader.source.parts(field.node) {
        if node.is_map() {
            rows.extend(mapped_row(reader, &field.item(&node), options));
        } else {
            let node =
                if field.node.as_text().is_some() { reader.source.unfolded(&node) } else { node };
            rows.extend(text_rows(reader, &field.item(&node), listing, options));
        }
    }
    if reader.faults.len() > faults_before || reader.has_given_up() {
        return None;
    }
    if rows.is_empty() { reader.refuse(field, empty_list(field)) } else { Some(rows) }
}

fn count_rows(reader: &mut SheetReader<'_>, field: &KeyedValue<'_>, count: usize) {
    reader.listed_rows += count;
    if reader.listed_rows > LISTED_POLYNOMIALS {
        reader.report(field, PastLimit::Rows { limit: LISTED_POLYNOMIALS });
    }
}

fn mapped_row(
    reader: &mut SheetReader<'_>,
    field: &KeyedValue<'_>,
    options: PolynomialOptions,
) -> Option<Listed> {
    count_rows(reader, field, 1);
    let mut keys = RowKeys { options, row: None };
    let given = reader.read_map(field, &ROW, &mut keys)?;
    if !given.has("polynomial") && !given.has_unknown {
        reader.report(field, SheetValue::RowWithoutPolynomial);
    }
    keys.row
}

fn text_rows(
    reader: &mut SheetReader<'_>,
    field: &KeyedValue<'_>,
    listing: Listing,
    options: PolynomialOptions,
) -> Vec<Listed> {
    let cut = |text: &str, budget: &mut Budget| typed::table_rows(text, listing, budget);
    let rows = reader.parse(field, cut).unwrap_or_default();
    count_rows(reader, field, rows.len());
    let read_row = |row: typed::TableRowSpans| {
        reader.parse(field, |text, budget| -> Result<Listed, Fault> {
            let listed =
                typed::within(text, row.polynomial, |it| typed::listed(it, options, budget))?;
            let read_interval = |span| typed::within(text, span, |it| typed::interval(it, budget));
            Ok(Listed { interval: row.interval.map(read_interval).transpose()?, ..listed })
        })
    };
    rows.into_iter().filter_map(read_row).collect()
}

/// A text, or a list of the two ends of a closed interval.
pub fn fixed_interval(reader: &mut SheetReader<'_>, field: &KeyedValue<'_>) -> Option<Interval> {
    let YamlValue::List(ends) = &field.node.value else {
        return reader.parse(field, typed::interval);
    };
    let [lo, hi] = &ends[..] else {
        return reader.refuse(field, typed::NumbersFault::IntervalEnds);
    };
    let lo = reader.parse(&field.item(lo), typed::point);
    let hi = reader.parse(&field.item(hi), typed::point);
    typed::closed_interval(lo?, hi?).map_or_else(|fault| reader.refuse(field, fault), Some)
}
