//! `dist/sturmsheet.exe`, under Wine.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use super::released;
use crate::common::{Desk, Ran};
use crate::server::{Process, agent};

/// Debian 12's Wine lacks the library from which Rust takes random numbers.
const RANDOM_NUMBERS: &str = "#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) {
    return SystemFunction036(data, size);
}";

/// A fresh Windows with the program in it.
struct Wine(Desk);

impl Wine {
    fn new() -> Self {
        let desk = Desk::new();
        std::fs::copy(released("sturmsheet.exe"), desk.path("sturmsheet.exe")).unwrap();
        desk.write("random.c", RANDOM_NUMBERS);
        let mut compiler = Command::new("x86_64-w64-mingw32-gcc");
        compiler.args(["-shared", "random.c", "-o", "bcryptprimitives.dll", "-ladvapi32"]);
        Ran::from(compiler.current_dir(desk.path("")).output().unwrap()).succeeds();
        Self(desk)
    }

    fn tool(&self, name: &str) -> Command {
        let mut command = Command::new(name);
        command.current_dir(self.0.path("")).stdin(Stdio::null()).env_remove("DISPLAY");
        command.env("WINEPREFIX", self.0.path("windows")).env("WINEDEBUG", "-all");
        // Wine would offer to download these two, and add itself to the user's menus.
        command.env("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
        command.env("LC_ALL", "C.UTF-8");
        command
    }

    fn program(&self, arguments: &[&str]) -> Command {
        let mut command = self.tool("wine");
        command.arg("sturmsheet.exe").args(arguments);
        command
    }

    /// Through files, since Wine's own helpers would keep a pipe open.
    fn run(&self, arguments: &[&str]) -> Ran {
        let file = |name: &str| std::fs::File::create(self.0.path(name)).unwrap();
        let mut program = self.program(arguments);
        let status = program.stdout(file("stdout")).stderr(file("stderr")).status().unwrap();
        Ran { status: status.code(), stdout: self.0.read("stdout"), stderr: self.0.read("stderr") }
    }
}

impl Drop for Wine {
    fn drop(&mut self) {
        // This ends only what runs in this prefix.
        for flag in ["-k", "-w"] {
            self.tool("wineserver").arg(flag).status().ok();
        }
    }
}

/// One test, because a fresh Windows takes long to set up.
#[test]
#[ignore = "needs scripts/release, Wine and MinGW-w64"]
fn it_builds_what_linux_builds_in_folders_of_any_name_and_serves_the_page() {
    let wine = Wine::new();
    let desk = &wine.0;
    for (folder, lang, version) in [("小テスト", "ja", 2), ("Żółć", "pl", 1), ("Работа 1", "ru", 2)]
    {
        let sheet = format!("{folder}/{folder}.yaml");
        let keys = format!("version: {version}\nlang: {lang}\nseed: 7\nroster: 名簿 ż я.txt\n");
        desk.write(&sheet, keys + "problems:\n  - {degree: 4, interval: random}\n");
        desk.write(&format!("{folder}/名簿 ż я.txt"), "山田 花子\nOla Bąk\nЯн Ким\n");
        let build = ["build", &sheet, "--format", "html,tex", "--split", "--output"];
        let out = format!("{folder}/{folder}");
        // The second build replaces the files of the first.
        wine.run(&["build", &sheet, "--format", "html", "--output", &out]).succeeds();
        wine.run(&[&build[..], &[&out]].concat()).succeeds();
        desk.run(&[&build[..], &[lang]].concat()).succeeds();
        assert_eq!(
            desk.read(&format!("{out}/sheet.json")),
            desk.read(&format!("{lang}/sheet.json"))
        );
        assert!(desk.files(&out) == desk.files(lang), "{:?}", desk.files(&out).keys());
    }

    wine.run(&[]).exits(2).says("Usage");

    let mut serve = wine.program(&["serve", "--port", "0"]);
    let mut server = Process(serve.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap());
    let address = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let script = agent().get(format!("{}assets/main.js", address.trim())).call().unwrap();
    assert_eq!(script.status(), 200);
}
