//! What every student's pages share: the header's words, the date, and the notes of the key.

use super::marking::{self, Stage};
use super::notation::Length;
use super::problem::{part_label, points_text, rich_text, stage_name};
use super::theory;
use super::writer::{Writer, inline, say, text};
use crate::algebra::Rational;
use crate::document::{Block, Front, Inline, Line, Table, Total};
use crate::generate::Fairness;
use crate::model::{Duration, ProblemSpec, Sheet, SheetDate, VariantLabels};

/// Groups A and B have letters; a different variant for each student has a number.
const MOST_LETTERED_VARIANTS: usize = 8;

pub fn front(w: &Writer<'_>, sheet: &Sheet, fairness: &[Fairness]) -> Front {
    let total: Option<Rational> = sheet.problems.iter().map(|spec| spec.points.clone()).sum();
    let word = |key: &str| Some((key.strip_prefix("layout-")?.to_owned(), text!(w, key)));
    Front {
        lang: sheet.lang,
        paper: sheet.paper.unwrap_or(w.conventions.paper),
        columns: sheet.columns,
        landscape: sheet.landscape,
        layout: sheet.layout,
        ruling: sheet.ruling,
        answer_boxes: sheet.answer_boxes,
        duplex: sheet.duplex,
        grades: Vec::new(),
        seed: sheet.seed.clone(),
        university: sheet.style.terms == Some(crate::model::Terms::University),
        theory_apart: sheet.theory == crate::model::Theory::Once,
        title: sheet.title.clone().unwrap_or_else(|| text!(w, "default-title")),
        course: sheet.course.clone(),
        date: sheet.date.as_ref().map(|date| date_text(w, date)),
        duration: sheet.duration.as_ref().map(|duration| match duration {
            Duration::Minutes(minutes) => text!(w, "duration", minutes = *minutes as usize),
            Duration::Text(text) => text.clone(),
        }),
        total_points: total
            .filter(|_| !sheet.problems.is_empty())
            .map(|total| w.plain_decimal(&total)),
        instructions: sheet
            .instructions
            .as_ref()
            .map(|text| rich_text(w, text, None))
            .unwrap_or_default(),
        theory: if sheet.theory != crate::model::Theory::Absent {
            theory::page(w, sheet)
        } else {
            Vec::new()
        },
        proof: if sheet.theory != crate::model::Theory::Absent {
            theory::proof(w, sheet)
        } else {
            Vec::new()
        },
        key_notes: [marking_notes(w, &sheet.problems), fairness_notes(w, fairness)].concat(),
        words: w.phrases.keys().filter_map(word).collect(),
    }
}

pub fn variant_label(w: &Writer<'_>, number: usize, class_size: usize) -> String {
    let lettered = w.conventions.variant_labels == VariantLabels::Letters
        && (w.conventions.labels_chosen || class_size <= MOST_LETTERED_VARIANTS);
    text!(w, "variant-label", variant = if lettered { letters(number) } else { number.to_string() })
}

/// A to Z, then AA.
fn letters(number: usize) -> String {
    match number.checked_sub(1) {
        Some(index) => format!("{}{}", letters(index / 26), char::from(b'A' + (index % 26) as u8)),
        None => String::new(),
    }
}

fn date_text(w: &Writer<'_>, date: &SheetDate) -> String {
    match date {
        SheetDate::Text(text) => text.clone(),
        SheetDate::Day(day) => {
            let [month, of_month] =
                [day.month(), day.day()].map(|part| usize::from(part.unsigned_abs()));
            text!(w, "date", year = day.year().to_string(), month = month, day = of_month)
        }
    }
}

fn marking_notes(w: &Writer<'_>, specs: &[ProblemSpec]) -> Vec<Block> {
    let step = |(stage, points): &(Stage, Rational)| {
        say!(
            w,
            "marking-step",
            step = stage_name(w, *stage),
            points = points_text(w, "points-of-step", points)
        )
    };
    let problem = |(spec, number): (&ProblemSpec, usize)| {
        let scheme = marking::scheme(&spec.tasks, !spec.at.is_empty(), spec.points.as_ref()?);
        let mut line = vec![Inline::Strong(text!(w, "problem-label", number = number))];
        for (index, part) in scheme.iter().enumerate() {
            line.push(Inline::Text(" ".into()));
            if scheme.len() > 1 {
                line.push(Inline::Strong(format!("{}\u{a0}", part_label(w, index))));
            }
            line.extend(say!(
                w,
                "marking-part",
                steps = w.join("between-clauses", part.iter().map(step))
            ));
        }
        Some(Block::Paragraph(line))
    };
    let mut blocks: Vec<Block> = specs.iter().zip(1..).filter_map(problem).collect();
    if !blocks.is_empty() {
        blocks.insert(0, Block::Heading(text!(w, "marking-heading")));
    }
    blocks
}

fn fairness_notes(w: &Writer<'_>, fairness: &[Fairness]) -> Vec<Block> {
    if fairness.is_empty() {
        return Vec::new();
    }
    let plain = |text: String| -> Line { vec![Inline::Text(text)] };
    let headers = [
        "layout-problem",
        "fairness-distinct",
        "fairness-largest",
        "fairness-work",
        "fairness-answers",
    ];
    let row = |(figures, number): (&Fairness, usize)| {
        let (least, most) = figures.work;
        let answers = figures
            .answers
            .iter()
            .map(|(roots, students)| plain(format!("{roots}\u{a0}({students})")));
        vec![
            plain(number.to_string()),
            plain(figures.distinct.to_string()),
            inline(w.magnitude(&figures.largest_coefficient, Length::Short)),
            plain(if least == most { least.to_string() } else { format!("{least}–{most}") }),
            w.join("between-items", answers),
        ]
    };
    let rows = [headers.map(|key| say!(w, key)).to_vec()]
        .into_iter()
        .chain(fairness.iter().zip(1..).map(row));
    vec![
        Block::Heading(text!(w, "fairness-heading")),
        Block::Table(Table { rows: rows.collect(), total: Total::None }),
        w.paragraph([say!(w, "fairness-legend")]),
    ]
}
