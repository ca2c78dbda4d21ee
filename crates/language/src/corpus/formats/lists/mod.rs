//! Lists of words: contacts, dictionaries and tables. Each entry becomes a line.

pub(super) mod gboard;
pub(super) mod spreadsheet;
pub(super) mod table;
pub(super) mod vcard;
