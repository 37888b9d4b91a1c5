//! File names made from a user's text.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Well inside the 255 bytes that file systems allow.
const MOST_BYTES: usize = 100;

/// The letters, digits and `marks` of `text`, with `between` where anything else stood.
pub fn safe_words(text: &str, marks: &str, between: &str) -> String {
    let text: String = text.nfc().collect();
    let words =
        text.split(|c: char| !(c.is_alphanumeric() || is_combining_mark(c) || marks.contains(c)));
    let mut name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(between);
    name.truncate(name.floor_char_boundary(MOST_BYTES));
    name.trim_end().to_owned()
}
