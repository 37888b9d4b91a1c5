//! Polynomials in one variable with rational coefficients.

use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::number::take_common_factor;
use super::{Point, Rational, Sign, ratio};

/// Integer numerators over one denominator, so that whole-number work needs no gcds.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Poly {
    /// Lowest power first; the last is never zero.
    numerators: Vec<BigInt>,
    /// Positive, and coprime to the numerators taken together.
    denominator: BigInt,
}

impl Poly {
    pub(super) fn new(mut numerators: Vec<BigInt>, mut denominator: BigInt) -> Self {
        while numerators.last().is_some_and(Zero::is_zero) {
            numerators.pop();
        }
        if !denominator.is_one() {
            denominator = &denominator / take_common_factor(&mut numerators, denominator.clone());
        }
        Self { numerators, denominator }
    }

    pub fn zero() -> Self {
        Self::new(Vec::new(), BigInt::one())
    }

    pub fn constant(value: Rational) -> Self {
        Self::monomial(value, 0)
    }

    pub fn monomial(coefficient: Rational, power: usize) -> Self {
        let (numerator, denominator) = coefficient.into_raw();
        let mut numerators = vec![BigInt::zero(); power];
        numerators.push(numerator);
        Self::new(numerators, denominator)
    }

    /// Highest power first.
    pub fn from_integers<T: Clone + Into<BigInt>>(coefficients: &[T]) -> Self {
        let numerators = coefficients.iter().rev().map(|c| c.clone().into());
        Self::new(numerators.collect(), BigInt::one())
    }

    /// Highest power first.
    pub fn from_coefficients(coefficients: &[Rational]) -> Self {
        let denominator = coefficients.iter().fold(BigInt::one(), |all, c| all.lcm(c.denom()));
        let numerators = coefficients.iter().rev().map(|c| c.numer() * (&denominator / c.denom()));
        Self::new(numerators.collect(), denominator)
    }

    /// x − `root`.
    pub fn with_root(root: &Rational) -> Self {
        Self::from_coefficients(&[Rational::one(), -root])
    }

    pub fn is_zero(&self) -> bool {
        self.numerators.is_empty()
    }

    /// 0 for every constant, zero included.
    pub fn degree(&self) -> usize {
        self.numerators.len().saturating_sub(1)
    }

    pub fn is_constant(&self) -> bool {
        self.degree() == 0
    }

    pub fn coefficient(&self, power: usize) -> Rational {
        let numerator = self.numerators.get(power).cloned().unwrap_or_default();
        ratio(numerator, self.denominator.clone())
    }

    /// Highest power first; empty for zero.
    pub fn coefficients(&self) -> Vec<Rational> {
        (0..self.numerators.len()).rev().map(|power| self.coefficient(power)).collect()
    }

    /// The powers whose coefficients are not zero, highest first.
    pub fn powers(&self) -> Vec<usize> {
        (0..self.numerators.len())
            .rev()
            .filter(|power| !self.numerators[*power].is_zero())
            .collect()
    }

    pub fn leading(&self) -> Rational {
        self.coefficient(self.degree())
    }

    /// The coefficients times their common denominator, lowest power first.
    pub fn numerators(&self) -> &[BigInt] {
        &self.numerators
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        let numerators = self.numerators.iter().map(|c| c * factor.numer());
        Self::new(numerators.collect(), &self.denominator * factor.denom())
    }

    pub fn pow(&self, exponent: u32) -> Self {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(
            Self::from_integers(&[1]),
            |done, bit| {
                let squared = &done * &done;
                if exponent >> bit & 1 == 1 { &squared * self } else { squared }
            },
        )
    }

    pub fn derivative(&self) -> Self {
        let terms = self.numerators.iter().enumerate().skip(1);
        Self::new(terms.map(|(power, c)| c * power).collect(), self.denominator.clone())
    }

    /// f(−x).
    pub fn mirrored(&self) -> Self {
        let terms = self.numerators.iter().enumerate();
        let numerators = terms.map(|(power, c)| if power % 2 == 1 { -c } else { c.clone() });
        Self::new(numerators.collect(), self.denominator.clone())
    }

    /// xⁿf(1/x).
    pub fn reversed(&self) -> Self {
        Self::new(self.numerators.iter().rev().cloned().collect(), self.denominator.clone())
    }

    /// f(xᵏ).
    pub fn of_power(&self, k: usize) -> Self {
        let mut numerators = vec![BigInt::zero(); self.degree() * k + 1];
        for (power, c) in self.numerators.iter().enumerate() {
            numerators[power * k] = c.clone();
        }
        Self::new(numerators, self.denominator.clone())
    }

    /// The g with g(xᵏ) = f(x). Every power of f must be a multiple of `k`.
    pub fn in_power(&self, k: usize) -> Self {
        Self::new(self.numerators.iter().step_by(k).cloned().collect(), self.denominator.clone())
    }

    /// f(x + by).
    pub fn shifted(&self, by: &Rational) -> Self {
        let argument = Self::from_coefficients(&[Rational::one(), by.clone()]);
        let horner = |sum: Self, c: Rational| &(&sum * &argument) + &Self::constant(c);
        self.coefficients().into_iter().fold(Self::zero(), horner)
    }

    /// f, f′, f″ and so on, down to a constant.
    pub fn derivatives(&self) -> Vec<Self> {
        let next = |last: &Self| (!last.is_constant()).then(|| last.derivative());
        std::iter::successors(Some(self.clone()), next).collect()
    }

    /// A positive number and coprime integer coefficients whose product is this polynomial.
    pub fn split_content(&self) -> (Rational, Self) {
        if self.is_zero() {
            return (Rational::one(), self.clone());
        }
        let mut numerators = self.numerators.clone();
        let common = take_common_factor(&mut numerators, BigInt::zero());
        (ratio(common, self.denominator.clone()), Self::new(numerators, BigInt::one()))
    }

    /// The positive multiple with coprime integer coefficients.
    pub fn primitive(&self) -> Self {
        self.split_content().1
    }

    /// Primitive with a positive leading coefficient: the same for all constant multiples.
    pub fn canonical(&self) -> Self {
        self.primitive().with_positive_leading()
    }

    pub fn with_positive_leading(&self) -> Self {
        if self.leading_sign() == Sign::Minus { -self } else { self.clone() }
    }

    pub fn leading_sign(&self) -> Sign {
        self.numerators.last().map_or(Sign::NoSign, BigInt::sign)
    }

    pub fn value_at(&self, x: &Rational) -> Rational {
        let (numerator, denominator) = self.unreduced_value_at(x);
        ratio(numerator, denominator)
    }

    pub fn sign_at_number(&self, x: &Rational) -> Sign {
        self.unreduced_value_at(x).0.sign()
    }

    pub fn sign_at(&self, point: &Point) -> Sign {
        match point {
            Point::At(x) => self.sign_at_number(x),
            Point::MinusInfinity if self.degree() % 2 == 1 => -self.leading_sign(),
            _ => self.leading_sign(),
        }
    }

    pub fn vanishes_at(&self, point: &Point) -> bool {
        self.sign_at(point) == Sign::NoSign
    }

    /// A numerator and a positive denominator. Reducing them can cost more than finding them.
    pub fn unreduced_value_at(&self, x: &Rational) -> (BigInt, BigInt) {
        let mut downwards = self.numerators.iter().rev();
        let mut value = downwards.next().cloned().unwrap_or_default();
        let mut power = BigInt::one();
        for c in downwards {
            power *= x.denom();
            value *= x.numer();
            value += c * &power;
        }
        (value, power * &self.denominator)
    }

    /// Quotient and remainder. The divisor must not be zero.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (multiplier, quotient, remainder) = self.pseudo_divide(divisor);
        let denominator = multiplier * &self.denominator;
        let quotient = quotient.into_iter().map(|c| c * &divisor.denominator).collect();
        (Self::new(quotient, denominator.clone()), Self::new(remainder, denominator))
    }

    /// On the numerators alone: m·self = quotient·divisor + remainder, with m positive.
    pub(super) fn pseudo_divide(&self, divisor: &Self) -> (BigInt, Vec<BigInt>, Vec<BigInt>) {
        let mut rest = self.numerators.clone();
        let (Some((lead, lower)), Some(shift)) =
            (divisor.numerators.split_last(), rest.len().checked_sub(divisor.numerators.len()))
        else {
            return (BigInt::one(), Vec::new(), rest);
        };
        let multiplier = num_traits::pow(lead.abs(), shift + 1);
        if !multiplier.is_one() {
            rest.iter_mut().for_each(|c| *c *= &multiplier);
        }
        let mut quotient = vec![BigInt::zero(); shift + 1];
        for (power, term) in quotient.iter_mut().enumerate().rev() {
            *term = rest.pop().unwrap_or_default() / lead;
            for (target, c) in rest[power..].iter_mut().zip(lower) {
                *target -= &*term * c;
            }
        }
        while rest.last().is_some_and(Zero::is_zero) {
            rest.pop();
        }
        (multiplier, quotient, rest)
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        let numerators = self.numerators.iter().map(Neg::neg).collect();
        Poly { numerators, denominator: self.denominator.clone() }
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: &Poly) -> Poly {
        let mut sum = vec![BigInt::zero(); self.numerators.len().max(other.numerators.len())];
        for (poly, scale) in [(self, &other.denominator), (other, &self.denominator)] {
            for (total, c) in sum.iter_mut().zip(&poly.numerators) {
                *total += c * scale;
            }
        }
        Poly::new(sum, &self.denominator * &other.denominator)
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: &Poly) -> Poly {
        self + &-other
    }
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: &Poly) -> Poly {
        let mut product = vec![BigInt::zero(); self.numerators.len() + other.numerators.len()];
        for (i, a) in self.numerators.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
            for (total, b) in product[i..].iter_mut().zip(&other.numerators) {
                *total += a * b;
            }
        }
        Poly::new(product, &self.denominator * &other.denominator)
    }
}
