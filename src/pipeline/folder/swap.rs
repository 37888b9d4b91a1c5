//! Moves the staged files into place: all of them, or none.
//!
//! The steps are written to a journal first. An error undoes those already taken. After a kill the
//! next build finds the journal and takes the rest, so every step must be safe to take again.

use std::fs::{self, File};
use std::io;
use std::path::{Component, Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

pub const NEW: &str = "new";
const OLD: &str = "old";
const JOURNAL: &str = "journal.json";

/// Names are relative to the output folder.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Step {
    Put(String),
    Remove(String),
    Rename(String, String),
}

pub struct Failure {
    pub error: Error,
    pub is_undone: bool,
}

pub fn perform(root: &Path, staging: &Path, steps: &[Step]) -> std::result::Result<(), Failure> {
    if steps.is_empty() {
        return Ok(());
    }
    write_journal(staging, steps)
        .map_err(|cause| Failure { error: Error::io("write in", root, &cause), is_undone: true })?;
    let mut swap = Swap { root, staging, moves: Vec::new() };
    let outcome = swap.take(steps);
    let is_settled = outcome.is_ok() || swap.undo().is_ok();
    let is_undone = is_settled && fs::remove_file(staging.join(JOURNAL)).is_ok();
    outcome.map_err(|error| Failure { error, is_undone })
}

/// Completes the swap that `staging` belongs to. `false` if none had begun.
pub fn resume(root: &Path, staging: &Path) -> Result<bool> {
    let journal = staging.join(JOURNAL);
    let steps = fs::read(&journal).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok());
    let Some(steps): Option<Vec<Step>> = steps else { return Ok(false) };
    Swap { root, staging, moves: Vec::new() }.take(&steps)?;
    fs::remove_file(&journal).map_err(|cause| Error::io("remove", &journal, &cause))?;
    Ok(true)
}

/// A folder may come from someone else, so the names in its lists are not trusted.
pub fn is_inside(name: &str) -> bool {
    !name.is_empty()
        && Path::new(name).components().all(|part| matches!(part, Component::Normal(_)))
}

pub fn make_parent(path: &Path) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)
}

pub(super) fn write_journal(staging: &Path, steps: &[Step]) -> io::Result<()> {
    // Only the record cannot be made again, so only it has to outlive a power cut.
    for step in steps {
        if let Step::Put(name) = step
            && name.starts_with("sheet.")
        {
            File::options().write(true).open(staging.join(NEW).join(name))?.sync_all()?;
        }
    }
    let draft = staging.join("journal.draft");
    fs::write(&draft, serde_json::to_vec(steps)?)?;
    fs::rename(draft, staging.join(JOURNAL))
}

struct Swap<'a> {
    root: &'a Path,
    staging: &'a Path,
    /// From where to where, in order.
    moves: Vec<(PathBuf, PathBuf)>,
}

impl Swap<'_> {
    fn take(&mut self, steps: &[Step]) -> Result<()> {
        for step in steps {
            let (Step::Put(name) | Step::Remove(name) | Step::Rename(name, _)) = step;
            if is_inside(name) {
                self.take_one(step, name)
                    .map_err(|cause| Error::io("replace", &self.root.join(name), &cause))?;
            }
        }
        Ok(())
    }

    fn take_one(&mut self, step: &Step, name: &str) -> io::Result<()> {
        let exists = |path: &Path| path.symlink_metadata().is_ok();
        let target = self.root.join(name);
        let (new, old) = (self.staging.join(NEW).join(name), self.staging.join(OLD).join(name));
        match step {
            Step::Put(_) if exists(&new) => {
                if exists(&target) && !exists(&old) {
                    make_parent(&old)?;
                    // With a second name for the old file, its place is never empty.
                    match fs::hard_link(&target, &old) {
                        Ok(()) => self.moves.push((target.clone(), old)),
                        Err(_) => self.shift(target.clone(), old)?,
                    }
                }
                self.shift(new, target)
            }
            Step::Remove(_) if exists(&target) && !exists(&old) => {
                self.shift(target.clone(), old)?;
                // Succeeds only on a subfolder that is now empty.
                target.parent().filter(|_| name.contains('/')).map(fs::remove_dir);
                Ok(())
            }
            Step::Rename(_, to)
                if is_inside(to) && exists(&target) && !exists(&self.root.join(to)) =>
            {
                self.shift(target, self.root.join(to))
            }
            _ => Ok(()),
        }
    }

    fn shift(&mut self, from: PathBuf, to: PathBuf) -> io::Result<()> {
        make_parent(&to)?;
        fs::rename(&from, &to)?;
        self.moves.push((from, to));
        Ok(())
    }

    fn undo(&mut self) -> io::Result<()> {
        while let Some((from, to)) = self.moves.pop() {
            // It is still there if it was only linked, and what was to replace it never came.
            if from.symlink_metadata().is_err() {
                make_parent(&from)?;
                fs::rename(to, from)?;
            }
        }
        Ok(())
    }
}
