//! What a build keeps of files that its record does not account for.

use super::*;

const HTML: [&str; 2] = ["--format", "html"];

fn unseeded() -> (Desk, BTreeMap<String, Vec<u8>>) {
    let desk = class(NAMES);
    desk.edit("sheet.yaml", "seed: 5\n", "");
    desk.build(&HTML).succeeds();
    let files = desk.files("out");
    (desk, files)
}

#[track_caller]
fn assert_all_kept(desk: &Desk, before: &BTreeMap<String, Vec<u8>>) {
    let now = desk.files("out");
    for (name, bytes) in before {
        assert!(now.get(&name.replace('.', ".earlier-1.")) == Some(bytes), "{name} was not kept");
    }
}

#[test]
fn a_deleted_record_loses_no_file() {
    let (desk, mut before) = unseeded();
    std::fs::remove_file(desk.path("out/sheet.json")).unwrap();
    before.remove("sheet.json");
    desk.build(&HTML).succeeds().says("sheet.json is gone").says("answers.earlier-1.html");
    assert_all_kept(&desk, &before);
}

#[test]
fn a_deleted_record_that_the_seed_makes_again_is_no_loss() {
    let (desk, _) = dealt(NAMES);
    std::fs::remove_file(desk.path("out/sheet.json")).unwrap();
    assert_eq!(desk.deal(&[]).stderr, "");
    assert_eq!(desk.files("out").len(), 2);
}

#[test]
fn another_sheet_in_the_folder_is_named_and_loses_no_file() {
    for other in ["exam.yaml", "exam/sheet.yaml"] {
        let (desk, before) = unseeded();
        desk.write(other, desk.read("sheet.yaml").replace("Quiz", "Exam"));
        desk.run(&["build", other, "--format", "html", "--roster", "class.csv"])
            .succeeds()
            .says(&format!("built from sheet.yaml, and is now built from {other}"));
        assert_all_kept(&desk, &before);
    }
}

#[test]
fn a_sheet_that_is_renamed_or_named_by_another_path_is_the_same_sheet() {
    let (desk, _) = dealt(NAMES);
    desk.edit("sheet.yaml", "Quiz", "Test");
    let build = |path: &str| desk.run(&["build", path, "--format", "json"]).succeeds().stderr;
    assert_eq!(build(desk.path("sheet.yaml").to_str().unwrap()), "");
    std::fs::rename(desk.path("sheet.yaml"), desk.path("quiz.yaml")).unwrap();
    assert_eq!(build("quiz.yaml"), "");
}

#[test]
fn going_back_to_an_earlier_record_keeps_the_later_key() {
    let (desk, before) = dealt(NAMES);
    desk.deal(&["--reroll", "Jan Żuk"]);
    let later_key = desk.read("out/answers.csv");
    desk.write("out/sheet.json", desk.read("out/sheet.earlier-1.json"));
    desk.deal(&[]).says("not the record that");
    assert_eq!(desk.handed(), before);
    assert_eq!(desk.read("out/answers.earlier-2.csv"), later_key);
}

#[test]
fn the_key_is_kept_in_every_format_that_it_had() {
    let (desk, before) = unseeded();
    desk.deal(&["--seed", "1"]);
    let kept = desk.files("out");
    assert!(kept["answers.earlier-1.html"] == before["answers.html"]);
    assert!(kept["answers.earlier-1.csv"] == before["answers.csv"]);
    assert!(!kept.contains_key("solutions.earlier-1.html"));
}
