//! The output folder. Files are made out of sight, then replace the earlier ones together.

mod plan;
mod swap;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::fs::{self, File, TryLockError};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

pub use plan::{Delivery, Stamp, Typeset};
use plan::{Manifest, Plan};
pub use swap::make_parent;

use super::progress::{Progress, Stage, go_on};
use super::{Input, Note, record};
use crate::digest;
use crate::error::{Error, Fault, Result};
use crate::typeset::Report;

/// Holds the lock, the list of our files, and the build in progress.
const STATE: &str = ".sturmsheet";
const MANIFEST: &str = ".sturmsheet/files.json";
const STAGING_PREFIX: &str = "build-";
const FAILURE_LOG_SUFFIX: &str = ".log";

/// Locked for as long as it lives. Dropped without `commit`, it leaves the folder as it was.
pub struct Folder {
    root: PathBuf,
    staging: tempfile::TempDir,
    manifest: Manifest,
    was_recovered: bool,
    /// Last, so that it is released after the staging folder has gone.
    _lock: File,
}

pub struct Committed {
    pub up_to_date: bool,
    pub earlier_record: Option<String>,
    pub notes: Vec<Note>,
}

impl Committed {
    pub fn nothing() -> Self {
        Self { up_to_date: true, earlier_record: None, notes: Vec::new() }
    }
}

impl Folder {
    pub fn has_been_used(root: &Path) -> bool {
        root.join(STATE).exists()
    }

    /// Waits for any other build there, and completes one that was killed halfway.
    pub fn open(root: &Path, progress: &dyn Progress) -> Result<Self> {
        if root.exists() && !root.is_dir() {
            let fault = Fault::new("not-a-folder", format!("{} is not a folder", root.display()));
            return Err(fault.hint("name a folder for the files; it need not exist yet").into());
        }
        let state = root.join(STATE);
        let cannot_write = |cause: io::Error| Error::io("write in", root, &cause);
        fs::create_dir_all(&state).map_err(cannot_write)?;
        let lock = lock(&state.join("lock"), progress)?;
        let mut was_recovered = false;
        for entry in fs::read_dir(&state).map_err(cannot_write)?.flatten() {
            let name = entry.file_name().to_string_lossy().into_owned();
            // What cannot be cleared away now does no harm, and the next build tries again.
            if name.starts_with(STAGING_PREFIX) {
                was_recovered |= swap::resume(root, &entry.path())?;
                fs::remove_dir_all(entry.path()).ok();
            } else if name.ends_with(FAILURE_LOG_SUFFIX) {
                fs::remove_file(entry.path()).ok();
            }
        }
        let staging = tempfile::Builder::new().prefix(STAGING_PREFIX).tempdir_in(&state);
        let staging = staging.map_err(cannot_write)?;
        let manifest = Manifest::read(&root.join(MANIFEST));
        Ok(Self { root: root.to_owned(), staging, manifest, was_recovered, _lock: lock })
    }

    pub fn read_record(root: &Path) -> Result<Option<Input>> {
        use io::ErrorKind::{NotADirectory, NotFound};
        let path = root.join(record::FILE);
        match fs::read(&path) {
            Ok(bytes) => Ok(Some(Input { name: path.display().to_string(), bytes })),
            Err(cause) if matches!(cause.kind(), NotFound | NotADirectory) => Ok(None),
            Err(cause) => Err(Error::io("read", &path, &cause)),
        }
    }

    /// Where the new files are until `commit`.
    pub fn staged(&self) -> PathBuf {
        self.staging.path().join(swap::NEW)
    }

    /// Where a file is once it is committed.
    pub fn path(&self, name: &str) -> PathBuf {
        self.root.join(name)
    }

    pub fn failure_log(&self, document: &str) -> PathBuf {
        self.root.join(STATE).join(format!("{document}{FAILURE_LOG_SUFFIX}"))
    }

    pub fn create(&self, name: &str) -> Result<NewFile> {
        let (path, shown) = (self.staged().join(name), self.path(name));
        match swap::make_parent(&path).and_then(|()| File::create(&path)) {
            Ok(file) => Ok(NewFile { out: BufWriter::with_capacity(1 << 16, file), shown }),
            Err(cause) => Err(Error::io("write", &shown, &cause)),
        }
    }

    pub fn write(&self, name: &str, bytes: &[u8]) -> Result<()> {
        let mut file = self.create(name)?;
        file.append(bytes)?;
        file.finish()
    }

    pub fn staged_digest(&self, name: &str) -> Result<String> {
        let path = self.staged().join(name);
        digest::of_file(&path).map_err(|cause| Error::io("read", &path, &cause))
    }

    /// What TeX reported, if the PDF in the folder is still the one that it made from `source`.
    pub fn typeset_before(&self, name: &str, source: &str) -> Option<Report> {
        let known = self.manifest.files.get(name)?;
        let typeset = known.typeset.as_ref().filter(|typeset| typeset.source == source)?;
        (digest::of_file(&self.path(name)).ok()? == known.digest).then(|| typeset.report.clone())
    }

    /// The last build's files and what TeX reported of them, if doing it again would change nothing.
    pub fn still_current(&self, request: &str) -> Option<(Vec<String>, Vec<Report>)> {
        let Manifest { asked, files, .. } = &self.manifest;
        (!self.was_recovered && self.manifest.satisfies(request, &self.root)).then(|| {
            let typeset = asked.iter().filter_map(|name| files.get(name)?.typeset.as_ref());
            (asked.clone(), typeset.map(|typeset| typeset.report.clone()).collect())
        })
    }

    pub fn commit(
        self,
        files: BTreeMap<String, Delivery>,
        stamp: Stamp,
        keep_earlier_record: bool,
    ) -> Result<Committed> {
        let Plan { steps, committed } = Plan::new(&self, files, stamp, keep_earlier_record)?;
        let recovered = self.was_recovered.then_some(Note::Recovered);
        if let Err(failure) = swap::perform(&self.root, self.staging.path(), &steps) {
            if !failure.is_undone {
                // The next build finishes the job from it.
                drop(self.staging.keep());
            }
            return Err(failure.error);
        }
        Ok(Committed { notes: recovered.into_iter().chain(committed.notes).collect(), ..committed })
    }
}

/// The logs that TeX left of the last build in `root`, if it failed.
pub fn failure_logs(root: &Path) -> Vec<Input> {
    let read = |entry: fs::DirEntry| {
        let name = entry
            .file_name()
            .into_string()
            .ok()
            .filter(|name| name.ends_with(FAILURE_LOG_SUFFIX))?;
        Some(Input { name, bytes: fs::read(entry.path()).ok()? })
    };
    fs::read_dir(root.join(STATE)).into_iter().flatten().flatten().filter_map(read).collect()
}

fn lock(path: &Path, progress: &dyn Progress) -> Result<File> {
    let file = File::options().create(true).truncate(false).write(true).open(path);
    let file = file.map_err(|cause| Error::io("write", path, &cause))?;
    loop {
        match file.try_lock() {
            Ok(()) => return Ok(file),
            Err(TryLockError::WouldBlock) => {
                progress.report(Stage::Waiting, 0, 0);
                go_on(progress)?;
                std::thread::sleep(Duration::from_millis(50));
            }
            // Some network drives have no locks; a teacher there still needs the sheets.
            Err(TryLockError::Error(cause)) if cause.kind() == io::ErrorKind::Unsupported => {
                return Ok(file);
            }
            Err(TryLockError::Error(cause)) => return Err(Error::io("lock", path, &cause)),
        }
    }
}

/// A staged file. Its errors name the place that the user knows.
pub struct NewFile {
    out: BufWriter<File>,
    shown: PathBuf,
}

impl NewFile {
    pub fn append(&mut self, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.fill(|out| out.write_all(bytes.as_ref()))
    }

    pub fn fill(
        &mut self,
        write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<()> {
        write(&mut self.out).map_err(|cause| Error::io("write", &self.shown, &cause))
    }

    pub fn finish(mut self) -> Result<()> {
        self.fill(Write::flush)
    }
}
