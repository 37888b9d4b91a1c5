//! Headless Firefox, through its own Marionette protocol: Debian has no geckodriver.

use std::cell::RefCell;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use super::{Action, Driver, Visitor};
use crate::common::Desk;
use crate::server::{Process, wait_until};

/// Firefox would otherwise call its makers as it starts.
const SWITCHED_OFF: [&str; 11] = [
    "app.normandy.enabled",
    "browser.newtabpage.enabled",
    "browser.region.update.enabled",
    "browser.safebrowsing.downloads.enabled",
    "datareporting.policy.dataSubmissionEnabled",
    "dom.push.connection.enabled",
    "extensions.getAddons.cache.enabled",
    "extensions.update.enabled",
    "media.gmp-manager.updateEnabled",
    "network.captive-portal-service.enabled",
    "network.connectivity-service.enabled",
];

pub struct Firefox {
    connection: RefCell<BufReader<TcpStream>>,
    _process: Process,
    _profile: Desk,
}

impl Firefox {
    pub fn start(visitor: Visitor, downloads: &Desk) -> Self {
        let profile = Desk::new();
        let settings = [
            ("marionette.port", json!(0)),
            ("network.dns.disabled", json!(true)),
            ("network.proxy.type", json!(0)),
            ("intl.accept_languages", json!(visitor.language)),
            ("browser.download.folderList", json!(2)),
            ("browser.download.dir", json!(downloads.path(""))),
            ("browser.download.alwaysOpenPanel", json!(false)),
        ];
        let all = settings.into_iter().chain(SWITCHED_OFF.map(|name| (name, json!(false))));
        let lines = all.map(|(name, value)| format!("user_pref(\"{name}\", {value});\n"));
        profile.write("user.js", lines.collect::<String>());

        let program = which::which("firefox-esr").unwrap_or_else(|_| "firefox".into());
        let mut command = Command::new(program);
        command.args(["--headless", "--marionette", "--no-remote", "--profile"]);
        command.arg(profile.path("")).env("HOME", profile.path(""));
        let process = Process(command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap());
        let port =
            || std::fs::read_to_string(profile.path("MarionetteActivePort")).ok()?.parse().ok();
        wait_until("Firefox listens", || port().is_some());
        let port: u16 = port().unwrap();
        let connection = BufReader::new(TcpStream::connect(("127.0.0.1", port)).unwrap());

        let firefox = Self { connection: connection.into(), _process: process, _profile: profile };
        firefox.receive();
        firefox.call("WebDriver:NewSession", &json!({}));
        firefox.call("WebDriver:SetWindowRect", &json!({ "width": visitor.width, "height": 900 }));
        firefox
    }

    /// A message is its length, a colon and JSON.
    fn receive(&self) -> Value {
        let mut connection = self.connection.borrow_mut();
        let mut head = Vec::new();
        connection.read_until(b':', &mut head).unwrap();
        let length = String::from_utf8_lossy(&head).trim_end_matches(':').parse().unwrap();
        let mut body = vec![0; length];
        connection.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    fn write(&self, command: &str, parameters: &Value) -> std::io::Result<()> {
        let body = json!([0, 1, command, parameters]).to_string();
        self.connection
            .borrow_mut()
            .get_mut()
            .write_all(format!("{}:{body}", body.len()).as_bytes())
    }

    fn call(&self, command: &str, parameters: &Value) -> Value {
        self.write(command, parameters).unwrap();
        let reply = self.receive();
        assert!(reply[2].is_null(), "{parameters}: {}", reply[2]["message"]);
        reply[3]["value"].clone()
    }
}

impl Driver for Firefox {
    fn send(&self, action: Action, parameters: Value) -> Value {
        let command = match action {
            Action::Navigate => "Navigate",
            Action::Script => "ExecuteScript",
            Action::Find => "FindElement",
            Action::Click => "ElementClick",
            Action::Type => "ElementSendKeys",
            Action::Keys => "PerformActions",
            Action::Accept => "AcceptAlert",
            Action::Print => "Print",
            Action::Picture => "TakeScreenshot",
        };
        self.call(&format!("WebDriver:{command}"), &parameters)
    }
}

impl Drop for Firefox {
    fn drop(&mut self) {
        // Its helper processes end with it only if it is asked to quit.
        if self.write("Marionette:Quit", &json!({ "flags": ["eForceQuit"] })).is_ok() {
            self.connection.borrow_mut().read_to_end(&mut Vec::new()).ok();
        }
    }
}
