//! The small factors that the generator chooses from.

use num_integer::{Integer, Roots};

use crate::algebra::Poly;
use crate::model::Kind;

/// A kind of factor, or `Quadratic` for either of `Surd` and `Complex`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Linear,
    Surd,
    Complex,
    Quadratic,
    Cubic,
}

/// Primitive and irreducible, with a positive leading and a nonzero constant coefficient.
#[derive(Clone, Copy)]
pub struct SmallFactor {
    padded: [i64; 4],
    degree: usize,
}

impl SmallFactor {
    /// Highest power first.
    pub fn coefficients(&self) -> &[i64] {
        &self.padded[..=self.degree]
    }

    pub fn to_poly(self) -> Poly {
        Poly::from_integers(self.coefficients())
    }
}

impl From<Kind> for Family {
    fn from(kind: Kind) -> Self {
        match kind {
            Kind::Linear => Self::Linear,
            Kind::Surd => Self::Surd,
            Kind::Complex => Self::Complex,
            Kind::Cubic | Kind::Quartic | Kind::Quintic => Self::Cubic,
        }
    }
}

impl Family {
    pub fn degree(self) -> usize {
        match self {
            Self::Linear => 1,
            Self::Surd | Self::Complex | Self::Quadratic => 2,
            Self::Cubic => 3,
        }
    }

    /// How many real roots a member can have.
    pub fn real_roots(self) -> &'static [usize] {
        match self {
            Self::Linear => &[1],
            Self::Surd => &[2],
            Self::Complex => &[0],
            Self::Quadratic => &[0, 2],
            Self::Cubic => &[1, 3],
        }
    }

    /// The largest leading and other coefficient. `freedom` is the sum of the degrees of all the
    /// factors to be chosen: the fewer there are, the more each must vary to serve a class.
    fn reach(self, freedom: usize) -> (i64, i64) {
        match self {
            Self::Linear => match freedom {
                ..=1 => (6, 15),
                2 => (5, 9),
                3 => (3, 9),
                4 => (4, 7),
                _ => (3, 5),
            },
            Self::Surd | Self::Complex | Self::Quadratic => match freedom {
                ..=2 => (4, 12),
                3..=4 => (3, 7),
                5 => (3, 5),
                6 if self != Self::Quadratic => (2, 6),
                _ => (2, 4),
            },
            Self::Cubic => match freedom {
                ..=3 => (3, 7),
                4..=5 => (2, 5),
                _ => (2, 4),
            },
        }
    }

    pub fn members(self, freedom: usize) -> Vec<SmallFactor> {
        let (leading, other) = self.reach(freedom);
        let degree = self.degree();
        let values = |place: usize| if place <= degree { -other..=other } else { 0..=0 };
        let mut members = Vec::new();
        for a in 1..=leading {
            for b in values(1) {
                for c in values(2) {
                    let factors = values(3).map(|d| SmallFactor { padded: [a, b, c, d], degree });
                    members.extend(factors.filter(|factor| self.holds(factor.coefficients())));
                }
            }
        }
        members
    }

    fn holds(self, coefficients: &[i64]) -> bool {
        let primitive = coefficients.iter().fold(0, |common: i64, c| common.gcd(c)) == 1;
        primitive
            && coefficients.last() != Some(&0)
            && match *coefficients {
                [a, b, c] => match b * b - 4 * a * c {
                    ..0 => self != Self::Surd,
                    square => self != Self::Complex && Roots::sqrt(&square).pow(2) != square,
                },
                [_, _] => true,
                _ => !has_rational_root(coefficients),
            }
    }
}

/// By the rational root theorem. Highest power first; the first and the last must be small.
pub fn has_rational_root(coefficients: &[i64]) -> bool {
    let [leading, .., constant] = *coefficients else { return false };
    let divisors = |n: i64| (1..=n.abs()).filter(move |divisor| n % divisor == 0);
    // Dividing by qx − p stays in integers if p/q is a root in lowest terms (Gauss's lemma).
    let divides = |q: i64, p: i64| {
        let quotient = coefficients.iter().try_fold(0, |previous: i64, c| {
            let carried = previous.checked_mul(p)?.checked_add(*c)?;
            (carried % q == 0).then(|| carried / q)
        });
        quotient == Some(0)
    };
    constant == 0
        || divisors(leading).any(|q| divisors(constant).any(|p| divides(q, p) || divides(q, -p)))
}
