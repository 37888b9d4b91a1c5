//! Graphs in `pict2e`, from ready coordinates.

use std::fmt::Write;

use super::TexNotation;
use crate::render::layout::figure::{DOT_RADIUS_MM, Figure, FigureShape, Spot, rounded};

pub fn graph(notation: TexNotation, figures: &[Figure], out: &mut String) {
    out.push_str("\\begin{graphs}\n");
    for figure in figures {
        out.push_str(&format!("\\begin{{picture}}{}\n", spots(&[(figure.width, figure.height)])));
        for shape in &figure.shapes {
            out.extend(["  ", &command(notation, shape), "\n"]);
        }
        out.push_str("\\end{picture}\n");
    }
    out.push_str(r"\end{graphs}");
}

fn command(notation: TexNotation, shape: &FigureShape) -> String {
    match shape {
        FigureShape::Shade(low, high) => {
            let (width, height) = (rounded(high.0 - low.0), rounded(high.1 - low.1));
            format!(r"\put{}{{\shade{{{width}}}{{{height}}}}}", spots(&[*low]))
        }
        FigureShape::Rule(points) => format!(r"\polyline{}", spots(points)),
        FigureShape::Dashed(from, to) => dashes(*from, *to),
        FigureShape::Curve(points) => format!(r"\thicklines\polyline{}\thinlines", spots(points)),
        FigureShape::Arrowhead(corners) => format!(r"\polygon*{}", spots(corners)),
        FigureShape::Dot { at, filled } => {
            let dot = if *filled { "circle*" } else { "hollow" };
            format!(r"\put{}{{\{dot}{{{}}}}}", spots(&[*at]), 2.0 * DOT_RADIUS_MM)
        }
        FigureShape::Label(at, math) => {
            let mut label = String::new();
            notation.formula(math, &mut label);
            format!(r"\put{}{{\plotlabel{{{label}}}}}", spots(&[*at]))
        }
    }
}

/// `pict2e` has no dashed line, so one path lifts its pen.
fn dashes(from: Spot, to: Spot) -> String {
    const PERIOD_MM: f64 = 1.6;
    const INKED: f64 = 0.55;
    let count = ((to.0 - from.0).hypot(to.1 - from.1) / PERIOD_MM).ceil();
    let along = |periods: f64| {
        let part = periods / (count - 1.0 + INKED);
        spots(&[(from.0 + (to.0 - from.0) * part, from.1 + (to.1 - from.1) * part)])
    };
    let dash = |index: u32| {
        let start = f64::from(index);
        format!(r"\moveto{}\lineto{}", along(start), along(start + INKED))
    };
    (0..count as u32).map(dash).collect::<String>() + r"\strokepath"
}

fn spots(points: &[Spot]) -> String {
    let mut text = String::with_capacity(14 * points.len());
    for (x, y) in points {
        // Writing to a string cannot fail.
        let _ = write!(text, "({},{})", rounded(*x), rounded(*y));
    }
    text
}
