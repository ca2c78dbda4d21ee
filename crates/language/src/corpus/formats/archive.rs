//! The files in a zip file, unpacked one at a time.

use std::io::{self, BufRead, BufReader, Cursor, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use tempfile::SpooledTempFile;

use super::package::{Package, read_error};
use super::{OLD_OFFICE_MAGIC, Opened, ZIP_MAGIC, extension, open_zip, read_unpacked};
use crate::corpus::attachments::Attachments;
use crate::corpus::encoding::is_binary;
use crate::corpus::files::is_clutter;
use crate::corpus::limits::{
    ARCHIVE_DEPTH, ARCHIVE_FILES, ARCHIVE_MIB, ARCHIVE_TOO_LARGE, GROWTH, UNPACKED_MIB,
    UNPACKS_TOO_LARGE,
};
use crate::corpus::stream::{ByteStream, ZSTD_MAGIC};
use crate::corpus::{ReadError, Senders};

/// A larger file is unpacked into a temporary file without a name.
const IN_MEMORY_BYTES: usize = 8 << 20;
const PEEK_BYTES: u64 = 4096;

/// What an archive and all archives within it have used of their common limits.
#[derive(Clone, Default)]
pub(super) struct Nesting {
    depth: usize,
    files: Arc<AtomicU64>,
    bytes: Arc<AtomicU64>,
}

fn spend(used: &AtomicU64, amount: u64, most: u64) -> Result<(), ReadError> {
    let within = |used: u64| used.checked_add(amount).filter(|&sum| sum <= most);
    let sum = within(used.load(Ordering::Relaxed)).ok_or(ARCHIVE_TOO_LARGE)?;
    used.store(sum, Ordering::Relaxed);
    Ok(())
}

fn is_media(start: &[u8]) -> Result<bool, ReadError> {
    let magics = [ZIP_MAGIC, OLD_OFFICE_MAGIC, &ZSTD_MAGIC, b"%PDF-"];
    Ok(!magics.iter().any(|magic| start.starts_with(magic))
        && is_binary(ByteStream::new(Cursor::new(start.to_vec()))?.into_text()?.start()))
}

pub(in crate::corpus) struct Members {
    package: Package,
    nesting: Nesting,
    /// The names and numbers of the entries yet to be read, the next one last.
    waiting: Vec<(PathBuf, usize)>,
}

/// Never absolute, and never leading upwards.
fn path_of(name: &str) -> PathBuf {
    name.split(['/', '\\']).filter(|part| !matches!(*part, "" | "." | "..")).collect()
}

impl Members {
    pub(super) fn new(mut package: Package, mut nesting: Nesting) -> Result<Self, ReadError> {
        nesting.depth += 1;
        if nesting.depth > ARCHIVE_DEPTH {
            return Err(ARCHIVE_TOO_LARGE);
        }
        spend(&nesting.files, package.names.len() as u64, ARCHIVE_FILES as u64)?;
        let files = package.names.iter().zip(0..).filter(|(name, _)| !name.ends_with(['/', '\\']));
        let mut waiting: Vec<_> = files.map(|(name, index)| (path_of(name), index)).collect();
        waiting.retain(|(path, _)| !path.iter().any(is_clutter));
        let mut attachments = Attachments::default();
        for (path, index) in &waiting {
            let (zip, bytes) = (&mut package.zip, &nesting.bytes);
            attachments.note(path, move || {
                let zip = zip;
                let entry = zip.by_index(*index).ok()?;
                let size = entry.size().min(UNPACKED_MIB << 20);
                spend(bytes, size, ARCHIVE_MIB << 20).ok()?;
                Some(BufReader::new(entry.take(size)).lines().map_while(Result::ok))
            });
        }
        waiting.retain(|(path, _)| !attachments.contains(path));
        waiting.sort_by(|a, b| b.cmp(a));
        Ok(Self { package, nesting, waiting })
    }

    /// The name of the next file within the archive, and the number to `open` it by.
    pub fn next_name(&mut self) -> Option<(PathBuf, usize)> {
        self.waiting.pop()
    }

    /// None for pictures, sound and the like, which stay packed.
    pub fn open(
        &mut self,
        name: &Path,
        index: usize,
        senders: &Senders,
    ) -> Result<Option<Opened>, ReadError> {
        let mut entry = self.package.zip.by_index(index).map_err(read_error)?;
        let (size, packed, mut start) = (entry.size(), entry.compressed_size(), Vec::new());
        entry.by_ref().take(PEEK_BYTES).read_to_end(&mut start).map_err(|_| ReadError::Damaged)?;
        if is_media(&start)? {
            return Ok(None);
        }
        if size > (UNPACKED_MIB << 20).max(packed.saturating_mul(GROWTH)) {
            return Err(UNPACKS_TOO_LARGE);
        }
        spend(&self.nesting.bytes, size, ARCHIVE_MIB << 20)?;
        let mut file = SpooledTempFile::new(IN_MEMORY_BYTES);
        file.write_all(&start)?;
        // The stated size may be false, so hardly more than that is unpacked.
        let rest = io::copy(&mut entry.take(size), &mut file).map_err(|error| {
            if error.raw_os_error().is_some() { error.into() } else { ReadError::Damaged }
        })?;
        if start.len() as u64 + rest != size {
            return Err(ReadError::Damaged);
        }
        file.rewind()?;
        Ok(Some(if start.starts_with(ZIP_MAGIC) {
            open_zip(Box::new(BufReader::new(file)), self.nesting.clone(), senders)?
        } else {
            let stream = ByteStream::of_file(file, &Default::default())?;
            Opened::File(read_unpacked(stream, size, &extension(name), senders)?)
        }))
    }
}
