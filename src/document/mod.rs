//! What a page says, free of TeX and HTML. `explain` writes it and `render` prints it.

mod block;
mod pages;

pub use block::*;
pub use pages::*;

pub use crate::formula::{Math, Symbol, SymbolClass};
