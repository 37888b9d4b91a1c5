//! One sheet and one solution for each student, cut from the class's PDFs.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};

use lopdf::{Dictionary, Object, ObjectId, dictionary};
use rayon::prelude::*;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::folder::Folder;
use super::handout::Handout;
use super::pdfs::Pdf;
use super::progress::{Progress, Stage, go_on};
use super::record::Person;
use crate::document::Document;
use crate::error::{Error, Fault, Result};
use crate::model::Choice;

pub const DOCUMENTS: [Document; 2] = [Document::Problems, Document::Solutions];

/// Well inside the 255 bytes that file systems allow.
const NAME_BYTES: usize = 100;

/// `students/07-Anna_Wrona-problems.pdf`. The number makes it unique and never a reserved name.
pub fn file_name(
    person: &Person,
    last_label: usize,
    document: Document,
    extension: &str,
) -> String {
    let name: String = person.name.as_deref().unwrap_or_default().nfc().collect();
    let words = name.split(|c: char| !(c.is_alphanumeric() || is_combining_mark(c) || c == '-'));
    let mut name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
    name.truncate(name.floor_char_boundary(NAME_BYTES));
    let width = last_label.to_string().len().max(2);
    let dash = if name.is_empty() { "" } else { "-" };
    format!("students/{:0width$}{dash}{name}-{}.{extension}", person.variant, document.name())
}

/// Returns the names of the files that it staged.
pub fn cut(
    pdfs: &[Pdf],
    handout: &Handout,
    folder: &Folder,
    progress: &dyn Progress,
) -> Result<Vec<String>> {
    let (class, last_label) = (&handout.record.variants, handout.last_label());
    let (done, total) = (AtomicUsize::new(0), DOCUMENTS.len() * class.len());
    let cut_one = |pdf: &Pdf| -> Result<Vec<String>> {
        let whole = lopdf::Document::load(&pdf.path).map_err(|cause| uncuttable(pdf, &cause))?;
        let pages: Vec<ObjectId> = whole.page_iter().collect();
        let mut starts = pdf.typeset.report.first_pages.clone();
        starts.push(pages.len() + 1);
        if starts.len() != class.len() + 1 || starts[0] == 0 || !starts.is_sorted_by(|a, b| a < b) {
            return Err(uncuttable(pdf, &"it does not start each student on a new page"));
        }
        // What comes before the first student, such as the proof, is for everybody.
        let preface = &pages[..starts[0] - 1];
        let files = class.par_iter().zip(starts.par_windows(2)).map(|(entry, range)| {
            go_on(progress)?;
            let own = [preface, &pages[range[0] - 1..range[1] - 1]].concat();
            let name = file_name(&entry.person, last_label, pdf.document, "pdf");
            let mut file = folder.create(&name)?;
            file.fill(|out| extract(&whole, &own).save_to(out))?;
            file.finish()?;
            progress.report(Stage::Splitting, done.fetch_add(1, Ordering::Relaxed) + 1, total);
            Ok(name)
        });
        files.collect()
    };
    let wanted = pdfs.par_iter().filter(|pdf| DOCUMENTS.contains(&pdf.document));
    Ok(wanted.map(cut_one).collect::<Result<Vec<_>>>()?.concat())
}

fn uncuttable(pdf: &Pdf, why: &dyn std::fmt::Display) -> Error {
    let message = format!("could not cut {}.pdf by student: {why}", pdf.document.name());
    let hint = "if you use your own templates, keep the start of each variant as the built-in ones have it";
    Error::failed(Fault::new("split-failed", message).hint(hint))
}

/// A new document with these pages and only what they use, so nothing of another student's.
fn extract(whole: &lopdf::Document, pages: &[ObjectId]) -> lopdf::Document {
    let mut copier = Copier {
        whole,
        part: lopdf::Document::with_version(whole.version.clone()),
        copied: HashMap::new(),
    };
    let tree = copier.part.new_object_id();
    let mut kids = Vec::new();
    for &id in pages {
        let mut page = dictionary! { "Type" => "Page", "Parent" => tree };
        for key in ["Contents", "Resources", "MediaBox", "CropBox", "Rotate", "Group"] {
            if let Some(value) = inherited(whole, id, key.as_bytes()) {
                page.set(key, copier.copy(value));
            }
        }
        kids.push(Object::Reference(copier.part.add_object(page)));
    }
    let mut catalog = dictionary! { "Type" => "Catalog", "Pages" => tree };
    if let Ok(lang) = whole.catalog().and_then(|catalog| catalog.get(b"Lang")) {
        catalog.set("Lang", copier.copy(lang));
    }
    if let Ok(info) = whole.trailer.get(b"Info") {
        let info = copier.copy(info);
        copier.part.trailer.set("Info", info);
    }
    let mut part = copier.part;
    let count = kids.len() as i64;
    part.set_object(tree, dictionary! { "Type" => "Pages", "Kids" => kids, "Count" => count });
    let catalog = part.add_object(catalog);
    part.trailer.set("Root", catalog);
    part
}

/// A page may leave its size and resources to the nodes above it.
fn inherited<'a>(whole: &'a lopdf::Document, page: ObjectId, key: &[u8]) -> Option<&'a Object> {
    const DEEPEST_TREE: usize = 64;
    let parent = |node: &&'a Dictionary| whole.get_dict_in_dict(node, b"Parent").ok();
    let nodes = std::iter::successors(whole.get_dictionary(page).ok(), parent);
    nodes.take(DEEPEST_TREE).find_map(|node| node.get(key).ok())
}

struct Copier<'a> {
    whole: &'a lopdf::Document,
    part: lopdf::Document,
    copied: HashMap<ObjectId, ObjectId>,
}

impl Copier<'_> {
    fn copy(&mut self, object: &Object) -> Object {
        let mut copy = object.clone();
        self.relink(&mut copy);
        copy
    }

    fn relink(&mut self, object: &mut Object) {
        match object {
            Object::Reference(id) => *id = self.bring(*id),
            Object::Array(items) => items.iter_mut().for_each(|item| self.relink(item)),
            Object::Dictionary(entries) | Object::Stream(lopdf::Stream { dict: entries, .. }) => {
                entries.iter_mut().for_each(|(_, value)| self.relink(value));
            }
            _ => {}
        }
    }

    fn bring(&mut self, id: ObjectId) -> ObjectId {
        if let Some(&known) = self.copied.get(&id) {
            return known;
        }
        let new = self.part.new_object_id();
        self.copied.insert(id, new);
        let copy = self.whole.objects.get(&id).map_or(Object::Null, |object| self.copy(object));
        self.part.set_object(new, copy);
        new
    }
}
