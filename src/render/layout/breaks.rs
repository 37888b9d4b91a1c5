//! Where a long formula may break. The engine or the browser then picks among these places.

use super::atoms::{Role, atoms, is_single, is_tall};
use super::measure::math_width;
use crate::document::Math;
use crate::model::Lang;

/// A long number breaks only after this many digits at a time.
const DIGIT_RUN: usize = 10;
/// A piece narrower than this stays with the next, so that no line ends in `f(x) = x⁴`.
const LEAST_PIECE: f64 = 1.0;

/// What stands between a piece and the one before it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Joint {
    Start,
    /// An operation or a relation, which belongs to neither piece. `dear` is a last resort.
    Sign {
        character: char,
        dear: bool,
    },
    /// Two factors side by side: a break has to show a `×`.
    Product,
    /// Between two formulas that shared a line, and now do best on a line each.
    Gap,
    /// After a comma.
    Pause,
    /// Inside a long number or word, or beside the slash of a long fraction.
    Cut,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FormulaPiece {
    pub joint: Joint,
    pub math: Math,
    /// Its loose brackets belong to a pair around a fraction.
    pub tall: bool,
}

/// Poland and Russia end the line with the sign and start the next with it again.
pub fn repeats_sign(lang: Lang) -> bool {
    matches!(lang, Lang::Pl | Lang::Ru)
}

/// `None` if the formula is no wider than `whole`. Otherwise no piece is much wider than `line / 2`.
pub fn pieces(math: &Math, whole: f64, line: f64, lang: Lang) -> Option<Vec<FormulaPiece>> {
    if math_width(math) <= whole {
        return None;
    }
    let mut cutter = Cutter {
        lang,
        widest_atom: 0.45 * line,
        done: Vec::new(),
        joint: Joint::Start,
        items: Vec::new(),
        tall: false,
    };
    cutter.row(math, 0, false);
    cutter.cut(Joint::Start);
    Some(cutter.done)
}

struct Cutter {
    lang: Lang,
    widest_atom: f64,
    done: Vec<FormulaPiece>,
    joint: Joint,
    items: Vec<Math>,
    tall: bool,
}

impl Cutter {
    fn cut(&mut self, next: Joint) {
        let math = Math::Row(std::mem::take(&mut self.items));
        let joint = std::mem::replace(&mut self.joint, next);
        self.done.push(FormulaPiece { joint, math, tall: std::mem::take(&mut self.tall) });
    }

    fn pending_width(&self) -> f64 {
        self.items.iter().map(math_width).sum()
    }

    fn row(&mut self, math: &Math, depth: usize, tall: bool) {
        let (mut before, mut was_split) = (None, false);
        for atom in atoms(math) {
            match (atom.role, atom.math) {
                (Role::Operation | Role::Relation, &Math::Symbol(character))
                    if self.pending_width() >= LEAST_PIECE =>
                {
                    let polish_minus = self.lang == Lang::Pl && character == '−';
                    let dear = depth > 0 || polish_minus || character == '·';
                    self.cut(Joint::Sign { character, dear });
                }
                (Role::Gap, _) => {
                    self.items.push(Math::Gap);
                    self.cut(Joint::Gap);
                }
                (role, math) => {
                    if before == Some(Role::Punctuation) {
                        self.cut(if depth == 0 { Joint::Pause } else { Joint::Cut });
                    } else if self.crowded_by(math)
                        || (was_split && matches!(math, Math::Fenced { .. }))
                    {
                        let factors = before.is_some_and(Role::ends_operand)
                            && matches!(role, Role::Operand | Role::Open);
                        self.cut(if factors { Joint::Product } else { Joint::Cut });
                    }
                    self.atom(math, depth, tall);
                }
            }
            before = Some(atom.role);
            was_split = math_width(atom.math) > self.widest_atom;
        }
    }

    /// Whether the piece would grow too wide. A letter stays with its coefficient while it can.
    fn crowded_by(&self, next: &Math) -> bool {
        let (pending, width) = (self.pending_width(), math_width(next));
        let room = self.widest_atom + if width < 2.5 { 2.5 } else { 0.0 };
        let width = if width > self.widest_atom { self.widest_atom / 2.0 } else { width };
        pending > 2.0 && pending + width > room
    }

    fn atom(&mut self, math: &Math, depth: usize, tall: bool) {
        if math_width(math) <= self.widest_atom {
            return self.items.push(math.clone());
        }
        match math {
            Math::Number(digits) => self.runs(digits, Math::Number),
            Math::Word(word) => self.runs(word, Math::Word),
            Math::Fenced { open, body, close } => self.fenced(*open, body, *close, depth, tall),
            Math::Fraction(above, below) => {
                self.bracket('(', false);
                self.operand(above, depth + 1);
                self.items.push(Math::Symbol('/'));
                self.cut(Joint::Cut);
                self.operand(below, depth + 1);
                self.bracket(')', false);
            }
            Math::Root { index, radicand } => {
                let index = index.as_deref().cloned().unwrap_or(Math::Number("2".into()));
                let power = Math::row([Math::Number("1".into()), Math::Symbol('/'), index]);
                self.fenced('(', radicand, ')', depth, tall);
                self.attach(None, Some(Box::new(power)));
            }
            Math::Script { base, sub, sup } => {
                self.row(base, depth, tall);
                self.attach(sub.clone(), sup.clone());
            }
            _ => self.items.push(math.clone()),
        }
    }

    fn fenced(&mut self, open: char, body: &Math, close: char, depth: usize, tall: bool) {
        let tall = tall || is_tall(body);
        self.bracket(open, tall);
        self.row(body, depth + 1, tall);
        self.bracket(close, tall);
    }

    fn operand(&mut self, math: &Math, depth: usize) {
        if is_single(math) {
            self.row(math, depth, false);
        } else {
            self.fenced('(', math, ')', depth, false);
        }
    }

    fn bracket(&mut self, character: char, tall: bool) {
        if self.pending_width() > self.widest_atom + 3.0 {
            self.cut(Joint::Cut);
        }
        self.items.push(Math::Symbol(character));
        self.tall |= tall;
    }

    fn attach(&mut self, sub: Option<Box<Math>>, sup: Option<Box<Math>>) {
        let base = Box::new(self.items.pop().unwrap_or(Math::Row(Vec::new())));
        self.items.push(Math::Script { base, sub, sup });
    }

    /// Digits in groups are cut between two groups.
    fn runs(&mut self, text: &str, make: fn(String) -> Math) {
        let mut run = String::new();
        let mut length = 0;
        for (index, character) in text.char_indices() {
            let group_ends = text[index..].chars().take(3).all(|next| next != '\u{202f}');
            if length >= DIGIT_RUN && (run.ends_with('\u{202f}') || group_ends && length > 12) {
                self.items.push(make(std::mem::take(&mut run)));
                self.cut(Joint::Cut);
                length = 0;
            }
            run.push(character);
            length += 1;
        }
        self.items.push(make(run));
    }
}
