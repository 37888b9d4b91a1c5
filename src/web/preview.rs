//! One student's pages, the fairness figures and what was understood of the class list.

use axum::Json;
use axum::response::Response;
use serde_json::{Value, json};

use super::reply;
use super::request::{ClassList, JobRequest};
use super::words::Words;
use crate::error::Result;
use crate::generate::Fairness;
use crate::input::roster;
use crate::model::Lang;
use crate::pipeline::Job;

pub async fn preview(Json(request): Json<JobRequest>) -> Response {
    reply::with(request.words, move |words| {
        let job = request.job();
        let lang = job.as_ref().map_or(request.words, |job| job.sheet().lang);
        let class = request.class_list.as_ref().map(|list| understood(list, lang, words));
        let class = class.transpose()?;
        let pages = job.and_then(|job| pages(&job, request.student, words));
        let mut body = pages.unwrap_or_else(|error| reply::faults(&error, words));
        body["class"] = json!(class);
        Ok(body)
    })
    .await
}

fn understood(list: &ClassList, lang: Lang, words: &Words) -> Result<Value> {
    let roster = roster::read(&list.upload.file, &list.upload.data, &list.options(), lang)?;
    let notes: Vec<String> = roster.remarks.iter().map(|remark| words.fault(remark)).collect();
    Ok(json!({ "understood": words.understood(&roster), "notes": notes }))
}

fn pages(job: &Job, student: usize, words: &Words) -> Result<Value> {
    let preview = job.preview(student)?;
    Ok(json!({
        "seed": preview.seed,
        "names": preview.names,
        "shown": preview.shown,
        "problems": preview.problems,
        "solutions": preview.solutions,
        "fairness": preview.fairness.iter().map(figures).collect::<Vec<_>>(),
        "changes": words.changes(&preview.changes),
        "notes": job.file.notes.iter().map(|note| words.sheet_note(note)).collect::<Vec<_>>(),
    }))
}

fn figures(fairness: &Fairness) -> Value {
    let Fairness { distinct, largest_coefficient, work, answers, .. } = fairness;
    let largest = largest_coefficient.to_string();
    json!({ "distinct": distinct, "largest": largest, "work": work, "answers": answers })
}
