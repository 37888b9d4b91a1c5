//! Where a topic goes on to the next slide.

use super::element::{Element, ElementForm};
use crate::document::Block;

const SLIDE_COST: f64 = 10.0;
/// Of a slide that is nearly empty. It makes the slides of a topic about equally full.
const EMPTINESS_COST: f64 = 4.0;

/// The elements of each slide, with the breaks that disturb least.
pub fn slides<'a, 'b>(elements: &'a [Element<'b>], height: f64) -> Vec<&'a [Element<'b>]> {
    // For the first `end` elements: the least cost, and where their last slide then starts.
    let mut best = vec![(0.0, 0)];
    for end in 1..=elements.len() {
        let mut least = (f64::INFINITY, end - 1);
        let mut used = 0.0;
        for start in (0..end).rev() {
            used += elements[start].height;
            if used > height && start + 1 < end {
                break;
            }
            let emptiness = EMPTINESS_COST * (1.0 - used / height).powi(2);
            let cost = best[start].0 + SLIDE_COST + emptiness + break_cost(elements, start);
            if cost < least.0 {
                least = (cost, start);
            }
        }
        best.push(least);
    }
    let mut slides = Vec::new();
    let mut end = elements.len();
    while end > 0 {
        let start = best[end].1;
        slides.push(&elements[start..end]);
        end = start;
    }
    slides.reverse();
    slides
}

/// Of starting a slide with this element.
fn break_cost(elements: &[Element<'_>], start: usize) -> f64 {
    let is_paragraph = |at: usize| {
        matches!(elements.get(at).map(|it| &it.form), Some(ElementForm::Text(Block::Paragraph(_))))
    };
    let opens_division =
        matches!(elements.get(start + 1).map(|it| &it.form), Some(ElementForm::Grid(_)));
    match &elements[start].form {
        _ if start == 0 => 0.0,
        ElementForm::Text(Block::Paragraph(_)) if opens_division => -3.0,
        ElementForm::Text(Block::Paragraph(_)) if is_paragraph(start - 1) => 1.0,
        ElementForm::Text(Block::Paragraph(_)) => 0.0,
        ElementForm::Text(Block::Answer { .. }) => 4.0,
        // It would be parted from the words that introduce it.
        _ if is_paragraph(start - 1) => 1.5 * SLIDE_COST,
        _ => 3.0,
    }
}
