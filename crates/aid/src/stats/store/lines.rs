//! Files of which each line stands alone, so that damage costs only the lines that it touches.
//!
//! A line is the format's version, the CRC-32 of the rest in hexadecimal, and JSON.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;

const VERSION: &str = "1";
/// A month takes some 20 kB, and a day in the word log 60 bytes for each press.
pub(super) const LARGEST_MIB: u64 = 64;

pub(super) struct Content<T> {
    pub records: Vec<T>,
    /// Lines that are damaged or come from a newer version.
    pub unreadable: Vec<Vec<u8>>,
}

pub(super) fn encode(record: &impl serde::Serialize) -> io::Result<String> {
    let json = serde_json::to_string(record)?;
    Ok(format!("{VERSION} {:08x} {json}\n", crc32fast::hash(json.as_bytes())))
}

fn decode<T: DeserializeOwned>(line: &[u8]) -> Option<T> {
    let line = std::str::from_utf8(line).ok()?.trim_start_matches('\u{feff}');
    let (checksum, json) = line.strip_prefix(VERSION)?.strip_prefix(' ')?.split_once(' ')?;
    let is_whole = u32::from_str_radix(checksum, 16) == Ok(crc32fast::hash(json.as_bytes()));
    is_whole.then(|| serde_json::from_str(json).ok())?
}

/// A file that is not there is empty.
pub(super) fn read<T: DeserializeOwned>(path: &Path) -> io::Result<Content<T>> {
    let mut bytes = Vec::new();
    match File::open(path) {
        Ok(file) => drop(file.take((LARGEST_MIB << 20) + 1).read_to_end(&mut bytes)?),
        Err(error) if error.kind() == ErrorKind::NotFound => {}
        Err(error) => return Err(error),
    }
    if bytes.len() as u64 > LARGEST_MIB << 20 {
        let cause = format!("it is larger than {LARGEST_MIB} MiB");
        return Err(io::Error::new(ErrorKind::FileTooLarge, cause));
    }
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
