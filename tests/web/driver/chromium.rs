//! Headless Chromium, through chromedriver.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use ureq::Body;
use ureq::http::Response;

use super::{Action, Driver, Visitor};
use crate::common::Desk;
use crate::server::{Process, agent};

const FLAGS: [&str; 9] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
];

pub struct Chromium {
    session: String,
    _driver: Process,
}

impl Chromium {
    pub fn start(visitor: Visitor, downloads: &Desk) -> Self {
        let mut command = Command::new("chromedriver");
        let mut child = command.arg("--port=0").stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map_while(Result::ok);
        let driver = Process(child);
        let started = lines.find(|line| line.contains("successfully on port")).unwrap();
        std::thread::spawn(move || lines.count());
        let port = started.trim_end_matches('.').rsplit(' ').next().unwrap();

        let mut flags = FLAGS.map(str::to_owned).to_vec();
        flags.push(format!("--accept-lang={}", visitor.language));
        flags.extend(is_root(downloads).then(|| "--no-sandbox".to_owned()));
        let screen =
            json!({ "width": visitor.width, "height": 900, "mobile": false, "touch": false });
        let preferences = json!({
            "download.default_directory": downloads.path(""),
            "profile.default_content_setting_values.automatic_downloads": 1,
        });
        let wanted = json!({
            "goog:chromeOptions":
                { "args": flags, "prefs": preferences, "mobileEmulation": { "deviceMetrics": screen } },
            "goog:loggingPrefs": { "browser": "SEVERE" },
        });
        let sessions = format!("http://127.0.0.1:{port}/session");
        let session = post(&sessions, &json!({ "capabilities": { "alwaysMatch": wanted } }));
        let session = format!("{sessions}/{}", session["sessionId"].as_str().unwrap());
        Self { session, _driver: driver }
    }
}

impl Driver for Chromium {
    fn send(&self, action: Action, parameters: Value) -> Value {
        let element = parameters["id"].as_str().unwrap_or_default();
        let path = match action {
            Action::Navigate => "url",
            Action::Script => "execute/sync",
            Action::Find => "element",
            Action::Click => &format!("element/{element}/click"),
            Action::Type => &format!("element/{element}/value"),
            Action::Keys => "actions",
            Action::Accept => "alert/accept",
            Action::Print => "print",
            Action::Picture => {
                return value(agent().get(format!("{}/screenshot", self.session)).call());
            }
        };
        post(&format!("{}/{path}", self.session), &parameters)
    }

    fn errors(&self) -> Vec<String> {
        let log = post(&format!("{}/se/log", self.session), &json!({ "type": "browser" }));
        let messages = log.as_array().unwrap().iter().map(|entry| entry["message"].to_string());
        messages.filter(|message| !message.contains("status of 422")).collect()
    }
}

impl Drop for Chromium {
    fn drop(&mut self) {
        agent().delete(&self.session).call().ok();
    }
}

fn post(address: &str, parameters: &Value) -> Value {
    value(agent().post(address).send_json(parameters))
}

fn value(reply: Result<Response<Body>, ureq::Error>) -> Value {
    let mut reply = reply.unwrap();
    let mut body: Value = reply.body_mut().read_json().unwrap();
    assert!(reply.status().is_success(), "{}", body["value"]["message"]);
    body["value"].take()
}

/// Chromium's sandbox refuses to start as root.
#[cfg(unix)]
fn is_root(desk: &Desk) -> bool {
    std::os::unix::fs::MetadataExt::uid(&desk.path("").metadata().unwrap()) == 0
}

#[cfg(not(unix))]
fn is_root(_: &Desk) -> bool {
    false
}
