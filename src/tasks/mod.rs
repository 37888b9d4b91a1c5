//! One home for each task: a folder with its working, words, marks, JSON and rules.
//!
//! The homes build on `home`, `sturm` and `common`. `registry.rs` lists them, and `dispatch`
//! follows from that list.

pub mod common;
mod dispatch;
pub mod home;
pub mod sturm;

pub mod approximate;
pub mod bounds;
pub mod chain;
pub mod count;
pub mod descartes;
pub mod fourier;
pub mod gcd;
pub mod isolate;
pub mod signs;
pub mod squarefree;
