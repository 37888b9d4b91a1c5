//! ods files, read as a stream.
//!
//! calamine would first build every repeated cell, which a file of 1 kB can make gigabytes, and
//! gives a cell's value where an ID needs the text that is shown.

use std::collections::HashSet;
use std::ops::Range;

use calamine::{SheetType, SheetVisible};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::archive::attribute;
use crate::error::Result;
use crate::input::roster::messages::RosterFault;
use crate::input::roster::table::{self, Row, RowCollector};

pub struct OdsFile {
    content: String,
    worksheets: Vec<calamine::Sheet>,
    /// Where each worksheet stands in `content`.
    spans: Vec<Range<usize>>,
    cells_left: usize,
}

fn reader(xml: &str) -> quick_xml::Reader<&[u8]> {
    let mut reader = quick_xml::Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    reader
}

fn damaged<Cause>(_: Cause) -> RosterFault {
    RosterFault::Format
}

impl OdsFile {
    pub fn open(content: String) -> Result<Self> {
        let mut worksheets = Vec::new();
        let mut spans = Vec::new();
        let mut hidden_styles = HashSet::new();
        let mut style = None;
        let content = content.trim_start_matches('\u{feff}').to_owned();
        let mut reader = reader(&content);
        loop {
            let tag = match reader.read_event().map_err(damaged)? {
                Event::Start(tag) => tag,
                Event::Eof => break,
                _ => continue,
            };
            match tag.local_name().as_ref() {
                "style" => style = attribute(&tag, "name"),
                "table-properties" if attribute(&tag, "display").as_deref() == Some("false") => {
                    hidden_styles.extend(style.take());
                }
                "table" => {
                    let style = attribute(&tag, "style-name").unwrap_or_default();
                    let is_hidden = hidden_styles.contains(&style);
                    worksheets.push(calamine::Sheet {
                        name: attribute(&tag, "name").unwrap_or_default(),
                        typ: SheetType::WorkSheet,
                        visible: if is_hidden {
                            SheetVisible::Hidden
                        } else {
                            SheetVisible::Visible
                        },
                    });
                    let span = reader.read_to_end(tag.name()).map_err(damaged)?;
                    spans.push(span.start as usize..span.end as usize);
                }
                _ => {}
            }
        }
        if worksheets.is_empty() {
            return Err(RosterFault::Format.into());
        }
        Ok(Self { content, worksheets, spans, cells_left: table::CELLS })
    }

    pub fn worksheets(&self) -> &[calamine::Sheet] {
        &self.worksheets
    }

    pub fn rows(&mut self, sheet: &str) -> Result<Vec<Row>> {
        let index = self.worksheets.iter().position(|it| it.name == sheet);
        let xml = index.and_then(|index| self.content.get(self.spans[index].clone()));
        let mut reader = reader(xml.unwrap_or_default());
        let mut table = RowCollector::default();
        let mut hidden = HashSet::new();
        let mut line: usize = 1;
        loop {
            let row = match reader.read_event().map_err(damaged)? {
                Event::Start(tag) if tag.local_name().as_ref() == "table-row" => tag,
                Event::Eof => return Ok(table.with_hidden(&hidden)),
                _ => continue,
            };
            let cells = filled_cells(&mut reader)?;
            let end = line.saturating_add(repeats(&row, "number-rows-repeated"));
            let is_hidden = attribute(&row, "visibility").is_some_and(|it| it != "visible");
            for line in (line..end).take_while(|_| !cells.is_empty()) {
                hidden.extend(is_hidden.then_some(line));
                for (columns, text) in &cells {
                    let left = self.cells_left.checked_sub(columns.len());
                    self.cells_left = left.ok_or(RosterFault::TOO_LARGE)?;
                    columns.clone().try_for_each(|column| table.put(line, column, text))?;
                }
            }
            line = end;
        }
    }
}

fn repeats(tag: &BytesStart<'_>, name: &str) -> usize {
    attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1)
}

/// Reads to the end of a row. Gives each text with the columns that hold it.
fn filled_cells(reader: &mut quick_xml::Reader<&[u8]>) -> Result<Vec<(Range<usize>, String)>> {
    let mut cells = Vec::new();
    let mut column: usize = 0;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(cell) => {
                let count = repeats(&cell, "number-columns-repeated");
                let columns = column..column.saturating_add(count).min(table::COLUMNS);
                column = columns.end;
                let text = cell_text(reader)?;
                if !columns.is_empty() && !text.trim().is_empty() {
                    cells.push((columns, text));
                }
            }
            Event::End(_) | Event::Eof => return Ok(cells),
            _ => {}
        }
    }
}

/// Reads to the end of a cell.
fn cell_text(reader: &mut quick_xml::Reader<&[u8]>) -> Result<String> {
    let mut text = String::new();
    let mut depth: usize = 0;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag)
                if matches!(tag.local_name().as_ref(), "annotation" | "ruby-text") =>
            {
                reader.read_to_end(tag.name()).map_err(damaged)?;
            }
            Event::Start(tag) => {
                depth += 1;
                text.push_str(match tag.local_name().as_ref() {
                    "p" | "line-break" => "\n",
                    "s" | "tab" => " ",
                    _ => "",
                });
            }
            Event::Text(piece) if depth > 0 => text.push_str(&piece),
            Event::GeneralRef(name) => {
                text.push_str(&unescape(&format!("&{};", &*name)).map_err(damaged)?);
            }
            Event::End(_) if depth > 0 => depth -= 1,
            Event::End(_) | Event::Eof => return Ok(text),
            _ => {}
        }
    }
}
