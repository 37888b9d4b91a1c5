//! A build that fails or is cut short loses nothing. A shell script stands in for TeX.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};
use std::time::Duration;

use super::*;

const BUILD: [&str; 2] = ["build", "sheet.yaml"];
const WRITES_A_PDF: &str = "echo \"$name\" >> \"$desk/runs\"; echo \"$$ %%EOF\" > \"$name.pdf\"";

/// The script is given the document's `$name` and the `$desk`.
fn install_engine(desk: &Desk, engine: &str, script: &str) {
    let path = format!("bin/{engine}");
    let prelude = "#!/bin/sh\nfor last; do :; done; name=${last%.tex}; desk=${0%/bin/*}";
    desk.write(&path, format!("{prelude}\n{script}\n"));
    fs::set_permissions(desk.path(&path), fs::Permissions::from_mode(0o755)).unwrap();
}

/// Built once, and then given a newcomer.
fn due_for_a_rebuild() -> Desk {
    let desk = class(NAMES);
    install_engine(&desk, "xelatex", WRITES_A_PDF);
    desk.run_without_tex(&BUILD).succeeds();
    desk.write("class.csv", format!("{NAMES}Adam Nowy\n"));
    desk
}

#[test]
fn tex_runs_only_for_what_changed() {
    let desk = due_for_a_rebuild();
    let runs = || {
        desk.write("runs", "");
        desk.run_without_tex(&BUILD).succeeds();
        desk.read("runs")
    };
    assert_eq!(runs().lines().count(), 3);
    assert_eq!(runs(), "");
    fs::remove_file(desk.path("out/answers.pdf")).unwrap();
    assert_eq!(runs(), "answers\n");
    desk.write("out/problems.pdf", "spoilt");
    assert_eq!(runs(), "problems\n");
}

#[test]
fn a_tex_failure_is_a_few_lines_and_keeps_the_log_and_the_old_files() {
    let desk = due_for_a_rebuild();
    let before = desk.files("out");
    let fails = "echo \"! LaTeX Error: File \\`pict2e.sty' not found.\" > \"$name.log\"; exit 1";
    install_engine(
        &desk,
        "xelatex",
        &format!("if [ $name = answers ]; then {fails}; fi; {WRITES_A_PDF}"),
    );
    let ran = desk.run_without_tex(&BUILD).exits(1).says("pict2e.sty is missing").says("install");
    assert!(ran.stderr.lines().count() < 8);
    ran.says("out/.sturmsheet/answers.log");
    assert!(desk.read("out/.sturmsheet/answers.log").contains("LaTeX Error"));
    assert_eq!(desk.files("out"), before);
}

#[test]
fn half_a_pdf_is_a_failure_whatever_tex_says() {
    let desk = due_for_a_rebuild();
    let before = desk.files("out");
    install_engine(&desk, "xelatex", "echo %PDF-1.5 > \"$name.pdf\"; echo No space left on device");
    desk.run_without_tex(&BUILD).exits(1).says("disk is full");
    assert_eq!(desk.files("out"), before);
}

#[test]
fn an_interrupted_or_killed_build_leaves_the_old_files() {
    for signal in ["-INT", "-TERM", "-KILL"] {
        let desk = due_for_a_rebuild();
        let before = desk.files("out");
        let waits =
            ": > \"$desk/started\"; while [ -e \"$desk/started\" ]; do /bin/sleep 0.1; done";
        install_engine(&desk, "xelatex", waits);
        let mut command = desk.command(&BUILD);
        let child = command.env("PATH", desk.path("bin")).stderr(Stdio::piped()).spawn();
        let mut child = child.unwrap();
        while !desk.has("started") {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(Duration::from_millis(20));
        }
        let kill = format!("kill {signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        let ran = Ran::from(child.wait_with_output().unwrap());
        if signal != "-KILL" {
            ran.exits(1).says("interrupted");
        }
        assert_eq!(desk.files("out"), before);

        desk.deal(&[]).says("Adam Nowy");
    }
}

#[test]
fn tectonic_is_used_when_it_is_the_only_engine() {
    let desk = class(NAMES);
    install_engine(&desk, "tectonic", &format!("[ $1 = --untrusted ] && {{ {WRITES_A_PDF}; }}"));
    desk.run_without_tex(&BUILD).succeeds().prints("problems.pdf");
}

#[test]
fn doctor_says_which_language_lacks_what() {
    let desk = Desk::new();
    let fails = "echo '! Package fontspec Error: The font \"Mincho\" cannot be found.' > \"$name.log\"; exit 1";
    let is_japanese = "case $(/bin/cat \"$name.tex\") in *髙*)";
    install_engine(&desk, "xelatex", &format!("{is_japanese} {fails};; esac; {WRITES_A_PDF}"));
    let ran = desk.run_without_tex(&["doctor"]).exits(1).says("install");
    ran.prints("ja  the font Mincho is missing").prints("ru  works");
}

/// As MiKTeX does, it installs packages on its first run under a lock, and fails beside that run.
const MIKTEX: &str = r#"if [ ! -e "$desk/packages" ]; then
    /bin/mkdir "$desk/lock" || { echo "MiKTeX: could not get the lock"; : > "$desk/gave-up"; exit 1; }
    /bin/sleep 0.3; : > "$desk/packages"
fi"#;

#[test]
fn miktex_installs_its_packages_in_one_run_alone() {
    for is_known_beforehand in [true, false] {
        let desk = class(NAMES);
        install_engine(&desk, "xelatex", &format!("{MIKTEX}\n{WRITES_A_PDF}"));
        if is_known_beforehand {
            install_engine(&desk, "initexmf", "");
        }
        desk.run_without_tex(&BUILD).succeeds().prints("problems.pdf");
        assert!(!(is_known_beforehand && desk.has("gave-up")));
    }
}

#[test]
fn a_small_tex_live_is_completed_and_not_replaced() {
    let desk = class(NAMES);
    install_engine(&desk, "tlmgr", "");
    install_engine(
        &desk,
        "xelatex",
        "echo \"! LaTeX Error: File \\`crest.sty' not found.\"; exit 1",
    );
    desk.run_without_tex(&BUILD).exits(1).says("tlmgr install").says("haranoaji lm pict2e crest");
}
