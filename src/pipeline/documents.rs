//! Writes the record, the key for Excel, and the TeX and HTML documents, a few variants at a time.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::folder::{Folder, NewFile};
use super::handout::Handout;
use super::progress::{Progress, Stage, go_on};
use super::{Job, Templates, answers_csv, record, split};
use crate::document::{Document, Front, VariantPages};
use crate::error::Result;
use crate::explain::{Detail, Explainer};
use crate::generate::Fairness;
use crate::model::{Choice, Sheet};
use crate::render::{Markup, Renderer};
use crate::solve::{Solution, solve};

/// How many problems are in memory at once, with their solutions and text.
const CHUNK_PROBLEMS: usize = 512;

/// Makes any student's pages on demand.
pub struct Pages<'a> {
    pub sheet: &'a Sheet,
    pub handout: &'a Handout,
    pub explainer: Explainer<'a>,
    pub front: Front,
    templates: &'a Templates,
    last_label: usize,
}

impl<'a> Pages<'a> {
    pub fn new(job: &'a Job, handout: &'a Handout, fairness: &[Fairness]) -> Result<Self> {
        let (sheet, templates) = (job.sheet(), &job.templates);
        let explainer = templates.explainer(sheet)?;
        let front = explainer.front(fairness);
        Ok(Self { sheet, handout, explainer, front, templates, last_label: handout.last_label() })
    }

    pub fn renderer(&self, markup: Markup) -> Result<Renderer<'_>> {
        Renderer::new(markup, &self.front, self.templates.files())
    }

    /// `index` is the student's place in the list, from 0.
    pub fn variant(&self, index: usize, detail: Detail) -> (Vec<Solution>, VariantPages) {
        let entry = &self.handout.record.variants[index];
        let solutions: Vec<Solution> = entry.problems.par_iter().flatten().map(solve).collect();
        let (number, student) = (entry.person.variant, self.handout.students[index].as_ref());
        let pages = self.explainer.variant(number, self.last_label, student, &solutions, detail);
        (solutions, pages)
    }
}

/// A whole document with one student in it.
pub fn alone(renderer: &Renderer<'_>, document: Document, pages: &VariantPages) -> Result<String> {
    let body = renderer.variant(document, 1, pages)?;
    Ok(renderer.opening(document)? + &body + &renderer.closing(document)?)
}

#[derive(Clone, Copy)]
pub struct Wanted {
    pub tex: bool,
    pub html: bool,
    pub html_for_each: bool,
}

/// A file that has a part for each variant.
#[derive(Clone, Copy)]
enum Stream<'a> {
    Record,
    Csv,
    Document(&'a Renderer<'a>, Document),
}

/// Returns the names of the files that it staged.
pub fn write(
    pages: &Pages<'_>,
    wanted: Wanted,
    folder: &Folder,
    progress: &dyn Progress,
) -> Result<Vec<String>> {
    let renderer = |is_wanted: bool, markup| is_wanted.then(|| pages.renderer(markup)).transpose();
    let (tex, html) = (renderer(wanted.tex, Markup::Tex)?, renderer(wanted.html, Markup::Html)?);
    let mut names = vec![record::FILE.to_owned(), answers_csv::FILE.to_owned()];
    let mut streams = vec![Stream::Record, Stream::Csv];
    for (renderer, markup) in [(&tex, Markup::Tex), (&html, Markup::Html)] {
        for (renderer, document) in renderer.iter().cycle().zip(pages.front.documents()) {
            names.push(format!("{}.{}", document.name(), markup.extension()));
            streams.push(Stream::Document(renderer, document));
        }
    }
    let mut files: Vec<NewFile> =
        names.iter().map(|name| folder.create(name)).collect::<Result<_>>()?;
    for (file, stream) in files.iter_mut().zip(&streams) {
        file.append(stream.opening(pages)?)?;
    }

    let detail = if wanted.tex || wanted.html { Detail::Worked } else { Detail::Brief };
    let for_each = html.as_ref().filter(|_| wanted.html_for_each);
    let places: Vec<usize> = (0..pages.handout.students.len()).collect();
    let done = AtomicUsize::new(0);
    for chunk in places.chunks(CHUNK_PROBLEMS.div_ceil(pages.sheet.problems.len().max(1))) {
        let made = chunk.par_iter().map(|&index| {
            go_on(progress)?;
            progress.report(Stage::Writing, done.fetch_add(1, Ordering::Relaxed), places.len());
            let (solutions, variant) = pages.variant(index, detail);
            let parts =
                streams.iter().map(|stream| stream.part(pages, index, &solutions, &variant));
            let own_files =
                for_each.map(|html| write_own_html(pages, html, index, &variant, folder));
            Ok((parts.collect::<Result<Vec<_>>>()?, own_files.transpose()?))
        });
        for (parts, own_files) in made.collect::<Result<Vec<_>>>()? {
            files.iter_mut().zip(parts).try_for_each(|(file, part)| file.append(part))?;
            names.extend(own_files.into_iter().flatten());
        }
    }
    for (mut file, stream) in files.into_iter().zip(&streams) {
        file.append(stream.closing(pages)?)?;
        file.finish()?;
    }
    progress.report(Stage::Writing, places.len(), places.len());
    Ok(names)
}

fn write_own_html(
    pages: &Pages<'_>,
    renderer: &Renderer<'_>,
    index: usize,
    variant: &VariantPages,
    folder: &Folder,
) -> Result<Vec<String>> {
    let person = &pages.handout.record.variants[index].person;
    let write = |document: Document| {
        let name = split::file_name(person, pages.last_label, document, "html");
        folder.write(&name, alone(renderer, document, variant)?.as_bytes())?;
        Ok(name)
    };
    split::DOCUMENTS.into_iter().map(write).collect()
}

impl Stream<'_> {
    fn opening(self, pages: &Pages<'_>) -> Result<String> {
        match self {
            Self::Record => Ok(pages.handout.record.opening()),
            Self::Csv => Ok(answers_csv::header(&pages.front, &pages.variant(0, Detail::Brief).1)),
            Self::Document(renderer, document) => renderer.opening(document),
        }
    }

    fn part(
        self,
        pages: &Pages<'_>,
        index: usize,
        solutions: &[Solution],
        variant: &VariantPages,
    ) -> Result<String> {
        match self {
            Self::Record => Ok(pages.handout.record.variants[index].text(index, solutions)),
            Self::Csv => Ok(answers_csv::row(pages.front.lang, variant)),
            Self::Document(renderer, document) => renderer.variant(document, index + 1, variant),
        }
    }

    fn closing(self, pages: &Pages<'_>) -> Result<String> {
        match self {
            Self::Record => Ok(pages.handout.record.closing()),
            Self::Csv => Ok(String::new()),
            Self::Document(renderer, document) => renderer.closing(document),
        }
    }
}
