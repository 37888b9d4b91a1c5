//! `sturmsheet solve`.

use std::fs;
use std::io::{self, IsTerminal};
use std::path::Path;

use super::arguments::{SolveArguments, SolveFormat};
use super::terminal;
use crate::error::{Error, Fault, Result};
use crate::model::{Choice, Task};
use crate::pipeline::{Note, Question, Templates, make_parent};

pub fn run(arguments: SolveArguments) -> Result<()> {
    let SolveArguments { polynomial, interval, task, at, digits, with, lang, style, .. } =
        arguments;
    let question = Question { polynomial, interval, tasks: task, lang, at, digits, with, style };
    let file = arguments.output.filter(|path| path.as_os_str() != "-");
    let format =
        arguments.format.or(file.as_deref().and_then(format_of)).unwrap_or(SolveFormat::Text);
    if format == SolveFormat::Pdf && file.is_none() && io::stdout().is_terminal() {
        let fault = Fault::new("pdf-to-terminal", "a PDF cannot be shown in the terminal");
        return Err(fault.hint("name a file for it: `-o solution.pdf`").into());
    }
    let mut answer = question.solve()?;
    if let Some(templates) = &arguments.pages.templates {
        answer.templates = Templates::read(templates)?;
    }
    note_idle_flags(&question);
    let line = |text: String| format!("{}\n", text.trim_end()).into_bytes();
    let bytes = match format {
        SolveFormat::Text => line(answer.text()?),
        SolveFormat::Json => line(answer.json().to_string()),
        SolveFormat::Tex => line(answer.tex()?),
        SolveFormat::Html => line(answer.html()?),
        SolveFormat::Pdf => {
            let (bytes, characters) = answer.pdf(arguments.pages.engine)?;
            if !characters.is_empty() {
                terminal::note(&Note::MissingGlyphs { student: None, characters }.to_string());
            }
            bytes
        }
    };
    match file {
        Some(path) => save(&path, &bytes).map_err(|cause| Error::io("write", &path, &cause)),
        None => terminal::output(&bytes),
    }
}

fn format_of(path: &Path) -> Option<SolveFormat> {
    SolveFormat::from_name(&path.extension()?.to_str()?.to_lowercase())
}

fn note_idle_flags(question: &Question) {
    let tasks = question.tasks();
    let flags = [
        ("--in", question.interval.is_some(), Task::uses_interval as fn(Task) -> bool),
        ("--at", question.at.is_some(), |task| task == Task::Chain),
        ("--digits", question.digits.is_some(), |task| task == Task::Approximate),
        ("--with", question.with.is_some(), |task| task == Task::Gcd),
    ];
    for (flag, is_given, uses) in flags {
        if is_given && !tasks.iter().copied().any(uses) {
            let users: Vec<&str> =
                Task::ALL.iter().filter(|task| uses(**task)).map(|task| task.name()).collect();
            terminal::note(&format!(
                "{flag} has no effect here; it is for --task {}",
                users.join(", ")
            ));
        }
    }
}

/// An earlier file is replaced whole or not at all. A device or a link is written through.
fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let Some(earlier) = path.symlink_metadata().ok().filter(fs::Metadata::is_file) else {
        make_parent(path)?;
        return fs::write(path, bytes);
    };
    let path = std::path::absolute(path)?;
    let draft = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    fs::write(&draft, bytes)?;
    fs::set_permissions(&draft, earlier.permissions())?;
    draft.persist(path).map(drop).map_err(|failure| failure.error)
}
