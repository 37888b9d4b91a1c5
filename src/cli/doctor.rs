//! `sturmsheet doctor`: a real build of one small sheet in each language.

use super::terminal;
use crate::error::{Error, Fault, Result};
use crate::model::{Choice, Lang};
use crate::pipeline::{Format, Input, Job, Note, Outputs, Overrides, Silent};
use crate::typeset::{Engine, EngineKind, install_advice};

const SHEET: &str = "seed: 1\nproblems:\n  - {task: count, polynomial: x^3 - 3x + 1}\n";

/// Exits with 1 unless every language gives PDFs.
pub fn run(wanted: Option<EngineKind>) -> Result<()> {
    terminal::print(&format!("sturmsheet {}\nEngines:", env!("CARGO_PKG_VERSION")))?;
    for &kind in EngineKind::ALL {
        let place = Engine::find(Some(kind)).map(|engine| engine.program.display().to_string());
        terminal::print(&format!(
            "  {:9} {}",
            kind.name(),
            place.as_deref().unwrap_or("not found")
        ))?;
    }
    terminal::print("HTML, Moodle and Canvas files need no engine, and work.")?;
    let engine = Engine::require(wanted)?.kind;
    terminal::print(&format!("PDFs with {}:", engine.name()))?;
    let mut all_work = true;
    for &lang in Lang::ALL {
        let trouble = trouble(lang, engine)?;
        let verdict = trouble.as_deref().unwrap_or("works, with its fonts");
        terminal::print(&format!("  {}  {verdict}", lang.name()))?;
        all_work &= trouble.is_none();
    }
    if all_work {
        return terminal::print("Nothing needs installing.");
    }
    let fault = Fault::new("doctor", "not every language can be typeset");
    Err(Error::failed(fault.hint(install_advice(Some(engine)))))
}

fn trouble(lang: Lang, engine: EngineKind) -> Result<Option<String>> {
    let name = match lang {
        Lang::Ja => "髙橋 さくら",
        Lang::Pl => "Łucja Źdźbło",
        Lang::Ru => "Ёлкина Юлия",
        Lang::En => "Zoë Marsh",
    };
    let input = |name: &str, text: &str| Input { name: name.to_owned(), bytes: text.into() };
    let overrides = Overrides { lang: Some(lang), ..Overrides::default() };
    let job =
        Job::from_bytes(&input("sheet.yaml", SHEET), Some(&input("class.txt", name)), &overrides)?;
    let folder = tempfile::tempdir()
        .map_err(|cause| Error::io("write in", &std::env::temp_dir(), &cause))?;
    let outputs = Outputs { formats: vec![Format::Pdf], split: false, engine: Some(engine) };
    Ok(match job.build(folder.path(), &outputs, &Silent) {
        Ok(summary) => summary.notes.iter().find_map(|note| match note {
            Note::MissingGlyphs { characters, .. } => {
                Some(format!("no font has {}", characters.iter().take(8).collect::<String>()))
            }
            _ => None,
        }),
        Err(error) => error.faults().first().map(|fault| {
            // Which of the three documents failed first does not matter here.
            let cause = fault.values.iter().find(|(name, _)| *name == "cause");
            cause.map_or(fault.message.to_string(), |(_, cause)| cause.clone())
        }),
    })
}
