//! How much is read before a file is refused.

use std::io::Read;

use super::ReadError;
use crate::file_io::read_at_most;

/// Any file. Text and mailboxes are streamed, and the media in an archive are never unpacked.
pub(super) const FILE_MIB: u64 = 16 << 10;
/// A file that has to be in memory as a whole.
pub(super) const DOCUMENT_MIB: u64 = 256;
/// What the text of one document may unpack to.
pub(super) const UNPACKED_MIB: u64 = 128;
/// A compressed stream may unpack to more, if it grows no more than this. Prose grows fourfold.
pub(super) const GROWTH: u64 = 200;
pub(super) const LINE_MIB: u64 = 64;
/// The start of a mail that is looked at. Its text comes before its attachments.
pub(super) const MAIL_MIB: u64 = 16;
/// An archive together with those within it: its entries, what is unpacked, and how deep they lie.
pub(super) const ARCHIVE_FILES: usize = 50_000;
pub(super) const ARCHIVE_MIB: u64 = 4 << 10;
pub(super) const ARCHIVE_DEPTH: usize = 3;

pub(super) const ARCHIVE_TOO_LARGE: ReadError = ReadError::ArchiveTooLarge {
    files: ARCHIVE_FILES,
    mebibytes: ARCHIVE_MIB,
    depth: ARCHIVE_DEPTH,
};
pub(super) const TOO_LARGE: ReadError = ReadError::TooLarge { mebibytes: DOCUMENT_MIB };
pub(super) const UNPACKS_TOO_LARGE: ReadError =
    ReadError::UnpacksTooLarge { mebibytes: UNPACKED_MIB };

/// All of a stream that is no larger than a document may be.
pub(super) fn read_whole(stream: impl Read) -> Result<Vec<u8>, ReadError> {
    read_at_most(stream, DOCUMENT_MIB << 20)?.ok_or(TOO_LARGE)
}
