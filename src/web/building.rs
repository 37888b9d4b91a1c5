//! A whole build, answered as one line of JSON for each event: its stages, each file, its end.
//!
//! The files exist on disk only while the build runs. Closing the connection cancels it.

use std::convert::Infallible;
use std::fs;
use std::io::{self, Cursor, Write};
use std::path::Path;

use axum::Json;
use axum::body::Body;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};
use tokio::sync::mpsc;

use super::reply;
use super::request::JobRequest;
use super::words::Words;
use crate::error::{Error, Fault, Result};
use crate::pipeline::{Outputs, Progress, Stage, failure_logs};

pub async fn build(Json(request): Json<JobRequest>) -> Response {
    let (sender, mut receiver) = mpsc::unbounded_channel();
    tokio::task::spawn_blocking(move || {
        let events = Events(sender);
        if let Ok(words) = Words::new(request.words) {
            let end = in_scratch(&request, &events, &words);
            events.send(&end.unwrap_or_else(|error| reply::faults(&error, &words)));
        }
    });
    let lines = futures_util::stream::poll_fn(move |context| receiver.poll_recv(context));
    ([(CONTENT_TYPE, "application/x-ndjson")], Body::from_stream(lines)).into_response()
}

struct Events(mpsc::UnboundedSender<std::result::Result<String, Infallible>>);

impl Events {
    /// If the page has gone, the build learns it from `is_cancelled`.
    fn send(&self, event: &Value) {
        self.0.send(Ok(format!("{event}\n"))).ok();
    }

    fn file(&self, name: &str, bytes: &[u8]) {
        self.send(&json!({ "file": name, "data": STANDARD.encode(bytes) }));
    }
}

impl Progress for Events {
    fn report(&self, stage: Stage, done: usize, total: usize) {
        let stage = match stage {
            Stage::Waiting | Stage::Choosing => "choosing",
            Stage::Writing => "writing",
            Stage::Typesetting => "typesetting",
            Stage::Splitting => "splitting",
        };
        self.send(&json!({ "stage": stage, "done": done, "total": total }));
    }

    fn is_cancelled(&self) -> bool {
        self.0.is_closed()
    }
}

fn in_scratch(request: &JobRequest, events: &Events, words: &Words) -> Result<Value> {
    let mut job = request.job()?;
    let mut builder = tempfile::Builder::new();
    // The files hold students' names, and the temporary folder is everybody's.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    let scratch = builder.prefix("sturmsheet-").tempdir();
    let scratch = scratch.map_err(|cause| Error::io("write in", &std::env::temp_dir(), &cause))?;
    if let Some(place) = request.reroll {
        // A name may be two students', but the number on a sheet is only one's.
        let unknown = || Fault::new("reroll-unknown", "the class has no such student");
        let variant = job.variant_at(place)?.ok_or_else(unknown)?;
        job.rerolls = vec![format!("variant:{variant}")];
    }
    let folder = scratch.path().join("out");
    let outputs = Outputs { formats: request.formats.clone(), split: request.split, engine: None };
    let summary =
        job.build(&folder, &outputs, events).inspect_err(|_| send_logs(&folder, events))?;
    send_files(&folder, &summary.files, events).map_err(|it| Error::io("read", &folder, &it))?;
    let notes: Vec<String> = summary.notes.iter().map(|note| words.note(note)).collect();
    Ok(json!({ "seed": summary.seed, "changes": words.changes(&summary.changes), "notes": notes }))
}

/// The many files for students, and those for TeX, each go as one archive.
fn send_files(folder: &Path, names: &[String], events: &Events) -> io::Result<()> {
    let archive_of = |name: &str| match name {
        _ if name.starts_with("students/") => Some("students.zip"),
        _ if name.ends_with(".tex") => Some("tex.zip"),
        _ => None,
    };
    for name in names.iter().filter(|name| archive_of(name).is_none()) {
        events.file(name, &fs::read(folder.join(name))?);
    }
    for archive in ["students.zip", "tex.zip"] {
        let members: Vec<_> = names.iter().filter(|it| archive_of(it) == Some(archive)).collect();
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for name in &members {
            zip.start_file(name, zip::write::SimpleFileOptions::default())?;
            zip.write_all(&fs::read(folder.join(name))?)?;
        }
        if !members.is_empty() {
            events.file(archive, &zip.finish()?.into_inner());
        }
    }
    Ok(())
}

/// TeX's log would otherwise go with the folder.
fn send_logs(folder: &Path, events: &Events) {
    failure_logs(folder).iter().for_each(|log| events.file(&log.name, &log.bytes));
}
