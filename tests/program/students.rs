//! Who is who when the class list changes.

use super::*;

/// Builds one list and then the other. For each row of the second, the row of the first whose
/// paper it has, from 1; 0 for a new paper.
#[track_caller]
fn papers_after(first: &str, second: &str) -> (Vec<usize>, Ran) {
    let (desk, _) = dealt(first);
    papers_in(&desk, second, &[])
}

#[track_caller]
fn papers_in(desk: &Desk, list: &str, flags: &[&str]) -> (Vec<usize>, Ran) {
    let papers = || desk.column("variant").into_iter().zip(desk.column("problems"));
    let before: Vec<_> = papers().collect();
    desk.write("class.csv", list);
    let ran = desk.deal(flags);
    let row = |paper| before.iter().position(|old| *old == paper).map_or(0, |index| index + 1);
    (papers().map(row).collect(), ran)
}

const RUNNING: &str = "ID,Name\n1,Ewa Sowa\n2,Jan Lis\n3,Ola Bąk\n";

#[test]
fn an_id_that_only_counts_the_rows_moves_nobody() {
    let (papers, ran) =
        papers_after(RUNNING, "ID,Name\n1,Adam Kot\n2,Ewa Sowa\n3,Jan Lis\n4,Ola Bąk\n");
    assert_eq!(papers, [0, 1, 2, 3]);
    assert!(!ran.says("new in the class: Adam Kot").stderr.contains("no longer"));

    assert_eq!(papers_after(RUNNING, "ID,Name\n1,Jan Lis\n2,Ola Bąk\n").0, [2, 3]);
    let (papers, ran) = papers_after(RUNNING, "ID,Name\n1,Ewa Sowa\n2,Igor Wilk\n3,Ola Bąk\n");
    assert_eq!(papers, [1, 0, 3]);
    ran.says("no longer in the class: Jan Lis");
}

#[test]
fn ids_that_count_from_a_class_s_own_number_move_nobody_either() {
    let first = "学籍番号,氏名\n2101,青木 葵\n2102,加藤 蓮\n2103,佐藤 凛\n";
    let second = "学籍番号,氏名\n2101,青木 葵\n2102,井上 湊\n2103,加藤 蓮\n2104,佐藤 凛\n";
    assert_eq!(papers_after(first, second).0, [1, 0, 2, 3]);
}

#[test]
fn another_class_under_the_same_ids_is_another_class() {
    for lead in ["", "21", "s0"] {
        let list =
            |names: [&str; 2]| format!("ID,Name\n{lead}1,{}\n{lead}2,{}\n", names[0], names[1]);
        let (desk, before) = dealt(&list(["Ewa Sowa", "Jan Lis"]));
        let first = desk.files("out");
        desk.write("class.csv", list(["Ewa Wilk", "Tom Lee"]));
        desk.deal(&[]).says("another class").says("Ewa Sowa, Jan Lis");
        assert_eq!(desk.files("out")["sheet.earlier-1.json"], first["sheet.json"]);
        assert_eq!(desk.files("out")["answers.earlier-1.csv"], first["answers.csv"]);

        desk.write("class.csv", list(["Ewa Sowa", "Jan Lis"]));
        desk.deal(&[]).says("another class");
        assert_eq!(desk.handed(), before);
    }
}

#[test]
fn a_new_name_under_the_same_id_keeps_its_paper_and_is_pointed_out() {
    let (papers, ran) = papers_after(RUNNING, &RUNNING.replace("Ewa Sowa", "Ewa Kowalczyk"));
    assert_eq!(papers, [1, 2, 3]);
    ran.says("Ewa Sowa → Ewa Kowalczyk").says("answers.earlier-1.csv");

    let first = "ID,Name\n20260145,Ilya Shchukin\n20260377,Anna Yolkina\n";
    let second = "ID,Name\n20260377,Ёлкина Анна\n20260145,Щукин Илья\n";
    assert_eq!(papers_after(first, second).0, [2, 1]);
}

#[test]
fn namesakes_are_told_apart_by_their_numbers_or_else_by_their_order() {
    for column in ["No.", "ID"] {
        let first = format!("{column},Name\n1,Jan Lis\n2,Jan Lis\n3,Ola Bąk\n");
        let after = |rows: &str| papers_after(&first, &format!("{column},Name\n{rows}"));
        assert_eq!(after("2,Jan Lis\n3,Ola Bąk\n").0, [2, 3]);
        assert_eq!(after("1,Adam Kot\n2,Jan Lis\n3,Jan Lis\n4,Ola Bąk\n").0, [0, 1, 2, 3]);
        after("1,Jan Lis\n2,Ola Bąk\n").1.says("check that the key").says("answers.earlier-1.csv");
    }
}

#[test]
fn a_respelt_name_can_be_made_one_student_again() {
    let (desk, before) = dealt("Sam Reed\nMia Holt\n");
    desk.write("class.csv", "Sam Reid\nMia Holt\n");
    desk.deal(&[]).says(r#"--same "Sam Reed=Sam Reid""#);
    for _ in 0..2 {
        desk.deal(&["--same", "Sam Reed=Sam Reid"]);
        assert_eq!(desk.handed()["Sam Reid"], before["Sam Reed"]);
        assert_eq!(desk.column("variant"), [1, 2]);
    }
    assert!(desk.has("out/answers.earlier-2.csv") && !desk.has("out/answers.earlier-3.csv"));
    assert!(!desk.read("out/sheet.json").contains("Reed"));
    desk.build(&["--same", "Sam Reed"]).refuses("two names");
    desk.build(&["--same", "Sam Reid=Nobody"]).refuses("Nobody");
}

#[test]
fn a_late_student_can_take_the_spare_sheet_that_they_were_given() {
    let desk = class("Sam Reed\n");
    desk.add_keys("spare: 1");
    desk.deal(&[]);
    assert_eq!(
        papers_in(&desk, "Mia Holt\nSam Reed\n", &["--same", "variant:2=Mia Holt"]).0,
        [2, 1, 0]
    );
}

#[test]
fn a_list_that_is_now_read_better_keeps_everybody_s_paper() {
    // Windows-1254 taken for 1252, and 1253 for 1251.
    let (papers, _) =
        papers_after("Name\nAyþe Yýlmaz\nНЯкпт Мбэспт\n", "Name\nΝίκος Μαύρος\nAyşe Yılmaz\n");
    assert_eq!(papers, [2, 1]);

    // The first release wrote no language, and dropped this surname.
    let (desk, _) = dealt("Name\nTess\nMia Holt\n");
    desk.edit("out/sheet.json", "\"lang\": \"en\",", "");
    assert_eq!(papers_in(&desk, "Name\nTess Null\nMia Holt\n", &[]).0, [1, 2]);
}
