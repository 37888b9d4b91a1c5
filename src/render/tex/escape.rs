//! Text that comes out of TeX as it was typed, each character in a font that has it.

use std::io::{self, Write};

use crate::document::Symbol;
use crate::render::print::{is_invisible, runs_leftwards};

/// A word longer than this may break anywhere, so that it cannot cross the margin.
const LONGEST_WORD: usize = 24;
/// TeX reads a file by lines, into a buffer of fixed size.
const LONGEST_SOURCE_LINE: usize = 2000;

/// The two text fonts. A sheet is set in one, and switches to the other where it has to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    Western,
    Japanese,
}

impl Script {
    /// For Tera, which takes a plain function.
    pub fn escape_fn(self) -> fn(&str, &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Western => |text, out| out.write_all(Self::Western.escaped(text).as_bytes()),
            Self::Japanese => |text, out| out.write_all(Self::Japanese.escaped(text).as_bytes()),
        }
    }

    pub fn escaped(self, text: &str) -> String {
        let mut out = String::with_capacity(text.len());
        self.escape(text, &mut out);
        out
    }

    pub fn escape(self, text: &str, out: &mut String) {
        self.escape_narrow(text, LONGEST_WORD, out);
    }

    /// For a place with room for only `longest` letters in a line.
    pub fn escape_narrow(self, text: &str, longest: usize, out: &mut String) {
        let mut rest = text;
        while let Some(start) = rest.find(runs_leftwards) {
            self.escape_run(&rest[..start], longest, out);
            let (run, after) = rest[start..].split_at(right_to_left_length(&rest[start..]));
            out.push_str(r"\rtl{");
            Self::Western.escape_run(run, longest, out);
            out.push('}');
            rest = after;
        }
        self.escape_run(rest, longest, out);
    }

    /// Text in one direction.
    fn escape_run(self, text: &str, longest: usize, out: &mut String) {
        let mut current = self;
        let mut word = WordSoFar { longest, length: 0, long: false };
        let mut line_start = out.rfind('\n').unwrap_or(0);
        for (index, character) in text.char_indices() {
            if out.len() - line_start > LONGEST_SOURCE_LINE && !is_space(character) {
                out.push_str("%\n");
                line_start = out.len();
            }
            // Most text is short words in the font that is already chosen.
            if current == Self::Western && is_plain_letter(character) && word.is_short() {
                out.push(character);
                continue;
            }
            if is_joiner(character) {
                out.extend(text[..index].ends_with(is_shaped).then_some(character));
                continue;
            }
            if is_invisible(character) && !character.is_whitespace() {
                continue;
            }
            let script = Self::of(character).unwrap_or(current);
            if script != current {
                // TeX sees no place to break where the font changes.
                if text[..index].ends_with(['、', '。', '，', '．']) {
                    out.push_str(r"\allowbreak ");
                }
                out.push_str(match script {
                    _ if script == self => "}",
                    Self::Western => r"\western{",
                    Self::Japanese => r"\japanese{",
                });
                current = script;
            }
            if word.may_break_before(character, &text[index..]) {
                out.push_str(r"\cut{}");
            }
            push(character, out);
        }
        if current != self {
            out.push('}');
        }
    }

    /// `None` for what stays in the font of the character before it.
    fn of(character: char) -> Option<Self> {
        match character {
            _ if is_mark(character) || is_space(character) => None,
            _ if is_japanese(character) => Some(Self::Japanese),
            _ => Some(Self::Western),
        }
    }
}

struct WordSoFar {
    longest: usize,
    length: usize,
    long: bool,
}

impl WordSoFar {
    fn is_short(&self) -> bool {
        self.length > 0 && !self.long
    }

    fn may_break_before(&mut self, character: char, rest: &str) -> bool {
        let ends_word = |character: char| character == ' ' || is_japanese(character);
        if ends_word(character) {
            self.length = 0;
            return false;
        }
        if self.length == 0 {
            self.long = rest.bytes().take(self.longest + 1).all(|byte| byte != b' ')
                && rest.chars().take_while(|next| !ends_word(*next)).nth(self.longest).is_some();
        }
        self.length += 1;
        // Letters that are shaped together are parted only where the word could fit no line.
        let may_part = !is_shaped(character) || self.length.is_multiple_of(LONGEST_WORD);
        self.long && self.length > 1 && !is_mark(character) && may_part
    }
}

/// To the end of the last such word, with the spaces and hyphens between them.
fn right_to_left_length(text: &str) -> usize {
    let is_neutral = |c: char| is_space(c) || "-'’.،".contains(c);
    let is_inside = |c: char| {
        runs_leftwards(c) || is_neutral(c) || is_joiner(c) || matches!(c, '\u{600}'..='\u{6ff}')
    };
    let end = text.find(|c| !is_inside(c)).unwrap_or(text.len());
    text[..end].trim_end_matches(is_neutral).len()
}

/// Hebrew, Arabic and the scripts of South and South-East Asia.
fn is_shaped(character: char) -> bool {
    matches!(character, '\u{590}'..='\u{109f}' | '\u{1780}'..='\u{17ff}')
}

fn is_joiner(character: char) -> bool {
    matches!(character, '\u{200c}' | '\u{200d}')
}

fn is_plain_letter(character: char) -> bool {
    matches!(character, 'a'..='z' | 'A'..='Z' | 'À'..='ž' | 'Ѐ'..='џ')
}

fn is_space(character: char) -> bool {
    character.is_whitespace() && character != '\u{3000}'
}

/// Accents and variation selectors, which belong to the character before them.
fn is_mark(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{3099}' | '\u{309a}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}')
}

/// Kana, kanji and full-width forms, and the signs that only the Japanese font has.
pub fn is_japanese(character: char) -> bool {
    match character {
        ..='\u{1fff}' => false,
        '\u{2e80}'..='\u{9fff}' | '\u{f900}'..='\u{faff}' | '\u{fe30}'..='\u{fe4f}' => true,
        '\u{ff00}'..='\u{ffef}' | '\u{1f100}'..='\u{1f2ff}' | '\u{20000}'..='\u{3ffff}' => true,
        '‥' | '※' | '\u{2160}'..='\u{217b}' | '\u{2460}'..='\u{27bf}' => true,
        '\u{21c4}'..='\u{2312}' => Symbol::find(character).is_none() && !"∆√∗".contains(character),
        _ => false,
    }
}

fn push(character: char, out: &mut String) {
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', character]),
        '\\' => out.push_str(r"\textbackslash{}"),
        '^' => out.push_str(r"\textasciicircum{}"),
        '~' => out.push_str(r"\textasciitilde{}"),
        // A bracket after a command would be taken for its option.
        '[' | ']' => out.extend(['{', character, '}']),
        '\u{a0}' => out.push('~'),
        '\u{202f}' | '\u{2009}' => out.push_str(r"\,"),
        '\u{2015}' => out.push('—'),
        _ if is_space(character) => out.push(' '),
        '\u{2032}'..='\u{2034}' => {
            let primes = "'".repeat(character as usize - 0x2031);
            out.push_str(&format!(r"\ensuremath{{{{}}{primes}}}"));
        }
        '⁰' | '⁴'..='⁹' => push_script("super", character as u32 - '⁰' as u32, out),
        '₀'..='₉' => push_script("sub", character as u32 - '₀' as u32, out),
        // The text font lacks most mathematical signs.
        '\u{2100}'..='\u{27ff}' if let Some(symbol) = Symbol::find(character) => {
            out.push_str(&format!(r"\ensuremath{{{}}}", symbol.tex));
        }
        _ => out.push(character),
    }
}

fn push_script(kind: &str, digit: u32, out: &mut String) {
    out.push_str(&format!(r"\text{kind}script{{{digit}}}"));
}
