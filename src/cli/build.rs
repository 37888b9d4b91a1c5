//! `sturmsheet build`.

use std::path::Path;

use super::arguments::BuildArguments;
use super::terminal::{self, Meter};
use crate::error::Result;
use crate::generate::Fairness;
use crate::pipeline::{Job, Outputs, Overrides, Summary, Templates};

pub fn run(arguments: BuildArguments) -> Result<()> {
    let BuildArguments { variants, seed, lang, output: folder, .. } = arguments;
    let overrides = Overrides { variants, seed, lang, ..Overrides::default() };
    let mut job = Job::from_files(&arguments.sheet, arguments.roster.as_deref(), &overrides)?;
    job.rerolls = arguments.reroll;
    if let Some(templates) = &arguments.pages.templates {
        job.templates = Templates::read(templates)?;
    }
    job.notes.iter().for_each(|note| terminal::note(note));

    let outputs = Outputs {
        formats: arguments.format,
        split: arguments.split,
        engine: arguments.pages.engine,
    };
    let summary = job.build(&folder, &outputs, &Meter::start())?;

    summary.messages(&folder).iter().for_each(|message| terminal::note(message));
    terminal::print(&report(&summary, job.understood.as_deref(), &folder))
}

fn report(summary: &Summary, understood: Option<&str>, folder: &Path) -> String {
    let mut lines = vec![match understood {
        Some(understood) => format!("Class list: {understood}"),
        None => format!("Variants: {}", summary.variants),
    }];
    let origin = if summary.seed_is_new { " (chosen now, and recorded in sheet.json)" } else { "" };
    lines.push(format!("Seed: {}{origin}", summary.seed));
    lines.extend(
        summary
            .fairness
            .iter()
            .zip(1..)
            .map(|(fairness, number)| format!("Problem {number}: {}", figures(fairness))),
    );
    let verb = if summary.up_to_date { "Already up to date in" } else { "Written to" };
    lines.push(format!("{verb} {}:", folder.display()));
    lines.extend(file_lines(&summary.files).iter().map(|line| format!("  {line}")));
    lines.join("\n")
}

fn figures(fairness: &Fairness) -> String {
    let Fairness { distinct, largest_coefficient, work: (least, most), answers, .. } = fairness;
    let largest = match largest_coefficient.to_string() {
        long if long.len() > 12 => format!("of {} digits", long.len()),
        short => short,
    };
    let work = if least == most { least.to_string() } else { format!("{least}–{most}") };
    let roots: Vec<String> =
        answers.iter().map(|(roots, students)| format!("{roots} (×{students})")).collect();
    format!(
        "{distinct} distinct, largest coefficient {largest}, work {work} digits, real roots {}",
        roots.join(", ")
    )
}

/// A line for each kind of document, one for the students' files, and one for the rest.
fn file_lines(files: &[String]) -> Vec<String> {
    let (students, mut rest): (Vec<&str>, Vec<&str>) =
        files.iter().map(String::as_str).partition(|name| name.starts_with("students/"));
    let mut lines = Vec::new();
    for extension in ["pdf", "html", "tex"] {
        let documents =
            ["problems", "solutions", "answers"].map(|stem| format!("{stem}.{extension}"));
        if documents.iter().all(|name| files.contains(name)) {
            rest.retain(|name| documents.iter().all(|document| document != name));
            lines.push(documents.join("  "));
        }
    }
    if !students.is_empty() {
        lines.push(format!("students/ ({} files)", students.len()));
    }
    lines.push(rest.join("  "));
    lines
}
