use super::{doubtful_placeholder, parse};
use crate::formula::{Math, SYMBOLS};
use crate::model::RichPiece;

fn pieces(text: &str) -> Vec<RichPiece> {
    parse(text, true, &mut 0).unwrap_or_else(|fault| panic!("{fault}")).concat()
}

fn words(text: &str) -> RichPiece {
    RichPiece::Text(text.to_owned())
}

/// The tree with its structure spelt out.
fn outline(math: &Math) -> String {
    let part = |mark: &str, part: &Option<Box<Math>>| {
        part.as_ref().map_or(String::new(), |part| format!("{mark}<{}>", outline(part)))
    };
    match math {
        Math::Row(items) => items.iter().map(outline).collect::<Vec<_>>().join(" "),
        Math::Number(digits) => digits.clone(),
        Math::Letter(sign) | Math::Symbol(sign) => sign.to_string(),
        Math::Word(word) => format!("'{word}'"),
        Math::Gap | Math::Blank(_) | Math::LongBlank => "gap".to_owned(),
        Math::Fraction(above, below) => format!("<{} over {}>", outline(above), outline(below)),
        Math::Root { index, radicand } => format!("root{}<{}>", part("", index), outline(radicand)),
        Math::Script { base, sub, sup } => outline(base) + &part("_", sub) + &part("^", sup),
        Math::Fenced { open, body, close } => format!("{open}{}{close}", outline(body)),
    }
}

#[test]
fn plain_text_stays_as_typed() {
    for text in [
        r"\input{x} & 100% #1",
        "{{ 7*7 }}",
        "<b>x</b>",
        "a_b^c ~",
        "costs $5",
        "$5 or $10",
        "5$ or 10$",
        r"a \( b",
    ] {
        assert_eq!(pieces(text), [words(text)]);
    }
    assert_eq!(pieces(r"\$x\$"), [words("$x$")]);
}

#[test]
fn each_line_is_a_paragraph() {
    let text = parse(" One. \n\nTwo\tthree.\n", false, &mut 0).unwrap();
    assert_eq!(text, [[words("One.")], [words("Two three.")]]);
}

#[test]
fn mathematics_becomes_a_tree() {
    for (typed, tree) in [
        ("$x^2 - 10x$", "x^<2> − 10 x"),
        ("$ x^23 $", "x^<2> 3"),
        (r"\(f_{n+1}''(x) \ge 0\)", "f_<n + 1>^<′ ′> (x) ≥ 0"),
        (r"$$\frac{1}{\sqrt2} + \sqrt[3]{x}$$", "<1 over root<2>> + root<3><x>"),
        (r"\[\left(\frac12; 1\right]\]", "(<1 over 2> ; 1]"),
        (r"$\left. x \right|$", "x |"),
        (r"$(x-1)^2$", "(x − 1)^<2>"),
        (
            r"$\gcd(f, f')\quad\text{for all } x \in \mathbb R$",
            "'gcd' (f , f^<′>) gap 'for all ' x ∈ ℝ",
        ),
        (r"$\text{\input{x}}$", r"'\input{x}'"),
        ("$НОД(f, g) = х¹² ≦ a₁$", "'НОД' (f , g) = x^<12> ≦ a_<1>"),
        (r"$0,5 <= 1{,}5\,x$", "0,5 ≤ 1,5 x"),
        (r"$\text{100\%}$", "'100%'"),
        ("$(0,1)$", "(0 , 1)"),
        ("$k = 1,2,3$", "k = 1 , 2 , 3"),
        ("$（ｘ＋１）$", "(x + 1)"),
    ] {
        let [RichPiece::Math(math)] = &pieces(typed)[..] else { panic!("{typed}") };
        assert_eq!(outline(math), tree);
    }
}

#[test]
fn every_listed_symbol_can_be_typed_both_ways() {
    for symbol in SYMBOLS {
        let expected = [RichPiece::Math(Math::Symbol(symbol.character))];
        assert_eq!(pieces(&format!("${}$", symbol.tex)), expected);
        if !"{}′".contains(symbol.character) {
            assert_eq!(pieces(&format!("${}$", symbol.character)), expected);
        }
    }
}

#[test]
fn other_tex_is_refused_at_its_place() {
    for (typed, code, place) in [
        (r"Я $\input{notes}$", "math-command", r"\input"),
        (r"$\csname input\endcsname$", "math-command", r"\csname"),
        (r"$a \\ b$", "math-command", r"\\"),
        (r"$\mathbb{\input}$", "math-command", r"\mathbb{\input}"),
        ("$^^5cinput$", "math-incomplete", ""),
        ("$a # b$", "math-character", "#"),
        (r"$\frac{1}$", "math-incomplete", ""),
        ("$x^2^3$", "math-script", "^"),
        ("$x^{2$", "formula-unclosed", "{"),
        ("$x}$", "math-unopened", "}"),
    ] {
        let fault = parse(typed, true, &mut 0).unwrap_err();
        assert_eq!((fault.code, &typed[fault.span.clone().unwrap()]), (code, place), "{typed}");
    }
    let slip = parse(r"$\farc12$", true, &mut 0).unwrap_err();
    assert_eq!(slip.advice(crate::model::Lang::En).as_deref(), Some(r"did you mean `\frac`?"));
}

#[test]
fn deep_or_long_text_is_refused() {
    for (typed, code) in [
        (format!("${}$", "{".repeat(9_000)), "limit-depth"),
        (format!("${}x$", r"\sqrt".repeat(3_000)), "limit-depth"),
        (format!("${}x{}$", "(".repeat(9_000), ")".repeat(9_000)), "limit-depth"),
        ("a".repeat(20_001), "limit-length"),
    ] {
        assert_eq!(parse(&typed, true, &mut 0).unwrap_err().code, code);
    }
}

#[test]
fn placeholders_work_in_and_out_of_formulas() {
    let y_equals = RichPiece::Math(Math::row([Math::Letter('y'), Math::Symbol('=')]));
    assert_eq!(
        pieces("Take $y = {polynomial}$ on {interval}."),
        [
            words("Take "),
            y_equals,
            words("\u{A0}"),
            RichPiece::Polynomial,
            words(" on "),
            RichPiece::Interval,
            words(".")
        ]
    );
    assert_eq!(parse("{interval}", false, &mut 0).unwrap_err().code, "placeholder");
}

#[test]
fn a_word_in_braces_that_is_no_placeholder_is_found() {
    let meant = |text: &str| doubtful_placeholder(&vec![pieces(text)]).map(|(_, meant)| meant);
    for text in ["{interval} {polynomal}", "Dany jest {wielomian}.", "{многочлен}", "{多項式}"]
    {
        assert_eq!(meant(text).as_deref(), Some("{polynomial}"), "{text}");
    }
    assert_eq!(meant("w {przedział}").as_deref(), Some("{interval}"));
    assert_eq!(meant(r"{polynomial} on {1, 2}, {a} and $\text{where}$"), None);
}
