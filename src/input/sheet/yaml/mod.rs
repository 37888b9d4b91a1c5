//! A sheet file's text as a tree, with a teacher's slips of typing repaired.

mod node;
mod repair;
mod signs;
mod syntax;
mod tree;

pub use node::{Quoting, YamlNode, YamlPair, YamlValue};
pub use tree::parse;
