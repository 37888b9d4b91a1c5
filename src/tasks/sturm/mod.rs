//! The Sturm chain and its sign table, which the parts of a problem share.

mod count;
pub mod judging;
mod rules;
mod table;
pub mod words;
mod worked;

pub use count::Count;
pub use table::{Counter, Sturm};
#[cfg(test)]
pub use worked::ChainEnd;
pub use worked::{ChainUse, WorkedChain};
