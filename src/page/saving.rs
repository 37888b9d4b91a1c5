//! Packs the teacher's work as one project file.

use serde::Deserialize;
use serde_json::Value;

use super::platform::Context;
use super::reply;
use super::request::{Bytes, JobRequest};
use crate::error::Result;
use crate::pipeline::{Input, Project, RECORD_FILE, Silent};

#[derive(Deserialize)]
pub struct SaveRequest {
    #[serde(flatten)]
    job: JobRequest,
    /// The sheet file that was opened, where the form still says the same.
    source: Option<Bytes>,
    /// Added to the file's name.
    remark: Option<String>,
}

pub fn save(request: SaveRequest, context: &Context<'_>) -> Result<Value> {
    let SaveRequest { job, source, remark } = request;
    let mut sheet = job.sheet_file();
    if let Some(Bytes(bytes)) = source {
        sheet.bytes = bytes;
    }
    // Work with a mistake in it is saved too, with the record as it stood.
    let record = dealt(&job, context).ok().or_else(|| job.record_file());
    let project = Project { sheet, class_list: job.class_file(), record };
    let name = file_name(&job, remark.as_deref(), Project::EXTENSION);
    Ok(reply::file(&name, &project.to_bytes()?))
}

fn dealt(request: &JobRequest, context: &Context<'_>) -> Result<Input> {
    let text = request.job()?.hand_out(context.platform.host(&Silent)?)?.record_text();
    Ok(Input { name: RECORD_FILE.to_owned(), bytes: text.into_bytes() })
}

/// `TITLE (remark).ending`
pub fn file_name(job: &JobRequest, remark: Option<&str>, ending: &str) -> String {
    let title = job.form.as_ref().and_then(|form| form["title"].as_str());
    let name = Project::file_name(title);
    let stem = name.strip_suffix(Project::EXTENSION).unwrap_or(&name).trim_end_matches('.');
    let remark = remark.map(|remark| format!(" ({remark})")).unwrap_or_default();
    format!("{stem}{remark}.{ending}")
}
