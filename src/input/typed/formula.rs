//! The grammar of a formula: one function for each level of precedence.
//!
//! Whatever holds no pattern letter is multiplied out as it is read.

use std::ops::Range;

use num_traits::{Signed, ToPrimitive, Zero};

use super::glyph::{FRAC, Run};
use super::messages::FormulaFault;
use super::token::{Token, TokenKind, with_powers_restored};
use crate::algebra::{Poly, Rational};
use crate::error::Fault;
use crate::input::size::{Budget, PastLimit, degree_fault, size_fault};
use crate::input::suggest::Suggestion;
use crate::limits::BRACKET_DEPTH;
use crate::model::Pattern;

pub struct FormulaParser<'a> {
    run: Run<'a>,
    tokens: &'a [Token],
    /// Every other letter belongs to a pattern.
    variable: char,
    budget: &'a mut Budget,
    next: usize,
    depth: usize,
    /// Where the last operand began.
    atom_start: usize,
}

impl<'a> FormulaParser<'a> {
    pub fn new(run: Run<'a>, tokens: &'a [Token], variable: char, budget: &'a mut Budget) -> Self {
        Self { run, tokens, variable, budget, next: 0, depth: 0, atom_start: 0 }
    }

    /// All the tokens; an equation is its left side minus its right.
    pub fn equation(&mut self) -> Result<Pattern, Fault> {
        let mut formula = self.sum()?;
        if self.eat('=') {
            let right = negated(self.sum()?);
            formula = self.add(formula, right, 0)?;
        }
        match self.peek() {
            None => Ok(formula),
            Some(TokenKind::Sign(')' | ']' | '}')) => {
                Err(Fault::of(FormulaFault::Unopened).at(self.here()))
            }
            Some(_) => Err(Fault::of(FormulaFault::SecondEquals).at(self.here())),
        }
    }

    /// All the tokens, with a power of the whole kept apart: `(x-1)^3`.
    pub fn base_and_power(&mut self) -> Result<(Pattern, u32), Fault> {
        if let Ok(base) = self.atom()
            && constant(&base).is_none()
            && self.eat('^')
            && let Ok(power) = self.whole_exponent(&base)
            && self.peek().is_none()
        {
            return Ok((base, power));
        }
        self.next = 0;
        self.depth = 0;
        Ok((self.equation()?, 1))
    }

    fn sum(&mut self) -> Result<Pattern, Fault> {
        let start = self.next;
        let mut sum = self.product()?;
        while let Some(&TokenKind::Sign(sign @ ('+' | '-'))) = self.peek() {
            self.next += 1;
            let term = self.product()?;
            sum = self.add(sum, if sign == '-' { negated(term) } else { term }, start)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Pattern, Fault> {
        let start = self.next;
        let mut product = self.signed()?;
        loop {
            let factor = if self.eat('*') {
                self.signed()?
            } else if self.eat('/') {
                self.divisor(start)?
            } else if self.starts_operand() {
                self.check_juxtaposition()?;
                self.power()?
            } else {
                return Ok(product);
            };
            product = self.multiply(product, factor, start)?;
        }
    }

    /// The reciprocal of what follows a `/` in the product that began at `start`.
    fn divisor(&mut self, start: usize) -> Result<Pattern, Fault> {
        let first = self.next;
        let divisor = self.signed()?;
        let reciprocal = self.reciprocal(&divisor, first)?;
        if !self.starts_operand() {
            return Ok(reciprocal);
        }
        self.check_juxtaposition()?;
        let above = self.text(start..first - 1);
        let below = self.text(first..self.next);
        let after = self.next;
        self.power()?;
        let rest = self.text(after..self.next);
        let text = match above.as_str() {
            "1" | "-1" => format!("{}{rest}/{below}", above.trim_end_matches('1')),
            _ => format!("({above}/{below}){rest}"),
        };
        let fault = FormulaFault::Fraction {
            found: self.text(start..self.next),
            product: format!("({above}/{below}){rest}"),
            quotient: format!("{above}/({below}{rest})"),
        };
        Err(Fault::of(fault).hint(Suggestion::Write { text }).at(self.since(start)))
    }

    /// A number after an operand is most often a power that lost its place in copying.
    fn check_juxtaposition(&self) -> Result<(), Fault> {
        let Some(TokenKind::Number(_)) = self.peek() else { return self.check_mixed_number() };
        let span = self.span(self.atom_start..self.next + 1);
        let found = self.run.show(span.clone());
        if let Some(TokenKind::Number(_)) = self.kind(self.next - 1) {
            return Err(Fault::of(FormulaFault::TwoNumbers { found }).at(span));
        }
        let text = with_powers_restored(self.run, self.tokens);
        Err(Fault::of(FormulaFault::LostPower { found }).hint(Suggestion::Write { text }).at(span))
    }

    /// `1\frac{1}{2}` is one and a half at school, and a product elsewhere.
    fn check_mixed_number(&self) -> Result<(), Fault> {
        let before = self.next - 1;
        let is_number = |index: usize| matches!(self.kind(index), Some(TokenKind::Number(_)));
        let is_exponent = before > 0 && self.kind(before - 1) == Some(&TokenKind::Sign('^'));
        let after = self.tokens.iter().skip(self.next + 1).take(6);
        let parts = after.filter(|token| !matches!(token.kind, TokenKind::Sign('{' | '}'))).take(2);
        if self.peek() == Some(&TokenKind::Sign(FRAC))
            && is_number(before)
            && !is_exponent
            && parts.filter(|token| matches!(token.kind, TokenKind::Number(_))).count() == 2
        {
            return Err(Fault::of(FormulaFault::MixedNumber).at(self.span(before..self.next + 1)));
        }
        Ok(())
    }

    fn signed(&mut self) -> Result<Pattern, Fault> {
        let is_negative = self.eat_sign();
        let value = self.power()?;
        Ok(if is_negative { negated(value) } else { value })
    }

    fn power(&mut self) -> Result<Pattern, Fault> {
        let start = self.next;
        let base = self.atom()?;
        self.atom_start = start;
        if !self.eat('^') {
            return Ok(base);
        }
        let is_inverted = constant(&base).is_some() && self.is_negative_exponent();
        let base = if is_inverted { self.reciprocal(&base, start)? } else { base };
        let exponent = if is_inverted {
            let first = self.next;
            let value = self.exponent()?;
            self.natural(&-value, &base, first)?
        } else {
            self.whole_exponent(&base)?
        };
        match base {
            Pattern::Fixed(base) => {
                let power = self.budget.power(&base, exponent);
                power.map(Pattern::Fixed).map_err(|fault| fault.at(self.since(start)))
            }
            _ => Ok(Pattern::Power(Box::new(base), exponent)),
        }
    }

    fn is_negative_exponent(&self) -> bool {
        let bracket = usize::from(matches!(self.peek(), Some(TokenKind::Sign('(' | '{'))));
        self.kind(self.next + bracket) == Some(&TokenKind::Sign('-'))
    }

    fn whole_exponent(&mut self, base: &Pattern) -> Result<u32, Fault> {
        let first = self.next;
        let value = self.exponent()?;
        let exponent = self.natural(&value, base, first)?;
        // Nobody writes a first power, except to begin x^1/2.
        if exponent == 1 && self.next == first + 1 && self.peek() == Some(&TokenKind::Sign('/')) {
            return Err(Fault::of(FormulaFault::Exponent).at(self.span(first..self.next + 2)));
        }
        Ok(exponent)
    }

    fn exponent(&mut self) -> Result<Rational, Fault> {
        let first = self.next;
        let is_bracketed = matches!(self.peek(), Some(TokenKind::Sign('(' | '{')));
        // A tower nests like brackets do, but x² inside the deepest bracket is no deeper.
        let value = match (is_bracketed, self.kind(first + 1), self.kind(first + 2)) {
            (true, Some(TokenKind::Number(value)), Some(TokenKind::Sign(')' | '}')))
                if self.kind(first + 3) != Some(&TokenKind::Sign('^')) =>
            {
                self.next += 3;
                return Ok(value.clone());
            }
            (false, after, _)
                if !matches!(after, Some(TokenKind::Sign('^'))) && self.starts_operand() =>
            {
                self.atom()?
            }
            _ => self.nested(Self::signed)?,
        };
        constant(&value).ok_or_else(|| Fault::of(FormulaFault::Exponent).at(self.since(first)))
    }

    fn natural(&self, value: &Rational, base: &Pattern, first: usize) -> Result<u32, Fault> {
        if !value.is_integer() || value.is_negative() {
            return Err(Fault::of(FormulaFault::Exponent).at(self.since(first)));
        }
        let too_large = if constant(base).is_some() { size_fault } else { degree_fault };
        value.to_u32().ok_or_else(|| too_large().at(self.since(first)))
    }

    fn atom(&mut self) -> Result<Pattern, Fault> {
        let start = self.next;
        if !self.starts_operand() {
            return Err(self.missing_operand());
        }
        self.next += 1;
        match self.kind(start) {
            Some(TokenKind::Number(value)) => Ok(Pattern::Fixed(Poly::constant(value.clone()))),
            Some(&TokenKind::Letter(letter)) if letter != self.variable => {
                Ok(Pattern::Letter(letter))
            }
            Some(TokenKind::Sign(FRAC)) => {
                let part = |parser: &mut Self| match parser.peek() {
                    Some(TokenKind::Sign(FRAC)) => Err(parser.missing_operand()),
                    _ => parser.atom(),
                };
                let above = part(self)?;
                let first = self.next;
                let below = part(self)?;
                let reciprocal = self.reciprocal(&below, first)?;
                self.multiply(above, reciprocal, start)
            }
            Some(&TokenKind::Sign(open)) => {
                let inside = self.nested(Self::sum)?;
                let close = closing(open);
                if self.eat(close) {
                    return Ok(inside);
                }
                Err(Fault::of(FormulaFault::Unclosed { bracket: close.into() })
                    .at(self.span(start..start + 1)))
            }
            _ => Ok(Pattern::Fixed(Poly::from_integers(&[1, 0]))),
        }
    }

    fn nested(&mut self, read: fn(&mut Self) -> Result<Pattern, Fault>) -> Result<Pattern, Fault> {
        if self.depth == BRACKET_DEPTH {
            return Err(Fault::of(PastLimit::Brackets { limit: BRACKET_DEPTH }).at(self.here()));
        }
        self.depth += 1;
        let inside = read(self);
        self.depth -= 1;
        inside
    }

    fn missing_operand(&self) -> Fault {
        let message = match self.peek() {
            Some(_) => FormulaFault::MissingOperand,
            None if self.tokens.is_empty() => FormulaFault::Empty,
            None => FormulaFault::StopsEarly,
        };
        Fault::of(message).at(self.here())
    }

    fn reciprocal(&self, divisor: &Pattern, first: usize) -> Result<Pattern, Fault> {
        let fault = match constant(divisor) {
            Some(value) if !value.is_zero() => {
                return Ok(Pattern::Fixed(Poly::constant(value.recip())));
            }
            Some(_) => FormulaFault::ZeroDivisor,
            None => FormulaFault::LetterDivisor,
        };
        Err(Fault::of(fault).at(self.since(first)))
    }

    fn add(&mut self, left: Pattern, right: Pattern, start: usize) -> Result<Pattern, Fault> {
        Ok(match (left, right) {
            (Pattern::Fixed(a), Pattern::Fixed(b)) => Pattern::Fixed(
                self.budget.sum(&a, &b).map_err(|fault| fault.at(self.since(start)))?,
            ),
            (Pattern::Sum(terms), right) => Pattern::Sum(appended(terms, right)),
            (left, right) => Pattern::Sum(vec![left, right]),
        })
    }

    fn multiply(&mut self, left: Pattern, right: Pattern, start: usize) -> Result<Pattern, Fault> {
        Ok(match (left, right) {
            (Pattern::Fixed(a), Pattern::Fixed(b)) => {
                let product = self.budget.product(&a, &b);
                Pattern::Fixed(product.map_err(|fault| fault.at(self.since(start)))?)
            }
            (Pattern::Product(factors), right) => Pattern::Product(appended(factors, right)),
            (left, right) => Pattern::Product(vec![left, right]),
        })
    }

    fn starts_operand(&self) -> bool {
        matches!(
            self.peek(),
            Some(
                TokenKind::Number(_)
                    | TokenKind::Letter(_)
                    | TokenKind::Sign('(' | '[' | '{' | FRAC)
            )
        )
    }

    /// Whether it was a minus.
    fn eat_sign(&mut self) -> bool {
        !self.eat('+') && self.eat('-')
    }

    fn eat(&mut self, sign: char) -> bool {
        let found = self.peek() == Some(&TokenKind::Sign(sign));
        self.next += usize::from(found);
        found
    }

    fn peek(&self) -> Option<&'a TokenKind> {
        self.kind(self.next)
    }

    fn kind(&self, index: usize) -> Option<&'a TokenKind> {
        self.tokens.get(index).map(|token| &token.kind)
    }

    fn span(&self, tokens: Range<usize>) -> Range<usize> {
        let end = self.run.span().end;
        let first = self.tokens.get(tokens.start).map_or(end, |token| token.span.start);
        let last =
            self.tokens.get(tokens.end.saturating_sub(1)).map_or(end, |token| token.span.end);
        first..last.max(first)
    }

    fn here(&self) -> Range<usize> {
        self.span(self.next..self.next + 1)
    }

    fn since(&self, start: usize) -> Range<usize> {
        self.span(start..self.next)
    }

    fn text(&self, tokens: Range<usize>) -> String {
        self.run.show(self.span(tokens))
    }
}

pub fn constant(pattern: &Pattern) -> Option<Rational> {
    match pattern {
        Pattern::Fixed(poly) if poly.is_constant() => Some(poly.leading()),
        _ => None,
    }
}

fn negated(pattern: Pattern) -> Pattern {
    match pattern {
        Pattern::Fixed(poly) => Pattern::Fixed(-&poly),
        _ => Pattern::Product(vec![Pattern::Fixed(Poly::from_integers(&[-1])), pattern]),
    }
}

fn appended(mut items: Vec<Pattern>, item: Pattern) -> Vec<Pattern> {
    items.push(item);
    items
}

fn closing(open: char) -> char {
    match open {
        '[' => ']',
        '{' => '}',
        _ => ')',
    }
}
