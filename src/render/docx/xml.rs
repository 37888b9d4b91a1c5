//! Short ways to write Office's elements, and its units of length.

use std::fmt::Display;

pub use crate::render::bank::xml::{XmlElement, element};

pub fn tag(name: &'static str, attributes: &[(&str, &dyn Display)]) -> XmlElement {
    let add = |tag: XmlElement, (name, value): &(&str, &dyn Display)| {
        tag.attribute(name, &value.to_string())
    };
    attributes.iter().fold(element(name), add)
}

/// An element that holds one value, in the attribute `val` of its own namespace.
pub fn setting(name: &'static str, value: impl Display) -> XmlElement {
    tag(name, &[(if name.starts_with("m:") { "m:val" } else { "w:val" }, &value)])
}

/// Nothing, where there are no properties.
pub fn properties(
    name: &'static str,
    items: impl IntoIterator<Item = Option<XmlElement>>,
) -> Option<XmlElement> {
    let mut items = items.into_iter().flatten().peekable();
    items.peek()?;
    Some(element(name).children(items))
}

/// Twentieths of a point, the unit of pages, paragraphs and tables.
pub fn twips(millimetres: f64) -> i64 {
    (millimetres * 1440.0 / 25.4).round() as i64
}

/// English Metric Units, the unit of drawings.
pub fn emus(millimetres: f64) -> i64 {
    (millimetres * 36_000.0).round() as i64
}
