//! How unlike real words a reading of some bytes is.
//!
//! General detectors need a paragraph, and a class list may have one accented letter. So each
//! character outside ASCII costs a little if it is common, and more if it is rare or stands where
//! no language would put it. The right code page gives the lowest sum.

use encoding_rs::SHIFT_JIS;

const POLISH: &str = "ąćęłńóśźż";
const MISPLACED: usize = 4;
const MIXED_SCRIPTS: usize = 10;
const WRONG_CASE: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Alphabet {
    Latin,
    Cyrillic,
    Japanese,
}

fn script(c: char) -> Option<Alphabet> {
    match c {
        '×' | '÷' => None,
        'a'..='z' | 'A'..='Z' | 'À'..='ž' => Some(Alphabet::Latin),
        'Ѐ'..='ӿ' => Some(Alphabet::Cyrillic),
        '\u{3000}'..='\u{9fff}' | '\u{f900}'..='\u{ffef}' => Some(Alphabet::Japanese),
        _ => None,
    }
}

/// `None` if it cannot be text at all.
pub fn of(text: &str) -> Option<usize> {
    let chars: Vec<char> = [' '].into_iter().chain(text.chars()).chain([' ']).collect();
    let mut sum = 0;
    for window in chars.windows(3) {
        let &[before, c, after] = window else { continue };
        if matches!(c, '\u{80}'..='\u{9f}' | '\u{e000}'..='\u{f8ff}' | '\u{fffd}') {
            return None;
        }
        if !(before.is_ascii() && c.is_ascii()) {
            sum += of_pair(before, c);
        }
        sum += match script(c) {
            _ if c.is_ascii() => 0,
            Some(Alphabet::Latin) => of_latin(lower(before), lower(c), lower(after)),
            Some(Alphabet::Cyrillic) => of_cyrillic(before, lower(c)),
            Some(Alphabet::Japanese) => of_japanese(before, c, after),
            None => of_symbol(before, c, after),
        };
    }
    Some(sum)
}

fn lower(c: char) -> char {
    c.to_lowercase().next().unwrap_or(c)
}

fn of_pair(first: char, second: char) -> usize {
    match (script(first), script(second)) {
        // 2年A組 is usual.
        (Some(_), Some(Alphabet::Japanese)) if first.is_ascii_uppercase() => 1,
        (Some(Alphabet::Japanese), Some(_)) if second.is_ascii_uppercase() => 1,
        (Some(one), Some(other)) if one != other => MIXED_SCRIPTS,
        (Some(_), Some(_)) if first.is_lowercase() && second.is_uppercase() => WRONG_CASE,
        _ => 0,
    }
}

fn of_latin(before: char, c: char, after: char) -> usize {
    let is_vowel = |c| "aeiouy".contains(c);
    let rarity = match c {
        _ if POLISH.contains(c) => 1,
        _ if "áéíúüöäëçšžßñ".contains(c) => 2,
        _ if "čèřěýãåøæàïôõâîőűşăţđůň".contains(c) => 3,
        _ => 4,
    };
    let misplaced = match c {
        'ć' | 'ń' | 'ś' | 'ź' => is_vowel(after),
        'ą' | 'ę' => !before.is_alphabetic() || "aeouy".contains(before),
        'ł' => before == 'x',
        'ñ' => !is_vowel(after) && after.is_ascii(),
        'è' | 'ø' | 'æ' => "aeou".contains(after) || "aeo".contains(before),
        'ã' | 'õ' => !"oe".contains(after),
        'ì' | 'ò' | 'ù' => after.is_alphabetic(),
        'ă' => after == 'o',
        _ => false,
    };
    let belongs =
        |near: char| near.is_ascii_alphabetic() || (POLISH.contains(near) && POLISH.contains(c));
    let among_accents = !belongs(before) && !belongs(after);
    let is_initial = after == '.' && !before.is_alphabetic();
    rarity + if misplaced || (among_accents && !is_initial) { MISPLACED } else { 0 }
}

fn of_cyrillic(before: char, c: char) -> usize {
    match c {
        'ь' | 'ъ' | 'ы' if !before.is_alphabetic() => MISPLACED,
        'ъ' | 'э' | 'щ' | 'ю' | 'ц' | 'ж' | 'і' => 2,
        'а'..='я' | 'ё' => 1,
        'ї' | 'є' | 'ґ' | 'ў' => 3,
        _ => 8,
    }
}

fn of_japanese(before: char, c: char, after: char) -> usize {
    match c {
        '\u{3000}'..='\u{30ff}' | '！'..='～' => 1,
        '｡'..='･' => 5,
        'ｦ'..='ﾟ' if before.is_ascii() && after.is_ascii() => 5,
        'ｦ'..='ﾟ' => 2,
        // CP932 lists the everyday kanji first.
        _ => match SHIFT_JIS.encode(c.encode_utf8(&mut [0; 4])).0.first() {
            Some(0x88..=0x98) => 2,
            _ => 5,
        },
    }
}

fn of_symbol(before: char, c: char, after: char) -> usize {
    let follows = script(before).is_some();
    let precedes = script(after).is_some();
    let (rarity, misplaced) = match c {
        '²' | '³' if before == 'x' || before == ')' => (1, false),
        '\u{a0}' | '’' | '−' | '≦' | '≧' | '∞' | '①'..='⑳' => (1, false),
        '№' | '–' | '—' | '×' => (1, follows || precedes),
        '«' | '„' | '“' | '‘' => (1, follows),
        '»' | '”' | '…' => (1, precedes),
        '£' if after.is_ascii_digit() => (1, follows),
        '°' | '·' | '§' | '€' | '•' | '±' | '½' => (2, follows || precedes),
        _ => (5, follows || precedes),
    };
    rarity + if misplaced { MISPLACED } else { 0 }
}
