//! `sturmsheet init` and `sturmsheet templates`. Neither overwrites anything.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use super::terminal;
use crate::error::{Error, Fault, Result};
use crate::model::{Choice, Lang};
use crate::pipeline::make_parent;
use crate::{explain, input, render};

pub fn init(file: &Path, lang: Lang) -> Result<()> {
    let name = file.display().to_string();
    if !write_new(file, input::starter(lang))? {
        let fault = Fault::new("exists", format!("{name} is there already, and was left alone"));
        return Err(fault.hint("give another name: `sturmsheet init quiz.yaml`").into());
    }
    terminal::print(&format!(
        "Wrote {name}. Edit it, then run:\n  sturmsheet build {}",
        quoted(&name)
    ))
}

pub fn templates(folder: &Path) -> Result<()> {
    let layouts = render::built_in_templates()
        .into_iter()
        .map(|(path, text)| (path.to_owned(), text.to_owned()));
    let wording = Lang::ALL
        .iter()
        .map(|&lang| (format!("wording/{}.ftl", lang.name()), explain::built_in_wording(lang)));
    let mut written = 0;
    for (name, text) in layouts.chain(wording) {
        let path = folder.join(name);
        if write_new(&path, &text)? {
            written += 1;
        } else if fs::read(&path).ok().as_deref() != Some(text.as_bytes()) {
            terminal::note(&format!(
                "{} differs from the built-in one, and was left alone",
                path.display()
            ));
        }
    }
    let name = folder.display().to_string();
    terminal::print(&format!(
        "Wrote {written} files to {name}. Edit some, delete the rest, then run:\n  \
         sturmsheet build sheet.yaml --templates {}",
        quoted(&name)
    ))
}

/// `false` if something of that name exists.
fn write_new(path: &Path, text: &str) -> Result<bool> {
    let failed = |cause: io::Error| Error::io("write", path, &cause);
    make_parent(path).map_err(failed)?;
    let mut file = match File::create_new(path) {
        Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => return Ok(false),
        created => created.map_err(failed)?,
    };
    let written = file.write_all(text.as_bytes());
    drop(file);
    // Half a file would be left alone for ever.
    written.map(|()| true).map_err(failed).inspect_err(|_| drop(fs::remove_file(path)))
}

fn quoted(path: &str) -> String {
    let is_plain = path.chars().all(|c| c.is_alphanumeric() || "./\\_-".contains(c));
    if is_plain { path.to_owned() } else { format!("\"{path}\"") }
}
