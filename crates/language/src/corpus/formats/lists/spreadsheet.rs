//! The cells in the XML of Excel and OpenDocument spreadsheets.

use quick_xml::Reader;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};

use crate::corpus::ReadError;
use crate::corpus::encoding::decode_labelled;
use crate::corpus::formats::{contains, office};
use crate::corpus::limits::{UNPACKED_MIB, UNPACKS_TOO_LARGE};

/// Empty cells keep later ones in their columns only this far.
const KEPT_COLUMNS: usize = 16;

enum Step<'a> {
    Open(&'a str, &'a BytesStart<'a>),
    Close(&'a str),
    Text(&'a str),
}

/// Leaves out comments on cells, and readings of Japanese signs.
fn walk(xml: &[u8], mut visit: impl FnMut(Step) -> Result<(), ReadError>) -> Result<(), ReadError> {
    let xml = decode_labelled(xml, None);
    let mut reader = Reader::from_str(&xml);
    reader.config_mut().expand_empty_elements = true;
    let mut depth = 0usize;
    loop {
        match reader.read_event().map_err(|_| ReadError::Damaged)? {
            Event::Start(tag) if matches!(tag.local_name().into_inner(), "annotation" | "rPh") => {
                reader.read_to_end(tag.name()).map_err(|_| ReadError::Damaged)?;
            }
            Event::Start(tag) => {
                depth += 1;
                visit(Step::Open(tag.local_name().into_inner(), &tag))?;
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                visit(Step::Close(tag.local_name().into_inner()))?;
            }
            Event::Text(text) => visit(Step::Text(&text))?,
            Event::CData(text) => visit(Step::Text(&text))?,
            Event::GeneralRef(entity) => match entity.resolve_char_ref() {
                Ok(Some(c)) => visit(Step::Text(c.encode_utf8(&mut [0; 4])))?,
                _ => visit(Step::Text(resolve_xml_entity(&entity).unwrap_or_default()))?,
            },
            Event::Eof if depth > 0 => return Err(ReadError::Damaged),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> String {
    tag.try_get_attribute(name).ok().flatten().map(|it| it.value.into_owned()).unwrap_or_default()
}

#[derive(Default)]
struct Rows {
    rows: Vec<Vec<String>>,
    open: Vec<String>,
    /// Many cells may stand for one long string.
    bytes: usize,
}

impl Rows {
    fn put(&mut self, column: usize, text: &str) -> Result<(), ReadError> {
        if text.trim().is_empty() {
            return Ok(());
        }
        let length = self.open.len().max(column.min(KEPT_COLUMNS));
        self.bytes += text.len() + (length + 1 - self.open.len()) * size_of::<String>();
        self.open.resize(length, String::new());
        self.open.push(text.trim().to_owned());
        if self.bytes as u64 > UNPACKED_MIB << 20 { Err(UNPACKS_TOO_LARGE) } else { Ok(()) }
    }

    fn end_row(&mut self) {
        if !self.open.is_empty() {
            self.rows.push(std::mem::take(&mut self.open));
        }
    }
}

fn shared_strings(xml: &[u8]) -> Result<Vec<String>, ReadError> {
    let (mut strings, mut open, mut is_text) = (Vec::new(), String::new(), false);
    walk(xml, |step| {
        match step {
            Step::Open(name, _) => is_text = name == "t",
            Step::Text(text) if is_text => open.push_str(text),
            Step::Close("si") => strings.push(std::mem::take(&mut open)),
            _ => is_text = false,
        }
        Ok(())
    })?;
    Ok(strings)
}

pub(in crate::corpus::formats) fn xlsx_rows(
    strings: &[u8],
    sheets: impl Iterator<Item = Result<Vec<u8>, ReadError>>,
) -> Result<Vec<Vec<String>>, ReadError> {
    let (strings, mut rows) = (shared_strings(strings)?, Rows::default());
    let (mut value, mut kind, mut column, mut is_text) = (String::new(), String::new(), 0, false);
    for sheet in sheets {
        walk(&sheet?, |step| {
            match step {
                Step::Open("c", tag) => {
                    (value, kind) = (String::new(), attribute(tag, "t"));
                    column = match attribute(tag, "r").as_bytes() {
                        [letter @ b'A'..=b'Z', b'0'..=b'9', ..] => usize::from(letter - b'A'),
                        _ => 0,
                    };
                }
                Step::Open(name, _) => is_text = matches!(name, "t" | "v"),
                Step::Text(text) if is_text => value.push_str(text),
                // Errors and truth values are no text of the user's.
                Step::Close("c") if !matches!(kind.as_str(), "e" | "b") => {
                    let shared = value.trim().parse().ok().filter(|_| kind == "s");
                    let text = shared.and_then(|index: usize| strings.get(index)).unwrap_or(&value);
                    rows.put(column, &text.replace("_x000D_", ""))?;
                }
                Step::Close("row") => rows.end_row(),
                _ => is_text = false,
            }
            Ok(())
        })?;
    }
    Ok(rows.rows)
}

pub(in crate::corpus::formats) fn is_flat_ods(start: &[u8]) -> bool {
    office::is_flat_odt(start)
        && contains(start, b"office:mimetype=\"application/vnd.oasis.opendocument.spreadsheet")
}

pub(in crate::corpus::formats) fn ods_rows(xml: &[u8]) -> Result<Vec<Vec<String>>, ReadError> {
    let (mut rows, mut value) = (Rows::default(), String::new());
    let (mut column, mut repeats, mut is_text) = (0usize, 1, false);
    walk(xml, |step| {
        match step {
            Step::Open("table-cell" | "covered-table-cell", tag) => {
                value.clear();
                repeats = attribute(tag, "table:number-columns-repeated").parse().unwrap_or(1);
            }
            Step::Open("p", _) => is_text = true,
            Step::Open("s" | "tab", _) => value.push(' '),
            Step::Open("line-break", _) => value.push('\n'),
            Step::Text(text) if is_text => value.push_str(text),
            Step::Close("p") => {
                value.push('\n');
                is_text = false;
            }
            Step::Close("table-cell" | "covered-table-cell") => {
                (0..repeats.min(KEPT_COLUMNS)).try_for_each(|_| rows.put(column, &value))?;
                column = column.saturating_add(repeats);
            }
            Step::Close("table-row") => {
                rows.end_row();
                column = 0;
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(rows.rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn excel_gives_shared_and_computed_text_in_its_column() {
        let strings =
            b"<sst><si><r><t>Haus </t></r><r><t>&amp; Hof</t></r></si><si><t>Tee</t></si></sst>";
        let sheet = r#"<sheetData><row><c r="A1" t="s"><v>1</v></c><c r="C1" t="s"><v>0</v></c></row>
            <row><c t="str"><f>UPPER(A1)</f><v>TEE</v></c><c><v>1</v></c><c t="e"><v>#NAME?</v></c></row></sheetData>"#;
        let rows = xlsx_rows(strings, [Ok(sheet.into())].into_iter()).unwrap();
        assert_eq!(rows, [vec!["Tee", "", "Haus & Hof"], vec!["TEE", "1"]]);
    }

    #[test]
    fn open_document_gives_cells_without_comments_and_endless_empty_ones() {
        let sheet = r#"<table:table-row><table:table-cell table:number-columns-repeated="2"/><table:table-cell>
            <office:annotation><text:p>alt</text:p></office:annotation><text:p>Haus<text:s/>am See</text:p></table:table-cell>
            <table:table-cell table:number-columns-repeated="16000"/></table:table-row>"#;
        assert_eq!(ods_rows(sheet.as_bytes()).unwrap(), [["", "", "Haus am See"]]);
    }
}
