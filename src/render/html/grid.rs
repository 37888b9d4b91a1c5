//! Tables and long divisions.

use super::Printer;
use super::style::{self, Style};
use crate::document::{Math, Table};
use crate::render::layout::division::{Cell, Content, Grid, Lead};
use crate::render::layout::table::Fitted;

fn chosen(choices: &[(bool, Style)]) -> Vec<Style> {
    choices.iter().filter(|(wanted, _)| *wanted).map(|(_, style)| *style).collect()
}

pub fn table(printer: Printer, parts: &[Fitted<'_>], out: &mut String) {
    for part in parts {
        printer.open("div", &[style::SET_OFF], out);
        printer.open(
            "table",
            &chosen(&[(true, style::GRID), (!part.is_long(), style::WHOLE)]),
            out,
        );
        out.push_str("<thead>");
        for index in 0..part.rows.len() {
            table_row(printer, part, index, out);
            out.push_str(if index == 0 { "</thead><tbody>\n" } else { "\n" });
        }
        out.push_str("</tbody></table></div>");
    }
}

fn table_row(printer: Printer, part: &Fitted<'_>, index: usize, out: &mut String) {
    out.push_str("<tr>");
    for (at, (cell, column)) in part.rows[index].iter().zip(&part.columns).enumerate() {
        let is_struck = **cell == Table::struck_cell();
        let element = if index == 0 || at == 0 { "th" } else { "td" };
        let styles = chosen(&[
            (true, style::CELL),
            (part.is_flush_left(at), style::FLUSH_LEFT),
            (column.wraps, style::WRAPPED),
            (is_struck, style::STRUCK),
            (part.sets_off_row(index), style::HEAVY_ABOVE),
            (part.sets_off_column(at), style::HEAVY_LEFT),
        ]);
        printer.open(element, &styles, out);
        if !is_struck {
            printer.push_line(cell, column.line(), out);
        }
        out.extend(["</", element, ">"]);
    }
    out.push_str("</tr>");
}

pub fn division(printer: Printer, grid: &Grid, out: &mut String) {
    printer.open("div", &[style::SET_OFF], out);
    printer.open("table", &[style::DIVISION], out);
    for row in &grid.rows {
        out.push_str("<tr>");
        for (index, cell) in row.iter().enumerate() {
            let last = index + 1 == row.len();
            let styles = chosen(&[
                (!matches!(cell.content, Content::Empty), style::TERM),
                (last, style::BESIDE),
                (index + 2 == row.len(), style::LAST_TERM),
                (matches!(cell.content, Content::Bracket | Content::Operation(_)), style::APART),
                (cell.rule_below, style::RULED),
                (cell.bar_left, style::BARRED),
            ]);
            printer.open("td", &styles, out);
            division_cell(printer, cell, out);
            out.push_str("</td>");
        }
        out.push_str("</tr>\n");
    }
    out.push_str("</table></div>");
}

fn division_cell(printer: Printer, cell: &Cell, out: &mut String) {
    let formula = |math: &Math, out: &mut String| {
        printer.push_math(math, false, f64::INFINITY, ["", ""], out)
    };
    let hanging = |styles: &[Style], symbols: &str, out: &mut String| {
        printer.open("span", styles, out);
        formula(&Math::row(symbols.chars().map(Math::Symbol)), out);
        out.push_str("</span>");
    };
    match cell.lead {
        Some(Lead::Open) => hanging(&[style::HANG_LEFT], "(", out),
        Some(Lead::MinusOpen) => hanging(&[style::HANG_LEFT], "−(", out),
        Some(Lead::RaisedMinus) => hanging(&[style::HANG_LEFT, style::RAISED], "−", out),
        None => {}
    }
    match &cell.content {
        Content::Empty => {}
        Content::Term(math) => formula(math, out),
        Content::Operation(sign) => formula(&Math::Symbol(*sign), out),
        Content::Space => out.push('\u{2003}'),
        Content::Bracket => {
            printer.open("span", &[style::BRACKET], out);
            out.push_str("</span>");
        }
    }
    if cell.closes {
        hanging(&[style::HANG_RIGHT], ")", out);
    }
}
