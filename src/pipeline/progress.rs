//! How a front follows a build, and stops it.

use crate::error::{Error, Fault, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Another build has the folder.
    Waiting,
    Choosing,
    /// Counts variants.
    Writing,
    /// Counts the variants that all three documents have come to.
    Typesetting,
    /// Counts students' files.
    Splitting,
}

pub trait Progress: Sync {
    /// `total` is 0 where there is nothing to count.
    fn report(&self, stage: Stage, done: usize, total: usize);

    /// Once this is `true` the build ends soon, leaving the folder as it was.
    fn is_cancelled(&self) -> bool {
        false
    }
}

pub struct Silent;

impl Progress for Silent {
    fn report(&self, _: Stage, _: usize, _: usize) {}
}

pub(super) fn go_on(progress: &dyn Progress) -> Result<()> {
    if progress.is_cancelled() {
        let message = "the build was interrupted; the earlier files are as they were";
        return Err(Error::failed(Fault::new("interrupted", message)));
    }
    Ok(())
}
