//! The reader agrees with `serde_yaml` on valid sheets, and a form's values survive being written.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use super::file;
use crate::input::{has_comments, sheet_yaml, typed_values};

/// Lines that look like keys, items, comments and other things that are repaired outside texts.
fn line() -> impl Strategy<Value = String> {
    let pieces = vec![
        "Answer:",
        "Name:____",
        "date：",
        "a:",
        "• ",
        "– ",
        "- ",
        "・",
        "[0, 1)",
        "{",
        "}",
        "#",
        "＃",
        "'",
        "\"",
        ", ",
        " ",
        "\t",
        "　",
        "x",
        "ż",
        "```",
        "007",
        "interval: ",
        "|",
        "\\",
        "%",
        "?",
    ];
    // Before a value, the wide space of a Japanese keyboard is taken for a space.
    vec(select(pieces), 1..5)
        .prop_map(|pieces| format!("{}.", pieces.concat().trim_start_matches('　')))
}

fn text() -> impl Strategy<Value = String> {
    vec(line(), 1..4).prop_map(|lines| lines.join("\n"))
}

proptest! {
    #![proptest_config(Config {
        cases: 400,
        rng_seed: RngSeed::Fixed(11),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn texts_are_read_as_serde_yaml_reads_them(
        title in line(),
        names in vec(text(), 1..3),
        own in text(),
    ) {
        let values = json!({
            "title": title,
            "large_print": names,
            "problems": [{"degree": "2", "text": own}],
        });
        let written = sheet_yaml(&values);
        let theirs: Value = serde_yaml::from_str(&written).unwrap();
        prop_assert_eq!(&theirs["large_print"], &values["large_print"]);
        prop_assert_eq!(typed_values(written.as_bytes()), Some(values), "{}", written);
    }
}

#[test]
fn texts_written_by_hand_are_read_as_serde_yaml_reads_them() {
    for written in [
        "large_print:\n  - |\n    Answer: exact values only.\n    • no calculators\n  - Name:____\n",
        "large_print:\n- Name:____\n- 'Date：\n  today'\n- Points:3\n  Answer:4\n",
        "large_print: [Name:____, a:b]\n",
        "{large_print: [One, Answer:x, 'a,\n  b:c']}\n",
    ] {
        let theirs: Value = serde_yaml::from_str(written).unwrap();
        assert_eq!(typed_values(written.as_bytes()), Some(theirs), "{written}");
    }
}

#[test]
fn a_sheet_means_the_same_after_a_form_has_held_it() {
    let text = "version: 2\nlang: en-GB\nroster: a.csv\ntheory: yes\ngrades: 5 90%; 4 75%\nproblems:\n\
        - {task: [Chain, count], factors: [x - a, surd], where: {a: [1,2,5]}, at: [0,5], answer: [1, 2]}\n\
        - polynomials: |\n    1. x^2 - 2  (0; 1,5)\n    2. x^2 - 3\n";
    let written = sheet_yaml(&typed_values(text.as_bytes()).unwrap());
    assert_eq!(format!("{:?}", file(&written).sheet), format!("{:?}", file(text).sheet));
    assert!(has_comments(b"title: a # b") && !has_comments(b"title: 'a # b'"));
}
