//! Who on a list is a student, and what is known of them.

use super::*;

#[track_caller]
fn assert_noted(text: &str, names: &str, note: &str) {
    let roster = list(text);
    assert_eq!(names_of(&roster), names, "{text}");
    assert!(notes(&roster).concat().contains(note), "{text}: {:?}", notes(&roster));
}

#[test]
fn those_who_have_left_get_no_sheet() {
    for (text, names) in [
        ("Name,Enrolment status\nIda Sowa,Active\nJan Lis,Dropped (late)", "Ida Sowa"),
        ("imie;nazwisko;skreslony;rezygnacja\nIda;Sowa;0;0\nJan;Lis;0;1", "Ida Sowa"),
        ("ФИО;Примечание\nКим Ян;староста\nЛи Ада;выбыла 12.10", "Ким Ян"),
        ("氏名,在籍状況\n林 愛,在籍\n森 翼,転出", "林 愛"),
        ("Name,Active\nIda Sowa,yes\nJan Lis,no", "Ida Sowa"),
        ("ФИО\nКим Ян\nЛи Ада (отчислена)", "Ким Ян"),
    ] {
        assert_noted(text, names, "row 3: left out as dropped");
    }
}

#[test]
fn staff_get_no_sheet() {
    for (text, names) in [
        ("Name,Roles\nIda Sowa,\"Teacher, Student\"\nJan Lis,\"Teacher, Manager\"", "Ida Sowa"),
        ("Uczeń;Rola\nIda Sowa;Student\nJan Lis;Prowadzący", "Ida Sowa"),
        ("ФИО;Роль\nКим Ян;Студент\nЛи Ада;Преподаватель", "Ким Ян"),
        ("# 氏名,# ロール\n林 愛,履修生\n森 翼,担当教員\n#end", "林 愛"),
        ("Ida Sowa\nTeachers\nJan Lis\n\nEwa Kot", "Ida Sowa/Ewa Kot"),
    ] {
        assert_noted(text, names, "row 3: left out as a teacher");
    }
}

#[test]
fn a_student_is_not_left_out_for_a_word_that_only_looks_like_a_status() {
    assert_names(&[
        ("Name,Notes\nIda Sowa,left-handed\nJan Lis,ask the teacher", "Ida Sowa/Jan Lis"),
        ("Name,Status\nIda Sowa,Left early\nJan Lis,Absent", "Ida Sowa/Jan Lis"),
        ("Name,Role\nIda Sowa,Teacher\nJan Lis,Teacher", "Ida Sowa/Jan Lis"),
        ("Name,ID,Class\nIda Sowa,7,2B\n\nJan Lis,,", "Ida Sowa/Jan Lis"),
        ("Stan van Dijk\nSid de Vries\nTeam Lee", "Stan van Dijk/Sid de Vries/Team Lee"),
    ]);
}

#[test]
fn a_meeting_report_gives_each_attendee_once() {
    let report = "1. Overview\nTitle\tAlgebra\n\n2. People\nName\tJoined\tEmail\tRole\n\
        Ewa Kot\t9:00\te@example.org\tOrganiser\nIda Sowa\t9:01\ti@example.org\tPresenter\n\n\
        3. What happened\nName\tAction\tTime\nEwa Kot\tSpoke\t9:05\nIda Sowa\tRaised hand\t9:06";
    assert_noted(report, "Ida Sowa", "row 6: left out as a teacher");
}

#[test]
fn test_groups_come_from_headings_or_a_column_but_not_from_classes() {
    let groups = |text| list(text).students.iter().map(|it| it.test_group).collect::<Vec<_>>();
    for text in [
        "Grupa A\nIda Sowa\n\nGrupa B\nJan Lis",
        "1 вариант\nКим Ян\n2 вариант\nЛи Ада",
        "Aグループ\n林 愛\nBグループ\n森 翼",
        "Uczeń;Klasa;Grupa\nIda Sowa;2B;A\nJan Lis;2B;B",
        "ФИО;Группа;Вариант\nКим Ян;2;I\nЛи Ада;1;II",
    ] {
        assert_eq!(groups(text), [Some(1), Some(2)], "{text}");
    }
    for text in [
        "Uczeń;Grupa\nIda Sowa;2A\nJan Lis;2B",
        "Name,Class\nIda Sowa,A\nJan Lis,B",
        "Section C\nIda Sowa\nKlasa IIb\nJan Lis",
    ] {
        assert_eq!(groups(text), [None, None], "{text}");
    }
}

#[test]
fn headers_are_known_through_decoration() {
    assert_names(&[
        ("# 氏名（英語）,# 氏名\nHAYASHI Ai,林 愛", "林 愛"),
        ("Name (parent),Name (as in passport),City\nEwa Kot,Ida Sowa,Radom", "Ida Sowa"),
        ("Czas;1. Imię i nazwisko;Miasto\n9:00;Ida Sowa;Radom", "Ida Sowa"),
        ("姓(カナ),名(カナ),氏名\nハヤシ,アイ,林 愛", "林 愛"),
        ("Ida Sowa\nStudent (new)\nJan Lis", "Ida Sowa/Student (new)/Jan Lis"),
    ]);
    assert_eq!(list("ID (СНИЛС);ФИО\n123;Ким Ян").students[0].id, None);
}

#[test]
fn a_row_that_is_read_better_keeps_its_key() {
    let roster = list("Name,OrgDefinedId\nIda Sowa,#007\nIda Sowa,#008");
    assert_eq!(roster.students[1].id.as_deref(), Some("008"));
    assert_eq!(roster.students[0].key, "name:ida sowa");
    assert!(roster.messages.is_empty());

    let roster = list("Last name,First name\nNull,Ida\nNULL,Jan\nBRAK,EWA");
    assert_eq!(names_of(&roster), "Ida Null/Jan/EWA BRAK");
    assert_eq!(roster.students[0].key, "name:ida");

    let joined = "علی\u{200c}رضا کریمی";
    assert_eq!(names_of(&list(joined)), joined);
    assert_eq!(keys(joined), keys(&joined.replace('\u{200c}', "")));
}

#[test]
fn ids_that_a_spreadsheet_rounded_are_noted() {
    let text = "ID;Name\n3,1E+12;Ida Sowa\n202412345678901000;Jan Lis\n100;Ewa Kot";
    assert_noted(text, "Ida Sowa/Jan Lis/Ewa Kot", "rows 2, 3: a spreadsheet has rounded");
}

#[test]
fn stray_quotation_marks_never_merge_students_in_silence() {
    for text in
        ["Name,Class\n\"Ida Sowa,2b\nJan Lis,2b\n\"Ewa Kot,2b", "Ola \"Bąk\n\"Ida Sowa\nJan Lis"]
    {
        assert!(refusal(text, &RosterOptions::default()).contains("line 2 is never closed"));
    }
    let merged = list("Name,Class\n\"Ida Sowa,2b\nJan Lis\",2b");
    assert!(notes(&merged)[0].contains("row 2: a name runs over several lines"));
    assert_names(&[("Name,Address\nIda Sowa,\"1 \"\"A\"\" St,\nRadom\"", "Ida Sowa")]);
}

#[test]
fn students_written_as_csv_read_back_the_same() {
    assert_eq!(
        to_csv(&list("1. Ida Sowa\n2. Jan Lis").students),
        "Name,No.\nIda Sowa,1\nJan Lis,2\n"
    );
    let text =
        "Name,Email,SID,Variant\n=1+1,,,A\nIda Sowa,i@example.org,07,B\nJan Lis,,,A\nJan Lis,,,B";
    let students = list(text).students;
    let csv = to_csv(&students);
    assert!(!csv.contains("example") && csv.contains("\n'=1+1"), "{csv}");
    let edited = list(csv + "Ewa Kot\n").students;
    assert_eq!(edited[..4], students);
    assert_eq!(edited[4].key, "name:ewa kot");
}
