//! The measures of each paper.

use crate::document::Document;
use crate::model::Paper;

const POINT_MM: f64 = 25.4 / 72.27;
pub const COLUMN_GAP_MM: f64 = 10.0;

#[derive(Clone, Copy, Debug)]
pub struct Page {
    pub width_mm: f64,
    pub height_mm: f64,
    /// On all four sides. The footer stands in it.
    pub margin_mm: f64,
    pub font_points: u32,
}

impl Page {
    pub fn of(paper: Paper, document: Document) -> Self {
        let (width_mm, height_mm, margin_mm, font_points) = match paper {
            Paper::A4 => (210.0, 297.0, 20.0, 11),
            Paper::Letter => (215.9, 279.4, 20.0, 11),
            Paper::A3 => (297.0, 420.0, 20.0, 11),
            Paper::A5 => (148.0, 210.0, 14.0, 10),
            Paper::B4 => (257.0, 364.0, 20.0, 11),
            Paper::B5 => (182.0, 257.0, 17.0, 10),
        };
        // Set this closely, the usual worked solution takes one page.
        let close = document == Document::Solutions && paper != Paper::B4;
        let (margin_mm, font_points) = if close { (17.0, 10) } else { (margin_mm, font_points) };
        Self { width_mm, height_mm, margin_mm, font_points }
    }

    pub fn em_mm(self) -> f64 {
        f64::from(self.font_points) * POINT_MM
    }

    pub fn text_height_mm(self) -> f64 {
        self.height_mm - 2.0 * self.margin_mm
    }

    /// The width of one of `columns` columns, in ems.
    pub fn line(self, columns: u8) -> f64 {
        let columns = f64::from(columns.max(1));
        let text = self.width_mm - 2.0 * self.margin_mm - COLUMN_GAP_MM * (columns - 1.0);
        text / columns / self.em_mm()
    }
}
