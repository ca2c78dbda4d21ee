//! The container: magic bytes, format version, checksum and named sections.
//! This is the only module that knows bincode.

use std::collections::BTreeMap;
use std::io;

use bincode::enc::write::SizeWriter;
use bytes::Bytes;

use super::Table;

const MAGIC: &[u8; 8] = b"WORTFLNK";
const VERSION: u32 = 1;
/// Magic, version, checksum and the length of the body.
type Header = ([u8; 8], u32, u32, u64);
const HEADER_BYTES: usize = 24;
/// bincode needs a limit to turn a damaged length into an error.
const LARGEST: usize = 1 << 30;

fn config() -> impl bincode::config::Config {
    bincode::config::standard().with_fixed_int_encoding().with_limit::<LARGEST>()
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum ArchiveError {
    #[error("it is not a Wortflink model")]
    Foreign,
    #[error("it has format version {found}, and this program reads up to version {VERSION}")]
    Newer { found: u32 },
    #[error("it is cut short, with {found} of {expected} bytes")]
    Truncated { found: u64, expected: u64 },
    #[error("it is damaged ({0})")]
    Damaged(String),
}

#[derive(Default)]
pub struct Archive {
    sections: BTreeMap<String, Bytes>,
}

impl Archive {
    /// The size above which a file cannot be an archive.
    pub(crate) const LARGEST_BYTES: u64 = LARGEST as u64;

    pub(crate) fn may_start_with(bytes: &[u8]) -> bool {
        MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())])
    }

    pub fn decode(file: &Bytes) -> Result<Self, ArchiveError> {
        let truncated = |expected| ArchiveError::Truncated { found: file.len() as u64, expected };
        if !Self::may_start_with(file) {
            return Err(ArchiveError::Foreign);
        }
        let ((_, version, sum, length), _): (Header, _) =
            bincode::decode_from_slice(file, config())
                .map_err(|_| truncated(HEADER_BYTES as u64))?;
        if version > VERSION {
            return Err(ArchiveError::Newer { found: version });
        }
        let body = &file[HEADER_BYTES..];
        if (body.len() as u64) < length {
            return Err(truncated(length.saturating_add(HEADER_BYTES as u64)));
        }

        if version == 0 || body.len() as u64 != length || crc32fast::hash(body) != sum {
            return Err(ArchiveError::Damaged("its checksum does not match".into()));
        }
        let (sections, _): (BTreeMap<&str, &[u8]>, _) =
            bincode::borrow_decode_from_slice(body, config())
                .map_err(|_| ArchiveError::Damaged("its sections cannot be read".into()))?;
        let shared = |(name, bytes): (&str, &[u8])| (name.to_owned(), file.slice_ref(bytes));
        Ok(Self { sections: sections.into_iter().map(shared).collect() })
    }

    pub fn encode(&self) -> io::Result<Vec<u8>> {
        let sections: BTreeMap<&str, &[u8]> =
            self.sections.iter().map(|(name, bytes)| (name.as_str(), &bytes[..])).collect();
        // bincode's limit binds only the reading.
        let mut size = SizeWriter { bytes_written: HEADER_BYTES };
        bincode::encode_into_writer(&sections, &mut size, config()).map_err(io::Error::other)?;
        if size.bytes_written > LARGEST {
            let cause =
                format!("it would be larger than the {} GiB that can be loaded", LARGEST >> 30);
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, cause));
        }
        let mut file = vec![0; HEADER_BYTES];
        bincode::encode_into_std_write(sections, &mut file, config()).map_err(io::Error::other)?;
        let (header, body) = file.split_at_mut(HEADER_BYTES);
        let fields: Header = (*MAGIC, VERSION, crc32fast::hash(body), body.len() as u64);
        bincode::encode_into_slice(fields, header, config()).map_err(io::Error::other)?;
        Ok(file)
    }

    fn has(&self, name: &str) -> bool {
        let belongs = |key: &str| {
            key.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        self.sections.keys().any(|key| belongs(key))
    }
}

impl Table for Bytes {
    fn put(&self, archive: &mut Archive, name: &str) {
        archive.sections.insert(name.to_owned(), self.clone());
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        let section = archive.sections.get(name).cloned();
        section.ok_or_else(|| ArchiveError::Damaged(format!("section {name} is missing")))
    }
}

/// Small arrays of numbers are copied out, as sections are not aligned.
impl Table for Vec<f32> {
    fn put(&self, archive: &mut Archive, name: &str) {
        self.iter().flat_map(|number| number.to_le_bytes()).collect::<Bytes>().put(archive, name);
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        let bytes = Bytes::get(archive, name)?;
        let numbers: Self =
            bytes.as_chunks().0.iter().map(|&chunk| f32::from_le_bytes(chunk)).collect();
        if numbers.iter().all(|number| number.is_finite()) {
            Ok(numbers)
        } else {
            Err(ArchiveError::Damaged(format!("section {name} holds invalid numbers")))
        }
    }
}

/// A table that older or smaller models lack.
impl<T: Table> Table for Option<T> {
    fn put(&self, archive: &mut Archive, name: &str) {
        if let Some(table) = self {
            table.put(archive, name);
        }
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        archive.has(name).then(|| T::get(archive, name)).transpose()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file() -> Vec<u8> {
        let mut archive = Archive::default();
        Bytes::from_static(b"abc").put(&mut archive, "letters");
        vec![0.5, -2.0].put(&mut archive, "numbers");
        archive.encode().unwrap()
    }

    fn decode(file: Vec<u8>) -> Result<Archive, ArchiveError> {
        Archive::decode(&file.into())
    }

    #[test]
    fn sections_come_back_as_they_went_in() {
        let archive = decode(file()).unwrap();
        assert_eq!(Bytes::get(&archive, "letters").unwrap(), "abc");
        assert_eq!(Vec::<f32>::get(&archive, "numbers").unwrap(), [0.5, -2.0]);
        assert_eq!(Option::<Bytes>::get(&archive, "letter"), Ok(None));
        assert!(Bytes::get(&archive, "letter").is_err());
    }

    #[test]
    fn every_cut_is_reported_as_truncation() {
        for length in 0..file().len() {
            let error = decode(file()[..length].to_vec()).err();
            assert!(matches!(error, Some(ArchiveError::Truncated { .. })), "{length}: {error:?}");
        }
    }

    #[test]
    fn every_flipped_bit_is_refused() {
        for bit in 0..file().len() * 8 {
            let mut damaged = file();
            damaged[bit / 8] ^= 1 << (bit % 8);
            assert!(decode(damaged).is_err(), "bit {bit}");
        }
    }

    #[test]
    fn what_could_not_be_loaded_is_not_written() {
        let (mut archive, mebibyte) = (Archive::default(), Bytes::from(vec![0; 1 << 20]));
        (0..LARGEST >> 20).for_each(|number| mebibyte.put(&mut archive, &number.to_string()));
        assert_eq!(
            archive.encode().err().map(|error| error.kind()),
            Some(io::ErrorKind::FileTooLarge)
        );
    }

    #[test]
    fn newer_and_foreign_files_are_told_apart() {
        let mut newer = file();
        newer[MAGIC.len()] = 9;
        assert_eq!(decode(newer).err(), Some(ArchiveError::Newer { found: 9 }));
        assert_eq!(decode(b"Liebe Oma".to_vec()).err(), Some(ArchiveError::Foreign));
    }
}
