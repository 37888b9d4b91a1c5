//! Formulas in TeX's notation, without the dollars.

use super::escape::Script;
use crate::document::{Math, Symbol, SymbolClass};
use crate::render::layout::atoms::{Role, atoms, class_of, each_atom, is_single, is_tall, primes};
use crate::render::layout::breaks::{FormulaPiece, Joint};

#[derive(Clone, Copy)]
pub struct TexNotation {
    /// The sheet's text font; `None` for MathJax, which has its own way with text.
    pub script: Option<Script>,
    /// Fractions are full size.
    pub display: bool,
}

impl TexNotation {
    pub fn formula(self, math: &Math, out: &mut String) {
        self.row(math, false, out);
    }

    /// One formula, with our macros at the places where it may break.
    pub fn pieces(self, pieces: &[FormulaPiece], out: &mut String) {
        let mut line_start = out.len();
        for piece in pieces {
            match piece.joint {
                Joint::Start => {}
                Joint::Sign { character: '·', .. } => out.push_str(r" \wrapdot "),
                Joint::Sign { character, dear } => {
                    out.push_str(if dear { r" \wrapinner{" } else { r" \wrap{" });
                    self.symbol(character, out);
                    out.push_str("} ");
                }
                Joint::Product => out.push_str(r" \wrapproduct "),
                Joint::Gap if self.display => out.push_str(r"\penalty-1000 "),
                Joint::Gap | Joint::Pause => out.push_str(r"\allowbreak "),
                Joint::Cut => out.push_str(r"\cut "),
            }
            self.piece(piece, out);
            // TeX reads a file by lines, into a buffer of fixed size.
            if out.len() - line_start > 100 {
                out.push('\n');
                line_start = out.len();
            }
        }
    }

    pub fn piece(self, piece: &FormulaPiece, out: &mut String) {
        self.row(&piece.math, piece.tall, out);
    }

    fn row(self, math: &Math, tall: bool, out: &mut String) {
        let mut before = None;
        each_atom(math, &mut |atom| {
            if atom.spaced {
                out.push_str(r"\,");
            }
            match atom.role {
                Role::Operation | Role::Relation if before.is_some() => {
                    out.push(' ');
                    self.atom(atom.math, tall, out);
                    out.push(' ');
                }
                // Here TeX would take the sign for an operation.
                Role::Sign if matches!(before, Some(Role::Gap | Role::Sign)) => {
                    self.group(atom.math, out)
                }
                _ => self.atom(atom.math, tall, out),
            }
            before = Some(atom.role);
        });
    }

    pub fn group(self, math: &Math, out: &mut String) {
        out.push('{');
        self.formula(math, out);
        out.push('}');
    }

    fn atom(self, math: &Math, tall: bool, out: &mut String) {
        let small = Self { display: false, ..self };
        match math {
            Math::Row(_) => self.row(math, tall, out),
            Math::Number(digits) => number(digits, out),
            Math::Letter(letter) if letter.is_ascii_alphabetic() => push_letter(*letter, out),
            Math::Letter(other) => self.word(&other.to_string(), out),
            Math::Word(word) => self.word(word, out),
            Math::Symbol(character) if tall => self.tall_bracket(*character, out),
            Math::Symbol(character) => self.symbol(*character, out),
            Math::Gap => out.push_str(r"\quad "),
            Math::LongBlank => out.push_str(r"\SheetLongBlank "),
            Math::Blank(letter) => self.blank(letter.as_deref(), out),
            Math::Fraction(above, below) => {
                out.push_str(r"\frac");
                small.group(above, out);
                small.group(below, out);
            }
            Math::Root { index, radicand } => {
                out.push_str(r"\sqrt");
                if let Some(index) = index {
                    out.push('[');
                    small.group(index, out);
                    out.push(']');
                }
                self.group(radicand, out);
            }
            Math::Script { base, sub, sup } => {
                let is_scripted =
                    atoms(base).iter().any(|atom| matches!(atom.math, Math::Script { .. }));
                if is_single(base) && !is_scripted {
                    self.row(base, tall, out);
                } else {
                    self.group(base, out);
                }
                small.script('_', sub.as_deref(), out);
                small.script('^', sup.as_deref(), out);
            }
            Math::Fenced { open, body, close } => {
                let bracket = |character, out: &mut String| match is_tall(body) {
                    true => self.tall_bracket(character, out),
                    false => self.symbol(character, out),
                };
                bracket(*open, out);
                self.formula(body, out);
                bracket(*close, out);
            }
        }
    }

    fn blank(self, letter: Option<&str>, out: &mut String) {
        let for_mathjax = self.script.is_none();
        out.push_str(if for_mathjax { r"\boxed{\quad " } else { r"\SheetBlank{" });
        if let Some(letter) = letter {
            self.word(letter, out);
        }
        out.push_str(if for_mathjax { r"\strut\quad}" } else { "}" });
    }

    fn script(self, mark: char, math: Option<&Math>, out: &mut String) {
        match math {
            None => {}
            Some(math) if let ('^', Some(count)) = (mark, primes(math)) => {
                out.push_str(&"'".repeat(count));
            }
            Some(Math::Number(digit)) if digit.len() == 1 && digit != "," => {
                out.push(mark);
                number(digit, out);
            }
            Some(math) => {
                out.push(mark);
                self.group(math, out);
            }
        }
    }

    fn tall_bracket(self, character: char, out: &mut String) {
        let size = if self.display { r"\bigg" } else { r"\big" };
        match class_of(character) {
            SymbolClass::Open => out.extend([size, "l"]),
            SymbolClass::Close => out.extend([size, "r"]),
            _ if character == '|' => out.push_str(size),
            _ => {}
        }
        self.symbol(character, out);
    }

    pub fn symbol(self, character: char, out: &mut String) {
        match Symbol::find(character) {
            Some(symbol) => out.push_str(symbol.tex),
            None => self.word(&character.to_string(), out),
        }
    }

    fn word(self, word: &str, out: &mut String) {
        match self.script {
            _ if word.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
                out.extend([r"\mathrm{", word])
            }
            Some(script) => {
                out.push_str(r"\mbox{");
                script.escape(word, out);
            }
            None => {
                out.push_str(r"\text{");
                // MathJax has no escapes inside text, but prints these look-alikes as they are.
                let harmless = |character| match character {
                    '\\' | '{' | '}' | '$' => char::from_u32(character as u32 + 0xfee0),
                    _ => Some(character),
                };
                out.extend(word.chars().filter_map(harmless));
            }
        }
        out.push('}');
    }
}

/// A space keeps the letter from lengthening the name of a command.
fn push_letter(letter: char, out: &mut String) {
    let stem = out.trim_end_matches(|character: char| character.is_ascii_alphabetic());
    if stem.len() < out.len() && stem.ends_with('\\') {
        out.push(' ');
    }
    out.push(letter);
}

fn number(digits: &str, out: &mut String) {
    for character in digits.chars() {
        match character {
            '0'..='9' | '.' => out.push(character),
            ',' => out.push_str("{,}"),
            '…' => out.push_str(r"{\ldots}"),
            _ => out.push_str(r"\,"),
        }
    }
}
