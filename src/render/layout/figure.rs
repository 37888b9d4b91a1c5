//! A graph as plain shapes, in millimetres from the lower left corner.

use std::fmt;

use super::measure::math_width;
use super::paper::NARROW_LINE;
use crate::document::{Graph, Math, Plot, Tick};
use crate::model::Lang;

pub type Spot = (f64, f64);

/// Labels are set in 9-point type, the smallest on any page.
pub const LABEL_EM_MM: f64 = 3.18;
pub const DOT_RADIUS_MM: f64 = 0.8;
const TICK_MM: f64 = 0.7;
/// A point of the curve this near the straight line through its neighbours is left out.
const FLATNESS_MM: f64 = 0.03;
/// A label wider than this would crowd out the graph.
const WIDEST_LABEL_MM: f64 = 24.0;

/// Later shapes cover earlier ones.
pub struct Figure {
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<FigureShape>,
}

pub enum FigureShape {
    /// Light grey, from one corner to the opposite one.
    Shade(Spot, Spot),
    Rule(Vec<Spot>),
    Dashed(Spot, Spot),
    Curve(Vec<Spot>),
    /// A filled triangle.
    Arrowhead([Spot; 3]),
    Dot {
        at: Spot,
        filled: bool,
    },
    /// Centred on its spot.
    Label(Spot, Math),
}

/// The plot, then its inset if it has one. They stand side by side where a line of `width` ems
/// allows.
pub fn figures(graph: &Graph, width: f64, lang: Lang) -> Vec<Figure> {
    let inset_size = if width < NARROW_LINE { (23.0, 22.0) } else { (48.0, 27.0) };
    let inset = graph.inset.iter().map(|inset| draw(inset, inset_size, true, lang));
    std::iter::once(draw(&graph.plot, plot_size(graph, width), false, lang)).chain(inset).collect()
}

/// Of the plot with its labels, in ems at most.
pub fn graph_width(graph: &Graph, width: f64) -> f64 {
    let (plot_width, _) = plot_size(graph, width);
    let (left, right) = margins(&graph.plot, plot_width);
    (left + plot_width + right) / LABEL_EM_MM
}

/// In a column a graph that only confirms the working is small; one that is argued from is not.
fn plot_size(graph: &Graph, width: f64) -> Spot {
    let is_argued_from = !graph.plot.levels.is_empty() || !graph.plot.points.is_empty();
    match width < NARROW_LINE {
        false => (60.0, 34.0),
        true if is_argued_from => (48.0, 32.0),
        true => (40.0, 24.0),
    }
}

/// The room that labels need left and right of a plot this wide.
fn margins(plot: &Plot, width: f64) -> (f64, f64) {
    let overhang = |tick: &Tick, reach: f64| Some(half_size(&tick.label)?.0 * reach + 1.5);
    let y_axis_x = plot.y_axis.unwrap_or(0.0) * width;
    let beside_y = plot.y_ticks.iter().filter_map(|tick| Some(overhang(tick, 2.0)? - y_axis_x));
    let past = |side: fn(f64) -> f64| {
        let ticks = plot.x_ticks.iter();
        ticks.filter_map(move |tick| Some(overhang(tick, 1.0)? - side(tick.at) * width))
    };
    let levels = plot.levels.iter().filter_map(|level| overhang(level, 2.0));
    let left = beside_y.chain(past(|at| at)).fold(2.0, f64::max);
    (left, past(|at| 1.0 - at).chain(levels).fold(6.0, f64::max))
}

struct Canvas {
    origin: Spot,
    size: Spot,
    shapes: Vec<FigureShape>,
    /// Points along everything drawn that a label should keep clear of.
    ink: Vec<Spot>,
    /// The centre and half the size of each label.
    labels: Vec<(Spot, Spot)>,
}

pub fn draw(plot: &Plot, size: Spot, framed: bool, lang: Lang) -> Figure {
    let (left, right) = margins(plot, size.0);
    let below = (5.0 - plot.x_axis * size.1).max(1.0);
    let mut canvas = Canvas {
        origin: (left, below),
        size,
        shapes: Vec::new(),
        ink: Vec::new(),
        labels: Vec::new(),
    };
    canvas.background(plot, framed);
    canvas.curve(plot);
    canvas.lines(plot);
    canvas.ticks(plot, lang);
    for point in &plot.points {
        canvas.shapes.push(FigureShape::Dot { at: canvas.place(point.at), filled: point.filled });
    }
    for root in &plot.roots {
        let at = canvas.place((root.at, plot.x_axis));
        canvas.shapes.push(FigureShape::Dot { at, filled: root.counted });
    }
    Figure { width: left + size.0 + right, height: below + size.1 + 4.5, shapes: canvas.shapes }
}

/// `None` for a label too wide to show.
fn half_size(label: &Math) -> Option<Spot> {
    let width = math_width(label) * LABEL_EM_MM;
    let height = if super::atoms::is_tall(label) { 4.2 } else { 2.6 };
    (width <= WIDEST_LABEL_MM).then_some((width / 2.0, height / 2.0))
}

impl Canvas {
    fn place(&self, (x, y): Spot) -> Spot {
        let inside = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(0.0, 1.0) };
        (self.origin.0 + inside(x) * self.size.0, self.origin.1 + inside(y) * self.size.1)
    }

    fn frame(&mut self, (left, bottom): Spot, (right, top): Spot) {
        let corners = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)];
        self.stain(&corners);
        self.shapes.push(FigureShape::Rule(corners.to_vec()));
    }

    fn background(&mut self, plot: &Plot, framed: bool) {
        if let Some((from, to)) = plot.band {
            let (low, high) = (self.place((from, 0.0)), self.place((to, 1.0)));
            // A single point is an interval too.
            let widen = (0.4 - (high.0 - low.0)).max(0.0) / 2.0;
            self.shapes.push(FigureShape::Shade((low.0 - widen, low.1), (high.0 + widen, high.1)));
        }
        let (start, (x, y)) = (self.place((0.0, plot.x_axis)), self.place((1.0, plot.x_axis)));
        if framed {
            self.frame(self.place((0.0, 0.0)), self.place((1.0, 1.0)));
            self.shapes.push(FigureShape::Rule(vec![start, (x, y)]));
        } else {
            self.shapes.push(FigureShape::Rule(vec![start, (x + 1.0, y)]));
            self.shapes.push(FigureShape::Arrowhead([
                (x + 2.5, y),
                (x + 0.7, y + 0.55),
                (x + 0.7, y - 0.55),
            ]));
            self.label(&Math::Letter(plot.variable.unwrap_or('x')), |_| vec![(x + 4.2, y)]);
        }
        if let Some(at) = plot.y_axis {
            let (start, (x, y)) = (self.place((at, 0.0)), self.place((at, 1.0)));
            self.stain(&[start, (x, y)]);
            self.shapes.push(FigureShape::Rule(vec![start, (x, if framed { y } else { y + 2.0 })]));
            if !framed {
                let head = [(x, y + 3.5), (x - 0.55, y + 1.7), (x + 0.55, y + 1.7)];
                self.shapes.push(FigureShape::Arrowhead(head));
                self.label(&Math::Letter('y'), |_| vec![(x + 2.2, y + 3.0)]);
            }
        }
        if let Some([low, high]) = plot.magnified {
            let (low, high) = (self.place(low), self.place(high));
            // However small the part is, its frame has to be seen.
            let grow = |extent: f64| (3.0 - extent).max(0.0) / 2.0;
            let (dx, dy) = (grow(high.0 - low.0), grow(high.1 - low.1));
            self.frame((low.0 - dx, low.1 - dy), (high.0 + dx, high.1 + dy));
        }
    }

    fn curve(&mut self, plot: &Plot) {
        for line in plot.curve.iter().filter(|line| line.len() > 1) {
            let points: Vec<Spot> = line.iter().map(|point| self.place(*point)).collect();
            let mut kept = vec![points[0]];
            simplify(&points, &mut kept);
            self.stain(&kept);
            self.shapes.push(FigureShape::Curve(kept));
        }
    }

    /// Levels, asymptotes, and the lines from marked points to the axes.
    fn lines(&mut self, plot: &Plot) {
        for level in &plot.levels {
            let ends = [self.place((0.0, level.at)), self.place((1.0, level.at))];
            let (x, y) = ends[1];
            self.stain(&ends);
            self.shapes.push(FigureShape::Rule(ends.to_vec()));
            self.label(&level.label, |(half_width, _)| {
                [0.0, 2.6, -2.6].map(|shift| (x + half_width + 1.0, y + shift)).to_vec()
            });
        }
        let to_axes = plot.points.iter().flat_map(|point| {
            let feet = [(point.at.0, plot.x_axis), (plot.y_axis.unwrap_or(0.0), point.at.1)];
            feet.map(|foot| [point.at, foot])
        });
        for ends in plot.asymptotes.iter().copied().chain(to_axes) {
            let [from, to] = ends.map(|end| self.place(end));
            if from != to {
                self.stain(&[from, to]);
                self.shapes.push(FigureShape::Dashed(from, to));
            }
        }
    }

    fn stain(&mut self, line: &[Spot]) {
        for pair in line.windows(2) {
            let ((x, y), (dx, dy)) = (pair[0], (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1));
            let steps = (dx.hypot(dy) / 0.7).ceil().max(1.0);
            let along = (0..steps as usize).map(|step| step as f64 / steps);
            self.ink.extend(along.map(|part| (x + dx * part, y + dy * part)));
        }
    }

    /// Where x = 0 is out of view the heights stand at the left edge, with no line that could be
    /// taken for the y-axis.
    fn ticks(&mut self, plot: &Plot, lang: Lang) {
        for tick in &plot.x_ticks {
            let (x, y) = self.place((tick.at, plot.x_axis));
            self.shapes.push(FigureShape::Rule(vec![(x, y - TICK_MM), (x, y + TICK_MM)]));
            let is_origin =
                lang == Lang::Ja && plot.y_axis.is_some_and(|at| (at - tick.at).abs() < 1e-9);
            let label = if is_origin { &Math::Word("O".into()) } else { &tick.label };
            self.label(label, |(half_width, half_height)| {
                let (aside, off) = ((half_width + 0.9).min(3.2), half_height + 1.2);
                let row = |y| [(x, y), (x - aside, y), (x + aside, y)];
                [row(y - off), row(y + off)].concat()
            });
        }
        for tick in &plot.y_ticks {
            let (x, y) = self.place((plot.y_axis.unwrap_or(0.0), tick.at));
            self.shapes.push(FigureShape::Rule(vec![(x - TICK_MM, y), (x + TICK_MM, y)]));
            let edge = self.origin.0 + self.size.0;
            self.label(&tick.label, |(half_width, _)| {
                let sides = [(x - half_width - 1.2, y), (x + half_width + 1.2, y)];
                sides.into_iter().filter(|side| side.0 + half_width < edge).collect()
            });
        }
    }

    /// Takes the first of the spots that crosses least ink. With no spot free of other labels, the
    /// label is left out.
    fn label(&mut self, math: &Math, spots: impl Fn(Spot) -> Vec<Spot>) {
        let Some(half) = half_size(math) else { return };
        let near = |a: Spot, b: Spot, (dx, dy): Spot| {
            (a.0 - b.0).abs() < half.0 + dx && (a.1 - b.1).abs() < half.1 + dy
        };
        let free = spots(half).into_iter().filter(|spot| {
            !self.labels.iter().any(|(other, size)| near(*spot, *other, (size.0 + 0.6, size.1)))
        });
        let crossings =
            |spot: &Spot| self.ink.iter().filter(|ink| near(*spot, **ink, (0.3, 0.3))).count();
        if let Some(spot) = free.min_by_key(crossings) {
            self.labels.push((spot, half));
            self.shapes.push(FigureShape::Label(spot, math.clone()));
        }
    }
}

/// Douglas and Peucker's method. Adds the points that are needed after the first.
fn simplify(points: &[Spot], kept: &mut Vec<Spot>) {
    let [first, between @ .., last] = points else { return };
    let (dx, dy) = (last.0 - first.0, last.1 - first.1);
    let length = dx.hypot(dy).max(f64::EPSILON);
    let distance = |(x, y): &Spot| ((x - first.0) * dy - (y - first.1) * dx).abs() / length;
    match between.iter().map(distance).enumerate().max_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((index, farthest)) if farthest > FLATNESS_MM => {
            simplify(&points[..=index + 1], kept);
            simplify(&points[index + 1..], kept);
        }
        _ => kept.push(*last),
    }
}

/// Shows with at most two decimals and no trailing zero.
#[derive(Clone, Copy)]
pub struct Rounded {
    hundredths: i64,
}

pub fn rounded(length: f64) -> Rounded {
    Rounded { hundredths: (length * 100.0).round() as i64 }
}

impl fmt::Display for Rounded {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.hundredths < 0 {
            out.write_str("-")?;
        }
        match (self.hundredths.unsigned_abs() / 100, self.hundredths.unsigned_abs() % 100) {
            (whole, 0) => write!(out, "{whole}"),
            (whole, part) if part % 10 == 0 => write!(out, "{whole}.{}", part / 10),
            (whole, part) => write!(out, "{whole}.{part:02}"),
        }
    }
}
