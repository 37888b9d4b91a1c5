//! A running `sturmsheet serve`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::time::Duration;

use serde_json::Value;

use crate::common::Desk;

/// Ended when dropped.
pub struct Process(pub Child);

impl Drop for Process {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

pub struct Server {
    pub process: Process,
    /// With no final slash.
    pub origin: String,
    /// The working directory. Its folder `tmp` is the program's temporary folder.
    pub desk: Desk,
}

impl Server {
    /// On a free port, so that tests can run side by side.
    pub fn start(with_tex: bool) -> Self {
        Self::start_with(&["serve", "--port", "0"], with_tex)
    }

    pub fn start_with(arguments: &[&str], with_tex: bool) -> Self {
        let desk = Desk::new();
        std::fs::create_dir(desk.path("tmp")).unwrap();
        let mut command = desk.command(arguments);
        command.envs(["TMPDIR", "TMP"].map(|name| (name, desk.path("tmp"))));
        if !with_tex {
            command.env("PATH", desk.path("bin"));
        }
        let mut child = command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let line = BufReader::new(child.stdout.take().unwrap()).lines().next();
        let process = Process(child);
        Self { process, origin: line.unwrap().unwrap().trim_end_matches('/').to_owned(), desk }
    }

    /// The status, and each line of the reply.
    pub fn post(&self, route: &str, request: &Value) -> (u16, Vec<Value>) {
        let mut reply =
            agent().post(format!("{}/api/{route}", self.origin)).send_json(request).unwrap();
        let text = reply.body_mut().read_to_string().unwrap();
        (
            reply.status().as_u16(),
            text.lines().map(|line| serde_json::from_str(line).unwrap()).collect(),
        )
    }

    pub fn temporary_files(&self) -> usize {
        std::fs::read_dir(self.desk.path("tmp")).unwrap().count()
    }
}

/// Goes through no proxy, and takes any status for an answer.
pub fn agent() -> ureq::Agent {
    ureq::Agent::config_builder().proxy(None).http_status_as_error(false).build().into()
}

/// The patience only stops a broken test from hanging.
#[track_caller]
pub fn wait_until(what: &str, mut has_happened: impl FnMut() -> bool) {
    for _ in 0..2_400 {
        if has_happened() {
            return;
        }
        std::thread::sleep(Duration::from_millis(50));
    }
    panic!("gave up waiting until {what}");
}
