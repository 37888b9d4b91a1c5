//! Which files are ours, and so what a build may replace or remove.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::swap::{Step, is_inside};
use super::{Committed, Folder, MANIFEST};
use crate::digest;
use crate::error::{Error, Result};
use crate::pipeline::{Note, record};
use crate::typeset::Report;

/// A file of this build.
#[derive(Clone)]
pub enum Delivery {
    Made,
    /// Of a file of the user's. The same file in the folder may be the original, so is never ours.
    Copy,
    Typeset(Typeset),
    /// The PDF in the folder is still right, and nothing was staged.
    InPlace,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Typeset {
    /// A digest of all that TeX was given.
    pub source: String,
    pub report: Report,
}

/// Two digests of a build.
#[derive(Default, PartialEq, Serialize, Deserialize)]
pub struct Stamp {
    /// Of all that the files say. Our files of another edition are out of date.
    pub edition: String,
    /// Of all that the build was given, the record aside.
    pub request: String,
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
pub struct Manifest {
    pub stamp: Stamp,
    /// Those of `files` that the last build was asked for.
    pub asked: Vec<String>,
    pub files: BTreeMap<String, Known>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Known {
    pub digest: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub typeset: Option<Typeset>,
}

impl Manifest {
    /// Without a readable one no file counts as ours, which is the safe side.
    pub fn read(path: &Path) -> Self {
        let bytes = fs::read(path).unwrap_or_default();
        let mut manifest: Self = serde_json::from_slice(&bytes).unwrap_or_default();
        manifest.files.retain(|name, _| is_inside(name));
        manifest
    }

    /// Whether the last build had this request, and its files in `root` are as it left them.
    pub fn satisfies(&self, request: &str, root: &Path) -> bool {
        let is_intact = |name: &String| {
            let is_known = |known: &Known| {
                digest::of_file(&root.join(name)).is_ok_and(|digest| digest == known.digest)
            };
            self.files.get(name).is_some_and(is_known)
        };
        self.stamp.request == request && self.asked.par_iter().all(is_intact)
    }
}

pub struct Plan {
    pub steps: Vec<Step>,
    pub committed: Committed,
}

#[derive(Clone, Copy, PartialEq)]
enum Found {
    Nothing,
    Same,
    Ours,
    Foreign,
}

impl Plan {
    pub fn new(
        folder: &Folder,
        files: BTreeMap<String, Delivery>,
        stamp: Stamp,
        keep_earlier_record: bool,
    ) -> Result<Self> {
        let mut plan = Self { steps: Vec::new(), committed: Committed::nothing() };
        if keep_earlier_record {
            plan.keep_record(folder)?;
        }
        let asked = files.keys().cloned().collect();
        let examine = |(name, delivery): (String, Delivery)| {
            let before = folder.manifest.files.get(&name);
            if let (Delivery::InPlace, Some(known)) = (&delivery, before) {
                return Ok((name, Some(known.clone()), Found::Same));
            }
            let digest = folder.staged_digest(&name)?;
            let found = find(folder, &name, Some(&digest));
            let known = match delivery {
                Delivery::Copy if found == Found::Same && before.is_none() => None,
                Delivery::Typeset(typeset) => Some(Known { digest, typeset: Some(typeset) }),
                _ => Some(Known { digest, typeset: None }),
            };
            Ok((name, known, found))
        };
        let mut examined: Vec<_> = files.into_par_iter().map(examine).collect::<Result<_>>()?;
        // The record goes first: no sheet is ever in the folder that it does not know of.
        examined.sort_by_key(|(name, ..)| name != record::FILE);

        let mut manifest = Manifest { stamp, asked, files: BTreeMap::new() };
        let mut puts = Vec::new();
        for (name, known, found) in examined {
            // Whatever the record held has been read and honoured.
            if found == Found::Foreign && name != record::FILE {
                plan.set_aside(folder, &name, "kept");
            }
            if found != Found::Same {
                plan.committed.up_to_date = false;
                puts.push(Step::Put(name.clone()));
            }
            manifest.files.extend(known.map(|known| (name, known)));
        }
        // Removals first: where letter case is ignored, an old name and a new one may be one file.
        plan.clear_outdated(folder, &mut manifest);
        plan.steps.extend(puts);
        if manifest != folder.manifest {
            folder.write(MANIFEST, &serde_json::to_vec(&manifest).unwrap_or_default())?;
            plan.steps.push(Step::Put(MANIFEST.to_owned()));
        }
        Ok(plan)
    }

    fn keep_record(&mut self, folder: &Folder) -> Result<()> {
        let path = folder.path(record::FILE);
        if path.exists() {
            let name = unused_name(folder, record::FILE, "earlier");
            folder.write(
                &name,
                &fs::read(&path).map_err(|cause| Error::io("read", &path, &cause))?,
            )?;
            self.steps.push(Step::Put(name.clone()));
            self.committed.earlier_record = Some(name);
        }
        Ok(())
    }

    fn set_aside(&mut self, folder: &Folder, name: &str, word: &str) {
        let (name, now) = (name.to_owned(), unused_name(folder, name, word));
        self.steps.push(Step::Rename(name.clone(), now.clone()));
        self.committed.notes.push(Note::SetAside { name, now });
    }

    /// Our files that this build did not make stay only while they still say the same.
    fn clear_outdated(&mut self, folder: &Folder, manifest: &mut Manifest) {
        let mut removed = Vec::new();
        for (name, known) in &folder.manifest.files {
            if manifest.files.contains_key(name) {
                continue;
            }
            if folder.manifest.stamp.edition == manifest.stamp.edition {
                manifest.files.insert(name.clone(), known.clone());
                continue;
            }
            match find(folder, name, None) {
                Found::Ours => removed.push(name.clone()),
                Found::Foreign => self.set_aside(folder, name, "outdated"),
                Found::Nothing | Found::Same => {}
            }
        }
        self.steps.extend(removed.iter().cloned().map(Step::Remove));
        if !removed.is_empty() {
            self.committed.notes.push(Note::Removed(removed));
        }
    }
}

fn find(folder: &Folder, name: &str, new_digest: Option<&String>) -> Found {
    let path = folder.path(name);
    if path.symlink_metadata().is_err() {
        return Found::Nothing;
    }
    let known = folder.manifest.files.get(name).map(|known| &known.digest);
    match digest::of_file(&path) {
        Ok(digest) if Some(&digest) == new_digest => Found::Same,
        Ok(digest) if Some(&digest) == known => Found::Ours,
        _ => Found::Foreign,
    }
}

/// `problems.kept-1.tex`, with a number above all that are there.
fn unused_name(folder: &Folder, name: &str, word: &str) -> String {
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, "file"));
    let own_stem = stem.rsplit('/').next().unwrap_or(stem);
    let (prefix, suffix) = (format!("{own_stem}.{word}-"), format!(".{extension}"));
    let path = folder.path(name);
    let neighbours =
        path.parent().and_then(|parent| fs::read_dir(parent).ok()).into_iter().flatten();
    let numbers = neighbours.flatten().filter_map(|entry| {
        entry
            .file_name()
            .to_str()?
            .strip_prefix(&prefix)?
            .strip_suffix(&suffix)?
            .parse::<u32>()
            .ok()
    });
    let mut number = u64::from(numbers.max().unwrap_or(0));
    loop {
        number += 1;
        let candidate = format!("{stem}.{word}-{number}{suffix}");
        if folder.path(&candidate).symlink_metadata().is_err() {
            return candidate;
        }
    }
}
