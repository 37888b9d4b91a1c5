//! Tables in HTML, which many school systems save under the ending `.xls`.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::table::{self, Row, RowCollector};
use crate::error::Result;

const HEAD_BYTES: usize = 2_048;

pub fn holds_table(text: &str) -> bool {
    let has =
        |tag: &[u8]| text.as_bytes().windows(tag.len()).any(|it| it.eq_ignore_ascii_case(tag));
    text.trim_start().starts_with('<') && has(b"<table") && has(b"<tr")
}

/// The `charset` of a page that is not in UTF-8. Pages that falsely claim UTF-8 are common.
pub fn declared_encoding(bytes: &[u8]) -> Option<&'static str> {
    let head = bytes[..bytes.len().min(HEAD_BYTES)].trim_ascii_start().to_ascii_lowercase();
    let head = String::from_utf8_lossy(&head);
    let (_, rest) = head.strip_prefix('<')?.split_once("charset=")?;
    let label = rest.split(['"', '\'', ' ', '>', ';', '/']).find(|it| !it.is_empty())?;
    let encoding = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())?;
    (encoding.output_encoding() != encoding_rs::UTF_8).then(|| encoding.name())
}

/// The rows of all the page's tables, one after another.
pub fn rows(text: &str) -> Result<Vec<Row>> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut grid = HtmlGrid::default();
    let mut is_code = false;
    for Ok(token) in Tokenizer::new_with_emitter(text, emitter) {
        match token {
            Token::StartTag(tag) => match tag.name.as_slice() {
                b"table" => grid.start_table()?,
                b"tr" => grid.start_row()?,
                b"td" | b"th" => grid.start_cell(&tag)?,
                b"br" | b"p" | b"div" => grid.push(" "),
                b"script" | b"style" => is_code = true,
                _ => {}
            },
            Token::EndTag(tag) => match tag.name.as_slice() {
                b"td" | b"th" | b"tr" | b"table" => grid.end_cell()?,
                b"script" | b"style" => is_code = false,
                _ => {}
            },
            Token::String(text) if !is_code => grid.push(&String::from_utf8_lossy(&text)),
            _ => {}
        }
    }
    grid.end_cell()?;
    Ok(grid.table.rows)
}

#[derive(Default)]
struct HtmlGrid {
    table: RowCollector,
    line: usize,
    next_column: usize,
    /// The column and the text so far.
    open_cell: Option<(usize, String)>,
    /// For each column, the first line that no cell from above reaches.
    free_from: Vec<usize>,
}

impl HtmlGrid {
    fn start_table(&mut self) -> Result<()> {
        self.free_from.clear();
        self.end_cell()
    }

    fn start_row(&mut self) -> Result<()> {
        self.end_cell()?;
        self.line += 1;
        self.next_column = 0;
        Ok(())
    }

    fn start_cell(&mut self, tag: &StartTag<()>) -> Result<()> {
        self.end_cell()?;
        let span = |name: &[u8]| {
            let value = tag.attributes.get(name).map(|value| String::from_utf8_lossy(value));
            value.and_then(|value| value.trim().parse::<u16>().ok()).map_or(1, usize::from).max(1)
        };
        while self.free_from.get(self.next_column).is_some_and(|&line| line > self.line) {
            self.next_column += 1;
        }
        let column = self.next_column;
        self.next_column = (column + span(b"colspan")).min(table::COLUMNS);
        self.free_from.resize(self.free_from.len().max(self.next_column), 0);
        self.free_from[column..self.next_column].fill(self.line + span(b"rowspan"));
        self.open_cell = Some((column, String::new()));
        Ok(())
    }

    fn push(&mut self, text: &str) {
        if let Some((_, cell)) = &mut self.open_cell {
            cell.push_str(&text.replace(['\n', '\r'], " "));
        }
    }

    fn end_cell(&mut self) -> Result<()> {
        let Some((column, text)) = self.open_cell.take() else { return Ok(()) };
        self.table.put(self.line, column, &text)
    }
}
