//! Reads the command line as it was meant, and words what is wrong with it.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ErrorKind as ClapErrorKind};
use clap::{CommandFactory, FromArgMatches};

use super::arguments::{Arguments, Command};
use super::help;
use super::messages::{UsageFault, ValueAdvice};
use crate::error::Fault;
use crate::input::Suggestion;
use crate::message::system_language;
use crate::model::{Choice, Lang};

const SHEET_ENDINGS: [&str; 4] = ["yaml", "yml", "json", "sturmsheet"];

/// The commands and flags in the system's language, which `init` also writes in.
pub fn program() -> clap::Command {
    let lang = system_language();
    let in_own_language =
        |init: clap::Command| init.mut_arg("lang", |arg| arg.default_value(lang.name()));
    help::worded(Arguments::command().mut_subcommand("init", in_own_language), lang)
}

/// Exits if the words only ask for help or the version.
pub fn command(mut words: Vec<OsString>) -> Result<Command, Fault> {
    let program = program();
    let word = |index: usize| words.get(index).and_then(|word| word.to_str()).unwrap_or_default();
    if program.find_subcommand(word(1)).is_none() && is_sheet_file(Path::new(word(1))) {
        words.insert(1, "build".into());
    } else if word(1) == "init"
        && Lang::from_name(&word(2).to_lowercase()).is_some()
        && !words.iter().any(|word| word.to_string_lossy().starts_with("--lang"))
    {
        words.insert(2, "--lang".into());
    }
    let commands: Vec<&str> = program.get_subcommands().map(clap::Command::get_name).collect();
    let commands = commands.join(", ");
    let matches = program.try_get_matches_from(&words);
    match matches.and_then(|matches| Arguments::from_arg_matches(&matches)) {
        Ok(arguments) => Ok(arguments.command),
        Err(error) => {
            let unquoted = unquoted(&words).filter(|_| error.use_stderr());
            Err(unquoted.map_or_else(|| worded(&error, commands), Fault::of))
        }
    }
}

/// A polynomial that the shell has cut at its spaces: several words before the first flag.
fn unquoted(words: &[OsString]) -> Option<UsageFault> {
    let mut words = words.iter().skip(1).map(|word| word.to_string_lossy().into_owned());
    let command = words.next().filter(|word| word == "solve" || word == "check")?;
    let is_flag = |word: &String| word.starts_with("--") || word.starts_with("-o");
    let pieces: Vec<String> = words.take_while(|word| !is_flag(word)).collect();
    (pieces.len() > 1).then(|| UsageFault::Unquoted { command, whole: pieces.join(" ") })
}

fn is_sheet_file(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    path.is_file() || SHEET_ENDINGS.iter().any(|known| ending.eq_ignore_ascii_case(known))
}

fn worded(error: &clap::Error, commands: String) -> Fault {
    let context = |kind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let text = |kind| context(kind).unwrap_or_default();
    let flag = text(ContextKind::InvalidArg);
    let found = text(ContextKind::InvalidValue);
    let other = text(ContextKind::PriorArg);
    let mut choices = context(ContextKind::ValidValue);
    let fault = Fault::of(match error.kind() {
        ClapErrorKind::DisplayHelp
        | ClapErrorKind::DisplayVersion
        | ClapErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => error.exit(),
        ClapErrorKind::InvalidSubcommand => {
            choices = Some(commands);
            UsageFault::UnknownCommand { found: text(ContextKind::InvalidSubcommand) }
        }
        ClapErrorKind::UnknownArgument => UsageFault::UnknownArgument { found: flag },
        ClapErrorKind::InvalidValue if found.is_empty() => UsageFault::NoValue { flag },
        ClapErrorKind::InvalidValue
        | ClapErrorKind::ValueValidation
        | ClapErrorKind::TooManyValues => UsageFault::BadValue { flag, found },
        ClapErrorKind::MissingRequiredArgument => UsageFault::Missing { flag },
        ClapErrorKind::ArgumentConflict if flag == other => UsageFault::Twice { flag },
        ClapErrorKind::ArgumentConflict => UsageFault::Conflict { flag, other },
        _ => UsageFault::Unreadable,
    });
    let suggestions =
        [ContextKind::SuggestedArg, ContextKind::SuggestedValue, ContextKind::SuggestedSubcommand];
    // clap lists its likeliest suggestion last.
    let meant = suggestions.into_iter().find_map(context);
    let meant = meant.and_then(|all| all.rsplit(", ").next().map(str::to_owned));
    let advice =
        std::error::Error::source(error).and_then(|cause| cause.downcast_ref::<ValueAdvice>());
    match (advice, meant, choices) {
        (Some(advice), ..) => fault.hint(advice.clone()),
        (_, Some(meant), _) => fault.hint(Suggestion::DidYouMean { meant }),
        (.., Some(choices)) => fault.hint(Suggestion::OneOf { choices }),
        _ => fault,
    }
}
