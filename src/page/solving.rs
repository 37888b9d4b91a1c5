//! One typed polynomial, solved.

use serde::Deserialize;
use serde_json::{Value, json};

use super::building::BuildFault;
use super::platform::Context;
use super::reply;
use crate::error::Result;
use crate::model::{Method, Paper, Task, choice};
use crate::pipeline::Question;

choice! {
    Download { Html = "html", Tex = "tex", Pdf = "pdf", Docx = "docx", Slides = "slides" }
}

#[derive(Deserialize)]
pub struct SolveRequest {
    polynomial: String,
    interval: Option<String>,
    #[serde(default)]
    task: Vec<Task>,
    method: Option<Method>,
    at: Option<String>,
    digits: Option<u32>,
    with: Option<String>,
    paper: Option<Paper>,
    /// Asks for a file, in place of the page to show.
    format: Option<Download>,
}

pub fn solve(request: SolveRequest, context: &Context<'_>) -> Result<Value> {
    let question = Question {
        polynomial: request.polynomial,
        interval: request.interval,
        tasks: request.task,
        lang: Some(context.lang),
        at: request.at,
        digits: request.digits,
        with: request.with,
        ..Question::default()
    };
    let answer = question.solve()?;
    let Some(format) = request.format else { return Ok(json!({ "solution": answer.html()? })) };
    Ok(match format {
        Download::Html => reply::file("solution.html", answer.html()?.as_bytes()),
        Download::Tex => reply::file("solution.tex", answer.tex()?.as_bytes()),
        Download::Pdf => {
            let pdf = context.platform.typeset(&answer).ok_or(BuildFault::NoTex)?;
            reply::file("solution.pdf", &pdf?)
        }
        Download::Docx | Download::Slides => return Err(BuildFault::NoTex.into()),
    })
}
