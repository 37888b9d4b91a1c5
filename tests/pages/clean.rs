//! Nothing crosses a margin, and no glyph is missing.

use std::process::Command;

use crate::common::{DOCUMENTS, Desk, LANGUAGES, Ran, every_task};
use crate::{chromium, typeset};

const NAMES: [&str; 5] = [
    "髙橋 𠮷田 山﨑",
    "Їжакевич Ґанна Євгенівна",
    "Nguyễn Thị Phương Ωμέγα",
    r"R&D_100% #1 {x} ~^\ $ --",
    "Maria Wolfeschlegelsteinhausenbergerdorffwelchevoralternwarengewissenhaft Brzęczyszczykiewicz-Żółkiewska",
];

const MIXED_TASKS: &str = "
theory: true
instructions: Show your work. Recall that $\\deg f' = \\deg f - 1$.
problems:
  - {task: count, polynomial: 125x^4-250x^3+621x^2-440x+90, interval: '(0, 1)', points: 4}
  - {task: [chain, signs, isolate], degree: 4, at: [-2, 1/2, 1], points: 6}
  - {task: count, factors: [(x-1)^2, surd], interval: '[1, 3]', space: 30mm}
  - {task: approximate, factors: [cubic], digits: 4}
  - {task: [fourier, descartes, bounds], degree: 5}
  - {task: [gcd, squarefree], factors: [linear^2, linear, complex]}
";

/// Dense, with coefficients within ±99.
fn polynomial(degree: i64) -> String {
    let term =
        |power: i64| format!("{:+}x^{power}", (power * power * 37 + power * 11 + 5) % 199 - 99);
    (0..=degree).rev().map(term).collect()
}

fn wide_problems() -> String {
    let (long, huge) = (polynomial(30), "123456789".repeat(20));
    format!(
        "
problems:
  - {{task: [count, isolate, fourier, bounds], polynomial: 3x^8-7x^7+x^5-11x^4+5x^2+13x-2, interval: '(-1, 3)'}}
  - {{task: [count, fourier, descartes, gcd], polynomial: {long}, interval: '(-2, 2)'}}
  - {{task: [count, isolate], polynomial: x^3-{huge}x+1/{huge}}}
  - {{task: approximate, polynomial: x^2-2, digits: 100}}
  - {{task: chain, polynomial: x^3-3x+1, at: {:?}}}
",
        (-15..=15).collect::<Vec<i32>>()
    )
}

/// Each sheet, for a class with these names.
fn sheets() -> Vec<(String, &'static [&'static str])> {
    let header = "title: 'Test -- R&D_100%'\nseed: 1\nroster: class.csv\nrepeats: allow\n\
                  course: Algebra II\ndate: 2026-03-05\nduration: 45\n";
    let long_title = header.replace("Test", &"A very long title 長い題名 ".repeat(6));
    let narrow =
        "paper: b5\ncolumns: 2\nduplex: true\nstyle: {long_division: true, scaling: none}\n";
    vec![
        (format!("{header}style: {{long_division: true}}{MIXED_TASKS}"), &NAMES[..2]),
        (format!("{long_title}{narrow}{MIXED_TASKS}"), &NAMES[2..]),
        (format!("{header}{narrow}{}", wide_problems()), &NAMES[..1]),
    ]
}

fn built(sheet: &str, names: &[&str], flags: &[&str]) -> Desk {
    let desk = Desk::with_sheet(sheet);
    let rows =
        names.iter().enumerate().map(|(index, name)| format!("\"{name}\",00{index}123456,2B\n"));
    desk.write("class.csv", "Name,ID,Class\n".to_owned() + &rows.collect::<String>());
    desk.build(&[&["--format", "tex,html"], flags].concat()).succeeds();
    desk
}

fn check_tex(lang: &str) {
    for (sheet, names) in sheets() {
        let desk = built(&sheet, names, &["--lang", lang]);
        for document in DOCUMENTS {
            let log = typeset(&desk, "xelatex", document);
            assert_eq!(log.matches("\nsturmsheet-variant ").count(), names.len());
            let text = desk.pdf_text(&format!("out/{document}.pdf")).replace([' ', '\n'], "");
            assert!(text.contains("--R&D_100%"), "{document}");
            for name in names.iter().filter(|name| name.chars().count() < 30) {
                assert!(text.contains(&name.replace(' ', "")), "no {name} in {document}");
            }
        }
    }
}

#[test]
#[ignore = "needs XeLaTeX and pdftotext"]
fn japanese_pages_are_clean() {
    check_tex("ja");
}

#[test]
#[ignore = "needs XeLaTeX and pdftotext"]
fn polish_pages_are_clean() {
    check_tex("pl");
}

#[test]
#[ignore = "needs XeLaTeX and pdftotext"]
fn russian_pages_are_clean() {
    check_tex("ru");
}

#[test]
#[ignore = "needs XeLaTeX and pdftotext"]
fn english_pages_are_clean() {
    check_tex("en");
}

#[test]
#[ignore = "needs XeLaTeX"]
fn every_task_and_method_is_set_cleanly() {
    for lang in LANGUAGES {
        let desk = built(&every_task(lang), &[], &[]);
        for document in DOCUMENTS {
            typeset(&desk, "xelatex", document);
        }
    }
}

#[test]
#[ignore = "needs pdfLaTeX"]
fn another_compiler_gets_one_error_that_names_the_right_one() {
    let desk = built("lang: pl\nseed: 1\nproblems: [{degree: 3}]", &[], &[]);
    let mut pdflatex = Command::new("pdflatex");
    pdflatex.args(["-interaction=nonstopmode", "problems"]).current_dir(desk.path("out"));
    let printed = Ran::from(pdflatex.output().unwrap()).exits(1).stdout;
    let errors: Vec<&str> = printed.lines().filter(|line| line.starts_with('!')).collect();
    assert!(errors.len() == 1 && errors[0].contains("XeLaTeX"), "{errors:?}");
    assert!(!desk.has("out/problems.pdf"));
}

#[test]
#[ignore = "needs LuaLaTeX"]
fn lualatex_sets_the_same_files() {
    for lang in ["ja", "ru"] {
        let desk = built(&sheets()[1].0, &NAMES[..1], &["--lang", lang]);
        typeset(&desk, "lualatex", "problems");
        typeset(&desk, "lualatex", "solutions");
    }
}

#[test]
#[ignore = "needs XeLaTeX"]
fn the_highest_degree_stays_on_the_page() {
    let sheet = format!("seed: 1\nvariants: 1\nproblems:\n  - polynomial: {}\n", polynomial(100));
    let desk = built(&sheet, &[], &["--lang", "pl"]);
    for document in DOCUMENTS {
        typeset(&desk, "xelatex", document);
    }
}

#[test]
#[ignore = "needs XeLaTeX"]
fn long_entries_and_instructions_stay_on_the_smallest_page() {
    let instructions = "Read this with care. ".repeat(400);
    let sheet = format!(
        "seed: 1\nroster: class.csv\npaper: b5\ncolumns: 2\ninstructions: {instructions}\n\
         problems: [{{degree: 3, space: 220mm, points: 100}}, {{degree: 3, space: 300mm}}]"
    );
    let desk = Desk::with_sheet(&sheet);
    desk.write(
        "class.csv",
        "Name,ID,Class\nWOLFESCHLEGELSTEINHAUSEN,MW2026000123456789,Mathematics-Honours 101\n",
    );
    for lang in LANGUAGES {
        desk.build(&["--format", "tex", "--lang", lang]).succeeds();
        typeset(&desk, "xelatex", "problems");
    }
}

#[test]
#[ignore = "needs XeLaTeX"]
#[should_panic(expected = "Missing character: There is no 김")]
fn a_glyph_that_no_font_has_shows_in_the_log() {
    let desk = built("seed: 1\nroster: class.csv\nproblems: [{degree: 3}]", &["김 Lee"], &[]);
    typeset(&desk, "xelatex", "problems");
}

#[test]
#[ignore = "needs XeLaTeX and pdftotext"]
fn the_example_school_has_its_letterhead_and_its_words() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/school-templates");
    let sheet = "seed: 1\nvariants: 1\nproblems: [{degree: 3}]";
    let desk = built(sheet, &[], &["--lang", "en", "--templates", folder]);
    typeset(&desk, "xelatex", "problems");
    for page in [desk.pdf_text("out/problems.pdf"), desk.read("out/problems.html")] {
        assert!(page.contains("Riverside School") && page.contains("Pupil:"), "{page}");
    }
}

/// Replaces the page with the start of everything that reaches past the right margin.
const FIND_OVERFLOW: &str = "<script>
const past = [...document.querySelectorAll('.column, .sheet')].flatMap(box => {
  const edge = box.getBoundingClientRect().right - parseFloat(getComputedStyle(box).paddingRight);
  return [...box.querySelectorAll('math, table, svg, span, b, h1')]
    .filter(item => item.getBoundingClientRect().right > edge + 1).map(item => item.textContent.slice(0, 60));
});
document.documentElement.textContent = 'past the margin: ' + JSON.stringify(past.slice(0, 5));
</script>";

#[test]
#[ignore = "needs Chromium"]
fn html_pages_stay_inside_their_margins() {
    for lang in LANGUAGES {
        for (sheet, names) in &sheets()[1..] {
            let desk = built(sheet, names, &["--lang", lang]);
            for document in DOCUMENTS {
                desk.write("page.html", desk.read(&format!("out/{document}.html")) + FIND_OVERFLOW);
                let found = chromium(&desk, "page.html", "--dump-dom");
                assert!(found.contains("past the margin: []"), "{lang} {document}: {found}");
            }
        }
    }
}
