//! The text files that are built into the program.

use rust_embed::Embed;

#[derive(Embed)]
#[folder = "templates"]
pub struct BuiltInFiles;

#[derive(Embed)]
#[folder = "messages"]
pub struct Messages;

pub trait Texts: Embed {
    fn text(path: &str) -> Option<String> {
        Some(String::from_utf8_lossy(&Self::get(path)?.data).into_owned())
    }

    /// The path and the text of each file under `folder`, sorted by path.
    fn texts_in(folder: &str) -> Vec<(String, String)> {
        let prefix = format!("{folder}/");
        let mut paths: Vec<_> = Self::iter().filter(|path| path.starts_with(&prefix)).collect();
        paths.sort();
        paths.into_iter().filter_map(|path| Some((path.to_string(), Self::text(&path)?))).collect()
    }
}

impl<Folder: Embed> Texts for Folder {}
