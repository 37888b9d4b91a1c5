//! Moodle XML: a category for each problem, with its variants inside.

use std::io::{self, Write};

use super::content::Bank;
use super::question::{BankQuestion, BoxStyle, Gap};
use super::spelling::right_spellings;
use super::xml::{self, XmlElement, element};
use crate::document::Choices;
use crate::render::html::escaped;

/// Moodle stores a name in 255 characters, of which the sheet's mark takes some.
const LONGEST_NAME: usize = 240;
/// Moodle makes a box as wide as its longest answer, right or wrong. Each gets a wrong one of this
/// many digits, or of a multiple.
const BOX_WIDTH: usize = 12;

pub fn moodle(bank: &Bank<'_>, out: impl Write) -> io::Result<()> {
    // Questions imported under one name join one pool, so the name is marked as this sheet's.
    let sheet = format!("{} [{}]", name(&bank.front.title), &bank.identifier()[..6]);
    element("quiz").write_with(&mut xml::document(out)?, |writer| {
        for section in bank.sections() {
            let path = category_path(&[sheet.trim_start(), &name(section.first.problem_name())]);
            let category = element("question").attribute("type", "category");
            category.child(text_field("category", path)).write(writer)?;
            bank.each_variant(section.problem, |it, style| question(it, style).write(writer))?;
        }
        Ok(())
    })
}

fn question(question: &BankQuestion<'_>, style: BoxStyle) -> XmlElement {
    let of_kind = |kind: &str, text: String| {
        element("question").attribute("type", kind).children([
            text_field("name", name(&question.name())),
            html_field("questiontext", text),
            html_field("generalfeedback", question.solution()),
            element("defaultgrade").text(question.points),
        ])
    };
    match question.gaps()[..] {
        [] => of_kind("essay", question.essay_text()).children(essay_marking(question)),
        [Gap::Choice(choices)] => of_kind("multichoice", question.plain_text())
            .children(closed_marking(question, choices)),
        [Gap::Number(blank)] if style.is_numerical => {
            let answer = text_field("answer", &blank.expected).attribute("fraction", "100");
            let answer = answer.child(element("tolerance").text("0"));
            of_kind("numerical", question.prompted_text(style)).child(answer)
        }
        _ => of_kind("cloze", cloze_text(question, style)),
    }
}

fn text_field(name: &'static str, text: impl Into<String>) -> XmlElement {
    element(name).child(element("text").text(text))
}

fn html_field(name: &'static str, html: String) -> XmlElement {
    text_field(name, html).attribute("format", "html")
}

/// The student may type the work or attach a photograph of it.
fn essay_marking(question: &BankQuestion<'_>) -> [XmlElement; 5] {
    [
        element("responseformat").text("editor"),
        element("responserequired").text("0"),
        element("responsefieldlines").text("15"),
        element("attachments").text("-1"),
        html_field("graderinfo", question.key()),
    ]
}

fn closed_marking(question: &BankQuestion<'_>, choices: &Choices) -> Vec<XmlElement> {
    let settings = [
        element("single").text("true"),
        element("shuffleanswers").text("false"),
        element("answernumbering").text("none"),
    ];
    let answer = |(index, text): (usize, String)| {
        let fraction = if index == choices.correct { "100" } else { "0" };
        html_field("answer", text).attribute("fraction", fraction)
    };
    let answers = question.choice_texts(choices).into_iter().enumerate().map(answer);
    settings.into_iter().chain(answers).collect()
}

fn cloze_text(question: &BankQuestion<'_>, style: BoxStyle) -> String {
    // With room for a sign and a decimal, which some spellings add.
    let length = |gap: &Gap<'_>| match gap {
        Gap::Number(blank) => {
            blank.expected.len().max(blank.exact.as_ref().map_or(0, String::len)) + 3
        }
        Gap::Choice(_) => 1,
    };
    let longest = question.gaps().iter().map(length).max().unwrap_or(1);
    let wrong = "9".repeat(longest.next_multiple_of(BOX_WIDTH));
    question.text_with_gaps(style, without_gaps, |_, gap| match gap {
        Gap::Number(blank) if style.is_numerical => {
            format!("{{1:NUMERICAL:={}:0~%0%{wrong}:0}}", blank.expected)
        }
        Gap::Number(blank) => {
            format!("{{1:SHORTANSWER:={}~%0%{wrong}}}", right_spellings(blank).join("~="))
        }
        Gap::Choice(choices) => {
            let option = |index: usize| {
                let label = choices.items[index].label.replace(['~', '}', '#', '\\'], "");
                format!("{}{}", if index == choices.correct { "=" } else { "" }, escaped(&label))
            };
            let options: Vec<String> = (0..choices.items.len()).map(option).collect();
            format!("{{1:MULTICHOICE:{}}}", options.join("~"))
        }
    })
}

/// Writes as an entity each brace that could open a gap, `{1:…}`, or its placeholder, `{#1}`.
fn without_gaps(html: &str) -> String {
    let mut pieces = html.split('{');
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let opens_gap =
            piece.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with([':', '#']);
        out.extend([if opens_gap { "&#123;" } else { "{" }, piece]);
    }
    out
}

/// A slash in a name is doubled, and kept by a space from the slashes between names.
fn category_path(names: &[&str]) -> String {
    let mut path = "$course$/top".to_owned();
    for name in names.iter().filter(|name| !name.is_empty()) {
        let pad = |is_slash: bool| if is_slash { " " } else { "" };
        let doubled = name.replace('/', "//");
        path.extend(["/", pad(name.starts_with('/')), &doubled, pad(name.ends_with('/'))]);
    }
    path
}

/// Moodle drops from a name whatever looks like a tag, but shows an entity as meant.
fn name(text: &str) -> String {
    let mut room = LONGEST_NAME;
    let fits = |character: &char| {
        room = room.saturating_sub(if *character == '<' { "&lt;".len() } else { 1 });
        room > 0
    };
    let kept: String = text.chars().take_while(fits).collect();
    xml::visible(&kept.replace('<', "&lt;")).trim().to_owned()
}
