//! The zip of XML files that an xlsx or ods file is.

use std::io::{self, Cursor, Read};

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};

use crate::error::Result;
use crate::input::roster::messages::RosterFault;
use crate::limits;

const PARTS: usize = 5_000;

pub struct OfficeZip<'a>(zip::ZipArchive<Cursor<&'a [u8]>>);

impl<'a> OfficeZip<'a> {
    /// The sizes that a zip declares give a quick refusal, but may lie: so it is also unpacked.
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| RosterFault::Format)?;
        let mut left = limits::ROSTER_BYTES as u64;
        if zip.len() > PARTS || zip.decompressed_size().is_some_and(|size| size > left.into()) {
            return Err(RosterFault::TOO_LARGE.into());
        }
        for index in 0..zip.len() {
            let part = zip.by_index(index).map_err(|_| RosterFault::Format)?;
            let size = io::copy(&mut part.take(left + 1), &mut io::sink());
            let size = size.map_err(|_| RosterFault::Format)?;
            left = left.checked_sub(size).ok_or(RosterFault::TOO_LARGE)?;
        }
        Ok(Self(zip))
    }

    pub fn text(&mut self, path: &str) -> Option<String> {
        io::read_to_string(self.0.by_name(path).ok()?).ok()
    }
}

/// The elements of one name, whatever its prefix, as far as the XML is sound.
pub fn elements<'a>(xml: &'a str, name: &'a str) -> impl Iterator<Item = BytesStart<'a>> {
    let mut reader = quick_xml::Reader::from_str(xml);
    let events =
        std::iter::from_fn(move || reader.read_event().ok().filter(|it| *it != Event::Eof));
    events.filter_map(move |event| match event {
        Event::Start(tag) | Event::Empty(tag) if tag.local_name().as_ref() == name => Some(tag),
        _ => None,
    })
}

/// By its name without the prefix.
pub fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let mut all = tag.attributes();
    let found = all.with_checks(false).flatten().find(|it| it.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
