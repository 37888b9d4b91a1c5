//! Hands the problems to the question banks.

use std::collections::{BTreeSet, HashSet};

use super::Format;
use super::documents::Pages;
use super::folder::Folder;
use crate::algebra::short_decimal_text;
use crate::error::Result;
use crate::explain::Detail;
use crate::model::Problem;
use crate::render::bank::{self, Bank, Group};
use crate::solve::solve;

/// Returns the names of the files that it staged.
pub fn write(
    pages: &Pages<'_>,
    formats: &BTreeSet<Format>,
    folder: &Folder,
) -> Result<Vec<String>> {
    let wanted = [(Format::Moodle, "moodle.xml"), (Format::Qti, "qti.zip")];
    let wanted: Vec<_> =
        wanted.into_iter().filter(|(format, _)| formats.contains(format)).collect();
    if wanted.is_empty() {
        return Ok(Vec::new());
    }
    let specs = &pages.sheet.problems;
    let problems: Vec<Vec<&Problem>> =
        (0..specs.len()).map(|index| pages.handout.variants_of(index).collect()).collect();
    let groups = specs.iter().zip(&problems).map(|(spec, variants)| {
        let mut seen = HashSet::new();
        let is_new =
            |&index: &usize| seen.insert((&variants[index].polynomial, &variants[index].interval));
        Group {
            points: spec.points.as_ref().map(|points| short_decimal_text(points, 2)),
            variants: (0..variants.len()).filter(is_new).collect(),
        }
    });
    let question = |problem: usize, variant: usize| {
        pages.explainer.problem(problem, &solve(problems[problem][variant]), Detail::Worked)
    };
    let bank = Bank { front: &pages.front, groups: groups.collect(), question: &question };
    let write = |(format, name): (Format, &str)| {
        let mut file = folder.create(name)?;
        file.fill(|out| match format {
            Format::Qti => bank::qti(&bank, out),
            _ => bank::moodle(&bank, out),
        })?;
        file.finish().map(|()| name.to_owned())
    };
    wanted.into_iter().map(write).collect()
}
