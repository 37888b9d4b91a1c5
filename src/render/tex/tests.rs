use super::*;
use crate::document::Total;
use crate::formula::SYMBOLS;
use crate::render::samples::{line, math, polynomial, table};

const ENGLISH: TexPrinter = TexPrinter { lang: Lang::En };

fn tex(math: &Math) -> String {
    let mut out = String::new();
    ENGLISH.notation(true).formula(math, &mut out);
    out
}

#[test]
fn special_characters_stay_text() {
    assert_eq!(
        Script::Western.escaped(r"R&D_100% #1 {x} ~^\ $ [a]"),
        r"R\&D\_100\% \#1 \{x\} \textasciitilde{}\textasciicircum{}\textbackslash{} \$ {[}a{]}"
    );
    assert_eq!(Script::Western.escaped("a\n\nb\u{0}\u{7f}\u{202e}c\u{a0}d"), "a  bc~d");
}

#[test]
fn each_script_switches_to_the_other_font_and_back() {
    assert_eq!(Script::Western.escaped("Żuk 髙﨑 𠮷, Їжак"), r"Żuk \japanese{髙﨑 𠮷}, Їжак");
    assert_eq!(Script::Japanese.escaped("問題 12：Żuk"), r"問題 \western{12}：\western{Żuk}");
    assert_eq!(Script::Western.escaped("葛\u{e0100}"), "\\japanese{葛\u{e0100}}");
}

#[test]
fn western_text_never_needs_the_japanese_font() {
    let escaped = Script::Western.escaped("„Nguyễn” — «Ωμέγα» № 2… x⁴ ≤ ∞ → √2");
    assert!(!escaped.contains("japanese"), "{escaped}");
    assert!(escaped.contains(r"x\textsuperscript{4} \ensuremath{\leq}"), "{escaped}");
}

#[test]
fn only_a_very_long_word_may_break_inside() {
    assert!(!Script::Western.escaped("Brzęczyszczykiewicz последовательность").contains("cut"));
    assert_eq!(Script::Western.escaped(&"w".repeat(30)).matches(r"\cut{}").count(), 29);
}

#[test]
fn a_huge_paragraph_is_written_in_lines_that_tex_can_read() {
    let text = "word ".repeat(50_000);
    let escaped = Script::Western.escaped(&text);
    assert!(escaped.lines().all(|line| line.len() < 2100 && !line.starts_with(' ')));
    assert!(escaped.replace("%\n", "") == text);
}

#[test]
fn formulas_are_plain_tex() {
    for (written, printed) in [
        ("f_1(x)=-x^12+3x^2", "f_1(x) = -x^{12} + 3x^2"),
        ("f^{′′}(1/2)", r"f''\biggl(\frac{1}{2}\biggr)"),
        ("±x·αy", r"\pm x \cdot \alpha y"),
        ("{x^2}^3", "{x^2}^3"),
        ("1 -√2", r"1\quad {-}\sqrt{2}"),
    ] {
        assert_eq!(tex(&math(written)), printed);
    }
    assert_eq!(tex(&Math::Number("12\u{202f}345,6…".into())), r"12\,345{,}6{\ldots}");
}

#[test]
fn words_and_unlisted_symbols_in_a_formula_stay_text() {
    let word = Math::row([Math::Word("deg".into()), Math::Letter('f')]);
    assert_eq!(tex(&word), r"\mathrm{deg}\,f");
    assert_eq!(tex(&Math::Word(r"\input{a}".into())), r"\mbox{\textbackslash{}input\{a\}}");
    assert_eq!(tex(&Math::Symbol('$')), r"\mbox{\$}");
    assert!(SYMBOLS.iter().all(|symbol| tex(&Math::Symbol(symbol.character)) == symbol.tex));
}

#[test]
fn only_a_long_formula_is_given_places_to_break() {
    let breaks = |degree| ENGLISH.line(&line(&format!("${}$", polynomial(degree, "7"))), 44.0);
    assert_eq!(breaks(4), "$7x^4 + 7x^3 + 7x^2$");
    assert_eq!(breaks(30).matches(r"\wrap{+}").count(), 28);
    assert!(breaks(100).lines().all(|line| line.len() < 200));
}

#[test]
fn a_formula_gets_air_in_japanese_but_not_before_a_full_stop() {
    let printed = TexPrinter { lang: Lang::Ja }.line(&line("解は$x$と（$y$）と$z$。"), 44.0);
    assert_eq!(printed, r"解は\air{}$x$\air{}と（$y$）と\air{}$z$。");
}

#[test]
fn only_a_long_table_may_run_over_the_page() {
    let printed =
        |rows| ENGLISH.blocks(&[Block::Table(table(&vec!["a&b"; rows], Total::None))], 44.0);
    assert!(printed(5).starts_with(r"\begin{grid}{|cIc|}"));
    assert!(printed(40).contains("a & b \\\\ \\heavyline \\endhead\n"));
}
