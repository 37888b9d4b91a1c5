//! The teacher's key: what each student was given, beside the answers.

use super::flow::{Alignment, Flow, ParagraphStyle};
use super::printer::WordPrinter;
use super::runs::plain;
use super::sheets::LISTING_PADDING_MM;
use super::table::{Level, TableStyle, WordCell, WordRow, WordTable};
use crate::document::{GroupMember, ProblemPages, VariantPages};
use crate::render::fill::{LONG_KEY_LINES, is_wordy};
use crate::render::labels::{key_of, register, variant_label};
use crate::render::layout::measure::line_count;

/// Of the column of problem numbers, in ems.
const NUMBER_EMS: f64 = 2.2;
/// The part of the line that the answers take: short ones, or wordy ones.
const SHORT_ANSWERS: f64 = 0.28;
const WORDY_ANSWERS: f64 = 0.5;

impl WordPrinter<'_> {
    pub fn push_key(self, variant: &VariantPages, flow: &mut Flow) {
        let label = variant_label(variant);
        let number = register(self.front, variant.number.as_deref());
        let facts = [&number, &variant.name, &variant.group, &variant.student_id];
        let facts = [&label].into_iter().chain(facts.into_iter().flatten()).map(String::as_str);
        flow.push(self.paragraph(ParagraphStyle::Heading2, self.joined(facts)));

        let part = if is_wordy(variant, self.line()) { WORDY_ANSWERS } else { SHORT_ANSWERS };
        let number_mm = NUMBER_EMS * self.em_mm;
        let answers_mm = part * self.width_mm;
        let given_mm = self.width_mm - number_mm - answers_mm;
        let row = |problem| self.key_row(problem, given_mm, answers_mm);
        let rows: Vec<WordRow> = variant.problems.iter().map(row).collect();
        let may_break = rows.len() > LONG_KEY_LINES / 2 || rows.iter().any(|row| row.may_break);
        let table =
            WordTable::new(TableStyle::Listing, vec![number_mm, given_mm, answers_mm], rows);
        flow.push_table(WordTable { may_break, ..table });

        let member = |member: &GroupMember| match register(self.front, member.number.as_deref()) {
            Some(number) => format!("{number}\u{a0}{}", member.name),
            None => member.name.clone(),
        };
        let members: Vec<String> = variant.shared_by.iter().map(member).collect();
        if !members.is_empty() {
            flow.keep_with_next();
            let members = self.joined(members.iter().map(String::as_str));
            flow.push(self.paragraph(ParagraphStyle::Note, members));
        }
    }

    fn key_row(self, problem: &ProblemPages, given_mm: f64, answers_mm: f64) -> WordRow {
        let number = plain(&format!("{}.", problem.number));
        let number = Flow::from(self.paragraph(ParagraphStyle::TableText, number));

        let left = self.within(given_mm - LISTING_PADDING_MM);
        let mut given = Flow::from(left.text(ParagraphStyle::TableText, &problem.given));
        if !problem.chain.is_empty() {
            given.push(left.text(ParagraphStyle::Note, &problem.chain));
        }

        let right = self.within(answers_mm - LISTING_PADDING_MM);
        let mut answers = Flow::default();
        for part in &problem.parts {
            let paragraph = match &part.label {
                Some(label) => right.labelled(plain(label), &key_of(part), None),
                None => right.text(ParagraphStyle::TableText, &key_of(part)),
            };
            answers.push(paragraph.aligned(Alignment::Left));
        }

        let given_lines =
            line_count(&problem.given, left.line()) + line_count(&problem.chain, left.line());
        let answer_lines = problem.parts.iter().map(|part| line_count(&part.key, right.line()));
        let cells = [number, given, answers].map(|flow| WordCell::of(flow).at(Level::Top));
        WordRow {
            may_break: given_lines.max(answer_lines.sum()) > LONG_KEY_LINES,
            ..WordRow::of(cells)
        }
    }
}
