//! The report as a PDF for A4. It holds its fonts, and nothing but text and shapes.

mod font;
mod layout;
mod sheets;

use std::collections::BTreeSet;

use pdf_writer::{Finish, Pdf, Rect, Ref, TextStr};

pub use self::font::{REGULAR_FONT, STRONG_FONT};
use self::layout::{LARGE, NOTE};
use self::sheets::{BOTTOM, LEFT, PAPER, Sheets, WIDTH};
use super::PROGRAM;
use super::chart::Anchor;
use super::document::Document;
use crate::locale::{Language, tr};

/// A loose sheet has to say whose it is.
fn add_footers(sheets: &mut Sheets, subject: &str, language: Language) {
    let (pages, baseline) = (sheets.pages.len(), BOTTOM + 26.0);
    let subject = sheets.wrap(subject, NOTE, WIDTH - 80.0).swap_remove(0);
    for page in 0..pages {
        sheets.page = page;
        sheets.text([LEFT, baseline], &subject, NOTE, Anchor::Start);
        let number = tr!(language, "report-page", page = page + 1, pages);
        sheets.text([LEFT + WIDTH, baseline], &number, NOTE, Anchor::End);
    }
}

/// Also returns the characters that are printed as boxes.
pub(super) fn file(document: &Document, language: Language) -> (Vec<u8>, BTreeSet<char>) {
    let mut sheets = Sheets::new();
    sheets.paragraph(document.title, LARGE);
    sheets.blocks(&document.blocks);
    add_footers(&mut sheets, &document.subject, language);

    let (mut pdf, mut next) = (Pdf::new(), Ref::new(1));
    let [catalog, tree, about] = [(); 3].map(|()| next.bump());
    pdf.catalog(catalog).pages(tree).lang(TextStr(language.code()));
    let title = format!("{}: {}", document.title, document.subject);
    pdf.document_info(about).title(TextStr(&title)).creator(TextStr(PROGRAM));
    let fonts = sheets.fonts.each_ref().map(|font| (font.name, font.embed(&mut pdf, &mut next)));
    let mut pages = Vec::new();
    for content in sheets.pages {
        let [id, stream] = [(); 2].map(|()| next.bump());
        let mut page = pdf.page(id);
        page.parent(tree).media_box(Rect::new(0.0, 0.0, PAPER[0], PAPER[1])).contents(stream);
        page.resources().fonts().pairs(fonts);
        page.finish();
        pdf.stream(stream, &content.finish());
        pages.push(id);
    }
    pdf.pages(tree).count(pages.len() as i32).kids(pages);
    (pdf.finish(), sheets.fonts.iter().flat_map(|font| font.lacking()).collect())
}
