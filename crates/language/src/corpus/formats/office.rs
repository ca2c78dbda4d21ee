//! The body text in the XML of Word and OpenDocument files.

use quick_xml::Reader;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::Event;

use super::contains;
use super::paragraphs::Paragraphs;
use crate::corpus::ReadError;
use crate::corpus::encoding::decode_labelled;

/// What the elements of a format mean, by their names without a prefix.
pub(super) struct Dialect {
    /// Characters are text only inside of these.
    text: &'static [&'static str],
    line_ends: &'static [&'static str],
    characters: &'static [(&'static str, char)],
    left_out: &'static [&'static str],
}

pub(super) const DOCX: Dialect = Dialect {
    text: &["t"],
    line_ends: &["p", "br", "cr"],
    characters: &[("tab", ' '), ("ptab", ' '), ("noBreakHyphen", '-'), ("softHyphen", '\u{ad}')],
    // A fallback repeats a text box for older programs.
    left_out: &["del", "moveFrom", "Fallback", "pPr", "rt"],
};

pub(super) const ODT: Dialect = Dialect {
    text: &["p", "h"],
    line_ends: &["p", "h", "line-break"],
    characters: &[("s", ' '), ("tab", ' ')],
    left_out: &[
        "tracked-changes",
        "annotation",
        "note",
        "master-styles",
        "binary-data",
        "title",
        "desc",
        "ruby-text",
    ],
};

pub(super) fn is_flat_odt(start: &[u8]) -> bool {
    start.starts_with(b"<?xml") && contains(start, b"<office:document ")
}

pub(super) fn read(xml: &[u8], dialect: &Dialect) -> Result<Vec<String>, ReadError> {
    let xml = decode_labelled(xml, None);
    let mut reader = Reader::from_str(&xml);
    reader.config_mut().expand_empty_elements = true;
    let mut paragraphs = Paragraphs::default();
    let (mut depth, mut text_depth) = (0usize, 0usize);
    loop {
        match reader.read_event().map_err(|_| ReadError::Damaged)? {
            Event::Start(tag) if dialect.left_out.contains(&tag.local_name().into_inner()) => {
                reader.read_to_end(tag.name()).map_err(|_| ReadError::Damaged)?;
            }
            Event::Start(tag) => {
                let name = tag.local_name().into_inner();
                depth += 1;
                text_depth += usize::from(dialect.text.contains(&name));
                if dialect.line_ends.contains(&name) {
                    paragraphs.end_line();
                } else if let Some(&(_, c)) =
                    dialect.characters.iter().find(|entry| entry.0 == name)
                {
                    paragraphs.push_char(c);
                }
            }
            Event::End(tag) => {
                let name = tag.local_name().into_inner();
                depth = depth.saturating_sub(1);
                text_depth = text_depth.saturating_sub(dialect.text.contains(&name).into());
                if dialect.line_ends.contains(&name) {
                    paragraphs.end_line();
                }
            }
            Event::Text(text) if text_depth > 0 => paragraphs.push(&text),
            Event::CData(text) if text_depth > 0 => paragraphs.push(&text),
            Event::GeneralRef(entity) if text_depth > 0 => match entity.resolve_char_ref() {
                Ok(Some(c)) => paragraphs.push_char(c),
                _ => paragraphs.push(resolve_xml_entity(&entity).unwrap_or_default()),
            },
            Event::Eof if depth > 0 => return Err(ReadError::Damaged),
            Event::Eof => return Ok(paragraphs.finish()),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(dialect: &Dialect, table: &[(&str, &str)]) {
        for (xml, expected) in table {
            assert_eq!(read(xml.as_bytes(), dialect).unwrap().join("\n"), *expected);
        }
    }

    #[test]
    fn word_gives_the_text_as_it_reads_with_all_changes_accepted() {
        check(
            &DOCX,
            &[
                (
                    "<w:p><w:r><w:t>Roll</w:t></w:r>\n<w:proofErr/><w:r><w:t>stuhl</w:t></w:r></w:p>",
                    "Rollstuhl",
                ),
                (
                    "<w:p><w:del><w:delText>Tee</w:delText><w:br/></w:del><w:ins><w:t>Saft</w:t></w:ins></w:p>",
                    "Saft",
                ),
                (
                    "<w:p><w:moveFrom><w:t>dort</w:t></w:moveFrom><w:moveTo><w:t>hier</w:t></w:moveTo></w:p>",
                    "hier",
                ),
                (
                    "<w:p><w:instrText>PAGE</w:instrText><w:t>E</w:t><w:noBreakHyphen/><w:t>Mail</w:t></w:p>",
                    "E-Mail",
                ),
                (
                    "<w:p><w:t>Gr&#252;&#xdf;e</w:t><w:tab/><w:t>&amp;</w:t><w:br/><w:t>Kuss</w:t></w:p>",
                    "Grüße &\nKuss",
                ),
                (
                    "<mc:Choice><w:t>Kasten</w:t></mc:Choice><mc:Fallback><w:t>Kasten</w:t></mc:Fallback>",
                    "Kasten",
                ),
            ],
        );
    }

    #[test]
    fn open_document_gives_the_body_without_notes() {
        check(
            &ODT,
            &[
                (
                    "<text:h>Roll<text:span>stuhl</text:span><text:s/>da</text:h><text:p>ja</text:p>",
                    "Rollstuhl da\nja",
                ),
                (
                    "<text:p>Tee<text:note><text:p>grün</text:p></text:note> bitte</text:p>",
                    "Tee bitte",
                ),
                (
                    "<text:tracked-changes><text:p>alt</text:p></text:tracked-changes><text:p>neu</text:p>",
                    "neu",
                ),
            ],
        );
    }
}
