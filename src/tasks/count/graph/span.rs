//! A stretch of an axis.

use num_traits::ToPrimitive;

use crate::algebra::Point;

#[derive(Clone, Copy)]
pub struct Span {
    pub lo: f64,
    pub hi: f64,
}

impl Span {
    pub fn around(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let widen = |a: Self, b: Self| Self { lo: a.lo.min(b.lo), hi: a.hi.max(b.hi) };
        values.into_iter().map(|value| Self { lo: value, hi: value }).reduce(widen)
    }

    pub fn length(self) -> f64 {
        self.hi - self.lo
    }

    pub fn widened(self, margin: f64) -> Self {
        Self { lo: self.lo - margin, hi: self.hi + margin }
    }

    pub fn holds(self, value: f64) -> bool {
        self.lo <= value && value <= self.hi
    }

    /// From 0 at `lo` to 1 at `hi`.
    pub fn place(self, value: f64) -> f64 {
        (value - self.lo) / self.length()
    }

    /// Whether a float can tell many points inside it apart.
    pub fn is_drawable(self) -> bool {
        self.length().is_finite() && self.length() > 1e-11 * self.lo.abs().max(self.hi.abs())
    }
}

pub fn position(point: &Point) -> f64 {
    match point {
        Point::MinusInfinity => f64::NEG_INFINITY,
        Point::At(x) => x.to_f64().unwrap_or(f64::NAN),
        Point::PlusInfinity => f64::INFINITY,
    }
}
