//! A school's logo above the header of a problem sheet.

use super::drawing::{Rectangle, preset};
use super::flow::{Alignment, Paragraph, ParagraphStyle};
use super::printer::WordPrinter;
use super::xml::element;
use crate::render::TemplateFile;

const PICTURE: &str = "http://schemas.openxmlformats.org/drawingml/2006/picture";
const HEIGHT_MM: f64 = 12.0;

#[derive(Clone, Copy)]
pub struct Logo<'a> {
    pub bytes: &'a [u8],
    /// `png` or `jpeg`.
    pub kind: &'static str,
    /// Its width over its height.
    aspect: f64,
}

impl<'a> Logo<'a> {
    /// The first `logo.*` that is a PNG or a JPEG.
    pub fn among(files: &'a [TemplateFile]) -> Option<Self> {
        let logos = files.iter().filter(|file| file.path.to_lowercase().starts_with("logo."));
        logos.map(|file| &file.bytes[..]).find_map(|bytes| {
            let (kind, aspect) = match bytes {
                [0x89, b'P', b'N', b'G', ..] => {
                    ("png", number(bytes, 16, 4)? / number(bytes, 20, 4)?)
                }
                [0xff, 0xd8, segments @ ..] => ("jpeg", jpeg_aspect(segments)?),
                _ => return None,
            };
            aspect.is_normal().then_some(Self { bytes, kind, aspect })
        })
    }

    pub fn paragraph(self, printer: WordPrinter<'_>) -> Paragraph {
        let width = (HEIGHT_MM * self.aspect).min(printer.width_mm);
        let bounds = Rectangle::of_size(width, width / self.aspect);
        let identity = [printer.identity("pic:cNvPr"), element("pic:cNvPicPr")];
        let fill = element("pic:blipFill")
            .child(element("a:blip").attribute("r:embed", "logo"))
            .child(element("a:stretch").child(element("a:fillRect")));
        let picture = element("pic:pic")
            .child(element("pic:nvPicPr").children(identity))
            .child(fill)
            .child(element("pic:spPr").children([bounds.transform(), preset("rect")]));
        let run = printer.in_line(bounds, "", PICTURE, picture);
        printer.paragraph(ParagraphStyle::TableText, vec![run]).aligned(Alignment::Centre)
    }
}

/// Big-endian.
fn number(bytes: &[u8], at: usize, length: usize) -> Option<f64> {
    Some(bytes.get(at..at + length)?.iter().fold(0.0, |sum, byte| sum * 256.0 + f64::from(*byte)))
}

/// The size stands in the segment that starts the frame.
fn jpeg_aspect(mut segments: &[u8]) -> Option<f64> {
    loop {
        segments = match segments {
            [0xff, 0xc0..=0xc2, ..] => {
                return Some(number(segments, 7, 2)? / number(segments, 5, 2)?);
            }
            [0xff, 0xff, ..] => &segments[1..],
            [0xff, ..] => segments.get(2 + number(segments, 2, 2)? as usize..)?,
            _ => return None,
        };
    }
}
