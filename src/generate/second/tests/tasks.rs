//! Each task is measured by its own working, and gets polynomials that suit it.

use super::*;
use crate::algebra::gcd;
use crate::model::{Choice, Task};
use crate::solve::try_solve;
use crate::tasks::home::find_work;
use crate::tasks::isolate::Isolation;

#[test]
fn every_task_and_method_serves_a_class_fairly() {
    for task in Task::ALL {
        let methods =
            task.methods().into_iter().skip(1).map(|it| format!(", method: {}", it.name()));
        for method in methods.chain([String::new()]) {
            let recipe = format!("task: {}, degree: 3{method}", task.name());
            let problems = variants(&recipe, 35);
            assert!(problems.iter().all(|problem| try_solve(problem).is_ok()), "{recipe}");
            assert_fair(&recipe, &problems, 1_000, 25);
        }
    }
}

#[test]
fn everybody_has_equally_many_roots_and_integers_separate_them() {
    for recipe in [
        "task: isolate, degree: 4, interval: random",
        "task: approximate, degree: 3, difficulty: easy",
        "task: [count, isolate], factors: [surd, surd], interval: '(0, 4)'",
    ] {
        let problems = variants(recipe, 20);
        assert!(count(&problems[0]) > 1, "{recipe}");
        assert_eq!(commonest(problems.iter().map(count)), 20, "{recipe}");
        for problem in problems {
            let parts = solve(&Problem { tasks: vec![Task::Isolate], ..problem }).parts;
            assert!(find_work::<Isolation>(&parts).unwrap().crowded.is_empty(), "{recipe}");
        }
    }
}

#[test]
fn the_answers_of_gcd_are_spread() {
    for with in ["x^3 - 1", "x^2 - 1", "x^2 + 1"] {
        let recipe = format!("task: gcd, degree: 4, with: {with}");
        let problems = variants(&recipe, 35);
        assert_fair(&recipe, &problems, 1_000, 25);
        let answers = problems.iter().map(|it| gcd(&it.polynomial, &poly(with)));
        assert!(commonest(answers) <= 21, "{recipe}");
    }
}

#[test]
fn one_polynomial_is_divided_by_something_else_for_each_student() {
    let problems = variants("task: divide, polynomial: 2x^3 - 5x + 7", 8);
    assert_eq!(commonest(problems.iter().map(|it| it.with.clone().unwrap())), 1);
}

#[test]
fn the_question_is_copied_into_each_problem() {
    for problem in variants("task: parameter, degree: 3, method: sturm, answer: 3", 3) {
        assert_eq!(problem.method.map(Choice::name), Some("sturm"));
        assert_eq!(problem.wanted_roots, Some(3..=3));
        assert!(problem.parameter.is_some());
    }
    let typed = &variants("task: parameter, polynomial: t^3 - 12t = k", 1)[0];
    assert_eq!(typed.form.variable, Some('t'));
    assert_eq!(typed.parameter.as_ref().unwrap().letter, 'k');
}
