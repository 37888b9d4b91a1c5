//! The zip file: the body, written as it comes, its sections, and the parts round it.

use std::io::{self, BufWriter, Seek, Write};

use quick_xml::Writer;
use tera::{Context, Tera};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::flow::{Flow, Paragraph};
use super::logo::Logo;
use super::xml::{XmlElement, element, setting, tag, twips};
use crate::embedded::{BuiltInFiles, Texts};
use crate::render::layout::paper::Page;

/// Each file of `templates/docx`, and its place in the package.
const FIXED_PARTS: [(&str, &str); 7] = [
    ("content-types.xml", "[Content_Types].xml"),
    ("package-links.xml", "_rels/.rels"),
    ("document-links.xml", "word/_rels/document.xml.rels"),
    ("properties.xml", "docProps/core.xml"),
    ("fonts.xml", "word/fontTable.xml"),
    ("settings.xml", "word/settings.xml"),
    ("styles.xml", "word/styles.xml"),
];
const OPENING: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
const NAMESPACES: &str = concat!(
    r#"xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" "#,
    r#"xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" "#,
    r#"xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" "#,
    r#"xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" "#,
    r#"xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture" "#,
    r#"xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" "#,
    r#"xmlns:wpg="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup" "#,
    r#"xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape""#,
);
/// From the edge of the text to the far edge of a header or a footer.
const MARGIN_TEXT_MM: f64 = 6.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionStart {
    /// A new page, numbered 1.
    FirstPage,
    /// The same on the front of a leaf.
    FirstLeaf,
    NextPage,
    SamePage,
}

struct Section {
    page: Page,
    start: SectionStart,
    /// The number of its footer, from 1; 0 for none.
    footer: usize,
}

pub struct Package<Out: Write + Seek> {
    body: BufWriter<ZipWriter<Out>>,
    /// A section's properties follow its text, and those of the last one stand in another place.
    section: Option<Section>,
    header: Option<Paragraph>,
    footers: Vec<Paragraph>,
}

impl<Out: Write + Seek> Package<Out> {
    /// `header` stands on every page.
    pub fn new(out: Out, header: Option<Paragraph>) -> io::Result<Self> {
        let mut zip = ZipWriter::new(out);
        zip.start_file("word/document.xml", options())?;
        let mut body = BufWriter::new(zip);
        write!(body, "{OPENING}<w:document {NAMESPACES}><w:body>")?;
        Ok(Self { body, section: None, header, footers: Vec::new() })
    }

    /// For the sections that start from now on.
    pub fn set_footer(&mut self, footer: Paragraph) {
        self.footers.push(footer);
    }

    pub fn start_section(&mut self, page: Page, start: SectionStart) -> io::Result<()> {
        let section = Section { page, start, footer: self.footers.len() };
        let Some(before) = self.section.replace(section) else { return Ok(()) };
        let mut end = Flow::default();
        end.end_section(before.into_xml(self.header.is_some()));
        self.write(end)
    }

    pub fn write(&mut self, flow: Flow) -> io::Result<()> {
        let mut writer = Writer::new(&mut self.body);
        flow.into_xml().try_for_each(|item| item.write(&mut writer))
    }

    /// `variables` are those of the fixed parts, except what the package knows itself.
    pub fn finish(mut self, mut variables: Context, logo: Option<Logo<'_>>) -> io::Result<Out> {
        if let Some(section) = self.section {
            section.into_xml(self.header.is_some()).write(&mut Writer::new(&mut self.body))?;
        }
        write!(self.body, "</w:body></w:document>")?;
        let mut zip = self.body.into_inner()?;

        variables.insert("has_header", &self.header.is_some());
        variables.insert("footers", &(1..=self.footers.len()).collect::<Vec<_>>());
        variables.insert("logo", &logo.map(|logo| logo.kind));
        for (template, path) in FIXED_PARTS {
            let template = BuiltInFiles::text(&format!("docx/{template}")).unwrap_or_default();
            let text = Tera::one_off(&template, &variables, true).map_err(io::Error::other)?;
            zip.start_file(path, options())?;
            zip.write_all(text.as_bytes())?;
        }
        if let Some(header) = self.header {
            write_margin_text(&mut zip, "word/header.xml", "w:hdr", header)?;
        }
        for (footer, number) in self.footers.into_iter().zip(1..) {
            write_margin_text(&mut zip, &format!("word/footer{number}.xml"), "w:ftr", footer)?;
        }
        if let Some(logo) = logo {
            zip.start_file(format!("word/media/logo.{}", logo.kind), options())?;
            zip.write_all(logo.bytes)?;
        }
        Ok(zip.finish()?)
    }
}

/// No date and no trace of the system, so that one sheet always gives the same bytes.
fn options() -> SimpleFileOptions {
    SimpleFileOptions::default()
        .last_modified_time(zip::DateTime::default())
        .system(zip::System::Dos)
}

fn write_margin_text<Out: Write + Seek>(
    zip: &mut ZipWriter<Out>,
    path: &str,
    root: &str,
    paragraph: Paragraph,
) -> io::Result<()> {
    let mut text = format!("{OPENING}<{root} {NAMESPACES}>").into_bytes();
    paragraph.into_xml().write(&mut Writer::new(&mut text))?;
    write!(text, "</{root}>")?;
    zip.start_file(path, options())?;
    zip.write_all(&text)
}

impl Section {
    fn into_xml(self, has_header: bool) -> XmlElement {
        use SectionStart::{FirstLeaf, FirstPage, NextPage, SamePage};
        let page = self.page;
        let link = |name, id: &str| tag(name, &[("w:type", &"default"), ("r:id", &id)]);
        let footer = format!("footer{}", self.footer);
        let start = match self.start {
            FirstPage | NextPage => "nextPage",
            FirstLeaf => "oddPage",
            SamePage => "continuous",
        };
        let orientation = if page.width_mm > page.height_mm { "landscape" } else { "portrait" };
        let size =
            tag("w:pgSz", &[("w:w", &twips(page.width_mm)), ("w:h", &twips(page.height_mm))]);
        let margin = twips(page.margin_mm).to_string();
        let to_edge = twips(page.margin_mm - MARGIN_TEXT_MM);
        let margins = tag("w:pgMar", &[("w:header", &to_edge), ("w:footer", &to_edge)]);
        let sides = ["w:top", "w:right", "w:bottom", "w:left"];
        let margins = sides.iter().fold(margins, |margins, side| margins.attribute(side, &margin));
        let restarts = matches!(self.start, FirstPage | FirstLeaf);
        let columns = tag("w:cols", &[("w:num", &page.columns), ("w:sep", &1)])
            .attribute("w:space", &twips(page.column_gap_mm).to_string());
        element("w:sectPr")
            .children(has_header.then(|| link("w:headerReference", "header")))
            .children((self.footer > 0).then(|| link("w:footerReference", &footer)))
            .child(setting("w:type", start))
            .child(size.attribute("w:orient", orientation))
            .child(margins.attribute("w:gutter", "0"))
            .children(restarts.then(|| tag("w:pgNumType", &[("w:start", &1)])))
            .child(columns)
    }
}
