//! Turns recipes and a seed into problems worth setting.
//!
//! A sheet's `version` picks the generator, and a seed gives the same problems in it for ever. A
//! change that moves a pinned class belongs in a further generator, beside these.

mod closed;
mod common;
mod fairness;
mod first;
mod second;
#[cfg(test)]
mod testing;

pub use common::class::Recipient;
pub use fairness::{Fairness, fairness_warnings};
pub use second::{difficulty, identity, still_suits};

use crate::error::Result;
use crate::model::{Problem, Sheet, Version};

/// The number of the last generator.
pub const NEWEST: u32 = 2;

/// Each recipient's problems. They choose in the order given, so more at the end move nobody.
///
/// A kept problem keeps what was drawn for it; its tasks and their options follow the sheet.
pub fn problems_for(
    sheet: &Sheet,
    seed: &str,
    recipients: &[Recipient],
) -> Result<Vec<Vec<Problem>>> {
    let mut class = match sheet.version.unwrap_or(Version::One) {
        Version::One => first::deal(seed, &sheet.problems, recipients, sheet.allow_repeats),
        Version::Two => second::deal(sheet, seed, recipients),
    }?;
    closed::place_right_choices(sheet, seed, recipients, &mut class);
    Ok(class)
}

/// For each problem, everything that decides its variants. Equal in every release.
pub fn fingerprints(sheet: &Sheet) -> Vec<String> {
    let fingerprint = match sheet.version.unwrap_or(Version::One) {
        Version::One => first::fingerprint,
        Version::Two => second::fingerprint,
    };
    sheet.problems.iter().map(fingerprint).collect()
}
