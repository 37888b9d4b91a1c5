//! `sturmsheet check`, and closed questions over a term.

use serde_json::{Value, json};

use crate::common::Desk;

#[test]
fn a_typed_working_is_marked_and_the_status_is_zero_either_way() {
    let desk = Desk::new();
    let check = |chain: &str, changes: &str, answer: &str| {
        let working = ["--chain", chain, "--changes", changes, "--answer", answer];
        desk.run(
            &[&["check", "x^3-3x+1", "--in", "(0, 2)", "--format", "json"], &working[..]].concat(),
        )
    };
    let steps = json!([
        {"step": "f1", "verdict": "right"},
        {"step": "f2", "verdict": "wrong", "mistake": "sign"},
        {"step": "f3", "verdict": "right"},
        {"step": "changes", "verdict": "follows"},
        {"step": "count", "verdict": "follows"},
    ]);
    assert_eq!(
        check("x^2-1; -2x+1; 1", "2; 2", "0").json(),
        json!({"correct": false, "steps": steps})
    );
    assert_eq!(check("3x^2-3; x-1/2; 9", "2; 0", "2").json()["correct"], true);
    desk.run(&["check", "x^3-3x+1", "--method", "cauchy", "--answer", "3"]).refuses("variation");
    check("x^2-1; 2x^^1", "", "").refuses("2x^^1");
    desk.run(&["check", "x^3-3x+1"]).refuses("nothing to check");
}

#[test]
fn a_student_is_found_in_the_record_and_given_points_in_the_sheet_s_language() {
    let desk = Desk::with_sheet(
        "version: 2\nlang: pl\nroster: class.txt\nproblems:\n\
         - {degree: 3}\n- {polynomial: x^3-3x+1, interval: '(0, 2)', points: 5}",
    );
    desk.write("class.txt", "Anna Nowak\nJan Kowalski\n");
    desk.build(&["--format", "json"]).succeeds();
    let check = |student: &str, flags: &[&str]| {
        let place = ["check", "--record", "out/sheet.json", "--student", student, "--problem", "2"];
        desk.run(&[&place[..], &["--chain", "x^2-1; -2x+1"], flags].concat())
    };
    check("Jan Kowalski", &[]).succeeds().prints("bez zmiany znaku").prints("Co najwyżej 4 z 5");
    check("Jan Kowalski", &["--format", "html"]).succeeds().prints("<math");
    check("Ewa", &[]).refuses("Ewa");
}

#[test]
fn the_right_choice_is_spread_evenly_and_stays_when_the_class_grows() {
    let desk = Desk::with_sheet(
        "version: 2\nseed: 1\nproblems: [{degree: 3, interval: random, choices: 4}]",
    );
    let class_of = |size: &str| -> Vec<Value> {
        desk.build(&["--variants", size, "--format", "moodle"]).succeeds();
        let record = desk.json("out/sheet.json");
        record["variants"].as_array().unwrap().iter().map(|it| it["problems"][0].clone()).collect()
    };
    let first = class_of("10");
    let grown = class_of("16");
    assert_eq!(first, grown[..10]);
    for place in 0..4 {
        let here: Vec<&Value> =
            grown.iter().filter(|problem| problem["correct"] == place).collect();
        assert_eq!(here.len(), 4);
        assert!(
            here.iter().all(|problem| problem["choices"][place] == problem["answers"]["count"])
        );
    }
    assert_eq!(desk.read("out/moodle.xml").matches("type=\"multichoice\"").count(), 16);
}
