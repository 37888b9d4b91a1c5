//! The named limits on input. Past one, the input is refused before any work is done.

pub const DEGREE: usize = 100;
/// Degree times the digits of the longest coefficient.
pub const POLYNOMIAL_SIZE: usize = 5_000;
pub const BRACKET_DEPTH: usize = 64;
/// Decimal places for `approximate`.
pub const DIGITS: u32 = 100;
pub const PROBLEMS: usize = 100;
pub const VARIANTS: usize = 10_000;
pub const SHEET_BYTES: usize = 1 << 20;
/// After unpacking.
pub const ROSTER_BYTES: usize = 20 << 20;
/// The rows of all the `polynomials` of one sheet.
pub const LISTED_POLYNOMIALS: usize = 10_000;
pub const FORMULA_CHARACTERS: usize = 100_000;
/// The generator fills a pattern in for every candidate, so it has to be short.
pub const PATTERN_CHARACTERS: usize = 1_000;
/// Of an interval's end, a point of `at` or a value of `where`.
pub const NUMBER_DIGITS: usize = 500;
/// The points of `at`.
pub const POINTS: usize = 100;
/// The values of one letter of `where`.
pub const LETTER_VALUES: usize = 10_000;
/// Of a title or any other text of one line.
pub const LINE_CHARACTERS: usize = 2_000;
/// Of `instructions` or a problem's `text`.
pub const TEXT_CHARACTERS: usize = 20_000;
/// The marks of `grades`.
pub const GRADES: usize = 20;
