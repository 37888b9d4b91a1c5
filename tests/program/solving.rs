//! The options of `solve` that a sheet file has as keys.

use serde_json::json;
use sturmsheet::Solve;

use super::*;

fn solve(arguments: &[&str]) -> Ran {
    Desk::new().run(&[&["solve"], arguments].concat())
}

#[test]
fn a_method_must_be_one_of_the_task_s() {
    let json = solve(&["x^3-3x+1", "--method", "variation", "--format", "json"]).json();
    assert_eq!((&json["method"], &json["answers"]["count"]), (&json!("variation"), &json!(3)));
    assert_eq!(Solve::new("x^3-3x+1").method("variation").json().unwrap(), json.to_string());
    solve(&["x^3-3x+1", "--method", "cauchy"]).refuses("variation");
}

#[test]
fn a_parameter_is_read_and_can_be_asked_for_by_the_number_of_roots() {
    let asked = ["x^3 - 12x = a", "--task", "parameter", "--answer", "3", "--format", "json"];
    let json = solve(&asked).json();
    assert_eq!(json["wanted_roots"], json!([3, 3]));
    let three =
        json!({"lo": "-16", "hi": "16", "lo_closed": false, "hi_closed": false, "count": 3});
    assert_eq!(json["answers"]["parameter"][2], three);
    let from_rust = Solve::new(asked[0]).task("parameter").answer("3").json();
    assert_eq!(from_rust.unwrap(), json.to_string());
    solve(&["x^2 - 2", "--answer", "2"]).succeeds().says("--task parameter");
}

#[test]
fn the_letters_stay_and_so_can_the_form() {
    solve(&["s(t) = t^2 - 2"]).succeeds().prints("s(t) = t² − 2");
    let text = solve(&["(x-1)(x+2)", "--as-typed"]).succeeds().prints("(x − 1)(x + 2)").stdout;
    assert_eq!(Solve::new("(x-1)(x+2)").as_typed(true).text().unwrap().trim(), text.trim());
}

#[test]
fn a_task_that_cannot_be_finished_or_lacks_a_flag_is_refused() {
    solve(&["x^3 - 3x + 1", "--task", "roots"]).exits(2);
    solve(&["x^3 - 3x + 1", "--task", "divide"]).refuses("--with");
    let desk = Desk::with_sheet("version: 2\nproblems:\n  - {task: roots, polynomial: x^3-3x+1}");
    desk.build(&["--format", "json"]).refuses("sheet.yaml:3");
}

#[test]
fn a_polynomial_without_quotes_is_given_back_with_them() {
    solve(&["x^3", "-", "3x", "+", "1"]).refuses(r#"sturmsheet solve "x^3 - 3x + 1""#);
    solve(&["x^3", "-3x", "+1", "--lang", "pl"]).refuses(r#"sturmsheet solve "x^3 -3x +1""#);
    Desk::new().run(&["check", "x", "-", "1"]).refuses(r#"sturmsheet check "x - 1""#);
}
