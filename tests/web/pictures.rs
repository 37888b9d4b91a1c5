//! The manual's pictures of the page: `PICTURES=FOLDER cargo test --test web pictures -- --ignored`

use std::path::PathBuf;

use crate::driver::{Browser, ENTER, Visitor};
use crate::server::Server;

const CLASSES: [(&str, &str); 4] = [
    ("en", "Ada Stone\nMia Holt\nSam Reed\nTom King\nZoe Marsh"),
    ("ja", "青木 花子\n井上 太郎\n上田 さくら\n江藤 健\n大野 結衣"),
    ("pl", "Bąk Ola\nKowal Jan\nLis Marta\nNowak Anna\nWrona Piotr"),
    ("ru", "Белова Анна\nГромов Илья\nКим Вера\nЛисин Пётр\nОрлова Яна"),
];

/// Writes `web-VIEW-LANG.png`. Without a folder it only shows that they can still be made.
#[test]
#[ignore = "needs Chromium and chromedriver"]
fn the_main_views_are_pictured_in_every_language() {
    let server = Server::start(false);
    let folder = std::env::var_os("PICTURES").map_or(server.desk.path(""), PathBuf::from);
    for (lang, class) in CLASSES {
        let browser = Browser::chromium(&server.origin, Visitor::at_a_desk(lang));
        let picture = |view: &str| {
            assert_eq!(browser.overflow(), 0, "{view} {lang}");
            std::fs::write(folder.join(format!("web-{view}-{lang}.png")), browser.picture())
                .unwrap();
        };
        // The same problems each time.
        browser.script("crypto.getRandomValues = (numbers) => numbers.fill(2026)");
        browser.paste_class(class);
        browser.click("preset-quiz");
        picture("sheet");
        for view in ["solutions", "everybody", "files"] {
            browser.click(&format!("view-{view}"));
            picture(view);
        }

        browser.click("tab-solve");
        browser.type_into("field-solve.polynomial", "x^3 - 3x + 1");
        picture("solve");
        browser.click("add-to-sheet");
        browser.retype("field-problems.2.points", "5");
        browser.click("tab-check");
        browser.choose("field-check.problem", "2");
        browser.type_into("field-check.chain", "3x^2 - 3\n-2x + 1");
        picture("check");

        browser.click("tab-practice");
        browser.click("show-step");
        browser.type_into("line", &format!("x + 1{ENTER}"));
        picture("practice");
        browser.assert_no_errors();
    }
}
