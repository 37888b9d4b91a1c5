//! Question banks for Moodle and Canvas.

mod content;
mod moodle;
mod qti;
mod question;
mod spelling;
#[cfg(test)]
mod tests;
pub(super) mod xml;

pub use content::{Bank, Group, warnings};
pub use moodle::moodle;
pub use qti::qti;
