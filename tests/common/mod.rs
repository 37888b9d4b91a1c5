//! Runs the program in a scratch folder, as a user would.
// Each test file uses its own share of these.
#![allow(dead_code)]

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

pub const LANGUAGES: [&str; 4] = ["ja", "pl", "ru", "en"];
pub const DOCUMENTS: [&str; 3] = ["problems", "solutions", "answers"];

/// A sheet with every task and method, for two students.
pub fn every_task(lang: &str) -> String {
    format!("lang: {lang}\n{}", include_str!("every-task.yaml"))
}

/// An empty folder, which is the program's working directory. Removed when dropped.
pub struct Desk(tempfile::TempDir);

impl Desk {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With this text as `sheet.yaml`.
    pub fn with_sheet(yaml: &str) -> Self {
        let desk = Self::new();
        desk.write("sheet.yaml", yaml);
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn has(&self, name: &str) -> bool {
        self.path(name).exists()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    #[track_caller]
    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// Every file under `folder` that is not hidden, by its path from there.
    pub fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        let mut files = BTreeMap::new();
        collect(&self.path(folder), "", &mut files);
        files
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_sturmsheet"));
        command.args(arguments).current_dir(self.0.path()).env("LC_ALL", "C.UTF-8");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Ran {
        self.command(arguments).output().unwrap().into()
    }

    /// With a `PATH` that has only this desk's `bin`, so with no real TeX.
    pub fn run_without_tex(&self, arguments: &[&str]) -> Ran {
        self.command(arguments).env("PATH", self.path("bin")).output().unwrap().into()
    }

    /// Builds `sheet.yaml` into `out`.
    pub fn build(&self, flags: &[&str]) -> Ran {
        self.run(&[&["build", "sheet.yaml"], flags].concat())
    }

    /// Runs another program in this folder, and gives what it printed.
    #[track_caller]
    pub fn tool(&self, program: &str, arguments: &[&str]) -> String {
        let output = Command::new(program).args(arguments).current_dir(self.0.path()).output();
        Ran::from(output.unwrap()).succeeds().stdout
    }

    /// Needs `pdftotext`.
    #[track_caller]
    pub fn pdf_pages(&self, name: &str) -> Vec<String> {
        self.pdf_text(name).split_terminator('\u{c}').map(str::to_owned).collect()
    }

    /// Needs `pdftotext`. A form feed ends each page.
    #[track_caller]
    pub fn pdf_text(&self, name: &str) -> String {
        let output = Command::new("pdftotext").arg(self.path(name)).arg("-").output().unwrap();
        let ran = Ran::from(output).succeeds();
        assert_eq!(ran.stderr, "", "{name} is not a sound PDF");
        ran.stdout
    }
}

fn collect(folder: &Path, prefix: &str, files: &mut BTreeMap<String, Vec<u8>>) {
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if name.starts_with('.') {
            continue;
        }
        if entry.path().is_dir() {
            collect(&entry.path(), &format!("{prefix}{name}/"), files);
        } else {
            files.insert(format!("{prefix}{name}"), fs::read(entry.path()).unwrap());
        }
    }
}

/// A finished run. The checks can be chained.
#[derive(Debug)]
pub struct Ran {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self {
            status: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "\n{}\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn succeeds(self) -> Self {
        self.exits(0)
    }

    /// Status 2, no result, and a message with these words.
    #[track_caller]
    pub fn refuses(self, words: &str) -> Self {
        assert_eq!(self.stdout, "");
        self.exits(2).says(words)
    }

    /// On standard error.
    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.stderr.contains(words), "no {words:?} in:\n{}", self.stderr);
        self
    }

    /// On standard output.
    #[track_caller]
    pub fn prints(self, words: &str) -> Self {
        assert!(self.stdout.contains(words), "no {words:?} in:\n{}", self.stdout);
        self
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.succeeds().stdout).unwrap()
    }
}
