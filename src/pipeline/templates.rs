//! A school's own layouts, pictures and wording.

use std::fs;
use std::path::Path;

use super::Input;
use crate::digest;
use crate::error::{Fault, Result, Source};
use crate::explain::Explainer;
use crate::input::encoding;
use crate::model::{Choice, Sheet};
use crate::render::TemplateFile;

const LAYOUT_FOLDERS: [&str; 3] = ["tex", "html", "wording"];
const PICTURES: [&str; 5] = ["png", "jpg", "jpeg", "pdf", "svg"];
const TOTAL_BYTES: usize = 50 << 20;

/// The default is none: everything is built in.
#[derive(Default)]
pub struct Templates {
    files: Vec<TemplateFile>,
}

impl Templates {
    /// Reads the pictures in `folder`, and the files in its `tex`, `html` and `wording`.
    pub fn read(folder: &Path) -> Result<Self> {
        let mut paths = file_names(folder)?;
        paths.retain(|name| is_picture(name));
        for part in LAYOUT_FOLDERS.into_iter().filter(|part| folder.join(part).is_dir()) {
            paths.extend(
                file_names(&folder.join(part))?.iter().map(|name| format!("{part}/{name}")),
            );
        }
        if paths.is_empty() {
            let message = format!("{} holds no templates", folder.display());
            return Err(Fault::new("templates-empty", message).hint(WRITE_THEM_OUT).into());
        }
        let (mut files, mut room) = (Vec::new(), TOTAL_BYTES);
        for path in paths {
            let Input { bytes, .. } = Input::read("the template", &folder.join(&path), room)?;
            room = room.checked_sub(bytes.len()).ok_or_else(|| {
                let message = format!("{} is past the limit of 50 MB", folder.display());
                Fault::new("limit-templates", message).hint("keep only the pictures that you use")
            })?;
            files.push(TemplateFile { path, bytes });
        }
        Ok(Self { files })
    }

    pub(super) fn files(&self) -> &[TemplateFile] {
        &self.files
    }

    /// Those that TeX can include.
    pub(super) fn pictures(&self) -> impl Iterator<Item = &TemplateFile> {
        self.files.iter().filter(|file| is_picture(&file.path) && !file.path.ends_with(".svg"))
    }

    pub(super) fn explainer<'a>(&self, sheet: &'a Sheet) -> Result<Explainer<'a>> {
        let path = format!("wording/{}.ftl", sheet.lang.name());
        let wording = match self.files.iter().find(|file| file.path == path) {
            Some(file) => {
                let text = encoding::decode(&file.bytes, None, Some(sheet.lang))?.text;
                Some(Source { name: Some(path), text })
            }
            None => None,
        };
        Explainer::new(sheet, wording)
    }

    pub(super) fn digest(&self) -> String {
        digest::of_parts(self.files.iter().flat_map(|file| [file.path.as_bytes(), &file.bytes]))
    }
}

const WRITE_THEM_OUT: &str = "`sturmsheet templates DIR` writes out a folder to start from";

/// Our own PDFs are no pictures, even where the output folder is also the templates folder.
fn is_picture(path: &str) -> bool {
    let Some((stem, extension)) = path.rsplit_once('.') else { return false };
    let extension = extension.to_lowercase();
    let is_output =
        extension == "pdf" && crate::document::Document::from_name(&stem.to_lowercase()).is_some();
    PICTURES.contains(&extension.as_str()) && !is_output
}

/// Sorted, without hidden files and editors' backups.
fn file_names(folder: &Path) -> Result<Vec<String>> {
    let entries = fs::read_dir(folder).map_err(|cause| {
        let message = format!("could not read the templates folder {}: {cause}", folder.display());
        Fault::new("unreadable", message).hint(WRITE_THEM_OUT)
    })?;
    let mut names: Vec<String> = entries
        .flatten()
        .filter(|entry| entry.path().is_file())
        .filter_map(|entry| entry.file_name().into_string().ok())
        .filter(|name| !name.starts_with('.') && !name.ends_with('~'))
        .collect();
    names.sort();
    Ok(names)
}
