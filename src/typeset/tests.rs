use super::advice::System;
use super::log::trouble;
use super::messages::TexTrouble;
use super::*;
use crate::message::Message;
use crate::model::Lang;

#[test]
fn reads_where_variants_start_and_what_was_left_out() {
    let report = TexReport::read(
        "[1] sturmsheet-variant 1 2\n[2]\nsturmsheet-variant 2 4]\nsturmsheet-variant 2 9\n\
         Missing character: There is no 😀 (U+1F600) in font [cmunrm.ttf]/OT:script=latn;!\n\
         Missing character: There is no ^^A (\"1) in font cmr10!\n\
         Missing character: There is no ก in font cmr10!\n",
    );
    assert_eq!(report.first_pages, [2, 4]);
    assert_eq!(report.missing_glyphs, ['😀', '\u{1}', 'ก'].into());
}

#[test]
fn a_line_that_is_half_written_is_no_progress() {
    assert_eq!(log::last_variant("sturmsheet-variant 41 90\nsturmsheet-variant 4"), Some(41));
}

#[test]
fn names_what_is_missing() {
    let cases = [
        ("! LaTeX Error: File `pict2e.sty' not found.\n", "the file pict2e.sty"),
        (
            "! Package fontspec Error: The font \"HaranoAjiMincho-Regular\" cannot be\n\
             (fontspec)                found.\n",
            "the font HaranoAjiMincho-Regular",
        ),
        (
            "! Font \\x=[cmunrm.otf]:mapping=tex at 10.0pt not loadable: Metric",
            "the font cmunrm.otf",
        ),
        ("I can't find the format file `xelatex.fmt'!\n", "the format xelatex.fmt"),
    ];
    for (log, what) in cases {
        assert_eq!(Message::from(trouble(log)).text(Lang::En), format!("{what} is missing"));
    }
}

#[test]
fn any_other_failure_is_the_first_error_and_its_line() {
    let log = "(./a.tex\n! Undefined control sequence.\nl.12 \\logo\n\n! Emergency stop.\n";
    assert_eq!(
        trouble(log),
        TexTrouble::Other { lines: "Undefined control sequence.\nl.12 \\logo".into() }
    );
    let lines = "error: the engine had an unrecoverable error\ncaused by: no line break data";
    assert_eq!(
        trouble(&format!("note: Running TeX\n{lines}\n")),
        TexTrouble::Other { lines: lines.into() }
    );
    assert_eq!(trouble("fwrite: No space left on device\n"), TexTrouble::DiskFull);
    let log = "sturmsheet-variant 7282 65530\nError 256 (driver return code) generating output;\n";
    assert_eq!(trouble(log), TexTrouble::TooManyPages);
}

#[test]
fn a_derived_system_gets_its_parents_command() {
    let mint =
        System::from_release("NAME=\"Linux Mint\"\nID=linuxmint\nID_LIKE=\"ubuntu debian\"\n");
    assert!(
        mint.install_command(EngineKind::Lualatex).unwrap().ends_with("lmodern texlive-luatex")
    );
    assert_eq!(System::from_release("ID=manjaro\nID_LIKE=arch\n"), System::Arch);
    assert_eq!(System::from_release("ID=nixos\n").install_command(EngineKind::Xelatex), None);
}

#[test]
fn the_font_to_install_is_named_by_script() {
    let advice = font_advice(&['김', '张', 'ส']).text(Lang::En);
    assert!(advice.contains("Noto Sans Thai, Noto Serif CJK"), "{advice}");
}

/// Typesets `body` in a folder of its own, beside `secret.tex`.
fn typeset_body(
    kind: EngineKind,
    body: &str,
    limit: Duration,
) -> (tempfile::TempDir, Result<TexReport>) {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path().join("work");
    std::fs::create_dir(&folder).unwrap();
    std::fs::write(scratch.path().join("secret.tex"), "secret").unwrap();
    let tex = format!("\\documentclass{{article}}\\begin{{document}}x{body}\\end{{document}}");
    std::fs::write(folder.join("page.tex"), tex).unwrap();
    let failure_log = scratch.path().join("kept.log");
    let run = TexRun {
        folder: &folder,
        name: "page",
        failure_log: &failure_log,
        stop: &|| false,
        reached: &drop,
    };
    let engine = Engine::require(Some(kind)).unwrap();
    let outcome = process::run_once(&engine, &run, limit).unwrap().into_report(&engine, &run);
    (scratch, outcome)
}

#[test]
#[ignore = "needs xelatex and lualatex"]
fn tex_cannot_leave_its_folder_or_run_a_program() {
    for kind in [EngineKind::Xelatex, EngineKind::Lualatex] {
        let typeset = |body: &str| typeset_body(kind, body, Duration::from_secs(300));
        let (scratch, outcome) = typeset("\\input{../secret.tex}");
        assert_eq!(outcome.unwrap_err().faults()[0].code, "tex-missing");
        assert!(scratch.path().join("kept.log").exists());

        let (scratch, outcome) = typeset("\\immediate\\openout5=../written.tex ");
        assert!(outcome.is_err() && !scratch.path().join("written.tex").exists());

        let (_scratch, outcome) =
            typeset("\\ifnum\\csname c_sys_shell_escape_int\\endcsname>0 \\on\\fi");
        outcome.unwrap();
    }
}

#[test]
#[ignore = "needs xelatex"]
fn an_endless_loop_ends_at_the_time_limit() {
    let (_scratch, outcome) =
        typeset_body(EngineKind::Xelatex, "\\def\\a{\\a}\\a", Duration::from_secs(1));
    assert!(outcome.unwrap_err().to_string().contains("time limit of 1 s"));
}
