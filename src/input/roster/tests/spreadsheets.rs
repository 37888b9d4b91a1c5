//! Class lists in xlsx, xls, ods and HTML.

use std::io::{Cursor, Write};

use super::*;

/// Each worksheet is its name and the XML of its cells. Style 1 is the number format `0000`.
fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |path: &str, xml: &str| {
        zip.start_file(path, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    };
    let relation = |id: &str, kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(r#"<Relationship Id="{id}" Type="{kinds}/{kind}" Target="{target}"/>"#)
    };
    let (mut listed, mut related) = (String::new(), String::new());
    for (index, (name, cells)) in sheets.iter().enumerate() {
        let path = format!("worksheets/{index}.xml");
        listed += &format!(r#"<sheet name="{name}" r:id="s{index}"/>"#);
        related += &relation(&format!("s{index}"), "worksheet", &path);
        add(
            &format!("xl/{path}"),
            &format!("<worksheet><sheetData>{cells}</sheetData></worksheet>"),
        );
    }
    let root = relation("w", "officeDocument", "xl/workbook.xml");
    add("_rels/.rels", &format!("<Relationships>{root}</Relationships>"));
    add("xl/workbook.xml", &format!("<workbook><sheets>{listed}</sheets></workbook>"));
    add("xl/_rels/workbook.xml.rels", &format!("<Relationships>{related}</Relationships>"));
    add(
        "xl/styles.xml",
        r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>"#,
    );
    zip.finish().unwrap().into_inner()
}

fn cells(texts: &[(&str, &str)]) -> String {
    let cell =
        |(at, text): &(_, _)| format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#);
    texts.iter().map(cell).collect()
}

#[test]
fn a_workbook_is_read_as_it_is_shown_however_sparse() {
    let class = cells(&[("B2", "氏名"), ("C2", "学籍番号"), ("B3", "林 愛")])
        + r#"<c r="C3" s="1"><v>12</v></c>"#
        + &cells(&[("B1048576", "森 翼"), ("XFD1048576", "far")]);
    let roster = list(xlsx(&[("Notes", &cells(&[("A1", "Bring rulers")])), ("3組", &class)]));
    assert_eq!(names_of(&roster), "林 愛/森 翼");
    assert_eq!(roster.students[0].id.as_deref(), Some("0012"));
}

#[test]
fn two_classes_in_one_workbook_need_a_choice() {
    let class = |name| cells(&[("A1", "Name"), ("A2", name)]);
    let book = xlsx(&[("2A", &class("Mia Holt")), ("2B", &class("Tom King"))]);
    assert!(refusal(&book, &RosterOptions::default()).contains("worksheet: 2A"));
    for choice in ["2b", "2"] {
        let options = RosterOptions { worksheet: Some(choice.into()), ..Default::default() };
        assert_eq!(names_of(&with(&book, &options).unwrap()), "Tom King");
    }
}

#[test]
fn a_workbook_that_unpacks_huge_is_refused() {
    let book = xlsx(&[("A", &" ".repeat(limits::ROSTER_BYTES))]);
    assert!(refusal(book, &RosterOptions::default()).contains("limit of 20 MB"));
}

#[test]
fn a_hidden_row_is_counted_and_named() {
    let row = |line: usize, attribute: &str, name: &str| {
        format!("<row r='{line}' {attribute}>{}</row>", cells(&[(&format!("A{line}"), name)]))
    };
    let rows = row(1, "", "Name") + &row(2, "hidden='1'", "Ida Sowa") + &row(3, "", "Jan Lis");
    let roster = list(xlsx(&[("2B", &rows)]));
    assert_eq!(names_of(&roster), "Ida Sowa/Jan Lis");
    assert!(notes(&roster)[0].contains("row 2: hidden"));
}

fn ods(rows: &str) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("content.xml", zip::write::SimpleFileOptions::default()).unwrap();
    write!(
        zip,
        "<o:document-content><s:style s:name='off'><s:table-properties t:display='false'/></s:style>\
         <t:table t:name='Old' t:style-name='off'><t:table-row><t:table-cell><x:p>Name</x:p>\
         </t:table-cell></t:table-row><t:table-row><t:table-cell><x:p>Ewa Kot</x:p></t:table-cell>\
         </t:table-row></t:table><t:table t:name='Empty'/><t:table t:name='2B'>{rows}</t:table>\
         </o:document-content>"
    )
    .unwrap();
    zip.finish().unwrap().into_inner()
}

#[test]
fn an_ods_file_is_read_as_it_is_shown() {
    let roster = list(ods("<t:table-row><t:table-cell t:number-columns-repeated='2'/>\
        <t:table-cell><x:p>Name</x:p></t:table-cell><t:table-cell><x:p>ID</x:p></t:table-cell>\
        </t:table-row><t:table-row t:number-rows-repeated='1000000'><t:table-cell/></t:table-row>\
        <t:table-row t:visibility='filter'><t:covered-table-cell/><t:table-cell/><t:table-cell>\
        <o:annotation><x:p>late</x:p></o:annotation><x:p>Ida<x:s/>O&apos;<x:span>Hara</x:span></x:p>\
        </t:table-cell><t:table-cell o:value='12'><x:p>0012</x:p></t:table-cell></t:table-row>"));
    assert_eq!(names_of(&roster), "Ida O'Hara");
    assert_eq!(roster.students[0].id.as_deref(), Some("0012"));
    assert!(notes(&roster)[0].contains("row 1000002: hidden"));
}

#[test]
fn an_ods_file_of_endless_repeats_is_refused() {
    let book = ods(&format!(
        "<t:table-row t:number-rows-repeated='999999999'>\
         <t:table-cell t:number-columns-repeated='999999999'><x:p>{}</x:p></t:table-cell>\
         </t:table-row>",
        "x".repeat(100_000)
    ));
    assert!(refusal(book, &RosterOptions::default()).contains("limit of 20 MB"));
}

fn record(kind: u16, words: &[u16], rest: &[u8]) -> Vec<u8> {
    let length = (2 * words.len() + rest.len()) as u16;
    let head = [kind, length].into_iter().chain(words.iter().copied());
    head.flat_map(u16::to_le_bytes).chain(rest.iter().copied()).collect()
}

fn text_cell(row: u16, column: u16, text: u16) -> Vec<u8> {
    record(0xfd, &[row, column, 0, text, 0], &[])
}

/// One worksheet, with these shared texts and cell records. Style 1 is the number format `0000`.
fn xls(texts: &[&str], cells: &[u8]) -> Vec<u8> {
    let begin = |kind: u16| record(0x809, &[0x600, kind, 0, 0, 0, 0, 0, 0], &[]);
    let style = |format: u16| record(0xe0, &[0, format], &[0; 16]);
    let end = record(0x0a, &[], &[]);
    let mut shared = Vec::new();
    for text in texts {
        shared.extend((text.encode_utf16().count() as u16).to_le_bytes());
        shared.push(1);
        shared.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
    }
    let count = texts.len() as u16;
    let head = |sheet_start: usize| {
        let sheet = record(0x85, &[sheet_start as u16, 0, 0], b"\x02\x002B");
        let format = record(0x41e, &[164, 4], b"\x000000");
        let texts = record(0xfc, &[count, 0, count, 0], &shared);
        [begin(5), format, style(0), style(164), sheet, texts, end.clone()].concat()
    };
    let stream = [head(head(0).len()), begin(0x10), cells.to_vec(), end.clone()].concat();
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}

#[test]
fn an_xls_file_is_read_as_it_is_shown() {
    let hidden_row = record(0x208, &[2, 0, 0, 0, 0, 0, 0x20, 0], &[]);
    let id = record(0x203, &[2, 2, 1], &12_f64.to_le_bytes());
    let cells = [hidden_row, text_cell(1, 1, 0), text_cell(1, 2, 1), text_cell(2, 1, 2), id];
    let roster = list(xls(&["ФИО", "Зачётка", "Ким Ян"], &cells.concat()));
    assert_eq!(names_of(&roster), "Ким Ян");
    assert_eq!(roster.students[0].id.as_deref(), Some("0012"));
    assert!(notes(&roster)[0].contains("row 3: hidden"));
}

#[test]
fn an_xls_file_that_would_fill_the_memory_is_refused() {
    let repeated = xls(&[&"x".repeat(4_000)], &text_cell(0, 0, 0).repeat(10_000));
    let far_apart = xls(&["x"], &[text_cell(0, 0, 0), text_cell(65_535, 255, 0)].concat());
    for book in [repeated, far_apart] {
        assert!(refusal(book, &RosterOptions::default()).contains("limit of 20 MB"));
    }
}

#[test]
fn a_table_in_html_is_read_in_the_encoding_that_it_declares() {
    let page = "<meta charset=windows-1254><style>td{}</style><TABLE><tr><td colspan=3>Term 1\
        <tr><th>Class<th>ID<th>Name<tr><td rowspan=2>9A<td>007<td><b>Işık</b><br>O&#39;Neil\
        <script>let row = '<tr><td>x'</script><tr><td>008<td>Ida&nbsp;Sowa</table>Printed today";
    let roster = list(encoding_rs::WINDOWS_1254.encode(page).0);
    assert_eq!(names_of(&roster), "Işık O'Neil/Ida Sowa");
    assert_eq!(roster.students[1].id.as_deref(), Some("008"));
}
