//! Word files, written from the same documents and the same layout decisions as TeX and HTML.
//!
//! `file` arranges a document in sections. `sheets`, `form`, `statements` and `key` fill them
//! through `printer`, and `package` zips them with the fixed parts in `templates/docx`.

mod drawing;
mod file;
mod flow;
mod form;
mod grids;
mod key;
mod lines;
mod logo;
mod omml;
mod package;
mod printer;
mod runs;
mod setup;
mod sheets;
mod statements;
mod table;
mod xml;

pub use file::{WordFile, single};
