//! The earlier name of what has moved to the shell, until its last caller follows.

pub use crate::shell::make_parent;
