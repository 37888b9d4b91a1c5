//! Formulas in MathML Core, which browsers show with no script.

use super::escape::escape;
use crate::document::{Math, SymbolClass};
use crate::render::layout::atoms::{Role, atoms, class_of, is_tall, primes};

/// `sign` continues a formula that was broken before it.
pub fn formula(sign: Option<char>, math: &Math, tall: bool, display: bool, out: &mut String) {
    out.push_str(if display && (tall || is_tall(math)) {
        "<math displaystyle=\"true\">"
    } else {
        "<math>"
    });
    if let Some(sign) = sign {
        token("mo", " form=\"infix\"", sign, out);
    }
    MathMlWriter { display, out }.items(math, tall);
    out.push_str("</math>");
}

fn token(element: &str, attributes: &str, text: impl ToString, out: &mut String) {
    out.extend(["<", element, attributes, ">"]);
    escape(&text.to_string(), out);
    out.extend(["</", element, ">"]);
}

struct MathMlWriter<'a> {
    display: bool,
    out: &'a mut String,
}

impl MathMlWriter<'_> {
    fn items(&mut self, math: &Math, tall: bool) {
        for atom in atoms(math) {
            if atom.spaced {
                self.out.push_str("<mspace width=\".17em\"></mspace>");
            }
            match (atom.role, atom.math) {
                (Role::Sign, Math::Symbol(sign)) => {
                    token("mo", " lspace=\"0\" rspace=\"0\"", sign, self.out)
                }
                (Role::Relation, Math::Symbol(':')) => {
                    token("mo", " lspace=\".28em\" rspace=\".28em\"", ':', self.out);
                }
                (_, math) => self.atom(math, tall),
            }
        }
    }

    /// Exactly one element.
    fn group(&mut self, math: &Math, tall: bool) {
        if let Math::Number(_) | Math::Letter(_) = math {
            return self.atom(math, tall);
        }
        self.out.push_str("<mrow>");
        self.items(math, tall);
        self.out.push_str("</mrow>");
    }

    fn parent(&mut self, element: &str, children: &[Option<&Math>], tall: bool) {
        self.out.extend(["<", element, ">"]);
        for (index, child) in children.iter().flatten().enumerate() {
            self.group(child, tall && index == 0);
        }
        self.out.extend(["</", element, ">"]);
    }

    fn atom(&mut self, math: &Math, tall: bool) {
        match math {
            Math::Row(_) => self.items(math, tall),
            Math::Number(digits) => token("mn", "", digits, self.out),
            Math::Letter(letter) => token("mi", "", letter, self.out),
            Math::Word(word) => token("mtext", "", word.replace(' ', "\u{a0}"), self.out),
            Math::Symbol(character) => self.symbol(*character, tall),
            Math::Gap => self.out.push_str("<mspace width=\"1em\"></mspace>"),
            Math::LongBlank => {
                token("mtext", " class=\"fill-in long-fill-in\"", "\u{a0}", self.out)
            }
            Math::Blank(letter) => token(
                "mtext",
                " class=\"fill-in\"",
                letter.as_deref().unwrap_or("\u{a0}"),
                self.out,
            ),
            Math::Fraction(above, below) => {
                self.parent("mfrac", &[Some(above), Some(below)], false)
            }
            Math::Root { index, radicand } => {
                let element = if index.is_some() { "mroot" } else { "msqrt" };
                self.parent(element, &[Some(radicand), index.as_deref()], false);
            }
            Math::Script { base, sub, sup } => {
                self.script(base, sub.as_deref(), sup.as_deref(), tall)
            }
            Math::Fenced { open, body, close } => {
                let tall = is_tall(body);
                self.symbol(*open, tall);
                self.group(body, false);
                self.symbol(*close, tall);
            }
        }
    }

    fn script(&mut self, base: &Math, sub: Option<&Math>, sup: Option<&Math>, tall: bool) {
        match (sub, sup, sup.and_then(primes)) {
            // A font's prime is raised already; as a superscript it would float.
            (_, _, Some(count)) => {
                self.script(base, sub, None, tall);
                token("mo", " lspace=\".1em\" rspace=\"0\"", "′".repeat(count), self.out);
            }
            (None, None, _) => self.group(base, tall),
            // Browsers hang an index below the tail of a letter, lower than the others.
            (Some(sub), None, _) if matches!(base, Math::Letter('g' | 'j' | 'p' | 'q' | 'y')) => {
                self.out.push_str("<msub><mpadded depth=\"0\">");
                self.atom(base, tall);
                self.out.push_str("</mpadded>");
                self.group(sub, false);
                self.out.push_str("</msub>");
            }
            (Some(_), None, _) => self.parent("msub", &[Some(base), sub], tall),
            (None, Some(_), _) => self.parent("msup", &[Some(base), sup], tall),
            (Some(_), Some(_), _) => self.parent("msubsup", &[Some(base), sub, sup], tall),
        }
    }

    fn symbol(&mut self, character: char, tall: bool) {
        let class = class_of(character);
        let is_bracket =
            matches!(class, SymbolClass::Open | SymbolClass::Close) || character == '|';
        let (element, attributes) = match class {
            _ if is_bracket && tall && self.display => {
                ("mo", " minsize=\"2.3em\" maxsize=\"2.3em\"")
            }
            _ if is_bracket && tall => ("mo", " minsize=\"1.2em\" maxsize=\"1.2em\""),
            _ if is_bracket => ("mn", ""),
            SymbolClass::Ordinary if character.is_lowercase() => ("mi", ""),
            SymbolClass::Ordinary => ("mn", ""),
            _ => ("mo", " form=\"infix\""),
        };
        let plain_infix = "+−=,".contains(character);
        token(element, if plain_infix { "" } else { attributes }, character, self.out);
    }
}
