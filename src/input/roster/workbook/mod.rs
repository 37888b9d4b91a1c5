//! Spreadsheet files, read one worksheet at a time.

mod archive;
mod biff;
mod ods;
mod xls;
mod xlsx;

use super::headers::fold;
use super::messages::RosterFault;
use super::table::Row;
use crate::error::Result;
use archive::OfficeZip;

/// With more worksheets than this, the user names one.
const WORKSHEETS: usize = 64;

pub enum Workbook<'a> {
    Xlsx(Box<xlsx::XlsxFile<'a>>),
    Xls(Box<xls::XlsFile<'a>>),
    Ods(ods::OdsFile),
}

impl<'a> Workbook<'a> {
    /// `None` if the bytes are not those of a spreadsheet.
    pub fn open(bytes: &'a [u8]) -> Result<Option<Self>> {
        if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Ok(Some(Self::Xls(Box::new(xls::XlsFile::open(bytes)?))));
        }
        if !bytes.starts_with(b"PK\x03\x04") {
            return Ok(None);
        }
        let mut archive = OfficeZip::open(bytes)?;
        Ok(Some(match archive.text("content.xml") {
            Some(content) => Self::Ods(ods::OdsFile::open(content)?),
            None => Self::Xlsx(Box::new(xlsx::XlsxFile::open(bytes, archive)?)),
        }))
    }

    pub fn format(&self) -> &'static str {
        match self {
            Self::Xlsx(_) => "xlsx",
            Self::Xls(_) => "xls",
            Self::Ods(_) => "ods",
        }
    }

    /// The one named, by its name or its number from 1; else all that are visible.
    pub fn worksheets(&self, named: Option<&str>) -> Result<Vec<String>> {
        let listed = match self {
            Self::Xlsx(file) => file.worksheets(),
            Self::Xls(file) => file.worksheets(),
            Self::Ods(file) => file.worksheets(),
        };
        let all = listed.iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
        let visible = all.clone().filter(|sheet| sheet.visible == calamine::SheetVisible::Visible);
        let mut visible: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
        let Some(named) = named else {
            if visible.len() > WORKSHEETS {
                return Err(RosterFault::ManyWorksheets { limit: WORKSHEETS }.into());
            }
            return Ok(visible);
        };
        let found = (all.clone().find(|sheet| sheet.name == named))
            .or(all.clone().find(|sheet| fold(&sheet.name) == fold(named)))
            .map(|sheet| &sheet.name)
            .or_else(|| visible.get(named.parse::<usize>().ok()?.checked_sub(1)?));
        if let Some(name) = found {
            return Ok(vec![name.clone()]);
        }
        visible.truncate(WORKSHEETS);
        Err(RosterFault::NoWorksheet { name: named.to_owned(), worksheets: visible }.into())
    }

    pub fn rows(&mut self, sheet: &str) -> Result<Vec<Row>> {
        match self {
            Self::Xlsx(file) => file.rows(sheet),
            Self::Xls(file) => file.rows(sheet),
            Self::Ods(file) => file.rows(sheet),
        }
    }
}
