//! One typed polynomial, solved.

use axum::Json;
use axum::response::Response;
use serde::Deserialize;
use serde_json::json;

use super::reply;
use crate::model::{Lang, Task};
use crate::pipeline::Question;

#[derive(Deserialize)]
pub struct SolveRequest {
    words: Lang,
    polynomial: String,
    interval: Option<String>,
    #[serde(default)]
    task: Vec<Task>,
    at: Option<String>,
    digits: Option<u32>,
    with: Option<String>,
}

pub async fn solve(Json(request): Json<SolveRequest>) -> Response {
    let SolveRequest { words, polynomial, interval, task: tasks, at, digits, with } = request;
    let (lang, style) = (Some(words), Vec::new());
    let question = Question { polynomial, interval, tasks, lang, at, digits, with, style };
    reply::with(words, move |_| Ok(json!({ "solution": question.solve()?.html()? }))).await
}
