use super::{blocks, pages};
use crate::algebra::{Rational, ratio};
use crate::document::{Block, Graph};
use crate::model::{Choice, Lang, Sheet, Task, Terms};
use crate::render::problem_text;
use crate::solve::tests::problem;
use crate::solve::{Setting, scheme};

fn text(sheet: &Sheet, polynomial: &str, interval: &str, tasks: &[Task]) -> String {
    problem_text(&pages(sheet, &problem(polynomial, interval, tasks))).replace('\u{a0}', " ")
}

#[track_caller]
fn assert_says(text: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(text.contains(piece), "{piece:?} is not in:\n{text}");
    }
}

fn graph(polynomial: &str, interval: &str) -> Graph {
    let pages = pages(&Sheet::blank(Lang::En), &problem(polynomial, interval, &[Task::Count]));
    blocks(&pages)
        .find_map(|block| if let Block::Graph(graph) = block { Some(*graph.clone()) } else { None })
        .unwrap()
}

#[test]
fn a_solution_shows_every_step() {
    assert_says(
        &text(&Sheet::blank(Lang::Ja), "4x^4-4x^3-8x^2+6x-1", "(0, 1)", &[Task::Count]),
        &[
            "f′(x) = 16x³ − 12x² − 16x + 6 = 2(8x³ − 6x² − 8x + 3)",
            "f₀ = (1/8)(4x − 1)·f₁ − (1/8)(38x² − 28x + 5)",
            "f₁ = (1/361)(76x − 1)·f₂ − (32/361)(103x − 34)",
            "f₂ = (2/10609)(1957x − 796)·f₃ − 1083/10609",
            "V(0) − V(1) = 3 − 1 = 2",
            "(2x² + 2x − 1)(2x² − 4x + 1)",
            "(2 − √2)/2 ≒ 0.29",
        ],
    );
}

#[test]
fn each_country_has_its_own_notation() {
    let say = |sheet: &Sheet| text(sheet, "x^2-123456/7", "[0.3, 200]", &[Task::Count]);
    assert_says(&say(&Sheet::blank(Lang::Ja)), &["0.3 ≦ x ≦ 200", "V(0.3)", "実数解"]);
    assert_says(&say(&Sheet::blank(Lang::Pl)), &["⟨0,3; 200⟩", "z(0,3)", "w₀", "≈ 132,80"]);
    assert_says(&say(&Sheet::blank(Lang::Ru)), &["на отрезке [0,3; 200]", "W(0,3)"]);
    assert_says(&say(&Sheet::blank(Lang::En)), &["[0.3, 200]", "p₀"]);
    let mut university = Sheet::blank(Lang::Ja);
    university.style.terms = Some(Terms::University);
    assert_says(&say(&university), &["区間 [0.3, 200]", "実根"]);
}

#[test]
fn special_cases_are_explained_when_they_happen() {
    let sheet = Sheet::blank(Lang::En);
    let count = |polynomial, interval| text(&sheet, polynomial, interval, &[Task::Count]);
    assert_says(
        &count("(x-1)^2(x+2)", "[-2, 1)"),
        &["multiple root, so every member is 0", "1 + 1 − 1 = 1"],
    );
    assert_says(&count("x^4+x+1", ""), &["falls from 3 straight to 1"]);
    assert_says(&count("x-1", "[1, 1]"), &["single point"]);
    assert_says(&text(&sheet, "(x-1)^2(x^2+1)(8x-17)", "", &[Task::Approximate]), &["u(x) = 8x⁴"]);
    assert_says(&count("7", ""), &["no real roots"]);
    assert_says(&count("x^20+99x^19-97x^17+x^9+50x^3-1", ""), &["are shortened"]);
    assert_says(
        &text(&sheet, "(x-1)^2(x+2)", "(0, 1)", &[Task::Fourier]),
        &["we subtract 2", "(0, 1) is 0."],
    );
    assert_says(
        &text(&sheet, "125x^4-250x^3+621x^2-440x+90", "(0, 1)", &[Task::Fourier, Task::Count]),
        &["could only say 4, 2 or 0"],
    );
}

#[test]
fn the_steps_earn_exactly_the_points_and_every_part_earns_some() {
    for (length, start) in
        (1..=4).flat_map(|length| (0..=10 - length).map(move |start| (length, start)))
    {
        for points in [1, 2, 3, 4, 5, 7, 10, 25, 200].map(|halves| ratio(halves, 2)) {
            let tasks = &Task::ALL[start..start + length];
            let parts = scheme(Setting { tasks, method: None, has_at: start % 2 == 0 }, &points);
            assert_eq!(parts.iter().flatten().map(|(_, points)| points).sum::<Rational>(), points);
            assert!(parts.iter().all(|steps| !steps.is_empty()));
        }
    }
}

#[test]
fn a_near_miss_gets_an_inset_and_a_true_touch_does_not() {
    let near = graph("125x^4-250x^3+621x^2-440x+90", "(0, 1)");
    let inset = near.inset.unwrap();
    let lowest = inset.curve.iter().flatten().map(|(_, y)| *y).fold(1.0, f64::min);
    assert!(lowest - inset.x_axis > 0.1 && inset.roots.is_empty() && near.plot.magnified.is_some());
    assert!(graph("(x-1)^2(x+2)", "(0, 2)").inset.is_none());
}

#[test]
fn graphs_stay_in_their_box_and_mark_the_counted_roots() {
    for (polynomial, interval, counted) in [
        ("x^3-3x+1", "", 3),
        ("(x-1000000)^2-2", "x>0", 2),
        ("x^2+1", "", 0),
        ("2x-1", "[0.5, 0.5]", 1),
        ("x^12-x", "(0, 9)", 1),
    ] {
        let plot = graph(polynomial, interval).plot;
        assert_eq!(plot.roots.iter().filter(|root| root.counted).count(), counted, "{polynomial}");
        assert!(!plot.curve.is_empty() && !plot.x_ticks.is_empty(), "{polynomial}");
        assert!(
            plot.curve
                .iter()
                .flatten()
                .flat_map(|(x, y)| [x, y])
                .all(|v| (-1e-6..=1.000001).contains(v))
        );
    }
}
