//! Next week's job: nothing that was saved or handed out moves by accident.

use crate::driver::{Browser, Visitor, member};
use crate::server::Server;

const CLASS: &str = "Ada Stone\nMia Holt\nSam Reed\nTom King";
const ALL_KEEP: &str = "Everybody keeps the problems that they had.";

/// A quiz for [`CLASS`].
fn start() -> (Server, Browser) {
    let server = Server::start(false);
    let browser = Browser::chromium(&server.origin, Visitor::at_a_desk("en"));
    browser.paste_class(CLASS);
    browser.click("preset-quiz");
    (server, browser)
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn one_file_holds_all_and_its_class_can_be_edited() {
    let (server, browser) = start();
    let before = browser.everybody();
    let project = browser.download("save", "Quiz.sturmsheet");

    browser.visit_elsewhere(&server.origin);
    browser.open_files(&[project]);
    assert_eq!(browser.everybody(), before);
    browser.retype("student-2-name", "Samuel Reid");
    browser.click("add-student");
    browser.press("Aaron Late");
    let after = browser.everybody();
    assert_eq!(after[..4], before);
    assert_eq!(after.len(), 5);
    let notes = browser.text("preview-notes");
    assert!(notes.contains(ALL_KEEP) && notes.contains("Aaron Late"), "{notes}");

    browser.download("save", "Quiz.sturmsheet");
    browser.desk.run(&["build", "Quiz.sturmsheet", "--format", "html"]).succeeds();
    let record = browser.desk.json("out/sheet.json");
    assert_eq!(record["variants"][2]["name"], "Samuel Reid");
    assert_eq!(record["variants"][2]["variant"], 3);
    browser.assert_no_errors();
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn another_moves_one_cell_and_can_be_undone_and_a_draft_survives_until_it_is_removed() {
    let (server, browser) = start();
    let before = browser.everybody();
    browser.click("another-1-0");
    let after = browser.everybody();
    assert_ne!(after[1][0], before[1][0]);
    let mut expected = before.clone();
    expected[1][0] = after[1][0].clone();
    assert_eq!(after, expected);
    browser.click("undo");
    assert_eq!(browser.everybody(), before);
    browser.click("redo");

    browser.visit(&server.origin);
    assert_eq!(browser.everybody(), after);
    browser.click("forget-draft");
    browser.agree();
    assert_eq!(browser.script("return localStorage.length"), 0);
    browser.visit(&server.origin);
    assert!(!browser.text("main").contains("Problem 1"));
    browser.assert_no_errors();
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn replacing_what_was_handed_out_is_said_and_asked_and_the_earlier_version_is_kept() {
    let (_server, browser) = start();
    let before = browser.everybody();
    browser.click("view-files");
    browser.download("get-answers-html", "answers.html");
    let first_key = browser.desk.read("answers.html");
    assert_eq!(browser.text("preview-notes"), ALL_KEEP);

    browser.click("view-everybody");
    browser.click("new-seed");
    let notes = browser.text("preview-notes");
    assert!(notes.contains("This differs") && !notes.contains(ALL_KEEP), "{notes}");
    browser.click("go-back");
    assert_eq!(browser.everybody(), before);

    browser.click("new-seed");
    browser.click("view-files");
    browser.click("get-answers-html");
    browser.agree();
    browser.await_file("answers.html");
    assert_ne!(browser.desk.read("answers.html"), first_key);
    browser.download("get-earlier-0", "Quiz (earlier 1).sturmsheet");
    browser.desk.run(&["build", "Quiz (earlier 1).sturmsheet", "--format", "html"]).succeeds();
    assert_eq!(browser.desk.read("out/answers.html"), first_key);
    browser.assert_no_errors();
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn loose_files_open_with_the_newest_record_and_comments_are_not_lost_in_silence() {
    let server = Server::start(false);
    let desk = &server.desk;
    let sheet = "# For Friday\ntitle: Old\nseed: 7\nroster: class.txt\nproblems:\n  - degree: 3\n";
    desk.write("sheet.yaml", sheet);
    desk.write("class.txt", CLASS);
    desk.build(&["--format", "json"]).succeeds();
    desk.write("sheet-earlier.json", desk.read("out/sheet.json"));
    desk.build(&["--format", "json", "--reroll", "Mia Holt"]).succeeds();

    let browser = Browser::chromium(&server.origin, Visitor::at_a_desk("en"));
    let files = ["class.txt", "sheet-earlier.json", "out/sheet.json", "sheet.yaml"];
    browser.open_files(&files.map(|name| desk.path(name)));
    let project = browser.download("save", "Old.sturmsheet");
    assert_eq!(member(&project, ".json"), desk.read("out/sheet.json"));
    assert_eq!(member(&project, ".yaml"), sheet);

    browser.type_into("field-course", "Algebra");
    browser.click("save");
    browser.agree();
    assert!(member(&browser.await_file("Old.sturmsheet"), ".yaml").contains("Algebra"));
    browser.assert_no_errors();
}
