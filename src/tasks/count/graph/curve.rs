//! A polynomial in floating point, over one stretch of the axis.

use num_traits::ToPrimitive;

use super::span::Span;
use crate::algebra::{Poly, Rational};

const SAMPLES: usize = 240;

type FloatPair = (f64, f64);

pub struct Curve {
    across: Span,
    centre: f64,
    /// In powers of x − centre, highest first. The exact shift keeps far-off graphs from cancelling
    /// to noise.
    coefficients: Vec<f64>,
}

impl Curve {
    pub fn new(f: &Poly, across: Span) -> Option<Self> {
        if !across.is_drawable() {
            return None;
        }
        // A centre with few binary digits keeps the exact shift cheap.
        let grid = (across.length().log2().floor() - 2.0).exp2();
        let centre = (across.lo.midpoint(across.hi) / grid).round() * grid;
        let shifted = f.shifted(&Rational::from_float(centre)?).coefficients();
        Some(Self {
            across,
            centre,
            coefficients: shifted.iter().map(Rational::to_f64).collect::<Option<_>>()?,
        })
    }

    pub fn at(&self, x: f64) -> f64 {
        self.value_and_slope(x).0
    }

    fn value_and_slope(&self, x: f64) -> FloatPair {
        let t = x - self.centre;
        self.coefficients
            .iter()
            .fold((0.0, 0.0), |(value, slope), c| (value * t + c, slope * t + value))
    }

    fn samples(&self) -> Vec<f64> {
        (0..=SAMPLES)
            .map(|step| self.across.lo + self.across.length() * step as f64 / SAMPLES as f64)
            .collect()
    }

    pub fn turning_points(&self) -> Vec<f64> {
        let rises = |x: f64| self.value_and_slope(x).1 > 0.0;
        let bisect = |pair: &[f64]| {
            let mut lo = pair[0];
            let mut hi = pair[1];
            for _ in 0..50 {
                let middle = lo.midpoint(hi);
                *(if rises(middle) == rises(pair[0]) { &mut lo } else { &mut hi }) = middle;
            }
            lo
        };
        self.samples()
            .windows(2)
            .filter(|pair| rises(pair[0]) != rises(pair[1]))
            .map(bisect)
            .collect()
    }

    /// In box coordinates, cut at the top and the bottom.
    pub fn polylines(&self, up: Span) -> Vec<Vec<FloatPair>> {
        let places: Vec<FloatPair> =
            self.samples().iter().map(|x| (self.across.place(*x), up.place(self.at(*x)))).collect();
        let mut lines: Vec<Vec<FloatPair>> = Vec::new();
        for pair in places.windows(2) {
            let from = pair[0];
            let to = pair[1];
            if from.1.max(to.1) < 0.0 || from.1.min(to.1) > 1.0 {
                continue;
            }
            let cut = |(x, y): FloatPair| match y.clamp(0.0, 1.0) {
                inside if inside == y => (x, y),
                edge => (from.0 + (to.0 - from.0) * (edge - from.1) / (to.1 - from.1), edge),
            };
            match lines.last_mut() {
                Some(line) if line.last() == Some(&from) => line.push(cut(to)),
                _ => lines.push(vec![cut(from), cut(to)]),
            }
        }
        lines
    }
}
