//! What the page sends for a preview or a build.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Deserializer};

use crate::error::Result;
use crate::model::{Lang, RosterOptions};
use crate::pipeline::{Format, Input, Job, Overrides};

pub const SHEET_NAME: &str = "sheet.yaml";
pub const RECORD_NAME: &str = "sheet.json";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct JobRequest {
    /// The page's language, not the sheet's.
    pub words: Lang,
    /// The text of a sheet file. A `roster` in it is never opened.
    pub sheet: String,
    pub class_list: Option<ClassList>,
    /// The text of an earlier record.
    pub record: Option<String>,
    /// Whom to preview, by place in the list from 0.
    #[serde(default)]
    pub student: usize,
    /// Who gets new problems in a build, likewise.
    pub reroll: Option<usize>,
    #[serde(default)]
    pub formats: Vec<Format>,
    #[serde(default)]
    pub split: bool,
}

#[derive(Deserialize)]
pub struct Upload {
    /// Only for messages.
    pub file: String,
    #[serde(deserialize_with = "from_base64")]
    pub data: Vec<u8>,
}

/// With its options, so that it can be read while the sheet is still unfinished.
#[derive(Deserialize)]
pub struct ClassList {
    #[serde(flatten)]
    pub upload: Upload,
    encoding: Option<String>,
    #[serde(default)]
    name: Vec<String>,
    id: Option<String>,
    worksheet: Option<String>,
}

impl ClassList {
    pub fn options(&self) -> RosterOptions {
        RosterOptions {
            encoding: self.encoding.clone(),
            name_columns: self.name.clone(),
            id_column: self.id.clone(),
            worksheet: self.worksheet.clone(),
        }
    }
}

impl JobRequest {
    pub fn job(&self) -> Result<Job> {
        let input =
            |name: &str, bytes: &[u8]| Input { name: name.to_owned(), bytes: bytes.to_vec() };
        let list = self.class_list.as_ref();
        let roster = list.map(ClassList::options).unwrap_or_default();
        let mut job = Job::from_bytes(
            &input(SHEET_NAME, self.sheet.as_bytes()),
            list.map(|list| input(&list.upload.file, &list.upload.data)).as_ref(),
            &Overrides { roster, ..Overrides::default() },
        )?;
        job.record = self.record.as_ref().map(|text| input(RECORD_NAME, text.as_bytes()));
        Ok(job)
    }
}

fn from_base64<'de, D: Deserializer<'de>>(from: D) -> std::result::Result<Vec<u8>, D::Error> {
    STANDARD.decode(String::deserialize(from)?).map_err(serde::de::Error::custom)
}
