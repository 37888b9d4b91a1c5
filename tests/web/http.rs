//! What the server answers, and what it refuses.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Cursor, Write};
use std::net::TcpStream;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};

use crate::server::{Server, agent, wait_until};

const SHEET: &str = "seed: 7\nroster: class.csv\nproblems:\n  - degree: 3\n    difficulty: easy\n";

fn job(names: &str) -> Value {
    let list = json!({ "file": "class.csv", "data": STANDARD.encode(names) });
    json!({ "words": "en", "sheet": SHEET, "classList": list })
}

/// The files, and the last event.
fn build(server: &Server, request: &Value) -> (BTreeMap<String, Vec<u8>>, Value) {
    let (_, mut events) = server.post("build", request);
    let file = |event: &Value| {
        Some((
            event["file"].as_str()?.to_owned(),
            STANDARD.decode(event["data"].as_str()?).unwrap(),
        ))
    };
    (events.iter().filter_map(file).collect(), events.pop().unwrap())
}

/// Sends exactly this head and body, and leaves the reply unread.
fn send(server: &Server, head: &str, body: &[u8]) -> BufReader<TcpStream> {
    let address = server.origin.trim_start_matches("http://");
    let port = address.rsplit(':').next().unwrap();
    let head = format!("{}\nContent-Length: {}\n\n", head.replace("PORT", port), body.len());
    let mut stream = TcpStream::connect(address).unwrap();
    stream.write_all(head.replace('\n', "\r\n").as_bytes()).unwrap();
    // The server may refuse before it has all of the body.
    stream.write_all(body).ok();
    BufReader::new(stream)
}

fn status(server: &Server, head: &str, body: &[u8]) -> String {
    send(server, head, body).lines().next().unwrap().unwrap()[9..12].to_owned()
}

fn post_head(route: &str) -> String {
    format!("POST /api/{route} HTTP/1.1\nHost: localhost:PORT\nContent-Type: application/json")
}

#[test]
fn it_answers_only_its_own_page_on_loopback() {
    let server = Server::start(false);
    assert!(server.origin.starts_with("http://127.0.0.1:"));
    for (headers, expected) in [
        ("Host: 127.0.0.1:PORT", "200"),
        ("Host: localhost:PORT\nOrigin: http://localhost:PORT", "200"),
        ("Host: school.example:PORT", "403"),
        ("Host: localhost.school.example:PORT", "403"),
        ("Host: localhost", "403"),
        ("Accept: */*", "403"),
        ("Host: localhost:PORT\nOrigin: http://school.example", "403"),
        ("Host: localhost:PORT\nOrigin: http://localhost:1", "403"),
        ("Host: localhost:PORT\nOrigin: null", "403"),
    ] {
        assert_eq!(
            status(&server, &format!("GET / HTTP/1.1\n{headers}"), b""),
            expected,
            "{headers}"
        );
    }
    let as_form = post_head("solve").replace("application/json", "text/plain");
    assert_eq!(status(&server, &as_form, b"{}"), "415");

    let page = agent().get(&server.origin).call().unwrap();
    let policy = page.headers()["content-security-policy"].to_str().unwrap();
    assert!(policy.starts_with("default-src 'none'") && !policy.contains("unsafe"), "{policy}");
    assert_eq!(page.headers()["cache-control"], "no-store");
}

#[test]
fn requests_are_capped() {
    let server = Server::start(false);
    for (route, megabytes) in [("solve", 2), ("open", 2), ("preview", 64), ("build", 64)] {
        assert_eq!(status(&server, &post_head(route), &vec![b' '; (megabytes << 20) + 1]), "413");
    }
}

#[test]
fn no_path_in_a_request_is_read() {
    let server = Server::start(false);
    server.desk.write("class.csv", "Mia Holt\n");
    let absolute =
        SHEET.replace("class.csv", &format!("'{}'", server.desk.path("class.csv").display()));
    for route in ["preview", "build"] {
        for sheet in [SHEET, &absolute] {
            let (_, reply) = server.post(route, &json!({ "words": "en", "sheet": sheet }));
            assert_eq!(reply[0]["faults"][0]["code"], "roster-absent");
        }
    }
    for path in ["/class.csv", "/assets/class.csv", "/assets/..%2Fclass.csv"] {
        assert_eq!(
            status(&server, &format!("GET {path} HTTP/1.1\nHost: localhost:PORT"), b""),
            "404"
        );
    }
}

#[test]
fn a_busy_port_is_reported() {
    let server = Server::start(false);
    let port = server.origin.rsplit(':').next().unwrap();
    server.desk.run(&["serve", "--port", port]).exits(1).says("choose another port");
}

#[test]
fn without_a_port_it_takes_the_same_one_each_time() {
    let address = || Server::start_with(&["serve"], false).origin;
    let first = address();
    assert!((8517..8527).any(|port| first.ends_with(&format!(":{port}"))), "{first}");
    assert_eq!(address(), first);
}

#[test]
fn a_sheet_opens_and_the_page_is_set_up_by_the_routes_of_the_first_release() {
    let server = Server::start(false);
    let upload = json!({ "words": "en", "file": "a.yaml", "data": STANDARD.encode(SHEET) });
    let (status, reply) = server.post("open", &upload);
    assert_eq!((status, &reply[0]["sheet"]["problems"][0]["degree"]), (200, &json!("3")));
    assert_eq!(reply[0]["sheet"]["roster"], json!({ "file": "class.csv" }));

    let mut reply = agent().get(format!("{}/api/setup/pl", server.origin)).call().unwrap();
    let setup: Value = reply.body_mut().read_json().unwrap();
    assert_eq!(setup["phrases"]["label-title"], "Tytuł");
    assert_eq!(setup["choices"]["difficulty"], json!(["easy", "medium", "hard"]));
    assert_eq!(setup["hasTex"], false);
    for route in ["solve", "build"] {
        assert_eq!(status_of_json(&server, route, "{}"), "422");
    }
}

fn status_of_json(server: &Server, route: &str, body: &str) -> String {
    status(server, &post_head(route), body.as_bytes())
}

#[test]
fn a_preview_shows_one_student_and_the_figures() {
    let mut request = job("Uczeń;PESEL\n<b>Ola</b>;00000000001\nJan Lis;00000000002");
    request["words"] = "pl".into();
    let (status, reply) = Server::start(false).post("preview", &request);
    let (preview, page) = (&reply[0], reply[0]["problems"].as_str().unwrap());
    assert_eq!(status, 200);
    assert!(page.contains("&lt;b&gt;Ola") && !page.contains("Jan Lis"));
    let understood = preview["class"]["understood"].as_str().unwrap();
    assert!(understood.starts_with("2 ") && understood.contains("Uczeń"), "{understood}");
    assert!(preview["solutions"].as_str().unwrap().contains("&lt;b&gt;Ola"));
    assert_eq!(preview["fairness"][0]["distinct"], 2);
    assert!(!preview.to_string().contains("00000000001"));
}

#[test]
fn faults_name_their_fields_in_the_pages_language() {
    let server = Server::start(false);
    let sheet = "problems:\n  - degree: 3\n    interval: (2, 1)\n";
    let (status, reply) = server.post("preview", &json!({ "words": "ru", "sheet": sheet }));
    assert_eq!((status, &reply[0]["faults"][0]["field"]), (422, &json!("problems.0.interval")));
    let text = reply[0]["faults"][0]["text"].as_str().unwrap();
    assert!(text.starts_with(|sign| ('А'..='Я').contains(&sign)), "{text}");

    let (_, reply) = server.post("solve", &json!({ "words": "ja", "polynomial": "ｘ＋√2" }));
    let place = json!({ "line": 1, "before": "ｘ＋", "marked": "√", "after": "2" });
    assert_eq!(reply[0]["faults"][0]["place"], place);
}

#[test]
fn a_build_gives_what_the_command_line_gives_and_leaves_nothing() {
    let server = Server::start(false);
    let mut request = job("Mia Holt\nTom King\n");
    request["formats"] = json!(["html", "tex", "moodle", "qti"]);
    request["split"] = true.into();
    let (files, _) = build(&server, &request);
    let names = "answers.csv answers.html moodle.xml problems.html qti.zip sheet.json solutions.html \
        students.zip tex.zip";
    assert_eq!(files.keys().cloned().collect::<Vec<_>>().join(" "), names);
    assert_eq!(zip::ZipArchive::new(Cursor::new(&files["students.zip"])).unwrap().len(), 4);
    assert_eq!(server.temporary_files(), 0);

    server.desk.write("sheet.yaml", SHEET);
    server.desk.write("class.csv", "Mia Holt\nTom King\n");
    server.desk.build(&["--format", "html"]).succeeds();
    for name in ["sheet.json", "problems.html"] {
        assert_eq!(server.desk.files("out")[name], files[name], "{name}");
    }
}

#[test]
fn the_record_holds_and_a_reroll_moves_one_namesake() {
    let server = Server::start(false);
    let rebuilt = |names: &str, record: &Value, reroll: Option<usize>| -> Value {
        let mut request = job(names);
        request["formats"] = json!(["json"]);
        request["record"] = json!(record.as_object().map(|_| record.to_string()));
        request["reroll"] = json!(reroll);
        serde_json::from_slice(&build(&server, &request).0["sheet.json"]).unwrap()
    };
    let problems = |record: &Value, place: usize| record["variants"][place]["problems"].clone();
    let first = rebuilt("Jan Lis\nJan Lis", &Value::Null, None);
    let second = rebuilt("Ada Kot\nJan Lis\nJan Lis", &first, Some(2));
    assert_eq!(problems(&second, 1), problems(&first, 0));
    assert_ne!(problems(&second, 2), problems(&first, 1));
    assert_eq!(rebuilt("Ada Kot\nJan Lis\nJan Lis", &second, None), second);
}

fn start_long_build(server: &Server) -> BufReader<TcpStream> {
    let sheet = "variants: 10000\nproblems:\n  - polynomial: x^4 - 4x^2 + x + 1\n";
    let request = json!({ "words": "en", "sheet": sheet, "formats": ["html"] });
    let mut reply = send(server, &post_head("build"), request.to_string().as_bytes());
    assert!((&mut reply).lines().any(|line| line.unwrap().contains("\"stage\":\"writing\"")));
    assert_eq!(server.temporary_files(), 1);
    reply
}

#[test]
fn a_build_reports_progress_and_ends_when_the_page_goes() {
    let server = Server::start(false);
    drop(start_long_build(&server));
    wait_until("the files are removed", || server.temporary_files() == 0);
}

#[cfg(unix)]
#[test]
fn an_interrupted_server_removes_its_files() {
    let mut server = Server::start(false);
    let _reply = start_long_build(&server);
    let interrupt = format!("kill -INT {}", server.process.0.id());
    assert!(std::process::Command::new("sh").args(["-c", &interrupt]).status().unwrap().success());
    assert!(server.process.0.wait().unwrap().success());
    assert_eq!(server.temporary_files(), 0);
}

#[cfg(unix)]
#[test]
fn a_tex_failure_comes_with_its_log() {
    use std::os::unix::fs::PermissionsExt;

    let server = Server::start(false);
    let engine =
        "#!/bin/sh\nfor last; do :; done\necho '! Broken.' > \"${last%.tex}.log\"\nexit 1\n";
    server.desk.write("bin/xelatex", engine);
    std::fs::set_permissions(server.desk.path("bin/xelatex"), PermissionsExt::from_mode(0o755))
        .unwrap();
    let (files, end) = build(&server, &job("Ada Stone\n"));
    assert!(end["faults"].is_array(), "{end}");
    assert!(!files.is_empty());
    assert!(
        files.iter().all(|(name, log)| name.ends_with(".log") && log.starts_with(b"! Broken."))
    );
}
