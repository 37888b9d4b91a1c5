//! The first release of the program, to be timed beside this one.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::measure::seconds;

pub const COMMIT: &str = "d562dff";

/// The program that `STURMSHEET_BASELINE` names; without it, one built from this repository's
/// history, once.
pub fn program() -> std::io::Result<PathBuf> {
    if let Some(path) = std::env::var_os("STURMSHEET_BASELINE") {
        return std::fs::canonicalize(path);
    }
    let source = Path::new(env!("CARGO_TARGET_TMPDIR")).join(COMMIT);
    let in_source = |program: &str, arguments: &[&str]| {
        let mut command = Command::new(program);
        command.current_dir(&source).args(arguments);
        seconds(command);
    };
    if !source.join(".git").exists() {
        std::fs::create_dir_all(&source)?;
        in_source("git", &["clone", "--no-checkout", env!("CARGO_MANIFEST_DIR"), "."]);
    }
    in_source("git", &["checkout", "--detach", COMMIT]);
    in_source(env!("CARGO"), &["build", "--release", "--locked", "--target-dir", "target"]);
    Ok(source.join(format!("target/release/sturmsheet{}", std::env::consts::EXE_SUFFIX)))
}
