//! The commands and their flags. The doc comments are the help text.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueHint};

use crate::model::{Choice, Lang, Method, Task, choice};
use crate::pipeline::Format;
use crate::typeset::EngineKind;

/// Different, equally hard problems on the real roots of polynomials for a whole class, with
/// worked solutions and a key.
#[derive(Parser)]
#[command(name = "sturmsheet", version)]
#[command(after_help = "Start with:\n  sturmsheet init\n  sturmsheet build sheet.yaml")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Make the problem sheets, worked solutions and key from a sheet file
    Build(BuildArguments),
    /// Solve one polynomial, step by step
    Solve(SolveArguments),
    /// Find the first wrong line of a student's working, and follow it through
    Check(CheckArguments),
    /// Write a commented sheet file to start from
    Init {
        /// The file to write; it must not exist yet
        #[arg(default_value = "sheet.yaml")]
        file: PathBuf,
        /// The language of the sheet and its comments
        #[arg(long, value_parser = one_of::<Lang>(), ignore_case = true, default_value = "en")]
        lang: Lang,
    },
    /// Check TeX and the fonts, and say how to install what is missing
    Doctor {
        /// Check this engine instead of the one that `build` would pick
        #[arg(long, value_parser = one_of::<EngineKind>(), ignore_case = true)]
        engine: Option<EngineKind>,
    },
    /// Write the built-in layouts and wording into a folder, for editing
    Templates {
        /// The folder; files that are there already are left alone
        #[arg(value_hint = ValueHint::DirPath)]
        dir: PathBuf,
    },
    /// Print the JSON Schema of sheet files, for editors
    Schema,
    /// Do the same job in a browser, on this computer only
    Serve {
        /// The port to listen on [default: 8517, or a free one if that is taken]
        #[arg(long)]
        port: Option<u16>,
    },
    /// Print a script that completes commands and flags in a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct BuildArguments {
    /// The sheet file (YAML) or project file [default: sheet.yaml]
    pub sheet: Option<PathBuf>,
    /// The output folder. Its sheet.json keeps everybody's problems as they were handed out
    #[arg(short, long, value_name = "DIR", default_value = "out", value_hint = ValueHint::DirPath)]
    pub output: PathBuf,
    /// A class list: CSV, TSV, a spreadsheet or plain names
    #[arg(long, value_name = "FILE", conflicts_with = "variants")]
    pub roster: Option<PathBuf>,
    /// This many numbered variants, instead of a class list
    #[arg(long, value_name = "N", value_parser = count::<usize>("10,000 variants"))]
    pub variants: Option<usize>,
    /// A number or any text; the same seed gives the same problems
    #[arg(long, allow_negative_numbers = true)]
    pub seed: Option<String>,
    /// The language and layout
    #[arg(long, value_parser = one_of::<Lang>(), ignore_case = true)]
    pub lang: Option<Lang>,
    /// What to write, with commas between [default: pdf; without TeX, tex and html]
    #[arg(long, value_delimiter = ',', value_parser = one_of::<Format>(), ignore_case = true)]
    pub format: Vec<Format>,
    /// Also write one sheet and one solution for each student, under students/
    #[arg(long)]
    pub split: bool,
    /// Give this student (ID, name or variant:N) new problems, or with :2 a new problem 2; may be repeated
    #[arg(long, value_name = "STUDENT")]
    pub reroll: Vec<String>,
    /// Count two names as one student, such as "Sam Reed=Sam Reid"; may be repeated
    #[arg(long, value_name = "OLD=NEW")]
    pub same: Vec<String>,
    /// Do not ask before handed-out problems change; the earlier record and key are still kept
    #[arg(short, long)]
    pub yes: bool,
    #[command(flatten)]
    pub pages: PageArguments,
}

#[derive(Args)]
pub struct PageArguments {
    /// A folder of your own layouts, pictures and wording
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub templates: Option<PathBuf>,
    /// The TeX engine [default: the first of these that is installed]
    #[arg(long, value_parser = one_of::<EngineKind>(), ignore_case = true)]
    pub engine: Option<EngineKind>,
}

choice! {
    SolveFormat { Text = "text", Json = "json", Tex = "tex", Html = "html", Pdf = "pdf" }
}

#[derive(Args)]
pub struct SolveArguments {
    /// Such as "x^3 - 3x + 1" or "(x-1)^2(x+2)"
    #[arg(allow_hyphen_values = true, value_parser = not_a_flag)]
    pub polynomial: String,
    /// The rest of a polynomial that was typed with spaces and no quotes
    #[arg(hide = true)]
    pub more: Vec<String>,
    /// Such as "(0, 1]" or "-2 < x < 1" [default: all reals]
    #[arg(long = "in", value_name = "INTERVAL", allow_hyphen_values = true)]
    pub interval: Option<String>,
    /// What to find, with commas between [default: count]
    #[arg(long, value_delimiter = ',', value_parser = one_of::<Task>(), ignore_case = true)]
    pub task: Vec<Task>,
    /// How to solve it, for the tasks that have several ways
    #[arg(long, value_parser = one_of::<Method>(), ignore_case = true)]
    pub method: Option<Method>,
    /// For parameter: ask for which values there are this many roots, such as 3 or 1..2
    #[arg(long, value_name = "N")]
    pub answer: Option<String>,
    /// Print the polynomial as typed: a product stays a product, and an equation keeps both sides
    #[arg(long)]
    pub as_typed: bool,
    /// For chain: the points, such as "-1; 0; 1/2"
    #[arg(long, value_name = "POINTS", allow_hyphen_values = true)]
    pub at: Option<String>,
    /// For approximate: the number of decimals [default: 2]
    #[arg(long, value_name = "N", value_parser = count::<u32>("100 digits"))]
    pub digits: Option<u32>,
    /// For gcd and divide: the second polynomial [default: the derivative]
    #[arg(long, value_name = "POLYNOMIAL", allow_hyphen_values = true)]
    pub with: Option<String>,
    /// The language and layout [default: en]
    #[arg(long, value_parser = one_of::<Lang>(), ignore_case = true)]
    pub lang: Option<Lang>,
    /// An option of a sheet's `style`, such as scaling=none; may be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = key_and_value)]
    pub style: Vec<(String, String)>,
    /// [default: by the ending of the output file, else text]
    #[arg(long, value_parser = one_of::<SolveFormat>(), ignore_case = true)]
    pub format: Option<SolveFormat>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub pages: PageArguments,
}

choice! {
    CheckFormat { Text = "text", Json = "json", Html = "html" }
}

#[derive(Args)]
pub struct CheckArguments {
    #[arg(allow_hyphen_values = true, value_parser = not_a_flag, required_unless_present = "record")]
    pub polynomial: Option<String>,
    #[arg(long = "in", value_name = "INTERVAL", allow_hyphen_values = true)]
    pub interval: Option<String>,
    #[arg(long, value_delimiter = ',', value_parser = one_of::<Task>(), ignore_case = true)]
    pub task: Vec<Task>,
    #[arg(long, value_parser = one_of::<Method>(), ignore_case = true)]
    pub method: Option<Method>,
    #[arg(long, value_name = "POINTS", allow_hyphen_values = true)]
    pub at: Option<String>,
    #[arg(long, value_name = "N", value_parser = count::<u32>("100 digits"))]
    pub digits: Option<u32>,
    #[arg(long, value_name = "POLYNOMIAL", allow_hyphen_values = true)]
    pub with: Option<String>,
    #[arg(long, value_name = "FILE", requires = "student")]
    #[arg(conflicts_with_all = ["polynomial", "interval", "task", "method", "at", "digits", "with"])]
    pub record: Option<PathBuf>,
    #[arg(long, value_name = "STUDENT", requires = "record", conflicts_with = "polynomial")]
    pub student: Option<String>,
    #[arg(long, value_name = "N", requires = "record", conflicts_with = "polynomial")]
    pub problem: Option<usize>,
    #[arg(long, value_name = "MEMBERS", allow_hyphen_values = true)]
    pub chain: Vec<String>,
    #[arg(long, value_name = "NUMBERS", allow_hyphen_values = true)]
    pub changes: Option<String>,
    #[arg(long, allow_hyphen_values = true)]
    pub answer: Vec<String>,
    #[arg(long, value_parser = one_of::<Lang>(), ignore_case = true)]
    pub lang: Option<Lang>,
    #[arg(long, value_parser = one_of::<CheckFormat>(), ignore_case = true)]
    pub format: Option<CheckFormat>,
}

fn one_of<C: Choice + Send + Sync>() -> impl TypedValueParser<Value = C> {
    PossibleValuesParser::new(C::names())
        .try_map(|name: String| C::from_name(&name.to_lowercase()).ok_or("unknown name"))
}

/// The limit is checked later; a number too long to hold is past it too, and must say so.
fn count<N: std::str::FromStr>(limit: &'static str) -> impl Fn(&str) -> Result<N, String> + Clone {
    move |text| text.parse().map_err(|_| format!("give a whole number; the limit is {limit}"))
}

/// A polynomial may start with a minus, but a mistyped flag is none.
fn not_a_flag(text: &str) -> Result<String, &'static str> {
    let word = text.strip_prefix("--").unwrap_or_default();
    if word.chars().take_while(char::is_ascii_alphabetic).count() > 1 {
        return Err("there is no such option");
    }
    Ok(text.to_owned())
}

fn key_and_value(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or("write it as KEY=VALUE, such as graph=false")?;
    Ok((key.trim().to_owned(), value.trim().to_owned()))
}
