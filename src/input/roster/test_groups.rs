//! The groups that a list itself gives for a test (A and B, вариант 1 and 2), as against classes.

use std::collections::BTreeSet;

use super::headers::{fold, is_among};
use super::table::{self, Row};

const VERSION_WORDS: &str = "variant|version|test group|test version|exam version|wariant|wersja|\
    rząd|zestaw|вариант|№ варианта|номер варианта|版|問題セット";
/// These may also head a column of classes.
const GROUP_WORDS: &str = "group|groups|grupa|группа|подгруппа|グループ|班";
const LABELS: [&str; 4] = ["a b c d e f g h", "а б в г д е ж з", "1 2 3 4 5 6 7 8", "i ii iii iv"];

/// The column whose cells are all such groups, of which there are at least two.
pub fn column(header: &Row, body: &[Row]) -> Option<usize> {
    let holds_groups = |&column: &usize| {
        let cells = table::column(body, column).filter(|cell| *cell != header.cell(column));
        let groups: Option<BTreeSet<usize>> = cells.map(in_cell).collect();
        groups.is_some_and(|groups| groups.len() > 1)
    };
    [VERSION_WORDS, GROUP_WORDS].into_iter().find_map(|words| {
        let columns = 0..header.cells.len();
        columns.filter(|&column| is_among(header.cell(column), words)).find(holds_groups)
    })
}

/// "B" and "Grupa B" are 2.
pub fn in_cell(cell: &str) -> Option<usize> {
    by_label(&fold(cell)).or_else(|| in_heading(cell))
}

/// "Group B" and "2 вариант" are 2.
pub fn in_heading(heading: &str) -> Option<usize> {
    if heading.chars().count() > 20 {
        return None;
    }
    let is_japanese = super::names::is_japanese(heading);
    if !is_japanese && !heading.contains(char::is_whitespace) {
        return None;
    }
    let folded = fold(heading);
    static WORDS: std::sync::LazyLock<Vec<String>> = std::sync::LazyLock::new(|| {
        VERSION_WORDS.split('|').chain(GROUP_WORDS.split('|')).map(fold).collect()
    });
    WORDS.iter().find_map(|word| {
        by_label(folded.strip_prefix(word.as_str()).or(folded.strip_suffix(word.as_str()))?)
    })
}

fn by_label(label: &str) -> Option<usize> {
    LABELS.iter().find_map(|labels| Some(labels.split(' ').position(|it| it == label)? + 1))
}
