//! Real TeX runs.

use super::*;

#[test]
#[ignore = "needs xelatex and pdftotext"]
fn split_gives_each_student_exactly_their_pages() {
    let desk = class(NAMES);
    desk.write("sheet.yaml", format!("duplex: true\n{}", desk.read("sheet.yaml")));
    let out = "宿題 #1 100%";
    desk.build(&["-o", out]).succeeds();
    desk.build(&["-o", out, "--split"]).succeeds();
    for document in ["problems", "solutions"] {
        let parts = NAMES.lines().zip(1..).map(|(name, number)| {
            let file =
                format!("{out}/students/0{number}-{}-{document}.pdf", name.replace(' ', "_"));
            let text = desk.pdf_text(&file);
            assert!(NAMES.lines().all(|other| text.contains(other) == (other == name)), "{text}");
            text
        });
        assert_eq!(parts.collect::<String>(), desk.pdf_text(&format!("{out}/{document}.pdf")));
    }
    desk.build(&["-o", out, "--split"]).succeeds().prints("up to date");
}

#[test]
#[ignore = "needs xelatex and pdftotext"]
fn the_proof_is_in_every_students_solution() {
    let desk = class("Anna Wrona\nJan Żuk\n");
    desk.write("sheet.yaml", format!("theory: true\n{}", desk.read("sheet.yaml")));
    desk.build(&["--split"]).succeeds();
    let first_page = |name: &str| desk.pdf_text(name).split('\u{C}').next().unwrap().to_owned();
    assert_eq!(
        first_page("out/students/02-Jan_Żuk-solutions.pdf"),
        first_page("out/solutions.pdf")
    );
    assert!(!desk.pdf_text("out/students/02-Jan_Żuk-solutions.pdf").contains("Anna"));
}

#[test]
#[ignore = "needs xelatex"]
fn a_missing_glyph_is_reported_with_the_name_even_when_nothing_is_typeset_again() {
    // No character has been given this number, so no font has it.
    let desk = class("Name\nAnna Wrona\nKim\u{378} Lee\n");
    for _ in 0..2 {
        let ran = desk.build(&[]).succeeds().says("U+0378").says("Kim\u{378} Lee");
        assert!(!ran.stderr.contains("Anna"));
    }
}

#[test]
#[ignore = "needs xelatex"]
fn source_date_epoch_makes_every_file_reproducible() {
    let desk = class(NAMES);
    for out in ["one", "two"] {
        let mut command =
            desk.command(&["build", "sheet.yaml", "--split", "--format", "pdf,qti", "-o", out]);
        Ran::from(command.env("SOURCE_DATE_EPOCH", "1700000000").output().unwrap()).succeeds();
    }
    let (one, two) = (desk.files("one"), desk.files("two"));
    assert_eq!(one.keys().filter(|name| one[*name] != two[*name]).collect::<Vec<_>>(), [""; 0]);
}

#[test]
#[ignore = "needs lualatex and pdftotext"]
fn lualatex_builds_and_splits() {
    let desk = class(NAMES);
    assert_eq!(
        desk.build(&["--engine", "lualatex", "--split", "--lang", "ru"]).succeeds().stderr,
        ""
    );
    assert!(desk.pdf_text("out/students/04-Щукин_Илья-problems.pdf").contains("Щукин Илья"));
}

#[test]
#[ignore = "needs xelatex and pdftotext"]
fn solve_writes_a_pdf() {
    let desk = Desk::new();
    desk.run(&["solve", "x^3-3x+1", "--lang", "ru", "-o", "one.pdf"]).succeeds();
    assert!(desk.pdf_text("one.pdf").contains("Ответ"));
}

#[test]
#[ignore = "needs xelatex"]
fn doctor_finds_that_everything_works() {
    Desk::new().run(&["doctor"]).succeeds().prints("ja  works").prints("Nothing needs installing");
}

#[test]
#[ignore = "needs xelatex, lualatex, pdftotext and DejaVu Sans"]
fn names_in_other_scripts_use_installed_fonts_and_disturb_nothing() {
    let desk = class("ID,Name\n2026-0145,مريم عبد الله\n2,თამარ გელაშვილი\n3,דוד לוי\n");
    for engine in ["xelatex", "lualatex"] {
        let ran = desk.build(&["--engine", engine]).succeeds();
        assert!(!ran.stderr.contains("U+"), "{}", ran.stderr);
        let key = desk.pdf_text("out/answers.pdf");
        assert!(key.contains("თამარ გელაშვილი") && key.contains("2026-0145"), "{key}");
        assert!(!key.lines().any(|line| line.trim_start().starts_with(".1")), "{key}");
        assert!(!desk.read("out/answers.tex").contains("installedfont"));
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn the_wrong_compiler_gets_one_error_that_names_the_right_one() {
    let desk = class(NAMES);
    desk.build(&["--format", "tex"]).succeeds();
    let mut pdflatex = std::process::Command::new("pdflatex");
    pdflatex.args(["-interaction=batchmode", "problems.tex"]).current_dir(desk.path("out"));
    assert!(!pdflatex.output().unwrap().status.success());
    let log = desk.read("out/problems.log");
    let errors: Vec<&str> = log.lines().filter(|line| line.starts_with('!')).collect();
    assert!(errors.len() == 1 && errors[0].contains("XeLaTeX"), "{errors:?}");
    assert!(!desk.has("out/problems.pdf"));
}
