//! One home for each task: a folder with its working, words, marks, JSON and rules.
//!
//! The homes build on `home`, `sturm` and `common`. `registry.rs` lists them, and `dispatch`
//! follows from that list.

pub mod common;
mod dispatch;
pub mod home;
pub mod school;
pub mod sturm;

pub mod approximate;
pub mod bounds;
pub mod chain;
pub mod count;
pub mod descartes;
pub mod divide;
pub mod factor;
pub mod fourier;
pub mod gcd;
pub mod isolate;
pub mod parameter;
pub mod roots;
pub mod signs;
pub mod squarefree;
pub mod variation;

// The homes of further methods, as the registry names them.
use approximate::{by_bisection, by_newton};
use bounds::{by_cauchy, by_lagrange};
use parameter::by_chain;
