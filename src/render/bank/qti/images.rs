//! Graphs as files of the package, since Canvas removes every image that is written into the text.

use std::collections::HashMap;

use base64::Engine;

const EMBEDDED: &str = "src=\"data:image/svg+xml;base64,";
/// Canvas's name for the root of the package.
const PACKAGE: &str = "%24IMS-CC-FILEBASE%24";

pub struct PackageImages {
    folder: String,
    /// Each drawing's number, from 1.
    numbers: HashMap<Vec<u8>, usize>,
}

impl PackageImages {
    pub fn new(quiz: &str) -> Self {
        Self { folder: format!("images/{quiz}"), numbers: HashMap::new() }
    }

    /// Takes the drawings out of `html`, and links to them instead.
    pub fn linked(&mut self, html: &str) -> String {
        let mut pieces = html.split(EMBEDDED);
        let mut out = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (data, rest) = piece.split_once('"').unwrap_or((piece, ""));
            let drawing =
                base64::engine::general_purpose::STANDARD.decode(data).unwrap_or_default();
            let next = self.numbers.len() + 1;
            let number = *self.numbers.entry(drawing).or_insert(next);
            out.extend(["src=\"", PACKAGE, "/", &self.path(number), "\"", rest]);
        }
        out
    }

    /// Each path with its drawing, in the order of their first use.
    pub fn files(&self) -> Vec<(String, &[u8])> {
        let mut all: Vec<_> = self.numbers.iter().collect();
        all.sort_unstable_by_key(|(_, number)| **number);
        all.into_iter().map(|(drawing, number)| (self.path(*number), drawing.as_slice())).collect()
    }

    fn path(&self, number: usize) -> String {
        format!("{}/graph{number}.svg", self.folder)
    }
}
