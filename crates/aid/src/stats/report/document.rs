//! What a printed report is made of. HTML and PDF set the same blocks.

use super::chart::Drawing;
use crate::stats::TextTable;

pub(super) struct Document {
    pub title: &'static str,
    /// Whose report it is and of when, for each page of a PDF and the title of a browser's tab.
    pub subject: String,
    pub blocks: Vec<Block>,
}

pub(super) enum Block {
    Heading(String),
    Subheading(String),
    /// It may have line breaks.
    Paragraph(String),
    /// Small print.
    Note(String),
    Warning(String),
    /// Names and what they stand for.
    Facts(Vec<(&'static str, String)>),
    /// Names and large values, side by side.
    Cards(Vec<(&'static str, String)>),
    Table(TextTable),
    Chart(Drawing),
    Definitions(Vec<[&'static str; 2]>),
    /// What stands under each of two lines to write on.
    Signature([String; 2]),
}
