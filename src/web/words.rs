//! What the page says, in its own language. Where there is no phrase it says it in English.

use fluent_bundle::{FluentArgs, FluentValue};
use serde_json::Value;

use crate::error::{Fault, Result, Source};
use crate::input::SheetNote;
use crate::input::roster::Roster;
use crate::model::Lang;
use crate::pipeline::{Changes, Note, Replacement};
use crate::wording::Wording;

const NAMES_SHOWN: usize = 12;

pub struct Words(Wording);

pub fn source(lang: Lang) -> &'static str {
    match lang {
        Lang::Ja => include_str!("../../assets/web/wording/ja.ftl"),
        Lang::Pl => include_str!("../../assets/web/wording/pl.ftl"),
        Lang::Ru => include_str!("../../assets/web/wording/ru.ftl"),
        Lang::En => include_str!("../../assets/web/wording/en.ftl"),
    }
}

impl Words {
    pub fn new(lang: Lang) -> Result<Self> {
        Wording::new(lang, vec![Source { name: None, text: source(lang).to_owned() }]).map(Self)
    }

    /// Those that take no values, for the page's script.
    pub fn plain_phrases(&self) -> Value {
        self.0.keys().iter().filter_map(|key| Some((key.clone(), self.phrase(key, &[])?))).collect()
    }

    fn phrase(&self, key: &str, values: &[(&str, String)]) -> Option<String> {
        let mut arguments = FluentArgs::new();
        for (name, text) in values {
            // A count chooses a plural form, but what was typed, such as 007, stays as typed.
            let count = text.parse::<u32>().ok().filter(|count| count.to_string() == *text);
            arguments.set(*name, count.map_or(FluentValue::from(text.as_str()), FluentValue::from));
        }
        self.0.phrase(key, &arguments)
    }

    pub fn fault(&self, fault: &Fault) -> String {
        let (code, values) = (fault.code, &fault.values);
        let family = code.split('-').next().unwrap_or(code);
        let own = self.phrase(&format!("fault-{code}"), values);
        let Some(message) = own.or_else(|| self.phrase(&format!("fault-any-{family}"), values))
        else {
            return [&fault.message]
                .into_iter()
                .chain(&fault.hint)
                .map(ToString::to_string)
                .chain(fault.message.hint(Lang::En))
                .collect::<Vec<_>>()
                .join("\n");
        };
        let advice = ["suggest-two", "suggest-one"].iter().find_map(|key| self.phrase(key, values));
        [message].into_iter().chain(advice).collect::<Vec<_>>().join(" ")
    }

    pub fn understood(&self, roster: &Roster) -> String {
        let key = if roster.name_headers.is_empty() { "understood" } else { "understood-headers" };
        let values = [
            ("count", roster.students.len().to_string()),
            ("format", roster.format.clone()),
            ("headers", roster.name_headers.join(" + ")),
        ];
        self.phrase(key, &values).unwrap_or_else(|| roster.understood.clone())
    }

    pub fn changes(&self, changes: &Changes) -> Vec<String> {
        let numbers = |numbers: &[usize]| numbers.iter().map(usize::to_string).collect::<Vec<_>>();
        let reworded = numbers(&changes.reworded);
        let lists = match &changes.replaced {
            Some(Replacement::Class) => vec![("change-class", &changes.left)],
            replaced => {
                let is_seed = matches!(replaced, Some(Replacement::Seed(_)));
                vec![
                    (if is_seed { "change-seed" } else { "change-recipe" }, &changes.affected),
                    ("change-joined", &changes.joined),
                    ("change-returned", &changes.returned),
                    ("change-left", &changes.left),
                    ("change-rerolled", &changes.rerolled),
                    ("change-not-rerolled", &changes.not_rerolled),
                    ("change-sharing", &changes.sharing),
                    ("change-namesakes", &changes.namesakes),
                    ("change-reworded", &reworded),
                ]
            }
        };
        let filled = lists.into_iter().filter(|(_, names)| !names.is_empty());
        filled
            .filter_map(|(key, names)| self.phrase(key, &[("list", self.listed(names))]))
            .collect()
    }

    fn listed(&self, names: &[String]) -> String {
        let variant = self.phrase("variant", &[]).unwrap_or_default();
        let called = |name: &String| match name.strip_prefix("variant ") {
            Some(number) => format!("{variant} {number}"),
            None => name.clone(),
        };
        let mut shown: Vec<String> = names.iter().take(NAMES_SHOWN).map(called).collect();
        shown.extend((names.len() > NAMES_SHOWN).then(|| format!("… ({})", names.len())));
        shown.join(", ")
    }

    /// The form has no lines, so a sheet's note is given without its file and line.
    pub fn sheet_note(&self, note: &SheetNote) -> String {
        let label =
            note.idle_key.as_ref().and_then(|key| self.phrase(&format!("label-{key}"), &[]));
        let translated = label.and_then(|label| self.phrase("no-effect", &[("field", label)]));
        translated.unwrap_or_else(|| note.text.clone())
    }

    pub fn note(&self, note: &Note) -> String {
        let translated = match note {
            Note::NoEngine => self.phrase("no-tex", &[]),
            Note::MissingGlyphs { student, characters } => {
                let place = student.clone().or_else(|| self.phrase("heading-sheet", &[]));
                let values = [
                    ("place", place.unwrap_or_default()),
                    ("characters", String::from_iter(characters)),
                ];
                self.phrase("missing-glyphs", &values)
            }
            _ => None,
        };
        translated.unwrap_or_else(|| note.to_string())
    }
}
