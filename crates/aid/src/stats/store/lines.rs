//! Files of which each line stands alone, so that damage costs only the lines that it touches.
//!
//! A line is the format's version, a space, and a [`checksum_line`].

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use language::file_io::read_at_most;
use serde::de::DeserializeOwned;

use crate::profile::checksum_line;

const VERSION: &str = "2";
/// Version 2 only adds fields and kinds of records, so one reader serves both.
const READ_VERSIONS: [&str; 2] = ["1", VERSION];
/// A month takes some 30 kB, and a day in the word log 100 bytes for each press.
pub(super) const LARGEST_MIB: u64 = 64;

pub(super) struct Content<T> {
    pub records: Vec<T>,
    /// Lines that are damaged or come from a newer version.
    pub unreadable: Vec<Vec<u8>>,
}

pub(super) fn encode(record: &impl serde::Serialize) -> io::Result<String> {
    Ok(format!("{VERSION} {}", checksum_line::encode(&serde_json::to_string(record)?)))
}

fn decode<T: DeserializeOwned>(line: &[u8]) -> Option<T> {
    let line = std::str::from_utf8(line).ok()?.trim_start_matches('\u{feff}');
    let (version, record) = line.split_once(' ')?;
    checksum_line::decode(record).filter(|_| READ_VERSIONS.contains(&version))
}

/// A file that is not there is empty.
pub(super) fn read<T: DeserializeOwned>(path: &Path) -> io::Result<Content<T>> {
    let bytes = match File::open(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Some(Vec::new()),
        opened => read_at_most(opened?, LARGEST_MIB << 20)?,
    };
    let bytes = bytes.ok_or_else(|| {
        io::Error::new(ErrorKind::FileTooLarge, format!("it is larger than {LARGEST_MIB} MiB"))
    })?;
    let mut content = Content { records: Vec::new(), unreadable: Vec::new() };
    let lines = bytes.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    for line in lines.filter(|line| !line.is_empty()) {
        match decode(line) {
            Some(record) => content.records.push(record),
            None => content.unreadable.push(line.to_vec()),
        }
    }
    Ok(content)
}

/// The files of a folder whose names `parse` understands, in its order.
pub(super) fn files<K: Ord>(
    folder: &Path,
    parse: impl Fn(&str) -> Option<K>,
) -> io::Result<Vec<(K, PathBuf)>> {
    let entries = match fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
        entries => entries?.flatten(),
    };
    let named = |entry: fs::DirEntry| Some((parse(entry.file_name().to_str()?)?, entry.path()));
    let mut files: Vec<_> = entries.filter_map(named).collect();
    files.sort();
    Ok(files)
}
