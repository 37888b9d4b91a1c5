//! How blocks look. A page gets these as classes, a learning platform inside each element.

#[derive(Clone, Copy)]
pub struct Style {
    class: &'static str,
    css: &'static str,
}

macro_rules! styles {
    ($($name:ident = $class:literal: $css:literal;)+) => {
        $(pub const $name: Style = Style { class: $class, css: $css };)+
        const ALL: &[Style] = &[$($name),+];
    };
}

styles! {
    UNBROKEN = "unbroken": "white-space:nowrap";
    // Together these make sure that a line has room for the sign that may end it.
    SIGN_ROOM = "sign-room": "white-space:nowrap;margin-right:1.2em";
    SIGN = "sign": "margin-left:-1.2em";
    SET_OFF = "set-off": "margin:.3em 0 .4em 2em";
    FORMULA = "formula": "margin:.2em 0;padding-left:2em;text-indent:-2em";
    ANSWER = "answer": "break-before:avoid";
    GRAPHS = "graphs": "margin-left:2em;break-inside:avoid";
    PAIR = "pair": "display:flex;flex-wrap:wrap;break-inside:avoid";
    PAIRED_TEXT = "paired-text": "flex:1 1 18em";
    GRID = "grid": "border-collapse:collapse";
    WHOLE = "whole": "break-inside:avoid";
    CELL = "cell": "border:.5pt solid;padding:.12em .55em;text-align:center;font-weight:normal;white-space:nowrap";
    FLUSH_LEFT = "left": "text-align:left";
    WRAPPED = "wrapped": "white-space:normal";
    STRUCK = "struck": "min-width:1em;background:linear-gradient(to top left,transparent 48%,#000 50%,transparent 52%);print-color-adjust:exact";
    HEAVY_ABOVE = "heavy-above": "border-top-width:1.5pt";
    HEAVY_LEFT = "heavy-left": "border-left-width:1.5pt";
    DIVISION = "division": "border-collapse:collapse;break-inside:avoid;margin-left:1.2em";
    TERM = "term": "padding:.05em 0;text-align:right;white-space:nowrap;position:relative";
    BESIDE = "beside": "padding:0 .3em;text-align:left";
    LAST_TERM = "last-term": "padding-right:.4em";
    APART = "apart": "padding:0 .25em";
    RULED = "ruled": "border-bottom:.5pt solid";
    BARRED = "barred": "border-left:.5pt solid";
    BRACKET = "bracket": "position:absolute;top:0;bottom:0;left:0;width:.4em;border-right:1pt solid;border-radius:0 100% 100% 0/0 50% 50% 0";
    HANG_LEFT = "hang-left": "display:inline-block;width:2em;margin-left:-2em;text-align:right";
    HANG_RIGHT = "hang-right": "display:inline-block;width:0;text-align:left";
    RAISED = "raised": "position:relative;top:-.75em;left:-.15em";
}

/// The part of the stylesheet that printed lines and blocks rely on.
pub fn definitions() -> String {
    let rules: Vec<_> =
        ALL.iter().map(|style| format!(".{} {{{}}}", style.class, style.css)).collect();
    rules.join("\n")
        + "\np + .set-off, p + .pair, p + .graphs, h3 + .set-off {break-before:avoid}\n.fill-in {border:.5pt solid;padding:.35em 1.1em;margin:0 .15em}"
}

pub fn attribute(styles: &[Style], portable: bool) -> String {
    let all = |part: fn(&Style) -> &'static str| styles.iter().map(part).collect::<Vec<_>>();
    match styles {
        [] => String::new(),
        _ if portable => format!(" style=\"{}\"", all(|style| style.css).join(";")),
        _ => format!(" class=\"{}\"", all(|style| style.class).join(" ")),
    }
}
