//! One entry of `problems`, apart from its recipe.

use num_traits::{Signed, ToPrimitive};

use super::reader::{Field, Fields, Reader, Stretch, choice, list};
use super::yaml::Value;
use super::{keys, recipe, top};
use crate::algebra::{Point, Rational, integer, ratio};
use crate::error::Fault;
use crate::input::size::{Budget, past_limit};
use crate::input::suggest::excerpt;
use crate::input::{rich, typed};
use crate::limits::{DIGITS, PROBLEMS};
use crate::model::{Problem, ProblemSpec, RichText, Task};

const LINE_MILLIMETRES: u32 = 8;
const MOST_MILLIMETRES: u32 = 300;
const MOST_POINTS: u32 = 10_000;

pub fn read_all(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<Vec<ProblemSpec>> {
    let entries = list(field.node);
    if entries.is_empty() {
        return reader.refuse(field, top::no_problems());
    }
    if let Some(extra) = entries.get(PROBLEMS) {
        let fault = past_limit("limit-problems", "the number of problems", PROBLEMS, "");
        return reader.refuse(&field.item(extra), fault.hint("split them between several sheets"));
    }
    let mut ids = Vec::new();
    let read_one = |(index, node)| read(reader, &field.child(index, node), &mut ids);
    let problems: Vec<_> = entries.iter().enumerate().map(read_one).collect();
    problems.into_iter().collect()
}

fn read(reader: &mut Reader<'_>, entry: &Field<'_>, ids: &mut Vec<String>) -> Option<ProblemSpec> {
    reader.remember(entry);
    let fields = reader.fields(entry, keys::PROBLEM, "- degree: 4")?;
    let tasks = fields.get("task").map_or(Some(vec![Task::Count]), |field| tasks(reader, field));
    let recipe = recipe::read(reader, entry, &fields);
    let id = fields.get("id").and_then(|field| id(reader, field, ids));
    let mut at = fields.get("at").and_then(|field| at(reader, field));
    let mut digits = fields.get("digits").and_then(|field| {
        let past = past_limit("limit-digits", "`digits`", DIGITS as usize, "");
        reader.whole(field, 0..=DIGITS as usize, Some(past.hint("ask for fewer decimal places")))
    });
    let with = fields.get("with").and_then(|field| reader.parse(field, typed::Scope::polynomial));
    let points = fields.get("points").and_then(|field| reader.parse(field, points));
    let text = fields.get("text").and_then(|field| rich_text(reader, field, true));
    let space = fields.get("space").and_then(|field| reader.parse(field, space));
    let tasks = tasks?;
    check_effects(reader, &fields, &tasks)?;
    at.take_if(|_| !tasks.contains(&Task::Chain));
    digits.take_if(|_| !tasks.contains(&Task::Approximate));
    let digits = digits.map_or(Problem::DEFAULT_DIGITS, |digits| digits as u32);
    let at = at.unwrap_or_default();
    Some(ProblemSpec {
        id,
        at,
        digits,
        with,
        points,
        text,
        space,
        ..ProblemSpec::new(tasks, recipe?)
    })
}

/// Tells of keys that none of the tasks looks at.
fn check_effects(reader: &mut Reader<'_>, fields: &Fields<'_>, tasks: &[Task]) -> Option<()> {
    let idle = |key: &str, task: Task| fields.get(key).filter(|_| !tasks.contains(&task));
    if let Some(field) = idle("at", Task::Chain) {
        reader.note_idle(field, "`at` has no effect without the task `chain`");
    }
    if let Some(field) = idle("digits", Task::Approximate) {
        reader.note_idle(field, "`digits` has no effect without the task `approximate`");
    }
    if let Some(field) = fields.get("interval")
        && fields.get("answer").is_none()
        && !tasks.iter().any(|task| task.uses_interval())
    {
        reader.note_idle(
            field,
            "only the tasks count, isolate, approximate and fourier ask about `interval`",
        );
    }
    let Some(field) = idle("with", Task::Gcd) else { return Some(()) };
    let fault = Fault::new("with-without-gcd", "`with` is the second polynomial of the task `gcd`");
    reader.refuse(field, fault.hint("write `task: gcd`, or remove `with`"))
}

fn tasks(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<Vec<Task>> {
    let mut seen = Vec::new();
    reader.items(field, |text, _| {
        let task = choice("task", text)?;
        if seen.contains(&task) {
            return Err(Fault::new(
                "duplicate-task",
                format!("`{}` is listed twice", excerpt(text)),
            )
            .hint("list each task once")
            .value("found", excerpt(text)));
        }
        seen.push(task);
        Ok(task)
    })
}

fn id(reader: &mut Reader<'_>, field: &Field<'_>, ids: &mut Vec<String>) -> Option<String> {
    let id = reader.line(field)?;
    if ids.contains(&id) {
        let shown = excerpt(&id);
        let fault = Fault::new("duplicate-id", format!("an earlier problem has the id `{shown}`"));
        return reader
            .refuse(field, fault.hint("give each problem its own id").value("found", shown));
    }
    ids.push(id.clone());
    Some(id)
}

fn at(reader: &mut Reader<'_>, field: &Field<'_>) -> Option<Vec<Point>> {
    let mut points = Vec::new();
    for Stretch { node, listing } in reader.stretches(field.node) {
        reader.parse(&field.item(&node), |text, budget| {
            points.extend(typed::points(text, listing, budget)?);
            typed::check_points(&points)
        })?;
    }
    Some(points)
}

fn points(text: &str, budget: &mut Budget) -> Result<Rational, Fault> {
    let is_fit = |points: &Rational| {
        points.is_positive()
            && *points <= integer(MOST_POINTS)
            && (points * integer(100)).is_integer()
    };
    typed::number(text, budget).ok().filter(is_fit).ok_or_else(|| {
        let message = format!(
            "`points` must be a number above 0, up to {MOST_POINTS}, with at most two decimals"
        );
        Fault::new("bad-points", message).hint("write a number alone, such as 4 or 2.5")
    })
}

fn space(text: &str, budget: &mut Budget) -> Result<u32, Fault> {
    let word = typed::word(text);
    let amount = word.trim_end_matches(|sign: char| sign.is_alphabetic() || sign == '.');
    let unit = match word[amount.len()..].trim_end_matches('.') {
        "mm" | "мм" => Some(integer(1)),
        "cm" | "см" => Some(integer(10)),
        "in" => Some(ratio(254, 10)),
        "" | "line" | "lines" | "行" => Some(integer(LINE_MILLIMETRES)),
        _ => None,
    };
    let length = typed::number(amount, budget).ok().zip(unit).map(|(amount, unit)| amount * unit);
    let length =
        length.filter(|length| !length.is_negative()).and_then(|length| length.round().to_u32());
    length.filter(|&length| length <= MOST_MILLIMETRES).ok_or_else(|| {
        let lines = MOST_MILLIMETRES / LINE_MILLIMETRES;
        let message =
            format!("`space` must be a length up to {MOST_MILLIMETRES}mm, or up to {lines} lines");
        Fault::new("bad-space", message).hint("write 6cm, 60mm, or a number of lines")
    })
}

/// A text, or a list of paragraphs.
pub fn rich_text(
    reader: &mut Reader<'_>,
    field: &Field<'_>,
    has_placeholders: bool,
) -> Option<RichText> {
    let mut whole = RichText::new();
    let mut room = rich::Room::default();
    for node in list(field.node) {
        let field = field.item(node);
        reader.note_cut_text(&field);
        whole.extend(
            reader.parse(&field, |text, _| rich::parse(text, has_placeholders, &mut room))?,
        );
        if let Value::Text(text, _) = &node.value
            && let Some((found, meant)) =
                rich::misspelt_placeholder(text).filter(|_| has_placeholders)
        {
            reader.note(
                &field,
                format_args!("`{{{found}}}` is printed as it is; did you mean `{{{meant}}}`?"),
            );
        }
    }
    Some(whole).filter(|paragraphs| !paragraphs.is_empty())
}
