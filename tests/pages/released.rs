//! A school that wrote out the first release's templates, and kept them all, still gets its pages.

use crate::common::{DOCUMENTS, Desk, LANGUAGES, every_task};

const TEMPLATES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released-templates");

fn built(lang: &str, formats: &str) -> Desk {
    let desk = Desk::with_sheet(&every_task(lang));
    desk.build(&["--templates", TEMPLATES, "--variants", "1", "--format", formats]).succeeds();
    desk
}

#[test]
fn their_layouts_print_every_task_with_its_choices() {
    let desk = built("en", "html");
    let problems = desk.read("out/problems.html");
    assert!(problems.contains("Problem 23") && problems.contains(">D.<"), "{problems}");
    assert!(desk.read("out/solutions.html").contains("<svg"));
}

#[test]
#[ignore = "needs XeLaTeX and pdftotext"]
fn their_layouts_and_wording_compile_in_every_language() {
    for lang in LANGUAGES {
        let desk = built(lang, "pdf");
        for document in DOCUMENTS {
            assert!(desk.pdf_text(&format!("out/{document}.pdf")).contains("23"), "{document}");
        }
    }
}
