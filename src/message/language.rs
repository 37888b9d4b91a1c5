//! The language that the teacher's system is set to.

use std::sync::OnceLock;

use crate::model::{Choice, Lang};

/// English where the system's language is none of ours, and in unit tests.
pub fn system_language() -> Lang {
    static LANGUAGE: OnceLock<Lang> = OnceLock::new();
    *LANGUAGE.get_or_init(|| {
        let locale = if cfg!(test) { None } else { system_locale() };
        locale.and_then(|locale| language_of(&locale)).unwrap_or(Lang::En)
    })
}

/// The variables come first on every system, so that a script can set the language anywhere.
#[cfg(not(target_arch = "wasm32"))]
fn system_locale() -> Option<String> {
    let variable = |name: &str| std::env::var(name).ok().filter(|value| !value.is_empty());
    ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(variable).or_else(sys_locale::get_locale)
}

/// A page asks for its language by name.
#[cfg(target_arch = "wasm32")]
fn system_locale() -> Option<String> {
    None
}

pub(super) fn language_of(locale: &str) -> Option<Lang> {
    Lang::from_name(&locale.split(['_', '-', '.', '@']).next()?.to_lowercase())
}
