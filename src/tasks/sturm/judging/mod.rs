//! Judges the lines of a count by Sturm's theorem: members, sign changes, numbers of roots.

mod changes;
mod counts;
mod members;

pub use changes::{ChangesAsked, changes_of, row_of, size, slipped_changes};
pub use counts::{CountsAsked, ends_of};
pub use members::{OwnChain, SignCause, slipped_chains};
