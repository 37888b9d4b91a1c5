//! Says in a teacher's words why a file is not YAML, and at the line that has to change.

use std::ops::Range;

use crate::error::Fault;
use crate::input::sheet::key::AllKeys;
use crate::input::sheet::messages::SheetSyntax;

/// `complaint` is the parser's own, made at `at`, inside the list or map that starts at `within`.
pub fn explain(
    complaint: &str,
    text: &str,
    at: usize,
    within: Option<usize>,
    keys: &AllKeys,
) -> Fault {
    let says = |words: &[&str]| words.iter().any(|word| complaint.contains(word));
    let bracket = within.filter(|&start| matches!(text.as_bytes().get(start), Some(b'[' | b'{')));
    let is_earlier_line = |&start: &usize| {
        text.get(start..at)
            .is_some_and(|between| between.contains('\n') || at == text.trim_end().len())
    };
    if says(&["escape", "hexadecimal"]) {
        Fault::of(SheetSyntax::Backslash).at(at..at)
    } else if says(&["quoted scalar"]) {
        Fault::of(SheetSyntax::Quotes).at(at..at)
    } else if says(&["anchor", "alias"]) {
        Fault::of(SheetSyntax::Star).at(at..at)
    } else if let Some(start) = bracket.filter(is_earlier_line) {
        Fault::of(SheetSyntax::Unclosed).at(start..start + 1)
    } else if says(&["flow", "bracket", "node content"]) {
        Fault::of(SheetSyntax::Bracket).at(at..at)
    } else if let Some(line) = line_without_colon(text, at, keys) {
        Fault::of(SheetSyntax::NoColon).at(line)
    } else {
        Fault::of(SheetSyntax::Indent).at(at..at)
    }
}

/// The parser often misses a colon only on the next line, so the one before `at` is tried too.
fn line_without_colon(text: &str, at: usize, keys: &AllKeys) -> Option<Range<usize>> {
    let mut end = at + text.get(at..)?.find('\n').unwrap_or(text.len() - at) + 1;
    let lines = text[..end - 1].rsplit('\n').filter_map(|line| {
        end -= line.len() + 1;
        let content = line.split('#').next()?.trim_end();
        let indent = content.len() - content.trim_start().len();
        (!content.is_empty()).then_some(end + indent..end + content.len())
    });
    let is_bare = |line: &Range<usize>| {
        let line = &text[line.clone()];
        let word = line.trim_start_matches(['-', ' ']).split(' ').next().unwrap_or_default();
        !line.contains([':', '：'])
            && (!line.starts_with('-') || keys.iter().any(|(_, key)| key.name == word))
    };
    lines.take(2).find(is_bare)
}
