//! A program that was written against the first release of the library still compiles and runs.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use serde_json::{Value, json};
use sturmsheet::{Build, Built, Error, ErrorKind, Solve, SturmChain, sturm_chain};

#[test]
fn the_types_keep_their_traits() {
    fn is_plain_data<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    fn is_error<T: std::error::Error + 'static>() {}
    fn is_comparable<T: Copy + Eq>() {}

    is_plain_data::<(Build, Built, Solve, SturmChain, Error, ErrorKind)>();
    is_error::<Error>();
    is_comparable::<ErrorKind>();
    let _program: fn() -> ExitCode = sturmsheet::run;
    assert_eq!(Build::default().run("").unwrap_err().kind(), ErrorKind::Refused);
}

#[test]
fn a_build_takes_each_option_and_tells_what_it_did() -> Result<(), Box<dyn std::error::Error>> {
    let scratch = tempfile::tempdir()?;
    let path = |name: &str| scratch.path().join(name);
    std::fs::write(path("quiz.yaml"), "problems: [{task: count, degree: 3}]")?;
    std::fs::write(path("class.csv"), "Anna Wrona\nJan Żuk\n")?;
    std::fs::create_dir_all(path("school/wording"))?;
    std::fs::write(path("school/wording/pl.ftl"), "layout-name = Kursant\n")?;
    let folder = path("out");

    let numbered = Build::new(path("quiz.yaml")).variants(4).seed("7").format("html");
    let built: Built = numbered.run(&folder)?;
    let seed: &str = built.seed();
    let files: &[PathBuf] = built.files();
    assert_eq!(seed, "7");
    assert!(files.contains(&folder.join("solutions.html")));

    let named = numbered.roster(path("class.csv")).lang("pl").templates(path("school"));
    let built = named.split(true).run(Path::new(&folder))?;
    let notes: &[String] = built.notes();
    assert!(built.files().contains(&folder.join("students/02-Jan_Żuk-problems.html")));
    assert!(notes.iter().any(|note| note.contains("sheet.earlier-1.json")), "{notes:?}");
    assert!(std::fs::read_to_string(folder.join("answers.csv"))?.contains("Kursant"));

    let unknown = Build::new(path("quiz.yaml")).format("rtf").run(&folder).unwrap_err();
    assert_eq!(unknown.kind(), ErrorKind::Refused);
    Ok(())
}

#[test]
fn a_polynomial_is_solved_with_each_option_and_in_each_form() -> Result<(), Error> {
    let json = Solve::new("x^3 - 3x + 1").interval("(0, 2]").json()?;
    assert!(json.contains(r#""answers":{"count":2}"#));
    let json = Solve::new("(2x^2+2x-1)(2x^2-4x+1)").interval("(0, 1)").json()?;
    assert!(json.contains(r#""count":2"#));

    let parts = Solve::new("x^2 - 1").task("chain").at("0; 2").task("gcd").with("x - 1");
    let json: Value = serde_json::from_str(&parts.json()?).unwrap();
    assert_eq!(json["answers"], json!({"chain": [1, 0], "gcd": ["1", "-1"]}));

    let root = Solve::new("x^2 - 2").task("approximate").digits(3).lang("pl");
    assert!(root.text()?.contains("1,414"));
    assert!(root.html()?.contains("<math"));
    assert!(root.tex()?.contains(r"\begin{document}"));

    let refusal = Solve::new("x^^2").text().unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Refused);
    assert_ne!(refusal.kind(), ErrorKind::Failed);
    assert!(refusal.to_string().contains("x^^2"));
    Ok(())
}

#[test]
fn the_chain_is_given_alone() -> Result<(), Error> {
    let chain: SturmChain = sturm_chain("x^3 - 3x + 1")?;
    assert_eq!(chain.members().len(), 4);
    assert_eq!(chain.members().nth(2), Some(vec!["2".to_owned(), "-1".to_owned()]));
    Ok(())
}
