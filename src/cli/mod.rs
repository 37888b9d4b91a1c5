//! The command line.

mod arguments;
mod build;
mod check;
mod doctor;
mod scaffold;
mod solve;
mod terminal;

use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::{CommandFactory, Parser};

use crate::error::{ErrorKind, Result};

/// Runs the `sturmsheet` program on this process's arguments.
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     sturmsheet::run()
/// }
/// ```
pub fn run() -> ExitCode {
    match dispatch(Arguments::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            terminal::say(&error.to_string());
            ExitCode::from(if error.kind() == ErrorKind::Refused { 2 } else { 1 })
        }
    }
}

fn dispatch(command: Command) -> Result<()> {
    match command {
        Command::Build(arguments) => build::run(arguments),
        Command::Solve(arguments) => solve::run(arguments),
        Command::Check(arguments) => check::run(arguments),
        Command::Init { file, lang } => scaffold::init(&file, lang),
        Command::Doctor { engine } => doctor::run(engine),
        Command::Templates { dir } => scaffold::templates(&dir),
        Command::Schema => terminal::print(crate::input::json_schema()),
        Command::Serve { port } => crate::web::serve(port, |address| {
            // The page works whether or not anybody reads this.
            terminal::print(address).ok();
            terminal::say("Open that address in a browser on this computer. Ctrl-C stops it.");
        }),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "sturmsheet", &mut script);
            terminal::output(&script)
        }
    }
}
