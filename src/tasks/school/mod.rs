//! What the tasks of school share: `roots`, `factor`, `divide`, `parameter` and `count` by variation.

mod arithmetic;
pub mod draws;
pub mod notation;
pub mod refusal;

#[cfg(test)]
mod tests;
