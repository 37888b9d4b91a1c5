//! The text of one name.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const JOINERS: [char; 2] = ['\u{200c}', '\u{200d}'];
/// A run of this many digits is a date, a telephone number or an identity number.
const PRIVATE_DIGITS: usize = 8;

fn is_invisible(c: char) -> bool {
    let is_formatting = matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(c, '\u{2060}'..='\u{2069}' | '\u{feff}');
    is_formatting || (c.is_control() && !c.is_whitespace())
}

/// Persian and Indic names are spelt with these. After a Latin letter one is only litter.
fn is_needed_joiner(before: char, c: char) -> bool {
    JOINERS.contains(&c) && before >= '\u{590}' && !before.is_whitespace() && !is_invisible(before)
}

/// Without spaces or anything invisible at its ends.
pub fn trimmed(text: &str) -> &str {
    let is_blank = |c: char| c.is_whitespace() || is_invisible(c);
    let text = text.trim_start_matches(is_blank);
    let end = text.trim_end_matches(is_blank).len();
    match (text[..end].chars().next_back(), text[end..].chars().next()) {
        (Some(last), Some(next)) if is_needed_joiner(last, next) => &text[..end + next.len_utf8()],
        _ => &text[..end],
    }
}

/// NFC, with single plain spaces and nothing invisible.
pub fn clean(text: &str) -> String {
    clean_name(&text.replace(JOINERS, ""))
}

/// Like `clean`, but keeps the joiners that a name is spelt with.
pub fn clean_name(text: &str) -> String {
    let text = text.replace("_x000D_", " ");
    let pairs = [' '].into_iter().chain(text.chars()).zip(text.chars());
    let kept = pairs.filter(|&(before, c)| !is_invisible(c) || is_needed_joiner(before, c));
    let visible: String = kept.map(|(_, c)| c).collect();
    let mut composed = String::new();
    // NFC would turn a family's own form of a kanji, such as 神 (U+FA19), into the common one.
    for piece in visible.split_inclusive(is_variant_kanji) {
        let plain = piece.trim_end_matches(is_variant_kanji);
        composed.extend(plain.nfc());
        composed.push_str(&piece[plain.len()..]);
    }
    composed.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn is_variant_kanji(c: char) -> bool {
    matches!(c, '\u{f900}'..='\u{faff}')
}

pub fn has_kanji(text: &str) -> bool {
    text.contains(|c| {
        matches!(c, '\u{3400}'..='\u{9fff}' | '\u{20000}'..='\u{3ffff}') || is_variant_kanji(c)
    })
}

pub fn is_japanese(text: &str) -> bool {
    has_kanji(text) || text.contains(|c| matches!(c, 'ぁ'..='ヿ' | 'ｦ'..='ﾟ'))
}

/// Whether the country that writes like this puts the family name first.
pub fn is_family_first(text: &str) -> bool {
    is_japanese(text) || text.contains(|c| matches!(c, 'Ѐ'..='ӿ'))
}

pub fn is_numeric(text: &str) -> bool {
    text.contains(char::is_numeric) && text.chars().all(|c| c.is_numeric() || " .,-/".contains(c))
}

pub fn is_email(text: &str) -> bool {
    let parts = text.split_once('@').filter(|_| !text.contains(char::is_whitespace));
    parts.is_some_and(|(user, host)| !user.is_empty() && host.contains('.'))
}

/// Whether it is written as names are.
pub fn is_wordy(text: &str) -> bool {
    let fits = |c: char| {
        c.is_alphabetic()
            || c.is_whitespace()
            || is_combining_mark(c)
            || JOINERS.contains(&c)
            || "-‐–'’ʼ`.,・()".contains(c)
    };
    let letters = text.chars().filter(|c| c.is_alphabetic()).count();
    text.chars().all(fits) && (letters > 1 || has_kanji(text))
}

/// "7." and "７" are row number 7. "0012" is not one.
pub fn row_number(text: &str) -> Option<String> {
    let plain: String = text.nfkc().collect();
    let plain = plain.strip_suffix(".0").unwrap_or(&plain);
    let digits = plain.trim_start_matches("No").trim_matches(|c| " .()番".contains(c));
    let longest = if digits.starts_with('0') { 2 } else { 5 };
    let fits =
        (1..=longest).contains(&digits.len()) && digits.bytes().all(|it| it.is_ascii_digit());
    fits.then(|| digits.to_owned())
}

/// Splits "3. Anna Wrona" into its row number and the rest, and drops a bullet.
pub fn unnumbered(text: &str) -> (Option<String>, String) {
    let bulleted =
        ["- ", "* ", "– ", "— ", "•", "・", "● "].iter().find_map(|it| text.strip_prefix(it));
    let text = bulleted.unwrap_or(text).trim_start();
    let start = text.trim_start_matches(['(', '（', '№', '#']).trim_start();
    let after = start.trim_start_matches(char::is_numeric);
    let digits = &start[..start.len() - after.len()];
    let rest = after.trim_start_matches(|c: char| c.is_whitespace() || ".)）．、:-–番".contains(c));
    let is_apart =
        rest.len() < after.len() || rest.starts_with(|c: char| is_japanese(&c.to_string()));
    if digits.is_empty() || !is_apart || !rest.contains(char::is_alphabetic) || is_date(start) {
        return (None, text.to_owned());
    }
    (row_number(digits), rest.to_owned())
}

fn is_date(text: &str) -> bool {
    let word = text.split_whitespace().next().unwrap_or_default();
    is_numeric(word) && word.split(['.', '-', '/']).filter(|part| !part.is_empty()).count() == 3
}

/// A line pasted from a document may run on into private facts: gives the name and any e-mail.
pub fn without_private(text: &str) -> (String, Option<String>) {
    let is_edge = |c: char| c.is_whitespace() || "<>()[],;|".contains(c);
    let email = text.split(is_edge).find(|word| is_email(word));
    let mut name = email.map_or(text.to_owned(), |email| text.replace(email, "\n"));
    while let Some(run) = private_digits(&name) {
        name.replace_range(run, "\n");
    }
    if !name.contains('\n') {
        return (name, None);
    }
    let first =
        name.split('\n').find(|part| part.contains(char::is_alphabetic)).unwrap_or_default();
    let trimmed = |part: &str| part.trim_matches(|c| is_edge(c) || ":-–—+".contains(c)).to_owned();
    let first = trimmed(first);
    let bare = ["PESEL", "pesel", "ur.", "tel."].iter().find_map(|it| first.strip_suffix(it));
    (trimmed(bare.unwrap_or(&first)), email.map(str::to_owned))
}

fn private_digits(text: &str) -> Option<std::ops::Range<usize>> {
    let mut start = 0;
    for piece in text.split_inclusive(|c: char| !c.is_numeric() && !" .-/()".contains(c)) {
        if piece.matches(char::is_numeric).count() >= PRIVATE_DIGITS {
            let end = piece.trim_end_matches(|c: char| !c.is_numeric()).len();
            return Some(start + piece.find(char::is_numeric)?..start + end);
        }
        start += piece.len();
    }
    None
}

/// "Reed, Sam" and "King, Jr., Sam", as family name and given name.
pub fn family_and_given(text: &str) -> Option<(String, &str)> {
    let is_suffix =
        |part: &str| ["Jr", "Sr", "II", "III", "IV"].contains(&part.trim_end_matches('.'));
    match text.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [family, given] if is_wordy(family) && is_wordy(given) && !is_suffix(given) => {
            Some((family.to_owned(), given))
        }
        [family, suffix, given] | [family, given, suffix] if is_suffix(suffix) => {
            Some((format!("{family} {suffix}"), given))
        }
        _ => None,
    }
}

/// Whether a whole line is one name with a comma in it, rather than two columns.
pub fn is_family_comma_given(line: &str) -> bool {
    let name = unnumbered(line.trim().trim_matches('"')).1;
    let parts = family_and_given(&name).filter(|_| name.contains(", "));
    parts.is_some_and(|(family, _)| !family.contains(' '))
}

/// Eleven digits with PESEL's date and check digit, or fewer where a spreadsheet has dropped the
/// leading zeros of someone born after 1999.
pub fn is_pesel(cell: &str) -> bool {
    if !(9..=11).contains(&cell.len()) || !cell.bytes().all(|byte| byte.is_ascii_digit()) {
        return false;
    }
    let digits: Vec<u32> = format!("{cell:0>11}").chars().filter_map(|c| c.to_digit(10)).collect();
    let sum: u32 =
        digits.iter().zip([1, 3, 7, 9, 1, 3, 7, 9, 1, 3, 1]).map(|(it, by)| it * by).sum();
    let (month, day) = (digits[2] * 10 + digits[3], digits[4] * 10 + digits[5]);
    let is_month = (21..=32).contains(&month) || (cell.len() == 11 && (1..=12).contains(&month));
    sum.is_multiple_of(10) && is_month && (1..=31).contains(&day)
}
