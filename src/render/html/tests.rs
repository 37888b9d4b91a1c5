use super::*;
use crate::document::{DivisionLayout, Total};
use crate::model::Choice;
use crate::render::samples::{division, graph, line, polynomial, table};

fn page_line(lang: Lang, text: &str) -> String {
    HtmlPrinter::for_page(lang, &BuiltInFragments).line(&line(text), PLATFORM_LINE)
}

fn every_block() -> Vec<Block> {
    let mut blocks = vec![
        Block::Heading("<b>".into()),
        Block::Paragraph(line(&format!("a & $√2<1/2$, ${}$.", polynomial(40, "1/3")))),
        Block::Formulas(vec![crate::render::samples::math("f_1^2(1/2)>0")]),
        Block::Table(table(&["a&b", "$1$&$+$"], Total::LastColumn)),
        Block::Graph(graph().into()),
        Block::Answer { label: "（答）".into(), text: line("$2$") },
    ];
    blocks.extend(DivisionLayout::ALL.iter().map(|layout| Block::LongDivision(division(*layout))));
    blocks
}

#[test]
fn text_stays_text() {
    assert_eq!(escaped("<b>\"R&D\"\u{0}'"), "&lt;b&gt;&quot;R&amp;D&quot;&#39;");
    assert_eq!(css_string("\"</style>\\\n"), r"\22 \3c /style\3e \5c  ");
}

#[test]
fn formulas_are_mathml_and_keep_their_punctuation() {
    assert_eq!(
        page_line(Lang::En, "So ($-x^2$), too"),
        "So <span class=\"unbroken\">(<math><mo lspace=\"0\" rspace=\"0\">−</mo>\
         <msup><mi>x</mi><mn>2</mn></msup></math>),</span> too"
    );
    assert!(
        page_line(Lang::Pl, "leży w\u{a0}$I$")
            .starts_with("leży <span class=\"unbroken\">w\u{a0}<math>")
    );
}

#[test]
fn a_long_formula_repeats_the_sign_only_where_the_country_does() {
    let long = format!("${}$", polynomial(30, "7"));
    for (lang, repeated) in [(Lang::Ru, 28), (Lang::Pl, 28), (Lang::Ja, 0), (Lang::En, 0)] {
        let html = page_line(lang, &long);
        assert_eq!(html.matches("<math>").count(), 29);
        assert_eq!(html.matches("hyphenate-character").count(), repeated);
    }
}

#[test]
fn every_block_is_well_formed_in_both_modes() {
    for printer in [HtmlPrinter::for_page(Lang::Ru, &BuiltInFragments), Printer::portable(Lang::Ru)]
    {
        let html = format!("<div>{}</div>", printer.blocks_html(&every_block()));
        let tree = roxmltree::Document::parse(&html).unwrap();
        assert_eq!(tree.descendants().filter(|node| node.has_tag_name("table")).count(), 5);
    }
}

#[test]
fn portable_html_needs_no_stylesheet_and_leaves_formulas_to_mathjax() {
    let html = Printer::portable(Lang::En).blocks_html(&every_block());
    assert!(!html.contains("class=") && !html.contains("<math") && !html.contains("<svg"));
    assert!(html.contains(r"\(\sqrt{2} &lt; \frac{1}{2}\)"), "{html}");
    assert!(html.contains(r"\[{f_1}^2\biggl(\frac{1}{2}\biggr) &gt; 0\]"), "{html}");
    assert!(!html.contains(r"\wrap"));
}

#[test]
fn typed_text_is_no_formula_to_mathjax() {
    let html = Printer::portable(Lang::En).line_html(&[Inline::Text(r"\(a\) $$b$$".into())]);
    assert!(!html.contains(r"\(") && !html.contains("$$"));
    assert_eq!(html.replace('\u{2060}', ""), r"\(a\) $$b$$");
}
