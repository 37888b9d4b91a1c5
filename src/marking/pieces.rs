//! Cuts a typed list into its items. Each item then goes to the readers of `input`.

use super::messages::WorkingMessage;
use crate::error::Result;

/// A chain of the highest degree, with the zero that ends it.
pub const MOST_PIECES: usize = crate::limits::DEGREE + 2;

const OPENING: &str = "([{⟨〈（［";
const CLOSING: &str = ")]}⟩〉）］";
const WORDS_FOR_NONE: [&str; 9] = ["∅", "{}", "-", "−", "—", "none", "brak", "нет", "なし"];
const WORDS_BETWEEN: [&str; 10] =
    ["∪", "∨", " or ", " and ", " lub ", " oraz ", " i ", " или ", " и ", "または"];

pub fn is_semicolon(sign: char) -> bool {
    matches!(sign, ';' | '；' | '\n')
}

pub fn is_comma(sign: char) -> bool {
    matches!(sign, ',' | '，' | '、')
}

/// Each character outside all brackets, with its place. An outermost bracket is inside.
pub fn outside_brackets(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth: usize = 0;
    let mut starts_item = true;
    text.char_indices().filter(move |&(_, sign)| {
        // Polish closed ends are often typed as < and >.
        let opens = OPENING.contains(sign) || sign == '<' && starts_item;
        let closes = CLOSING.contains(sign) || sign == '>' && depth > 0;
        let was_outside = depth == 0;
        depth = (depth + usize::from(opens)).saturating_sub(usize::from(closes));
        if !sign.is_whitespace() {
            starts_item = depth == 0 && (is_semicolon(sign) || is_comma(sign) || sign == '∈');
        }
        was_outside && !opens
    })
}

/// The pieces between the signs for which `is_cut` holds, given their place. None is empty.
pub fn cut(text: &str, is_cut: impl Fn(usize, char) -> bool) -> Result<Vec<&str>> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for (place, sign) in outside_brackets(text).filter(|&(place, sign)| is_cut(place, sign)) {
        pieces.push(text[start..place].trim());
        start = place + sign.len_utf8();
    }
    pieces.push(text[start..].trim());
    pieces.retain(|piece| !piece.is_empty());
    if pieces.len() > MOST_PIECES {
        return Err(WorkingMessage::TooManyPieces { limit: MOST_PIECES }.into());
    }
    Ok(pieces)
}

/// Parted by semicolons or lines if there are any, and else by commas that mark no decimals.
pub fn items(text: &str) -> Result<Vec<&str>> {
    let text = text.trim().trim_end_matches(['.', '。']);
    if WORDS_FOR_NONE.contains(&text.to_lowercase().as_str()) {
        return Ok(Vec::new());
    }
    if has_semicolon(text) {
        return cut(text, |_, sign| is_semicolon(sign));
    }
    let is_between_digits = |place: usize| {
        text[..place].ends_with(|sign: char| sign.is_ascii_digit())
            && text[place + 1..].starts_with(|sign: char| sign.is_ascii_digit())
    };
    cut(text, |place, sign| is_comma(sign) && !(sign == ',' && is_between_digits(place)))
}

pub fn has_semicolon(text: &str) -> bool {
    outside_brackets(text.trim()).any(|(_, sign)| is_semicolon(sign))
}

/// With a semicolon for each "or", "and" and ∪.
pub fn without_words(text: &str) -> String {
    let spaced = text.replace(", ", " , ");
    let has_words = WORDS_BETWEEN.iter().any(|word| spaced.contains(word));
    if !has_words {
        return text.to_owned();
    }
    let loose_commas: Vec<usize> = outside_brackets(text)
        .filter(|&(place, sign)| sign == '、' || text[place..].starts_with(", "))
        .map(|(place, _)| place)
        .collect();
    let parted = |(place, sign): (usize, char)| {
        if loose_commas.binary_search(&place).is_ok() { ';' } else { sign }
    };
    let text: String = text.char_indices().map(parted).collect();
    WORDS_BETWEEN.iter().fold(text, |text, word| text.replace(word, ";"))
}

/// What stands after `f2 =`, `x ≈` or `3 − 1 =`.
pub fn after_name(item: &str) -> &str {
    item.rsplit(['=', '＝', '≈', '≒']).next().unwrap_or(item).trim()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_are_cut_outside_brackets_and_decimals() {
        assert_eq!(items("(0; 1), <1; 2>").unwrap(), ["(0; 1)", "<1; 2>"]);
        assert_eq!(items("0 < x < 1、x > 2").unwrap(), ["0 < x < 1", "x > 2"]);
        assert_eq!(items("0,5x - 1, 3").unwrap(), ["0,5x - 1", "3"]);
        assert_eq!(items("x, 1\n2;").unwrap(), ["x, 1", "2"]);
        assert!(items("Brak.").unwrap().is_empty());
        assert_eq!(items(&without_words("1, 2 lub 3")).unwrap(), ["1", "2", "3"]);
    }
}
