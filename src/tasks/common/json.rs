//! Exact values as the JSON writes them.

use serde_json::{Value, json};

use crate::algebra::{Factor, Poly, Rational};

pub fn poly_to_json(poly: &Poly) -> Value {
    poly.coefficients().iter().map(Rational::to_string).collect()
}

pub fn factors_to_json(factors: &[Factor]) -> Value {
    factors
        .iter()
        .map(|factor| json!({"coefficients": poly_to_json(&factor.base), "power": factor.power}))
        .collect()
}

pub fn span_to_json(lo: &Rational, hi: &Rational) -> Value {
    json!({"lo": lo.to_string(), "hi": hi.to_string()})
}
