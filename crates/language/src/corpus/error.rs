//! What can be wrong with a text file, and what to do about it.

use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
#[error("cannot read {}: {cause}", path.display())]
pub struct CorpusError {
    pub path: PathBuf,
    pub cause: ReadError,
}

#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error("it does not exist. Check the name and the folder.")]
    Missing,
    #[error("{0}. Check that you may read it, or copy it to a folder of your own.")]
    Unreadable(io::Error),
    #[error("it is empty or holds no words. Choose a file with text in it.")]
    Empty,
    #[error("the folder holds no files. Choose a folder with text files in it.")]
    EmptyFolder,
    #[error(
        "it is binary data, not plain text. Save its text as a UTF-8 .txt file, or leave it out."
    )]
    Binary,
    #[error("line {line} is not valid UTF-8. Save the file again as UTF-8.")]
    Encoding { line: u64 },
    #[error("line {line} is longer than {mebibytes} MiB. Break the text into paragraphs.")]
    LongLine { line: u64, mebibytes: u64 },
    #[error("its compressed data is damaged or cut short ({0}). Copy or compress it again.")]
    Compression(io::Error),
    #[error("it is damaged or cut short. Copy it again, or open it and save it under a new name.")]
    Damaged,
    #[error("it is protected by a password. Open it and save a copy without the password.")]
    Password,
    #[error(
        "the PDF holds no text that can be copied, as with a scan. Use the document that it was \
         made from, or run text recognition (OCR) on it."
    )]
    Scan,
    #[error(
        "it is in an old Office format, such as .doc or Outlook's .msg. Open it and save it as \
         .docx or .txt."
    )]
    OldOffice,
    #[error(
        "it is an archive or Office file, but no text document, and holds none. Unpack it, or \
         save its text as .docx or .txt."
    )]
    OtherArchive,
    #[error(
        "the archive has more than {files} files, more than {mebibytes} MiB to unpack, or more \
         than {depth} levels of archives. Unpack it, and choose the folders with texts."
    )]
    ArchiveTooLarge { files: usize, mebibytes: u64, depth: usize },
    #[error(
        "it holds data for a program, such as JSON, XML or a calendar, and no running text. Copy \
         the sentences that matter into a .txt file, or export a chat as text."
    )]
    Data,
    #[error(
        "it holds program code or settings, and no running text. Leave it out, or copy its \
         sentences into a .txt file."
    )]
    Code,
    #[error(
        "it is a log or a list of timed entries, and no running text. Leave it out, or copy the \
         user's own sentences into a .txt file."
    )]
    Log,
    #[error(
        "it holds mostly numbers, and no running text. Leave it out, or save only its words, one \
         entry to a line."
    )]
    Numbers,
    #[error(
        "it holds the boards of a speech aid, and no running text. Import it in the window, on \
         the page for phrases."
    )]
    Board,
    #[error(
        "the PDF's text is not readable, as its fonts do not say which letters they show. Use the \
         document that it was made from, or run text recognition (OCR) on it."
    )]
    NoLetters,
    #[error("it is larger than {mebibytes} MiB. Split it, or save only its text as .txt.")]
    TooLarge { mebibytes: u64 },
    #[error("it unpacks to more than {mebibytes} MiB. Split it, or save only its text as .txt.")]
    UnpacksTooLarge { mebibytes: u64 },
    #[error(
        "with it there is more than {mebibytes} MiB of text to learn. Learn fewer or smaller \
         files, or train a base model on them."
    )]
    TooMuchToLearn { mebibytes: u64 },
    #[error(
        "it has letters in an encoding that it does not name and that is not Western European. \
         Open it in the program that wrote it, and save its text as .docx or as .txt in UTF-8."
    )]
    UndeclaredEncoding,
    /// After this error and the next, the rest of the file counts.
    #[error(
        "{0} of its mails are left out, as they do not name their encoding and it is not Western \
         European. Save their text as .txt in UTF-8 to learn it."
    )]
    MailsLeftOut(usize),
    #[error(
        "{0} of the files in it are left out, as they cannot be read as text. Unpack it to see \
         why."
    )]
    FilesLeftOut(usize),
    #[error("it holds only messages from {0}. Choose such a sender to learn them.")]
    OtherSenders(String),
}

impl From<io::Error> for ReadError {
    /// A reader can only fail with an `io::Error`, so ours wrap their own in one.
    fn from(error: io::Error) -> Self {
        error.downcast().unwrap_or_else(|error| match error.kind() {
            io::ErrorKind::NotFound => Self::Missing,
            _ => Self::Unreadable(error),
        })
    }
}

impl CorpusError {
    pub fn new(path: &Path, cause: ReadError) -> Self {
        Self { path: path.to_owned(), cause }
    }
}
