//! `bounds`: bounds on the positive and on the negative roots.

mod answer;
mod rules;
mod words;
mod working;

use serde_json::{Value, json};
pub use working::{Bounds, Side};

use crate::model::{Method, Task, Version};
use crate::tasks::common::example;
use crate::tasks::common::json::span_to_json;
use crate::tasks::common::step::StepKind;
use crate::tasks::home::{Home, Lesson, Work};
use crate::tasks::sturm::ChainUse;

pub const HOME: Home = Home {
    methods: &[Method::Newton],
    version: Version::One,
    keys: &[],
    needs: &[],
    chain: ChainUse::None,
    solve: |given| Ok(Box::new(Bounds::new(&given.problem.polynomial))),
    weights: |_| vec![(StepKind::POSITIVE, 2), (StepKind::NEGATIVE, 2)],
    lesson: Lesson {
        steps: &["method-bounds", "method-bounds-search", "method-bounds-read"],
        entries: &["theory-bounds"],
        example: || example::with_simple_roots(Task::Bounds),
        example_is_long: true,
    },
    rules: rules::RULES,
};

impl Work for Bounds {
    fn answer_json(&self) -> Value {
        let side = |side: &Side| side.span.as_ref().map(|(lo, hi)| span_to_json(lo, hi));
        json!({"positive": side(&self.positive), "negative": side(&self.negative)})
    }
}
