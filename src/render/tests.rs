use super::samples::{front, line, problem, variant};
use super::*;
use crate::document::{Block, Document};
use crate::error::Result;
use crate::model::{Choice, Lang};

const ODD_NAME: &str = r"<b>{{ 7*7 }} << 7*7 >> \input{x}";

fn file(path: &str, text: &str) -> TemplateFile {
    TemplateFile { path: path.to_owned(), bytes: text.into() }
}

fn whole(markup: Markup, lang: Lang, document: Document, files: &[TemplateFile]) -> Result<String> {
    let mut front = front(lang);
    front.theory = vec![Block::Heading("Teaching".into())];
    front.proof = vec![Block::Heading("Proof".into())];
    front.key_notes = vec![Block::Heading("Notes".into())];
    let renderer = Renderer::new(markup, &front, files)?;
    let variant = variant(ODD_NAME, vec![problem(vec![Block::Paragraph(line("Worked"))])]);
    [
        renderer.opening(document),
        renderer.variant(document, 1, &variant),
        renderer.variant(document, 2, &variant),
        renderer.closing(document),
    ]
    .into_iter()
    .collect()
}

fn problems(markup: Markup, files: &[TemplateFile]) -> Result<String> {
    whole(markup, Lang::Pl, Document::Problems, files)
}

fn every_page(files: &[TemplateFile]) -> Vec<(Document, String)> {
    let mut pages = Vec::new();
    for markup in [Markup::Tex, Markup::Html] {
        for &lang in Lang::ALL {
            let page = |&document| (document, whole(markup, lang, document, files).unwrap());
            pages.extend(front(lang).documents().iter().map(page));
        }
    }
    pages
}

#[test]
fn each_document_shows_its_own_share_and_names_stay_text() {
    for (document, page) in every_page(&[]) {
        let counts = ["Teaching", "Proof", "Worked", "Notes", "two roots"]
            .map(|word| page.matches(word).count());
        let expected = match document {
            Document::Problems => [2, 0, 0, 0, 0],
            Document::Solutions => [0, 1, 2, 0, 0],
            Document::Answers => [0, 0, 0, 1, 2],
            Document::Theory => [1, 1, 0, 0, 0],
        };
        assert_eq!(counts, expected, "{page}");
        assert!(page.contains("7*7"));
        let unescaped = if page.starts_with('%') { r"\input{x}" } else { "<b>{{" };
        assert!(!page.contains(unescaped));
    }
}

#[test]
fn the_written_out_layouts_give_the_same_pages() {
    let files: Vec<_> = built_in_templates().iter().map(|(path, text)| file(path, text)).collect();
    assert!(every_page(&files) == every_page(&[]));
}

#[test]
fn a_school_replaces_one_block_and_inherits_the_rest() {
    let base = "\u{feff}<% extends \"builtin/tex/base.tex\" %>\r\n<% block letterhead %>Our school<% endblock %>";
    let polish = r#"<% extends "builtin/tex/pl.tex" %><% block header %><< super() >>Good luck<% endblock %>"#;
    let page =
        problems(Markup::Tex, &[file("tex/base.tex", base), file("tex/pl.tex", polish)]).unwrap();
    let plain = page.replace("Our school", "").replace("Good luck", "");
    assert_eq!(page.len() - plain.len(), 2 * "Our schoolGood luck".len());
    assert_eq!(plain, problems(Markup::Tex, &[]).unwrap());
}

#[test]
fn a_logo_is_named_in_tex_and_embedded_once_in_html() {
    let files = [file("logo.png", "abc")];
    assert_eq!(problems(Markup::Tex, &files).unwrap().matches("]{logo.png}").count(), 2);
    assert_eq!(
        problems(Markup::Html, &files).unwrap().matches("data:image/png;base64,YWJj").count(),
        1
    );
}

#[test]
fn a_mistake_in_a_layout_names_the_file_and_the_line() {
    let extending = |body: &str| {
        format!(
            "{{% extends \"builtin/html/pl.html\" %}}\n{{% block header %}}\n{body}\n{{% endblock %}}"
        )
    };
    for (text, line, words) in [
        (extending("{{ sheet.titel }}"), 3, "titel"),
        (extending("{{ 1 + }}"), 3, "cannot be used"),
        (extending("{{ sheet.title | shout }}"), 3, "shout"),
        (extending("{{ picture(path=\"crest.png\") }}"), 3, "no picture `crest.png`"),
        (extending("").replace("header", "heading"), 2, "heading"),
        (extending("").replace("builtin/", ""), 1, "extends \"builtin/html/pl.html\""),
        (extending("").replace("pl.html", "de.html"), 1, "no layout `builtin/html/de.html`"),
    ] {
        let error = problems(Markup::Html, &[file("html/pl.html", &text)]).unwrap_err();
        let message = error.to_string();
        assert_eq!(error.kind(), crate::ErrorKind::Refused);
        assert!(
            message.contains(&format!("html/pl.html:{line}:")) && message.contains(words),
            "{message}"
        );
    }
}

#[test]
fn a_single_problem_has_no_class_header() {
    let front = front(Lang::En);
    for markup in [Markup::Tex, Markup::Html] {
        let page =
            Renderer::new(markup, &front, &[]).unwrap().single(&problem(Vec::new())).unwrap();
        assert!(
            page.contains("Count the roots")
                && !page.contains("Problem 1")
                && !page.contains("NAME")
        );
        assert!(page.ends_with("\\end{document}\n") || page.ends_with("</html>\n"));
    }
}
