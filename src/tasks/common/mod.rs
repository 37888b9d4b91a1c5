//! What several tasks use, apart from the Sturm chain.

pub mod division;
pub mod example;
pub mod expected;
pub mod identity;
pub mod json;
pub mod long_division;
pub mod parity;
pub mod root;
pub mod rules;
pub mod sign_table;
pub mod step;
pub mod verdict;
