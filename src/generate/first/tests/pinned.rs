//! A seed is a promise. If a test here fails, the change is wrong: do not update the value.

use super::*;
use crate::digest;
use crate::random::RandomStream;

fn spell(problem: &Problem) -> String {
    let coefficients = |f: &Poly| Vec::from_iter(f.coefficients().iter().map(|c| c.to_string()));
    let factors = problem.factors.iter().flatten();
    let factors: String =
        factors.map(|f| format!("({})^{}", coefficients(&f.base).join(" "), f.power)).collect();
    format!("{factors} in {} {}", problem.range().lo, problem.range().hi)
}

fn checksum(class: &[Vec<Problem>]) -> String {
    let lines: Vec<String> = class.iter().flatten().map(spell).collect();
    digest::of_parts(&lines)[..12].to_owned()
}

const QUARTICS: [&str; 4] = [
    "degree: 4, difficulty: medium, interval: random",
    "degree: 4, difficulty: medium, interval: random",
    "factors: [surd, surd], difficulty: medium, interval: random",
    "factors: [surd, complex], difficulty: medium, interval: random",
];

#[test]
fn streams_and_their_names() {
    let mut stream = RandomStream::named(&["2026", "1", "id:a", "0"]);
    assert_eq!([10, 1_000, 1_000_000].map(|bound| stream.below(bound)), [0, 392, 105258]);
    let recipes =
        [QUARTICS[0], QUARTICS[1], "factors: [x^2 - a], where: {a: 2..3}", "id: a, degree: 2"];
    assert_eq!(
        stream_names(&specs(&recipes)),
        ["962c319857728061-1", "962c319857728061-2", "d02d72ddb96280a2-1", "id:a"]
    );
}

#[test]
fn a_class_with_four_quartics_each() {
    let class = class("2026", &QUARTICS, 30);
    assert_eq!(
        Vec::from_iter(class[0].iter().map(spell)),
        [
            "(2 -6 5)^1(2 -2 -3)^1 in -1 2",
            "(1 2 3)^1(3 2 -7)^1 in -2 1",
            "(1 0 -2)^1(2 -2 -5)^1 in -1 2",
            "(2 -2 -3)^1(2 6 7)^1 in 0 1"
        ]
    );
    assert_eq!(checksum(&class), "e2ff53e37a09");
}

#[test]
fn a_class_for_every_sort_of_recipe() {
    let pins = [
        ("degree: 2", "1d4120975c99"),
        ("degree: 3, difficulty: easy, interval: random", "64b0f3a74069"),
        ("degree: 4, difficulty: easy, interval: '[0, 2)'", "9963221125ad"),
        ("degree: 4, difficulty: hard, interval: random, answer: 2..3", "5b61dc50211c"),
        ("degree: 5, difficulty: medium, interval: random", "ddb3f616bd28"),
        ("degree: 6, interval: random", "815f9a9082d2"),
        ("factors: [linear], interval: random", "72d26883cffd"),
        ("factors: [linear, linear]", "c9649f94beb7"),
        ("factors: [linear, cubic]", "1ed79c73caca"),
        ("factors: [linear^2, surd], interval: random", "9e40b039b3b0"),
        ("factors: [linear, surd, surd]", "3e4cebdb5597"),
        ("factors: [surd, surd, complex]", "71954401faa2"),
        ("factors: [x - 1, x + a, complex], where: {a: -5..5}", "a9dad34085df"),
        (
            "factors: [x^2 - a, x^2 + b*x + c], where: {a: 2..7, b: -4..4, c: -5..-1}",
            "3b104d893a12",
        ),
        ("factors: [x^3 + b*x + c], where: {b: -9..9, c: -9..9}, difficulty: easy", "ed2142cd1638"),
        (
            "factors: [x^3 + a*x^2 + b*x + c], where: {a: -999..999, b: -999..999, c: -999..999}",
            "eb21162e1af5",
        ),
        (
            "factors: [x^3 + a*x^2 + b*x + c], where: {a: -99..99, b: -99..99, c: -99..99}, difficulty: easy",
            "4a7bfc196a3f",
        ),
        ("factors: [2x^2+2x-1, 2x^2-4x+1], interval: random", "ebb84fca70b5"),
        ("task: [chain, signs, isolate], degree: 4, at: [-2, 0, 1]", "bfc980379b17"),
        ("task: approximate, factors: [cubic], difficulty: easy", "13c2f461e424"),
        ("task: fourier, degree: 4", "53ece2ce0b33"),
        ("task: bounds, degree: 4", "75dda0592001"),
        ("task: squarefree, degree: 5", "83b3a481f0bc"),
        ("task: gcd, degree: 4, with: x^3 - 1", "0b80f8eedb10"),
    ];
    let now = pins.map(|(recipe, _)| checksum(&class("autumn term", &[recipe], 40)));
    assert_eq!(now, pins.map(|(_, pin)| pin));
}

#[test]
fn a_class_that_uses_up_its_pool() {
    let specs = specs(&["factors: [complex], interval: random", "factors: [complex]"]);
    let mut recipients = recipients(1_200);
    recipients[7].rerolls = vec![2, 2];
    assert_eq!(checksum(&deal("1", &specs, &recipients, true).unwrap()), "9f943e4979a9");
    assert_eq!(checksum(&deal("1", &specs, &recipients[..532], false).unwrap()), "9a4fa65958c3");
}
