//! Formulas as they are printed: a small tree, and the symbols that it may hold.

mod math;
mod symbols;

pub use math::Math;
pub use symbols::{SYMBOLS, Symbol, SymbolClass};
