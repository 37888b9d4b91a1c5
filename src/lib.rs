//! Fair, different problems on the real roots of polynomials for a whole class.
//!
//! This is the library behind the `sturmsheet` program. [`Build`] turns a sheet file into problem
//! sheets, worked solutions and a key; [`Solve`] works one polynomial; [`sturm_chain`] gives the
//! chain alone. All arithmetic is exact.
//!
//! ```
//! let json = sturmsheet::Solve::new("(2x^2+2x-1)(2x^2-4x+1)").interval("(0, 1)").json()?;
//! assert!(json.contains(r#""count":2"#));
//! # Ok::<(), sturmsheet::Error>(())
//! ```

mod algebra;
mod api;
mod cli;
mod digest;
mod document;
mod effort;
mod embedded;
mod error;
mod explain;
mod formula;
mod generate;
mod input;
mod limits;
mod marking;
mod message;
mod model;
mod page;
mod pipeline;
mod random;
mod render;
mod shell;
mod solve;
mod tasks;
mod typeset;
mod web;
mod wording;

pub use api::{Build, Built, Solve, SturmChain, sturm_chain};
pub use cli::run;
pub use error::{Error, ErrorKind};
