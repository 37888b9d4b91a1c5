//! One person on the class list.

use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Student {
    /// Unique in the class, and the same when the list is re-sorted or others join or leave.
    pub key: String,
    /// As printed.
    pub name: String,
    pub id: Option<String>,
    /// The row number (Lp., №, 出席番号). It is printed, but identifies nobody.
    pub number: Option<String>,
    /// The class or group, such as 2B.
    pub group: Option<String>,
    /// The list's own group for a test, from 1: B and вариант 2 are 2.
    pub test_group: Option<usize>,
}

/// A name in the form to compare. Students' keys are made from it, so it must never change.
pub fn folded_name(name: &str) -> String {
    let name = name.replace(['\u{200c}', '\u{200d}'], "");
    name.nfkc().collect::<String>().to_lowercase().replace('ё', "е").replace(['’', 'ʼ'], "'")
}
