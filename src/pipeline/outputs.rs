//! The whole build: from a job to the files in a folder.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::documents::{self, Pages, Wanted};
use super::folder::{Committed, Delivery, Folder, Stamp};
use super::handout::Handout;
use super::progress::{Progress, Stage, go_on};
use super::{Job, Note, Summary, banks, pdfs, record, split};
use crate::digest;
use crate::error::{Fault, Result};
use crate::model::{Sheet, choice};
use crate::typeset::{Engine, EngineKind, Report};

choice! {
    /// `json` adds nothing to the record and `answers.csv`, which every build writes.
    Format { Pdf = "pdf", Tex = "tex", Html = "html", Json = "json", Moodle = "moodle", Qti = "qti" }
}

#[derive(Clone, Debug, Default)]
pub struct Outputs {
    /// Empty means PDFs, or TeX and HTML where there is no engine.
    pub formats: Vec<Format>,
    pub split: bool,
    pub engine: Option<EngineKind>,
}

/// `Outputs` with the defaults filled in.
struct Order {
    formats: BTreeSet<Format>,
    /// Present if PDFs are wanted.
    engine: Option<Engine>,
    split: bool,
}

impl Outputs {
    fn resolve(&self) -> Result<Order> {
        let mut formats: BTreeSet<Format> = self.formats.iter().copied().collect();
        let engine = if formats.is_empty() && self.engine.is_none() {
            Engine::find(None)
        } else if formats.is_empty() || formats.contains(&Format::Pdf) {
            Some(Engine::require(self.engine)?)
        } else {
            None
        };
        if engine.is_some() {
            formats.extend([Format::Pdf, Format::Tex]);
        } else if formats.is_empty() {
            formats.extend([Format::Tex, Format::Html]);
        }
        if self.split && engine.is_none() && !formats.contains(&Format::Html) {
            let fault = Fault::new("split-format", "only PDF and HTML can be split by student");
            return Err(fault.hint("add pdf or html to `--format`").into());
        }
        Ok(Order { formats, engine, split: self.split })
    }
}

impl Job {
    /// Honours the folder's record. On any error the folder's files are as they were.
    pub fn build(
        &self,
        root: &Path,
        outputs: &Outputs,
        progress: &dyn Progress,
    ) -> Result<Summary> {
        // A mistake in the input is reported before a missing engine is.
        let order = outputs.resolve().or_else(|error| {
            self.hand_out(Folder::read_record(root)?.as_ref().or(self.record.as_ref()))?;
            Err(error)
        })?;
        let (folder, handout) = self.open_and_hand_out(root, progress)?;
        let fairness = handout.fairness();
        let request = self.request(&order);
        let current = self.rerolls.is_empty().then(|| folder.still_current(&request)).flatten();
        let (files, reports, committed) = match current {
            Some((files, reports)) => (files, reports, Committed::nothing()),
            None => {
                let pages = Pages::new(self, &handout, &fairness)?;
                let (files, reports) = self.stage(&pages, &order, &folder, progress)?;
                let stamp = Stamp { edition: self.edition(&folder)?, request };
                let keep_earlier_record = handout.changes.supersedes_record();
                go_on(progress)?;
                (
                    files.keys().cloned().collect(),
                    reports,
                    folder.commit(files, stamp, keep_earlier_record)?,
                )
            }
        };
        let mut notes = pdfs::missing_glyphs(&reports, &handout);
        notes.extend(
            (order.engine.is_none() && outputs.formats.is_empty()).then_some(Note::NoEngine),
        );
        notes.extend(committed.notes);
        Ok(Summary {
            variants: handout.record.variants.len(),
            seed: handout.record.seed,
            seed_is_new: handout.seed_is_new,
            fairness,
            changes: handout.changes,
            files,
            up_to_date: committed.up_to_date,
            earlier_record: committed.earlier_record,
            notes,
        })
    }

    /// Makes every file, out of sight.
    fn stage(
        &self,
        pages: &Pages<'_>,
        order: &Order,
        folder: &Folder,
        progress: &dyn Progress,
    ) -> Result<(BTreeMap<String, Delivery>, Vec<Report>)> {
        let wanted = Wanted {
            tex: order.formats.contains(&Format::Tex),
            html: order.formats.contains(&Format::Html),
            html_for_each: order.split && order.engine.is_none(),
        };
        let mut names = documents::write(pages, wanted, folder, progress)?;
        names.extend(banks::write(pages, &order.formats, folder)?);
        pages.explainer.finish()?;

        let (mut files, mut reports) = (BTreeMap::new(), Vec::new());
        for picture in self.templates.pictures().filter(|_| wanted.tex) {
            folder.write(&picture.path, &picture.bytes)?;
            files.insert(picture.path.clone(), Delivery::Copy);
        }
        if let Some(engine) = &order.engine {
            let pdfs = pdfs::typeset(engine, &self.templates, self.variants, folder, progress)?;
            if order.split {
                names.extend(split::cut(&pdfs, pages.handout, folder, progress)?);
            }
            reports.extend(pdfs.iter().map(|pdf| pdf.typeset.report.clone()));
            files.extend(pdfs.into_iter().map(pdfs::Pdf::into_delivery));
        }
        files.extend(names.into_iter().map(|name| (name, Delivery::Made)));
        Ok((files, reports))
    }

    /// A digest of all that a build is given, the record aside. Another copy of the program may
    /// word or lay out the pages differently, whatever its version says.
    fn request(&self, order: &Order) -> String {
        let program = std::env::current_exe().and_then(|path| path.metadata()).ok();
        let program = program.map(|file| (file.len(), file.modified().ok()));
        let engine = order.engine.as_ref().map(Engine::setting);
        let given =
            (self.sheet(), &self.students, self.variants, &order.formats, order.split, engine);
        digest::of_parts([format!("{program:?} {given:?}"), self.templates.digest()])
    }

    /// A job that is refused leaves no trace in a folder that is new to us, nor creates it.
    fn open_and_hand_out(&self, root: &Path, progress: &dyn Progress) -> Result<(Folder, Handout)> {
        let hand_out = |record: &Option<_>| {
            progress.report(Stage::Choosing, 0, 0);
            self.hand_out(record.as_ref().or(self.record.as_ref()))
        };
        let mut ahead = None;
        if !Folder::has_been_used(root) {
            let record = Folder::read_record(root)?;
            ahead = Some((hand_out(&record)?, record.map(|input| input.bytes)));
        }
        go_on(progress)?;
        let folder = Folder::open(root, progress)?;
        let record = Folder::read_record(root)?;
        // Another build may have got there in between.
        let handout = match ahead {
            Some((handout, seen)) if seen.as_ref() == record.as_ref().map(|input| &input.bytes) => {
                handout
            }
            _ => hand_out(&record)?,
        };
        Ok((folder, handout))
    }

    /// A digest of all that the files say. The record stands for the seed and the class.
    fn edition(&self, folder: &Folder) -> Result<String> {
        let sheet = format!("{:?}", Sheet { seed: None, class: None, ..self.sheet().clone() });
        Ok(digest::of_parts([sheet, self.templates.digest(), folder.staged_digest(record::FILE)?]))
    }
}
