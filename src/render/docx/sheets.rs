//! What students are handed: a sheet with room to write, a slip, or a line of a list.

use super::flow::{Alignment, Flow, Paragraph, ParagraphStyle};
use super::form::{SheetHead, facts};
use super::printer::WordPrinter;
use super::runs::{RunStyle, column_break, plain, styled};
use super::table::{Border, Level, TableStyle, WordCell, WordRow, WordTable};
use crate::document::{ProblemPages, VariantPages};
use crate::render::labels::{box_labels, variant_label};
use crate::render::layout::height::block_lines;
use crate::render::layout::room::{Placement, SheetLayout};
use crate::render::split_lead;

/// Left free in each column, since the height of the text is only an estimate.
const SPARE_MM: f64 = 6.0;
const BOX_MM: f64 = 13.0;
const SLIP_BOX_MM: f64 = 8.0;
/// The word above the answer boxes, and the header of a slip, in ems.
const BOX_CAPTION_EMS: f64 = 1.7;
const SLIP_HEADER_EMS: f64 = 4.0;
/// The part of a list's width that the names take.
const NAME_COLUMN: f64 = 0.27;
/// Left and right of the text in a cell of the style `Listing`, together.
pub const LISTING_PADDING_MM: f64 = 3.0;

pub struct StudentSheet<'a> {
    /// For a column.
    pub printer: WordPrinter<'a>,
    pub layout: SheetLayout<'a>,
    pub variant: &'a VariantPages,
}

impl StudentSheet<'_> {
    /// What stands above the columns. `printer` is for the whole width.
    pub fn push_head(&self, printer: WordPrinter<'_>, flow: &mut Flow) {
        SheetHead { printer, variant: self.variant }.push(flow);
        printer.push_blocks(&printer.front.instructions, flow);
        printer.push_blocks(&printer.front.grades, flow);
        flow.push(Paragraph::divider());
    }

    pub fn push_problems(&self, flow: &mut Flow) {
        let placements = self.layout.place(&self.variant.problems);
        let mut problems = &self.variant.problems[..];
        for placements in placements.chunk_by(|above, below| above.column == below.column) {
            let (in_column, rest) = problems.split_at(placements.len());
            self.push_column(in_column, placements, flow);
            problems = rest;
        }
    }

    fn push_column(&self, problems: &[ProblemPages], placements: &[Placement], flow: &mut Flow) {
        let (printer, page) = (self.printer, self.layout.page);
        let column = placements[0].column;
        let across = column % usize::from(page.columns);
        let rooms = self.rooms_mm(problems, placements);
        for (index, (problem, room_mm)) in problems.iter().zip(rooms).enumerate() {
            let mut opening = printer.opening(problem, &problem.statement);
            if index == 0 && column > 0 {
                opening.starts_page = across == 0;
                opening.prepend((across > 0).then(column_break));
            }
            flow.push(opening);
            printer.push_details(problem, flow);
            flow.keep_with_next();
            let mut room = Paragraph::spacer(printer.ruling(room_mm).into_iter().collect());
            // The last room is what the column has left, so it can push nothing over the page.
            room.space_after_mm = (index + 1 < problems.len()).then_some(room_mm);
            flow.push(room);
        }
        if let Some(boxes) = self.answer_boxes(problems, BOX_MM) {
            let height: f64 = boxes.rows.iter().filter_map(|row| row.least_height_mm).sum();
            let x = page.margin_mm + across as f64 * (printer.width_mm + page.column_gap_mm);
            let y = page.height_mm - page.margin_mm - height - 1.0;
            flow.push_table(WordTable { fixed_at_mm: Some((x, y)), ..boxes });
        }
    }

    /// Word has no space that stretches, so what a column has left is shared out here.
    fn rooms_mm(&self, problems: &[ProblemPages], placements: &[Placement]) -> Vec<f64> {
        let page = self.layout.page;
        let is_first_page = placements[0].column < usize::from(page.columns);
        let header = if is_first_page { self.layout.header_mm() } else { 0.0 };
        let printed: f64 = problems.iter().map(|problem| self.layout.printed_mm(problem)).sum();
        let asked: u32 = placements.iter().map(|placement| placement.room_mm).sum();
        let shares: u32 = placements.iter().map(|placement| placement.share).sum();
        let left = page.text_height_mm() - header - printed - f64::from(asked) - SPARE_MM;
        let share_mm = left.max(0.0) / f64::from(shares.max(1));
        let room = |at: &Placement| f64::from(at.room_mm) + share_mm * f64::from(at.share);
        placements.iter().map(room).collect()
    }

    fn answer_boxes(&self, problems: &[ProblemPages], height_mm: f64) -> Option<WordTable> {
        let printer = self.printer;
        let labels: Vec<String> = problems.iter().flat_map(box_labels).collect();
        if !printer.front.answer_boxes || labels.is_empty() {
            return None;
        }
        let in_a_row = self.layout.boxes_in_a_row();
        let label_mm = 3.2 * printer.em_mm;
        let widths = [label_mm, printer.width_mm / in_a_row as f64 - label_mm].repeat(in_a_row);
        let caption = styled(RunStyle::Strong, printer.word("answer_boxes"));
        let caption = WordCell::of(printer.paragraph(ParagraphStyle::TableText, caption));
        let caption = WordCell { columns: Some(widths.len()), ..caption };
        let mut rows = vec![WordRow::of([caption]).at_least(BOX_CAPTION_EMS * printer.em_mm)];
        let one_box = |label: &String| {
            let label = printer.paragraph(ParagraphStyle::TableText, plain(label));
            let label = WordCell::of(label.aligned(Alignment::Centre));
            let room = WordCell::of(printer.paragraph(ParagraphStyle::TableText, Vec::new()));
            [label, room].map(|cell| cell.framed(Border::Thin))
        };
        for labels in labels.chunks(in_a_row) {
            let mut row = WordRow::of(labels.iter().flat_map(one_box)).at_least(height_mm);
            row.cells.resize_with(widths.len(), WordCell::default);
            rows.push(row);
        }
        Some(WordTable::new(TableStyle::Arrangement, widths, rows))
    }

    /// It grows to a half, a third, … of the page, so that a stack is cut at the same places.
    pub fn slip(&self) -> WordRow {
        let (printer, problems) = (self.printer, &self.variant.problems);
        let mut flow = Flow::from(Paragraph::spacer(Vec::new()));
        SheetHead { printer, variant: self.variant }.push_for_slip(&mut flow);
        printer.push_blocks(&printer.front.instructions, &mut flow);
        for problem in problems {
            flow.push(printer.opening(problem, &problem.statement));
            printer.push_details(problem, &mut flow);
        }
        if let Some(boxes) = self.answer_boxes(problems, SLIP_BOX_MM) {
            flow.push_table(boxes);
        }
        flow.push(Paragraph::spacer(Vec::new()));

        let page_mm = self.layout.page.text_height_mm() - SPARE_MM;
        let instructions = block_lines(&printer.front.instructions, printer.line());
        let header = (SLIP_HEADER_EMS + 1.3 * instructions) * printer.em_mm;
        let printed: f64 = problems.iter().map(|problem| self.layout.printed_mm(problem)).sum();
        let on_a_page = (page_mm / (header + printed)).floor();
        let cell = WordCell { below: Some(Border::Dashed), ..WordCell::of(flow).at(Level::Top) };
        let row = WordRow::of([cell]).at_least(page_mm / on_a_page.max(1.0));
        WordRow { may_break: on_a_page < 1.0, ..row }
    }

    /// The statements, in words that fit every student.
    pub fn push_list_head(&self, flow: &mut Flow) {
        let (printer, front) = (self.printer, self.printer.front);
        printer.push_title(facts(front), flow);
        printer.push_blocks(&front.instructions, flow);
        flow.push(Paragraph::divider());
        for problem in &self.variant.problems {
            flow.push(printer.opening(problem, &problem.general_statement));
            printer.push_blocks(split_lead(&problem.general_statement).1, flow);
            for part in &problem.parts {
                printer.push_part(part, &part.general_statement, flow);
            }
        }
        flow.push(printer.paragraph(ParagraphStyle::Problem, plain(printer.word("list_note"))));
    }

    pub fn list_entry(&self) -> WordRow {
        let [_, data_mm] = list_widths(self.printer.width_mm);
        let printer = self.printer.within(data_mm - LISTING_PADDING_MM);
        let label = styled(RunStyle::Strong, &variant_label(self.variant));
        let mut who = Flow::from(printer.paragraph(ParagraphStyle::TableText, label));
        let members = self.variant.shared_by.iter().map(|member| &member.name);
        for name in self.variant.name.iter().chain(members) {
            who.push(printer.paragraph(ParagraphStyle::TableText, plain(name)));
        }
        let mut data = Flow::default();
        let mut may_break = !self.variant.shared_by.is_empty();
        for problem in &self.variant.problems {
            let number = plain(&format!("{}.", problem.number));
            data.push(printer.labelled(number, &problem.given, None).aligned(Alignment::Left));
            for part in &problem.parts {
                may_break |= !part.scaffold.is_empty();
                if part.choices.is_some() || !part.scaffold.is_empty() {
                    printer.push_part(part, &[], &mut data);
                    printer.push_choices_and_frame(part, &mut data);
                }
            }
        }
        WordRow {
            may_break,
            ..WordRow::of([who, data].map(|flow| WordCell::of(flow).at(Level::Top)))
        }
    }
}

pub fn list_widths(width_mm: f64) -> [f64; 2] {
    [NAME_COLUMN, 1.0 - NAME_COLUMN].map(|part| part * width_mm)
}
