//! The ways in which a student may type a right answer, for a platform that compares text.

use unicode_normalization::UnicodeNormalization;

use crate::document::Blank;

/// For a box that is left over: x, what looks like it, and a dash. Both platforms ignore case.
const NOTHINGS: [&str; 5] = ["x", "х", "×", "ｘ", "-"];
/// The hyphen, the minus sign, and the dash that word processors make of a hyphen.
const MINUSES: [&str; 3] = ["-", "−", "–"];
/// What a Japanese keyboard gives for the same key.
const WIDE_MINUSES: [&str; 4] = ["-", "－", "−", "ー"];
/// Platforms compare numbers as floats, which tell this many digits apart with room to spare.
const MOST_DIGITS: usize = 12;

/// Whether it has no sign and no decimal mark, which platforms read by their own language.
pub fn is_natural(number: &str) -> bool {
    (1..=MOST_DIGITS).contains(&number.len()) && number.bytes().all(|byte| byte.is_ascii_digit())
}

/// Those of the number that is asked for, then those of its exact value.
pub fn right_spellings(blank: &Blank) -> Vec<String> {
    let mut ways = spellings(&blank.expected);
    for way in blank.exact.iter().flat_map(|exact| spellings(exact)) {
        if !ways.contains(&way) {
            ways.push(way);
        }
    }
    ways
}

/// The first is as given. An empty `number` is a box that is left over.
pub fn spellings(number: &str) -> Vec<String> {
    if number.is_empty() {
        return NOTHINGS.map(str::to_owned).to_vec();
    }
    let size = number.trim_start_matches('-');
    let is_zero = size.chars().all(|c| c == '0' || c == '.');
    let signs = |minuses: &[&'static str], plus: &'static str| match size == number {
        // A root just below 0 rounds to −0.00.
        true if is_zero && size.contains('.') => [&[""], minuses].concat(),
        true => vec!["", plus],
        false => minuses.to_vec(),
    };
    let mut ways = Vec::new();
    for size in sizes(size) {
        for size in [size.clone(), size.replace('.', ",")] {
            ways.extend(signs(&MINUSES, "+").iter().map(|sign| format!("{sign}{size}")));
        }
        let wide: String = size.chars().map(full_width).collect();
        for size in [wide.clone(), wide.replace('．', "。"), wide.replace('．', "."), size] {
            ways.extend(signs(&WIDE_MINUSES, "＋").iter().map(|sign| format!("{sign}{size}")));
        }
    }
    let mut seen = std::collections::HashSet::new();
    ways.retain(|way| seen.insert(way.clone()));
    ways
}

/// 1.50 is also 1.5; 2 is also 2.0; 0.5 is also .5; 1/2 is also 0.5.
fn sizes(size: &str) -> Vec<String> {
    if size.contains('/') {
        let decimal = as_decimal(size).map(|decimal| sizes(&decimal));
        return [vec![size.to_owned()], decimal.unwrap_or_default()].concat();
    }
    if !size.contains('.') {
        return vec![size.to_owned(), format!("{size}.0")];
    }
    let mut all = vec![size.to_owned()];
    let mut shorter = size;
    while let Some(rest) = shorter.strip_suffix('0') {
        all.push(rest.trim_end_matches('.').to_owned());
        shorter = rest;
    }
    let bare = all.iter().filter(|it| it.starts_with("0.")).map(|it| it[1..].to_owned());
    [all.clone(), bare.collect()].concat()
}

/// If it ends within six places.
fn as_decimal(fraction: &str) -> Option<String> {
    const SCALE: u128 = 1_000_000;
    let (above, below) = fraction.split_once('/')?;
    let scaled = u128::from(above.parse::<u64>().ok()?) * SCALE;
    let below: u128 = below.parse().ok()?;
    let millionths = scaled.checked_div(below).filter(|it| it * below == scaled)?;
    let decimal = format!("{}.{:06}", millionths / SCALE, millionths % SCALE);
    Some(decimal.trim_end_matches('0').trim_end_matches('.').to_owned())
}

/// The label of a choice, with and without its punctuation. ① is also 1.
pub fn label_spellings(label: &str) -> Vec<String> {
    let bare: String = label.nfkc().filter(|c| c.is_alphanumeric()).collect();
    let mut ways = vec![bare.clone()];
    for way in [label.to_owned(), bare.chars().map(full_width).collect()] {
        if !ways.contains(&way) {
            ways.push(way);
        }
    }
    ways
}

fn full_width(character: char) -> char {
    let wide = char::from_u32(u32::from(character) + 0xfee0);
    wide.filter(|_| character.is_ascii_graphic()).unwrap_or(character)
}
