//! Titles, totals and the like, which stand where a name would.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::headers::{self, fold, is_among};
use super::names;

const WORDS: &str = "list roster register total average mean teacher tutor instructor date points \
    year period page school term semester course possible signature \
    lista klasy uczniów studentów razem łącznie suma średnia liczba wychowawca wychowawczyni \
    nauczyciel prowadzący podpis data punkty rok szkolny strona szkoła semestr wygenerowano \
    список класса учащихся учеников итого всего среднее средний учитель преподаватель классный \
    руководитель куратор староста директор подпись дата баллы год учебный курс школа страница";
const JAPANESE: [&str; 10] =
    ["名簿", "一覧", "合計", "平均", "担任", "年度", "人数", "日付", "学校", "クラス"];
/// With a letter or a number, these head a part of the list.
const SECTION_WORDS: &str = "group|section|class|form|set|team|row|table|room|period|block|lab|\
    grupa|klasa|sekcja|zespół|oddział|группа|подгруппа|класс|команда|ряд|поток";
const SECTIONS: &str =
    "boys|girls|chłopcy|dziewczęta|dziewczynki|мальчики|девочки|юноши|девушки|男子|女子";
/// Rows that Canvas and Google Classroom add to their exports.
const PLATFORM_ROWS: [&str; 13] = [
    "Points Possible",
    "Manual Posting",
    "Muted",
    "Class average",
    "Date",
    "Points",
    "Możliwe punkty",
    "Punkty",
    "Data",
    "Возможные баллы",
    "Баллы",
    "Дата",
    "配点",
];
const TEST_STUDENTS: [&str; 6] = [
    "Student, Test",
    "Test Student",
    "Testowy, Uczestnik",
    "Студент, Тестовый",
    "Тестовый студент",
    "テスト受講者",
];

pub fn is_platform_row(cell: &str) -> bool {
    PLATFORM_ROWS.iter().any(|row| row.to_lowercase() == cell.to_lowercase())
}

pub fn is_test_student(cell: &str) -> bool {
    TEST_STUDENTS.iter().any(|name| name.to_lowercase() == cell.to_lowercase())
}

/// "Klasa 2B" and "Итого: 25" are labels. "Anna List" and "Klasa Jan" are people.
pub fn is_label(cell: &str) -> bool {
    static KEYWORDS: LazyLock<HashSet<String>> =
        LazyLock::new(|| WORDS.split_whitespace().map(fold).collect());
    let is_keyword = |word: &str| {
        let word_is_long = word.chars().count() > 1;
        KEYWORDS.contains(&fold(word))
            || (word_is_long && headers::role(word).is_some_and(|it| !it.is_name()))
    };
    let is_lower = |word: &str| word.chars().all(char::is_lowercase);
    let words: Vec<&str> =
        cell.split(|c: char| !c.is_alphabetic()).filter(|it| !it.is_empty()).collect();
    let has_figure = cell.contains(|c: char| c.is_numeric() || c == ':');
    let is_rule = cell.len() > 2 && cell.chars().all(|c| "-=_*—–+|` ".contains(c));
    let is_phrase = match words.as_slice() {
        [] => false,
        [first, second, ..] if is_keyword(first) && is_lower(second) && !is_lower(first) => true,
        [first, ..] if has_figure && is_keyword(first) => true,
        _ if words
            .iter()
            .all(|it| is_keyword(it) || (it.len() > 1 && headers::role(it).is_some())) =>
        {
            words.iter().any(|it| is_keyword(it))
        }
        _ => has_figure && words.iter().any(|word| is_lower(word) && is_keyword(word)),
    };
    let is_japanese = JAPANESE.iter().any(|word| cell.contains(word))
        || (cell.contains(['年', '組', '計']) && (has_figure || cell.ends_with('組')));
    let is_marked = cell.ends_with([':', '：']) || cell.starts_with("# ") || cell == "#end";
    is_rule || is_phrase || is_japanese || is_marked || is_section(cell)
}

/// "Section C", "Klasa IIb", "3班". "Team Lee" may be somebody.
fn is_section(cell: &str) -> bool {
    let is_mark = |word: &str| {
        let rest = word.trim_start_matches(['I', 'V', 'X']);
        let is_roman = rest.len() < word.len() && rest.chars().all(|c| "abcd".contains(c));
        word.chars().count() == 1 || is_roman || word.contains(char::is_numeric)
    };
    let words: Vec<&str> =
        cell.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
    match words[..] {
        [word] => is_among(word, SECTIONS) || (names::is_japanese(word) && word.ends_with('班')),
        [word, mark] => is_among(word, SECTION_WORDS) && is_mark(mark),
        _ => false,
    }
}
