//! The markup of tables, graphs and answers, which stands in `templates/html`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use tera::{Context, Tera};

use crate::embedded::{BuiltInFiles, Texts};

pub const TABLE: &str = "html/block-table.html";
pub const GRAPH: &str = "html/block-graph.html";
pub const ANSWER: &str = "html/block-answer.html";
pub const STYLES: &str = "html/shared-styles.css";

pub trait Fragments: Sync {
    fn fill(&self, path: &str, context: &Context) -> String;
}

/// For a learning platform, which gets no school's layouts.
pub struct BuiltInFragments;

impl Fragments for BuiltInFragments {
    fn fill(&self, path: &str, context: &Context) -> String {
        static TERA: LazyLock<Tera> = LazyLock::new(|| {
            let mut tera = Tera::new();
            let files = [TABLE, GRAPH, ANSWER]
                .map(|path| (path, BuiltInFiles::text(path).unwrap_or_default()));
            tera.add_raw_templates(files).expect("the built-in fragments are valid");
            tera
        });
        TERA.render(path, context).expect("the built-in fragments use only what they are given")
    }
}

/// Replaces each `class` by the `style` that the built-in stylesheet gives it. Text cannot be
/// mistaken for an attribute, since its quotes are escaped.
pub fn with_inline_styles(html: &str) -> String {
    static RULES: LazyLock<BTreeMap<String, String>> = LazyLock::new(|| {
        let rule = |line: &str| {
            let (class, rest) = line.strip_prefix('.')?.split_once(" { ")?;
            let css = rest.strip_suffix(" }")?.replace(": ", ":").replace("; ", ";");
            Some((class.to_owned(), css))
        };
        BuiltInFiles::text(STYLES).unwrap_or_default().lines().filter_map(rule).collect()
    });
    let mut pieces = html.split(" class=\"");
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for (classes, rest) in pieces.filter_map(|piece| piece.split_once('"')) {
        let styles: Vec<&str> =
            classes.split(' ').filter_map(|class| RULES.get(class)).map(String::as_str).collect();
        if !styles.is_empty() {
            out.extend([" style=\"", &styles.join(";"), "\""]);
        }
        out.push_str(rest);
    }
    out
}
