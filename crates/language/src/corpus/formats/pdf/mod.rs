//! The text of a PDF, which holds only glyphs and their places.

mod content;
mod font;
mod layout;
mod letter_map;
mod widths;

use lopdf::{DecompressError, Document, Error, LoadOptions};

use super::contains;
use crate::corpus::ReadError;
use crate::corpus::limits::{UNPACKED_MIB, UNPACKS_TOO_LARGE};

const UNPACKED_BYTES: usize = (UNPACKED_MIB as usize) << 20;
/// The mark that ends a PDF may be followed by this much padding.
const TAIL_BYTES: usize = 16 << 10;

fn read_error(error: Error) -> ReadError {
    match error {
        Error::Decompress(DecompressError::MemoryLimitExceeded { .. }) => UNPACKS_TOO_LARGE,
        Error::InvalidPassword | Error::Decryption(_) | Error::UnsupportedSecurityHandler(_) => {
            ReadError::Password
        }
        _ => ReadError::Damaged,
    }
}

/// Numbers of glyphs that are taken for letters give unknown signs, rare ones, or too few vowels.
fn is_garbled(paragraph: &str) -> bool {
    let count = |is_counted: fn(char) -> bool| paragraph.matches(is_counted).count();
    let unknown =
        count(|c| c == char::REPLACEMENT_CHARACTER || ('\u{e000}'..='\u{f8ff}').contains(&c));
    let rare = count(|c| "#$%&*+<=>@[\\]^`{|}~".contains(c));
    let (all, latin) = (count(|_| true), count(|c| c.is_ascii_alphabetic()));
    let vowels = count(|c| "aeiouyäöüAEIOUYÄÖÜ".contains(c));
    (unknown >= 3 && unknown * 12 > all)
        || (rare >= 5 && rare * 5 > all)
        || (latin >= 24 && vowels * 5 < latin)
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<String>, ReadError> {
    // The parser would make do with what is left, and the loss would go unnoticed.
    if !contains(&bytes[bytes.len().saturating_sub(TAIL_BYTES)..], b"%%EOF") {
        return Err(ReadError::Damaged);
    }
    let options =
        LoadOptions { max_decompressed_size: Some(UNPACKED_BYTES), ..LoadOptions::default() };
    let document = Document::load_mem_with_options(bytes, options).map_err(read_error)?;
    if document.is_encrypted() {
        return Err(ReadError::Password);
    }
    let mut interpreter = content::Interpreter::new(&document);
    let pages = document
        .page_iter()
        .map(|page| interpreter.read_page(page))
        .collect::<Result<Vec<_>, _>>()?;
    if pages.is_empty() {
        return Err(ReadError::Damaged);
    }
    let (garbled, sound): (Vec<_>, Vec<_>) =
        layout::paragraphs(pages).into_iter().partition(|paragraph| is_garbled(paragraph));
    let length =
        |paragraphs: &[String]| paragraphs.iter().map(|it| it.chars().count()).sum::<usize>();
    if length(&garbled) > length(&sound) {
        return Err(ReadError::NoLetters);
    }
    // A word that lacks a letter must not be learned without it.
    let whole_words = |paragraph: &String| {
        let words = paragraph.split(' ').filter(|word| !word.contains(char::REPLACEMENT_CHARACTER));
        words.collect::<Vec<_>>().join(" ")
    };
    let paragraphs: Vec<String> =
        sound.iter().map(whole_words).filter(|it| !it.is_empty()).collect();
    if paragraphs.iter().any(|paragraph| paragraph.contains(char::is_alphabetic)) {
        Ok(paragraphs)
    } else {
        Err(ReadError::Scan)
    }
}

#[cfg(test)]
mod tests {
    use lopdf::{Object, Stream, dictionary};

    use super::*;

    /// Pages in a font whose glyphs are all 5 wide and 10 high. `/Form Do` draws `form`.
    fn pdf(pages: &[&str], form: &str) -> Vec<u8> {
        let mut document = Document::with_version("1.5");
        let font = dictionary! {
            "Type" => "Font", "Subtype" => "Type1", "Encoding" => "WinAnsiEncoding",
            "FirstChar" => 0, "Widths" => vec![Object::from(500); 256],
        };
        let form =
            document.add_object(Stream::new(dictionary! { "Subtype" => "Form" }, form.into()));
        let tree = document.new_object_id();
        let mut kids = Vec::new();
        for page in pages {
            let content = format!("BT /F 10 Tf 12 TL 50 700 Td {page} ET");
            let content = document.add_object(Stream::new(dictionary! {}, content.into()));
            kids.push(Object::from(document.add_object(
                dictionary! { "Type" => "Page", "Parent" => tree, "Contents" => content },
            )));
        }
        let resources = dictionary! { "Font" => dictionary! { "F" => font }, "XObject" => dictionary! { "Form" => form } };
        document.set_object(
            tree,
            dictionary! { "Type" => "Pages", "Kids" => kids, "Resources" => resources },
        );
        let catalog = document.add_object(dictionary! { "Type" => "Catalog", "Pages" => tree });
        document.trailer.set("Root", catalog);
        let mut bytes = Vec::new();
        document.save_to(&mut bytes).unwrap();
        bytes
    }

    #[test]
    fn glyphs_become_words_and_paragraphs() {
        let table: [(&[&str], &str); 8] = [
            (&[r"[(Gr\374) 30 (\337e) -300 (an)] TJ"], "Grüße an"),
            (&["(Roll) Tj 20 0 Td (stuhl) Tj 30 0 Td (da) Tj"], "Rollstuhl da"),
            (&["(Anna Berg) Tj (Lindenweg) '"], "Anna Berg\nLindenweg"),
            (
                &[
                    "(Wir fahren am Montag in das Kranken-) Tj (haus und bleiben dort bis zum Abend) ' (da.) ' (Anna) '",
                ],
                "Wir fahren am Montag in das Krankenhaus und bleiben dort bis zum Abend da.\nAnna",
            ),
            (
                &[
                    "(Briefkopf) Tj (im Kranken-) ' (- 1 -) '",
                    "(Briefkopf) Tj (haus) ' (Seite 2 von 2) '",
                ],
                "im Krankenhaus",
            ),
            (&["(Ka) Tj /Span <</ActualText (ff)>> BDC (#) Tj EMC (ee) Tj"], "Kaffee"),
            (&["0 1 -1 0 90 90 Tm (quer) Tj ( gelegt) Tj"], "quer gelegt"),
            (&["(Brief) Tj ET /Form Do BT"], "Brief\nStempel"),
        ];
        for (pages, expected) in table {
            assert_eq!(
                read(&pdf(pages, "BT /F 10 Tf (Stempel) Tj ET")).unwrap().join("\n"),
                expected
            );
        }
    }

    #[test]
    fn no_text_is_a_scan_and_a_form_that_draws_itself_is_damage() {
        assert!(matches!(read(&pdf(&[""], "")), Err(ReadError::Scan)));
        assert!(matches!(read(&pdf(&["/Form Do"], "/Form Do")), Err(ReadError::Damaged)));
    }
}
