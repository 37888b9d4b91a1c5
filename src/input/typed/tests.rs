use crate::algebra::{Interval, Poly};
use crate::error::{Fault, Result};
use crate::input::suggest::Suggestion;
use crate::input::{interval, points, polynomial};

fn joined<T: ToString>(items: &[T]) -> String {
    items.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_means(coefficients: &str, spellings: &[&str]) {
    for typed in spellings {
        let poly = polynomial(typed).unwrap_or_else(|error| panic!("{error}"));
        assert_eq!(joined(&poly.coefficients()), coefficients, "{typed}");
    }
}

#[track_caller]
fn fault<T: std::fmt::Debug>(result: Result<T>) -> Fault {
    result.unwrap_err().faults()[0].clone()
}

fn suggestion(fault: &Fault) -> &str {
    match fault.hint.as_ref().and_then(|hint| hint.get()) {
        Some(Suggestion::Write { text } | Suggestion::WriteEither { first: text, .. }) => text,
        _ => "",
    }
}

fn written(interval: &Interval) -> String {
    let open = if interval.lo_closed { '[' } else { '(' };
    let close = if interval.hi_closed { ']' } else { ')' };
    format!("{open}{}, {}{close}", interval.lo, interval.hi)
}

#[test]
fn every_keyboard_gives_the_same_cubic() {
    assert_means(
        "2 0 -5 1",
        &[
            "2x^3-5x+1",
            "2*x**3 - 5*x + 1",
            "2x³ − 5x + 1",
            "2X^3-5x+1",
            "2х^3 – 5x + 1",
            "2Х³ — 5Х + 1",
            "２ｘ＾３ー５ｘ＋１",
            "２ｘ³　－　５ｘ　＋　１。",
            "2ｘ^3ｰ5ｘ+1",
            "2𝑥³ − 5𝑥 + 1",
            "2·x^3 - 5×x + 1",
            "2・x^3‐5⋅x+1",
            "\u{FEFF}2\u{2062}x^3\u{A0}-\u{200B}5x+1\n",
            "“2x^3-5x+1”",
            "'2x^3-5x+1'",
            "$2x^{3}-5x+1$",
            r"\(2\,x^3 - 5\cdot x + 1\)",
            r"\[ \left(2x^2 - 5\right)x + 1 \]",
            "2x^3 - 5¥times x + 1",
            "W(x) = 2x ^ 3 - 5x + 1.",
            "ｆ（ｘ）＝２ｘ＾３－５ｘ＋１",
            "f₀(x) = 2x³ − 5x + 1,",
            "p_{1}(t) := 2t^3 - 5t + 1",
            "Р(х) = 2х^3 - 5х + 1",
            "y = 2x^3 - 5x + 1",
            "f(x) = 2x^3 - 5x + 1 = 0",
            "2x^3 + 1 = 5x",
            "2λ^3 - 5λ + 1",
            "1 + x[2x·x - 5]",
            "2x^2x + -5x - -1",
        ],
    );
}

#[test]
fn fractions_and_decimals_are_exact() {
    assert_means(
        "1/2 0 -3/4",
        &[
            "0.5x^2 - 0.75",
            ".5x^2 - .75",
            "0,5х² – 0,75",
            "0, 5x^2 - 0, 75",
            "0{,}5x^2 - 0{,}75",
            "０．５ｘ＾２－０．７５",
            "x^2/2 - 3/4",
            "x^2:2 - 3÷4",
            "1/2*x^2 - 3⁄4",
            "½x² − ¾",
            "(1/2)x² − 3/4",
            "(1/4)(2x² − 3)",
            "2^-1 x^2 - 3*2⁻²",
            r"\frac{x^2}{2} - \dfrac34",
            r"\frac12x^2 - \tfrac{3}{4}",
        ],
    );
    assert_means("1/10 -3/10", &["0.1x - 0.3"]);
    assert_means("1 -3/2", &["x - 1½", "x - 1,5", "x - 1.500"]);
    assert_means("1/2 -9/8", &["0,5x - 1,125"]);
    assert_means("1 -1/8", &["x - 0,125"]);
}

#[test]
fn powers_bind_before_signs_and_products() {
    assert_means("-1 0 4", &["-x^2+4", "-(x-2)(x+2)", "2^2 - x^2", "-x^2 - -2^2"]);
    assert_means("3 -3 -3 3", &["3(x-1)²(x+1)", "3(x-1)^{2}(x+1)^1"]);
    assert_means("1 0 0 0 0 0 0 0 0", &["x^2^3", "(x^2)^4", "x^(3+5)"]);
    assert_eq!(polynomial("x¹²").unwrap().degree(), 12);
    assert_means("7", &["7", "7x^0"]);
    assert_means("1 0 0", &["x(x) = 0"]);
    assert_means("-1 1 0", &["t = t^2"]);
}

#[test]
fn digits_may_be_grouped() {
    assert_means(
        "12345 -6000789",
        &[
            "12 345x - 6 000 789",
            "12\u{202F}345x − 6\u{202F}000\u{202F}789",
            r"12\,345x - 6\,000\,789",
        ],
    );
}

#[test]
fn what_is_ambiguous_is_refused_with_a_suggestion() {
    for (typed, code, place, meant) in [
        ("x3 - 2", "formula-lost-power", "x3", "x^3 - 2"),
        ("５ｘ４ー１", "formula-lost-power", "ｘ４", "５ｘ^４ー１"),
        ("(x-1)2", "formula-lost-power", "(x-1)2", "(x-1)^2"),
        ("1/2x - 1", "formula-fraction", "1/2x", "x/2"),
        ("x^3 + 3/4 x^2", "formula-fraction", "3/4 x^2", "(3/4)x^2"),
        ("x - 1,250", "formula-thousands", "1,250", "1.250"),
        ("x - 1e-3", "formula-scientific", "1e-3", "1*10^(-3)"),
        ("х²·(х − 1", "formula-unclosed", "(", ""),
    ] {
        let fault = fault(polynomial(typed));
        let found = (fault.code, &typed[fault.span.clone().unwrap()], suggestion(&fault));
        assert_eq!(found, (code, place, meant));
    }
}

#[test]
fn what_is_no_polynomial_is_refused_at_its_place() {
    for (typed, code, place) in [
        ("x^5 + y*x", "formula-two-letters", "y"),
        ("a*x + 1", "formula-two-letters", "a"),
        ("x - x", "formula-zero", "x - x"),
        ("x^-2 + 1", "formula-exponent", "-2"),
        ("x⁻¹", "formula-exponent", "⁻¹"),
        ("x^0,5", "formula-exponent", "0,5"),
        ("x^1/2", "formula-exponent", "1/2"),
        ("2^x", "formula-exponent", "x"),
        ("1/(x+1)", "formula-divisor", "(x+1)"),
        ("ｘ／（１－１）", "formula-zero-divisor", "（１－１）"),
        ("sqrt(3)x", "formula-not-rational", "sqrt"),
        (r"x - \sqrt{2}", "formula-not-rational", r"\sqrt"),
        ("x - π", "formula-not-rational", "π"),
        ("sinx", "formula-not-rational", "sinx"),
        (r"x + \input{a}", "formula-command", r"\input"),
        ("x - 1 1/2", "formula-two-numbers", "1 1"),
        ("x - 12 34", "formula-two-numbers", "12 34"),
        ("x - 1.2.3", "formula-two-numbers", "1.2.3"),
        (r"x - 1\frac{1}{2}", "formula-mixed-number", r"1\frac"),
        ("x - 1, 2x + 3", "formula-character", ","),
        ("x^2 > 1", "formula-character", ">"),
        ("x + ②", "formula-character", "②"),
        ("x + 1)", "formula-unopened", ")"),
        ("x = 1 = 2", "formula-equals", "="),
        ("x + * 2", "formula-incomplete", "*"),
        ("x +", "formula-incomplete", ""),
        ("", "formula-incomplete", ""),
    ] {
        let fault = fault(polynomial(typed));
        assert_eq!((fault.code, &typed[fault.span.clone().unwrap()]), (code, place), "{typed}");
    }
}

fn bracketed(depth: usize) -> String {
    format!("{}x²{}", "(".repeat(depth), ")".repeat(depth))
}

#[test]
fn formulas_past_a_limit_are_refused() {
    for (typed, code) in [
        ("x^101".to_owned(), "limit-degree"),
        ("x^999999999".to_owned(), "limit-degree"),
        ("x^99999999999999999999".to_owned(), "limit-degree"),
        ("(x+1)^60(x-1)^41".to_owned(), "limit-degree"),
        ("((x^10)^10)^10".to_owned(), "limit-degree"),
        ("9^9^9^9".to_owned(), "limit-size"),
        ("(1/3)^999999999 x".to_owned(), "limit-size"),
        ("(x+99999)^100".to_owned(), "limit-size"),
        ("x^100 + 10^50".to_owned(), "limit-size"),
        (format!("x - {}", "7".repeat(5001)), "limit-size"),
        (format!("x - 0.{}1", "0".repeat(9000)), "limit-size"),
        (bracketed(65), "limit-depth"),
        ("(".repeat(50_000), "limit-depth"),
        (format!("x{}", "^1".repeat(20_000)), "limit-depth"),
        (r"\frac{".repeat(10_000), "limit-depth"),
        ("x+".repeat(500_000), "limit-length"),
        (format!("{}1", "(x+1)^100+".repeat(9_000)), "limit-work"),
    ] {
        let fault = fault(polynomial(&typed));
        assert_eq!(fault.code, code, "{typed:.40}");
        assert!(fault.message.to_string().contains("limit"));
    }
}

#[test]
fn formulas_at_the_limits_are_read() {
    let long = "9".repeat(50);
    let dense: Vec<String> = (0..=100).map(|power| format!("{long}x^{power}")).collect();
    let expected = Poly::from_integers(&vec![long.parse::<num_bigint::BigInt>().unwrap(); 101]);
    assert_eq!(polynomial(&dense.join(" + ")).unwrap(), expected);
    assert_eq!(polynomial("(x+2)^100").unwrap().degree(), 100);
    assert_eq!(polynomial(&format!("x - {}", "7".repeat(5000))).unwrap().degree(), 1);
    assert_means("1 0 0", &[&bracketed(64), "x^2 * 1^999999999"]);
    assert_means("30000 0", &[&vec!["x"; 30_000].join("+")]);
}

#[test]
fn intervals_in_every_form() {
    let forms: &[(&str, &[&str])] = &[
        (
            "(-1, 3]",
            &[
                "(-1,3]",
                "(−1; 3⟩",
                "(-1;3>",
                "]-1, 3]",
                "-1 < x ≦ 3",
                "-1<x<=3",
                "3 ≥ t > -1",
                "ー１＜ｘ≦３",
                "−1 < х ⩽ 3",
                "x ∈ (-1, 3]",
                "x in (-1, 3]",
                "I = (-1, 3]",
                r"$\left(-1, 3\right]$",
                r"-1 < x \leqq 3",
                "（－１、３］",
                "(-1 < x ≦ 3)",
            ],
        ),
        (
            "[-2, 2]",
            &[
                "⟨−2; 2⟩",
                "〈-2, 2〉",
                "\u{2329}-2, 2\u{232A}",
                "<-2;2>",
                "−2〜2",
                "－２～２",
                "-2..2",
                "|x| ≤ 2",
                r"\langle -2; 2 \rangle",
                "“[-2, 2]”",
            ],
        ),
        (
            "[1/2, 3/2)",
            &[
                "[0,5; 1,5)",
                "<0,5;1,5)",
                "[0.5, 1.5)",
                "[0,5, 1,5)",
                "[1/2,3/2[",
                "[½, 1,5)",
                "0,5 ≤ x < 1,5",
                r"[\frac{1}{2}, 1{,}5)",
            ],
        ),
        ("[9/8, 12345]", &["⟨1,125; 12\u{202F}345⟩"]),
        ("(0, 5)", &["(0,5)", "（０，５）", "(0, 5)."]),
        (
            "(0, inf)",
            &[
                "x > 0",
                "0 < x",
                "(0, inf)",
                "(0; +∞)",
                "(0, oo]",
                r"(0, \infty)",
                "(0, Infinity)",
                "(0, .inf)",
            ],
        ),
        ("(-inf, 1/3]", &["x ≤ 1/3", "(-∞; 1/3]", "[-inf, 1/3]", "−∞ < x ≦ 1/3"]),
        ("(-inf, inf)", &["R", "ℝ", "all", r"x \in \mathbb{R}", "(-oo, +oo)"]),
        ("[1, 1]", &["[1, 1]", "x = 1", "{1}", "1 ≤ x ≤ 1"]),
        ("(-1000, 1/1000)", &["(-10^3, 10^-3)", "(-1e3, 0.1E-02)"]),
    ];
    for (meant, spellings) in forms {
        for typed in *spellings {
            let interval = interval(typed).unwrap_or_else(|error| panic!("{error}"));
            assert_eq!(written(&interval), *meant, "{typed}");
        }
    }
}

#[test]
fn doubtful_intervals_are_refused() {
    for (typed, code, meant) in [
        ("(1,2,5)", "interval-commas", "(1; 2,5)"),
        ("[0,5,1,5]", "interval-commas", "[0,5; 1,5]"),
        ("(1, 2, 5)", "interval-ends", ""),
        ("(1; 2; 5)", "interval-ends", ""),
        ("(5)", "interval-ends", ""),
        ("(0, 1,000)", "formula-thousands", "1.000"),
        ("(3, 1]", "interval-reversed", "[1, 3)"),
        ("2 < x < 1", "interval-reversed", "(1, 2)"),
        ("(1, 1]", "interval-empty", ""),
        ("[inf, inf]", "interval-empty", ""),
        ("0, 1", "not-an-interval", ""),
        ("(0, 1", "not-an-interval", ""),
        ("0 < x > 1", "not-an-interval", ""),
        ("x > 0, x < 1", "not-an-interval", ""),
        ("(a, b)", "not-a-number", ""),
        ("(0, )", "not-a-number", ""),
        ("(0, √2)", "formula-not-rational", ""),
        ("(0, 10^500)", "limit-number", ""),
        ("(0, 9^9^9)", "limit-size", ""),
    ] {
        let fault = fault(interval(typed));
        assert_eq!((fault.code, suggestion(&fault)), (code, meant), "{typed}");
    }
}

#[test]
fn lists_of_points() {
    for (typed, meant) in [
        ("0", "0"),
        ("-inf, 0, +∞", "-inf 0 inf"),
        ("[-2,0,1]", "-2 0 1"),
        ("-1,0", "-1 0"),
        ("0,1/2", "0 1/2"),
        ("1, 0.5,", "1 1/2"),
        ("0,5; 1,5", "1/2 3/2"),
        ("－１、０、２", "-1 0 2"),
        ("-1..2, 5", "-1 0 1 2 5"),
    ] {
        assert_eq!(joined(&points(typed).unwrap()), meant);
    }
    for typed in ["0,5", "0,5, 1,5", "0,5,1,5", "1,2, 3"] {
        assert_eq!(fault(points(typed)).code, "list-comma", "{typed}");
    }
    assert_eq!(fault(points("1-3")).code, "not-a-number");
    assert_eq!(fault(points("0..999999999999")).code, "limit-values");
    assert_eq!(fault(points(&"1, ".repeat(101))).code, "limit-values");
}
