//! What is in the output folder.

use super::*;

fn names(desk: &Desk, folder: &str) -> Vec<String> {
    desk.files(folder).into_keys().collect()
}

#[test]
fn without_tex_it_writes_html_and_tex_and_says_how_to_get_pdfs() {
    let desk = class(NAMES);
    let ran = desk.run_without_tex(&["build", "sheet.yaml", "-o", "2年 #1/out put"]);
    ran.succeeds()
        .says("no TeX engine")
        .says("install")
        .prints("4 students")
        .prints("Problem 2: 4 ");
    let expected = "answers.csv answers.html answers.tex problems.html problems.tex sheet.json \
                    solutions.html solutions.tex";
    assert_eq!(names(&desk, "2年 #1/out put").join(" "), expected);

    for flags in [["--format", "pdf"], ["--engine", "tectonic"]] {
        desk.run_without_tex(&[&["build", "sheet.yaml"], &flags[..]].concat())
            .exits(1)
            .says("found");
        assert!(!desk.has("out"));
    }
}

#[test]
fn a_refused_sheet_creates_nothing_and_points_at_its_line() {
    let desk = Desk::with_sheet(
        "variants: 9\nproblems:\n  - {task: count, factors: [x^2 - a], where: {a: [2, 3]}}\n",
    );
    desk.build(&["--format", "tex"]).refuses("sheet.yaml:3");
    desk.run_without_tex(&["build", "sheet.yaml", "--format", "pdf"]).refuses("sheet.yaml:3");
    assert!(!desk.has("out"));
    desk.run(&["build", "absent.yaml"]).refuses("absent.yaml");
    desk.write("sheet.yaml", sheet(&[CUBIC]));
    desk.build(&[]).refuses("class.csv").says("sheet.yaml:3");
    desk.build(&["--variants", "2", "--format", "tex", "--split"]).refuses("split");
    desk.build(&["--variants", "2", "-o", "sheet.yaml"]).refuses("not a folder");
}

#[test]
fn the_class_list_is_found_from_the_sheets_folder() {
    let desk = Desk::new();
    desk.write("term 1/sheet.yaml", sheet(&[CUBIC]));
    desk.write("term 1/class.csv", NAMES);
    desk.run(&["build", "term 1/sheet.yaml", "--format", "json"]).succeeds().prints("4 students");
}

#[test]
fn files_of_other_formats_stay_only_while_they_are_current() {
    let desk = class(NAMES);
    desk.build(&["--format", "html,qti", "--split"]).succeeds();
    desk.build(&["--format", "moodle"]).succeeds();
    assert!(desk.has("out/problems.html") && desk.has("out/qti.zip") && desk.has("out/students"));

    desk.write("out/notes.txt", "mine");
    desk.write("out/answers.html", "edited");
    desk.deal(&["--reroll", "Jan Żuk"]).says("problems.html").says("answers.outdated-1.html");
    let expected = "answers.csv answers.earlier-1.csv answers.outdated-1.html notes.txt \
                    sheet.earlier-1.json sheet.json";
    assert_eq!(names(&desk, "out").join(" "), expected);
    assert!(!desk.has("out/students"));
}

#[test]
fn a_file_that_is_not_ours_is_never_overwritten() {
    let desk = class(NAMES);
    desk.write("out/problems.tex", "last year's");
    desk.build(&["--format", "tex"]).succeeds().says("problems.kept-1.tex");
    desk.write("out/problems.tex", "edited");
    desk.build(&["--format", "tex"]).succeeds().says("problems.kept-2.tex");
    assert_eq!(desk.read("out/problems.kept-1.tex"), "last year's");
    assert_eq!(desk.read("out/problems.kept-2.tex"), "edited");
    assert!(desk.read("out/problems.tex").contains("\\begin{document}"));
}

#[test]
fn each_student_gets_html_under_a_safe_name() {
    let long = "Ж".repeat(90);
    let desk = class(&format!("Name\n../../up\nCON\n髙橋　花子\n<b>:*?\n{long}\nAnna Wrona\n"));
    desk.write("out/students/mine.txt", "mine");
    desk.build(&["--format", "html", "--split"]).succeeds().prints("students/ (12 files)");
    let stems = [
        "01-up",
        "02-CON",
        "03-髙橋_花子",
        "04-b",
        &format!("05-{}", &long[..100]),
        "06-Anna_Wrona",
    ];
    let files =
        stems.map(|stem| [format!("{stem}-problems.html"), format!("{stem}-solutions.html")]);
    assert_eq!(
        names(&desk, "out/students"),
        [files.as_flattened(), &["mine.txt".to_owned()]].concat()
    );
    let own = desk.read("out/students/06-Anna_Wrona-solutions.html");
    assert!(own.contains("Anna Wrona") && !own.contains("花子"));

    desk.write("class.csv", "Anna Wrona\n");
    desk.build(&["--format", "html", "--split"]).succeeds();
    assert_eq!(names(&desk, "out/students"), [&files[5][..], &["mine.txt".to_owned()]].concat());
}

#[test]
fn answers_csv_opens_in_each_countrys_excel_and_runs_nothing() {
    let desk = class("Name,ID\n=1+1,007\n\"Ann \"\"A;B\"\" Lee\",@x\nZoë Marsh,1234567890123456\n");
    desk.write("sheet.yaml", sheet(&["  - {task: [count, approximate], polynomial: -x - 1/2}\n"]));
    for (lang, separator) in [("ja", b','), ("pl", b';'), ("ru", b';'), ("en", b',')] {
        desk.deal(&["--lang", lang]);
        let text = desk.read("out/answers.csv");
        assert!(text.starts_with('\u{FEFF}') && text.ends_with("\r\n"));
        let mut reader =
            csv::ReaderBuilder::new().delimiter(separator).from_reader(text.as_bytes());
        let rows: Vec<csv::StringRecord> = reader.records().map(Result::unwrap).collect();
        let students: Vec<_> = rows.iter().map(|row| (&row[2], &row[3])).collect();
        let expected =
            [("\t007", "'=1+1"), ("'@x", "Ann \"A;B\" Lee"), ("\t1234567890123456", "Zoë Marsh")];
        assert_eq!(students, expected);
        assert!(rows.iter().flatten().all(|cell| !cell.starts_with(['=', '+', '-', '@'])));
        assert!(rows[0][7].contains(if separator == b';' { "0,50" } else { "0.50" }), "{text}");
        let is_all_quoted = |line: &str| line.starts_with('"') && !line.contains(";w");
        assert!(separator == b',' || text.lines().skip(1).all(is_all_quoted), "{text}");
    }
}

#[test]
fn two_builds_at_once_agree_on_one_seed() {
    let desk = Desk::with_sheet(&format!("variants: 8\nproblems:\n{CUBIC}"));
    let ran = std::thread::scope(|scope| {
        [(); 3]
            .map(|()| scope.spawn(|| desk.build(&["--format", "html"])))
            .map(|run| run.join().unwrap())
    });
    let seed = desk.json("out/sheet.json")["seed"].as_str().unwrap().to_owned();
    ran.into_iter().for_each(|ran| drop(ran.succeeds().prints(&format!("Seed: {seed}"))));
    assert_eq!(names(&desk, "out").len(), 5);
}

#[test]
fn a_templates_folder_gives_its_wording_and_pictures() {
    let desk = class(NAMES);
    desk.write("school/wording/en.ftl", "layout-name = Pupil\n");
    desk.write("school/logo.png", "a picture");
    desk.write("school/letter.docx", "something else");
    desk.build(&["--format", "tex", "--templates", "school"]).succeeds();
    assert!(desk.read("out/answers.csv").contains("Pupil"));
    assert!(desk.has("out/logo.png") && !desk.has("out/letter.docx"));
    desk.build(&["--templates", "absent"]).refuses("absent");
}

#[test]
fn a_picture_in_the_output_folder_itself_stays_the_users() {
    let desk = class(NAMES);
    desk.write("out/logo.png", "a picture");
    desk.build(&["--format", "tex", "--templates", "out"]).succeeds();
    desk.deal(&["--lang", "pl"]).says("problems.tex");
    assert_eq!(desk.read("out/logo.png"), "a picture");
}

#[test]
fn the_sheet_is_found_where_none_is_named() {
    let desk = Desk::new();
    let build = || desk.run(&["build", "--format", "json"]);
    build().refuses("no sheet.yaml").says("sturmsheet init");
    let variants = |count: usize| format!("variants: {count}\nproblems:\n{QUADRATIC}");
    desk.write("quiz.yaml", variants(2));
    build().succeeds().prints("Variants: 2");
    desk.write("exam.yml", variants(3));
    build().refuses("exam.yml, quiz.yaml");
    desk.write("sheet.yaml", variants(4));
    build().succeeds().prints("Variants: 4");
}

#[test]
fn a_class_list_or_a_record_in_place_of_the_sheet_is_named_as_such() {
    let (desk, _) = dealt(NAMES);
    desk.write("class.xlsx", b"PK\x03\x04\x14\x00\x00\xff");
    for list in ["class.csv", "class.xlsx"] {
        desk.run(&["build", list]).refuses("class list").says(&format!("--roster \"{list}\""));
    }
    desk.run(&["build", "out/sheet.json"]).refuses("is a record");
}
