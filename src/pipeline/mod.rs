//! Runs the stages, and owns the output folder. Prints nothing.
//!
//! A [`Job`] is a checked sheet with its class. It gives a [`Preview`] of one student, or is built
//! into a folder. A [`Question`] is one typed polynomial. Only `Job::from_files` and
//! `Templates::read` open a file that a user names; everything else takes bytes.

mod answers_csv;
mod banks;
mod documents;
mod folder;
mod handout;
mod job;
mod outputs;
mod pdfs;
mod preview;
mod progress;
mod question;
mod record;
mod split;
mod summary;
mod templates;

pub use folder::{failure_logs, make_parent};
pub use handout::{Changes, Replacement};
pub use job::{Input, Job, Overrides};
pub use outputs::{Format, Outputs};
pub use progress::{Progress, Silent, Stage};
pub use question::{Answer, Question};
pub use summary::{Note, Summary};
pub use templates::Templates;
