//! The body text of a Rich Text file.

use std::collections::HashMap;

use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1252};

use super::paragraphs::Paragraphs;
use crate::corpus::ReadError;
use crate::corpus::encoding::{decode_labelled, is_german_windows_text};

const DEEPEST_NESTING: usize = 1000;

/// Groups that hold no body text. Newer ones mark themselves with `\*`.
const LEFT_OUT: [&str; 24] = [
    "annotation",
    "colortbl",
    "fldinst",
    "fonttbl",
    "footer",
    "footerf",
    "footerl",
    "footerr",
    "footnote",
    "header",
    "headerf",
    "headerl",
    "headerr",
    "info",
    "listtable",
    "listtext",
    "nonshppict",
    "object",
    "pict",
    "pntext",
    "revtbl",
    "stylesheet",
    "tc",
    "xe",
];

/// What a group passes on to the groups in it.
#[derive(Clone, Copy, Default)]
struct RtfGroup {
    is_left_out: bool,
    is_deleted: bool,
    /// How many characters follow each `\u` for programs that do not know it.
    stand_ins: usize,
    font: usize,
}

fn code_page(number: usize) -> Option<&'static Encoding> {
    let is_mac = number == 10_000;
    is_mac.then_some(MACINTOSH).or(Encoding::for_label(format!("windows-{number}").as_bytes()))
}

/// The code page that a font's character set stands for.
fn page_of_charset(charset: usize) -> usize {
    match charset {
        77 => 10_000,
        161 => 1253,
        162 => 1254,
        177 => 1255,
        178 => 1256,
        186 => 1257,
        204 => 1251,
        238 => 1250,
        _ => 0,
    }
}

struct Parser<'a> {
    rest: &'a [u8],
    group: RtfGroup,
    /// None where the file names none that is known.
    code_page: Option<&'static Encoding>,
    /// The fonts that have a code page of their own.
    font_pages: HashMap<usize, Option<&'static Encoding>>,
    /// The text whose letters nothing vouches for, with the plain letters around them.
    guessed: String,
    stand_ins_to_skip: usize,
    /// UTF-16, as a character beyond it is written as two `\u`.
    units: Vec<u16>,
}

impl<'a> Parser<'a> {
    fn take(&mut self, length: usize) -> &'a [u8] {
        let taken;
        (taken, self.rest) = self.rest.split_at(length.min(self.rest.len()));
        taken
    }

    fn take_while(&mut self, belongs: impl Fn(&u8) -> bool) -> &'a [u8] {
        self.take(self.rest.iter().take_while(|byte| belongs(byte)).count())
    }

    fn take_if(&mut self, byte: u8) -> bool {
        !self.take(usize::from(self.rest.first() == Some(&byte))).is_empty()
    }

    fn write_unit(&mut self, unit: u16) {
        if self.stand_ins_to_skip > 0 {
            self.stand_ins_to_skip -= 1;
        } else if !self.group.is_left_out && !self.group.is_deleted {
            self.units.push(unit);
        }
    }

    fn write(&mut self, text: &str) {
        text.encode_utf16().for_each(|unit| self.write_unit(unit));
    }

    fn declared_page(&self) -> Option<&'static Encoding> {
        self.font_pages.get(&self.group.font).copied().unwrap_or(self.code_page)
    }

    fn write_decoded(&mut self, text: &str, is_certain: bool) {
        if !self.group.is_left_out && self.stand_ins_to_skip == 0 {
            self.guessed.extend(text.chars().filter(|c| c.is_ascii() || !is_certain));
        }
        self.write(text);
    }

    fn control_symbol(&mut self) {
        match self.take(1) {
            b"'" => {
                let digits = str::from_utf8(self.take(2)).unwrap_or_default();
                let byte = [u8::from_str_radix(digits, 16).unwrap_or(b' ')];
                let page = self.declared_page();
                let text = page.unwrap_or(WINDOWS_1252).decode_without_bom_handling(&byte).0;
                self.write_decoded(&text, page.is_some());
            }
            b"*" => self.group.is_left_out = true,
            b"~" => self.write(" "),
            b"_" => self.write("-"),
            b"-" => self.write("\u{ad}"),
            b"\n" | b"\r" => self.write("\n"),
            &[byte @ (b'\\' | b'{' | b'}')] => self.write_unit(byte.into()),
            _ => {}
        }
    }

    fn control_word(&mut self, word: &str, number: Option<i32>) {
        let count = number.and_then(|number| usize::try_from(number).ok()).unwrap_or(0);
        match word {
            "par" | "line" | "cell" | "nestcell" | "row" | "sect" | "page" => self.write("\n"),
            "tab" | "emspace" | "enspace" | "qmspace" => self.write(" "),
            "endash" => self.write("–"),
            "emdash" => self.write("—"),
            "lquote" => self.write("‘"),
            "rquote" => self.write("’"),
            "ldblquote" => self.write("“"),
            "rdblquote" => self.write("”"),
            "bullet" => self.write("•"),
            "u" => {
                self.stand_ins_to_skip = 0;
                // Units from 32768 on are written as negative numbers.
                self.write_unit(number.unwrap_or(0) as u16);
                self.stand_ins_to_skip = self.group.stand_ins;
            }
            "uc" => self.group.stand_ins = count,
            "bin" => drop(self.take(count)),
            "deleted" => self.group.is_deleted = number != Some(0),
            "plain" => (self.group.is_deleted, self.group.font) = (false, 0),
            "mac" => self.code_page = Some(MACINTOSH),
            "ansicpg" => self.code_page = code_page(count).or(self.code_page),
            "f" => self.group.font = count,
            // The first three stand for the file's own page and for symbols.
            "fcharset" if count > 2 => {
                self.font_pages.insert(self.group.font, code_page(page_of_charset(count)));
            }
            _ => self.group.is_left_out |= LEFT_OUT.contains(&word),
        }
    }

    fn control(&mut self) {
        let word = str::from_utf8(self.take_while(u8::is_ascii_alphabetic)).unwrap_or_default();
        if word.is_empty() {
            return self.control_symbol();
        }
        let sign = if self.take_if(b'-') { -1 } else { 1 };
        let digits = str::from_utf8(self.take_while(u8::is_ascii_digit)).unwrap_or_default();
        self.take_if(b' ');
        self.control_word(word, digits.parse().ok().map(|number: i32| sign * number));
    }

    /// Reads up to the brace that closes the document.
    fn run(&mut self) -> Result<(), ReadError> {
        let mut outer = Vec::new();
        loop {
            let text = self.take_while(|byte| !b"\\{}\r\n".contains(byte));
            if !self.group.is_left_out {
                // Editors change the encoding of bare bytes and leave the default label.
                let page = self.declared_page().filter(|&page| page != WINDOWS_1252);
                let is_certain = page.is_some() || str::from_utf8(text).is_ok();
                self.write_decoded(&decode_labelled(text, page), is_certain);
            }
            match self.take(1) {
                b"\\" => self.control(),
                b"{" if outer.len() < DEEPEST_NESTING => outer.push(self.group),
                b"}" => {
                    self.group = outer.pop().ok_or(ReadError::Damaged)?;
                    self.stand_ins_to_skip = 0;
                    if outer.is_empty() {
                        return Ok(());
                    }
                }
                b"\r" | b"\n" => {}
                _ => return Err(ReadError::Damaged),
            }
        }
    }
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<String>, ReadError> {
    let group = RtfGroup { stand_ins: 1, ..RtfGroup::default() };
    let mut parser = Parser {
        rest: bytes,
        group,
        code_page: None,
        font_pages: HashMap::new(),
        guessed: String::new(),
        stand_ins_to_skip: 0,
        units: Vec::new(),
    };
    parser.run()?;
    if !is_german_windows_text(&parser.guessed) {
        return Err(ReadError::UndeclaredEncoding);
    }
    let mut paragraphs = Paragraphs::default();
    for c in char::decode_utf16(parser.units).flatten() {
        if c == '\n' { paragraphs.end_line() } else { paragraphs.push_char(c) }
    }
    Ok(paragraphs.finish())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_body_text_comes_out() {
        for (body, expected) in [
            (r"{\fonttbl{\f0 Arial;}}{\*\generator Editor;}Gr\'fc\'dfe\par Anna", "Grüße\nAnna"),
            (r"Gr\u252\'fc\u223?e {\uc0 K\u246 ln} \u-10179?\u-8704?", "Grüße Köln 😀"),
            (r"\mac Gr\'9f\'a7e", "Grüße"),
            ("Roll{\\b stuhl}\\\nfah\r\nren", "Rollstuhl\nfahren"),
            (r"{\deleted Tee}{\revised Saft}{\footnote kalt}", "Saft"),
            (r"{\field{\*\fldinst HYPERLINK x}{\fldrslt E\_Mail}} \{a\}", "E-Mail {a}"),
            (r"\ansicpg1252 Milo\'9a", "Miloš"),
            (r"{\fonttbl{\f1\fcharset204 A;}}{\f1 \'e4\'e0} s\'fc\'df", "да süß"),
            (r"{\pict\bin2 }}}Bild", "Bild"),
        ] {
            assert_eq!(read(format!("{{\\rtf1 {body}}}").as_bytes()).unwrap().join("\n"), expected);
        }
    }

    #[test]
    fn letters_in_an_undeclared_encoding_are_refused() {
        let bodies: [&[u8]; 3] =
            [br"\'ef\'f0\'e8\'e2\'e5\'f2", br"\pc Gr\'81\'e1e", b"\\ansicpg1252 Gr\x9f\xa7e"];
        for body in bodies {
            let result = read(&[br"{\rtf1 ", body, b"}"].concat());
            assert!(matches!(result, Err(ReadError::UndeclaredEncoding)), "{result:?}");
        }
    }
}
