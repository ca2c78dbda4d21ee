//! Several files as one plain input, so that a change reaches what checksums and packing hide.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// Starts each file, whose first line is its name.
const SEPARATOR: u8 = 0x1c;

pub(super) fn join(files: impl IntoIterator<Item = (impl AsRef<str>, Vec<u8>)>) -> Vec<u8> {
    let mut bundle = Vec::new();
    for (name, content) in files {
        bundle.push(SEPARATOR);
        bundle.extend(name.as_ref().bytes().chain([b'\n']));
        bundle.extend(content.into_iter().filter(|&byte| byte != SEPARATOR));
    }
    bundle
}

pub(super) fn files(bundle: &[u8]) -> impl Iterator<Item = (&str, &[u8])> {
    bundle.split(|&byte| byte == SEPARATOR).skip(1).filter_map(|file| {
        let end = file.iter().position(|&byte| byte == b'\n')?;
        Some((str::from_utf8(&file[..end]).ok()?, &file[end + 1..]))
    })
}

/// A bundle as a sound zip file, and any other input as it is.
pub(super) fn zipped(input: &[u8]) -> Vec<u8> {
    if input.first() != Some(&SEPARATOR) {
        return input.to_vec();
    }
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, content) in files(input) {
        if zip.start_file(name, options).is_ok() {
            zip.write_all(content).unwrap();
        }
    }
    zip.finish().unwrap().into_inner()
}

/// A zip file, and a bundle of those of its files that `is_read` names.
pub(super) fn seeds(zip: Vec<u8>, is_read: fn(&str) -> bool) -> Vec<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(&zip)).unwrap();
    let files = (0..archive.len()).map(|index| {
        let (mut entry, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut content).unwrap();
        (entry.name().unwrap().into_owned(), content)
    });
    vec![join(files.filter(|(name, _)| is_read(name))), zip]
}
