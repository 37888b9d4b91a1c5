//! `--reroll`.

use super::*;

const LIST: &str = "Name,ID\nAnna Wrona,007\nJan Żuk,012\nJan Żuk,013\nЁлкина Анна,020\n";

fn moved(before: &Handed, after: &Handed) -> Vec<String> {
    before.keys().filter(|id| before[*id] != after[*id]).cloned().collect()
}

#[test]
fn moves_only_those_named_and_lasts() {
    let desk = class(LIST);
    desk.deal(&[]);
    let before = desk.handed();
    desk.deal(&["--reroll", "013", "--reroll", "анна елкина", "--reroll", "020"])
        .says("Ёлкина Анна");
    let after = desk.handed();
    assert_eq!(moved(&before, &after), ["013", "020"]);
    assert_eq!(desk.column("rerolls")[3], 1);
    assert_all_differ(&after);
    assert!(desk.has("out/sheet.earlier-1.json"));
    desk.deal(&[]);
    assert_eq!(desk.handed(), after);
}

#[test]
fn in_a_fresh_folder_it_moves_nobody_else_either() {
    let handed = [&[][..], &["--reroll", "variant:1"]].map(|flags| {
        let desk = class(LIST);
        desk.deal(flags);
        desk.handed()
    });
    assert_eq!(moved(&handed[0], &handed[1]), ["007"]);
}

#[test]
fn repeated_rerolls_go_through_the_recipe_before_repeating() {
    let problem = "  - {task: count, factors: [x^2 - a], where: {a: [2, 3, 5, 7, 11]}}\n";
    let desk = Desk::with_sheet(&format!("seed: 1\nvariants: 2\nproblems:\n{problem}"));
    desk.deal(&[]);
    let (other, mut seen) = (desk.handed()["1"].clone(), vec![desk.handed()["2"].clone()]);
    for round in 1..6 {
        desk.deal(&["--reroll", "B"]);
        let now = desk.handed()["2"].clone();
        assert!(now != other && seen.last() != Some(&now) && (round > 3 || !seen.contains(&now)));
        assert_eq!(desk.handed()["1"], other);
        seen.push(now);
    }
}

#[test]
fn a_problem_that_is_the_same_for_all_stays() {
    let desk = Desk::with_sheet("variants: 2\nproblems: [{task: count, polynomial: x^2 - 2}]");
    desk.deal(&["--reroll", "2"]).says("nothing changed for: variant 2");
}

#[test]
fn an_unclear_name_is_refused_with_the_way_to_say_it() {
    let desk = class(LIST);
    desk.deal(&[]);
    let before = desk.files("out");
    let reroll =
        |name: &str| desk.build(&["--format", "json", "--reroll", "007", "--reroll", name]);
    reroll("Jan Żuk").refuses("`--reroll 012`, `--reroll 013`");
    reroll("Ana Wrona").refuses("did you mean \"Anna Wrona\"");
    reroll("Wrona").refuses("did you mean \"Anna Wrona\"");
    reroll("2").refuses("variant:7");
    assert_eq!(desk.files("out"), before);
}

#[test]
fn a_recipe_with_nothing_left_over_says_so() {
    let yaml =
        "variants: 2\nproblems:\n  - {task: count, factors: [x^2 - a], where: {a: [2, 3]}}\n";
    let desk = Desk::with_sheet(yaml);
    desk.build(&["--format", "json", "--reroll", "1"]).refuses("left over").says("sheet.yaml:3");
    desk.write("sheet.yaml", format!("repeats: allow\n{yaml}"));
    desk.deal(&["--reroll", "1"]).says("with new problems: variant 1");
}

#[test]
fn one_problem_can_be_named_and_the_new_paper_is_marked() {
    let (desk, before) = dealt(LIST);
    let labels = desk.labels();
    desk.build(&["--format", "html", "--reroll", "Anna Wrona:2", "--reroll", "variant:3:1"])
        .succeeds()
        .says("a new problem 2: Anna Wrona")
        .says("a new problem 1: Jan Żuk");
    let after = desk.handed();
    assert_eq!(moved(&before, &after), ["007", "013"]);
    assert_eq!(after["007"][0], before["007"][0]);
    assert_eq!(after["013"][1], before["013"][1]);

    let marked = format!("{} (2)", labels[0]);
    assert_eq!(desk.labels()[..2], [marked.clone(), labels[1].clone()]);
    for document in ["problems", "solutions", "answers"] {
        let html = desk.read(&format!("out/{document}.html")).replace('\u{a0}', " ");
        assert!(html.contains(&marked), "{document}");
    }
    desk.deal(&["--reroll", "007:1"]);
    assert_eq!(desk.labels()[0], format!("{} (3)", labels[0]));
    desk.build(&["--reroll", "007:3"]).refuses("no problem 3");
}

#[test]
fn a_given_polynomial_gets_another_interval_each_time() {
    let given = "  - {task: count, polynomial: x^3 - 7x + 1, interval: random}\n";
    let desk = class(LIST);
    desk.write("sheet.yaml", sheet(&[given, QUADRATIC]));
    desk.deal(&[]);
    for problem in [1, 2, 1, 1, 2, 1] {
        let before = desk.handed()["007"][problem - 1].clone();
        desk.deal(&["--reroll", &format!("007:{problem}")]);
        assert_ne!(desk.handed()["007"][problem - 1], before);
    }
}
