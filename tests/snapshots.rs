//! Whole documents as text, so that any change to a page is seen in review.
//!
//! After a change that is meant, run `INSTA_UPDATE=always cargo test --test snapshots` and read the diff.

use std::fs;

use sturmsheet::{Build, Solve};

const LANGUAGES: [&str; 4] = ["en", "ja", "pl", "ru"];
const EVERY_TASK: &str = "tests/snapshots/every-task.yaml";

/// A task, a polynomial and an interval.
const QUESTIONS: [(&str, &str, &str); 13] = [
    ("count", "(2x^2+2x-1)(2x^2-4x+1)", "(0, 1)"),
    ("chain", "x^3-3x+1", "(-inf, inf)"),
    ("signs", "x^4-4x+1", "(-inf, inf)"),
    ("isolate", "x^3-7x+7", "(-inf, inf)"),
    ("approximate", "x^3+3x-5", "(-inf, inf)"),
    ("fourier", "(x-1)(x-2)(x-3)", "[1, 3)"),
    ("descartes", "x^5-3x^2+x+1", "(-inf, inf)"),
    ("bounds", "x^3-2x^2-5x+3", "(-inf, inf)"),
    ("gcd", "(x-1)^2(x^2+1)", "(-inf, inf)"),
    ("squarefree", "(x+2)^3(x^2-2)", "(-inf, inf)"),
    ("roots", "2x^3+x^2-7x-2", "(-inf, inf)"),
    ("factor", "x^4-5x^2+6", "(-inf, inf)"),
    ("parameter", "x^3-12x = a", "(-inf, inf)"),
];

#[test]
fn sheets_solutions_and_keys_are_as_reviewed() {
    for lang in LANGUAGES {
        let folder = tempfile::tempdir().unwrap();
        Build::new(EVERY_TASK).lang(lang).format("tex").format("html").run(folder.path()).unwrap();
        for document in ["problems", "solutions", "answers"] {
            for markup in ["tex", "html"] {
                let text = fs::read_to_string(folder.path().join(format!("{document}.{markup}")));
                insta::assert_snapshot!(format!("{lang}-{document}-{markup}"), text.unwrap());
            }
        }
    }
}

#[test]
fn solutions_in_plain_text_are_as_reviewed() {
    for lang in LANGUAGES {
        let solutions = QUESTIONS.map(|(task, polynomial, interval)| {
            Solve::new(polynomial).task(task).interval(interval).lang(lang).text().unwrap()
        });
        insta::assert_snapshot!(format!("{lang}-text"), solutions.join("\n\n"));
    }
}
