//! The Sturm chain and its sign table, which the parts of a problem share.

mod count;
pub mod judging;
mod rules;
mod table;
pub mod words;
mod worked;

pub use count::Count;
pub use table::{Counter, Sturm};
pub use worked::{ChainEnd, ChainUse, WorkedChain};
