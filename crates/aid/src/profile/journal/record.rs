//! A journal's bytes: a header line, then one [`checksum_line`] for each record.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::profile::checksum_line::{self, Checksum, decode};

const HEADER: &str = "wortflink journal ";
const VERSION: u32 = 1;

pub(super) fn header() -> Vec<u8> {
    format!("{HEADER}{VERSION}\n").into_bytes()
}

pub(super) fn encode<'a, T: Serialize + 'a>(records: impl IntoIterator<Item = &'a T>) -> Vec<u8> {
    let line = |record| checksum_line::encode(&serde_json::json!(record).to_string());
    records.into_iter().map(line).collect::<String>().into_bytes()
}

pub(super) struct Parsed<T> {
    pub records: Vec<T>,
    /// The offset and the checksum of the last sound record.
    pub last: Option<(usize, Checksum)>,
    pub is_damaged: bool,
    pub is_newer: bool,
}

/// Reads whole lines, and passes over those that are not sound.
pub(super) fn parse<T: DeserializeOwned>(bytes: &[u8]) -> Parsed<T> {
    // What follows an unended line would become part of it.
    let is_damaged = bytes.last().is_some_and(|&last| last != b'\n');
    let mut parsed = Parsed { records: Vec::new(), last: None, is_damaged, is_newer: false };
    let mut offset = 0;
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        let text = str::from_utf8(line.trim_ascii_end()).unwrap_or_default();
        let version = text.strip_prefix(HEADER).and_then(|number| number.parse::<u32>().ok());
        if let Some(version) = version {
            parsed.is_newer |= version > VERSION;
        } else if let Some((record, checksum)) = decode(text).zip(line.first_chunk()) {
            parsed.records.push(record);
            parsed.last = Some((offset, *checksum));
        } else {
            parsed.is_damaged = true;
        }
        offset += line.len();
    }
    parsed
}
