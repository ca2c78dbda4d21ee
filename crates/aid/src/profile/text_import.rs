//! Reads the files that a profile is to learn from. A bad file never stops the others.

use std::ops::ControlFlow;
use std::path::PathBuf;

use language::corpus::{CorpusError, Format, Lines, Parts, ReadError, Senders, find_readable};

use super::source::Source;
use crate::wording::excerpt;

/// The text of one import, some ten million words. More than that is a corpus for `train`.
const IMPORT_MIB: u64 = 64;
const SAMPLE_LINES: usize = 3;
const SAMPLE_CHARS: usize = 90;

/// A text as it was read, and what it was taken for.
#[derive(Clone)]
pub struct ReadText {
    /// Empty for pasted text. That of a file in an archive goes on from the archive's.
    pub path: PathBuf,
    pub format: Format,
    /// The senders whose messages it holds, the busiest first.
    pub authors: Vec<String>,
    pub source: Source,
}

impl ReadText {
    /// Its first, middle and last line, as other people's words most often hide at the end.
    pub fn sample(&self) -> Vec<String> {
        let lines: Vec<&str> = self.source.text.lines().collect();
        let last = lines.len().saturating_sub(1);
        let mut chosen: Vec<usize> =
            (0..SAMPLE_LINES).map(|step| last * step / (SAMPLE_LINES - 1)).collect();
        chosen.dedup();
        let shown =
            chosen.into_iter().map(|at| excerpt(lines.get(at).copied().into_iter(), SAMPLE_CHARS));
        shown.map(|line| line.replace(char::is_control, " ")).collect()
    }
}

#[derive(Default)]
pub struct TextImport {
    pub texts: Vec<ReadText>,
    pub skipped: Vec<CorpusError>,
    /// Of the text of all sources.
    bytes: usize,
}

/// None if `go_on`, which is told how many of the file's bytes are read, says to stop.
fn read_source(
    mut lines: Lines,
    room: usize,
    skipped: &mut Vec<CorpusError>,
    go_on: impl Fn(u64) -> ControlFlow<()>,
) -> Result<Option<ReadText>, CorpusError> {
    let (path, mut text) = (lines.path.clone(), String::new());
    let refuse = |cause| CorpusError::new(&path, cause);
    while let Some(line) = lines.next() {
        text.extend([&line?, "\n"]);
        if text.len() > room {
            return Err(refuse(ReadError::TooMuchToLearn { mebibytes: IMPORT_MIB }));
        }
        if go_on(lines.bytes_read()).is_break() {
            return Ok(None);
        }
    }
    let (format, authors) = (lines.format, lines.authors());
    skipped.extend(lines.left_out);
    let name = path.file_name().map(|name| name.to_string_lossy().into_owned());
    let source = Source::new(name, &text).ok_or_else(|| refuse(ReadError::Empty))?;
    Ok(Some(ReadText { path, format, authors, source }))
}

impl TextImport {
    /// `go_on` is told the progress from 0 to 1. None if it says to stop.
    pub fn read(
        paths: &[PathBuf],
        senders: &Senders,
        go_on: impl Fn(f32) -> ControlFlow<()>,
    ) -> Option<Self> {
        let (files, skipped) = find_readable(paths);
        let mut import = Self { skipped, ..Self::default() };
        let (total, mut done) = (files.iter().map(|file| file.bytes).sum::<u64>().max(1), 0);
        for file in &files {
            let go_on = |read| go_on((done + read) as f32 / total as f32);
            for part in Parts::of(&file.path, senders) {
                go_on(0).continue_value()?;
                import.add(part, go_on)?;
            }
            done += file.bytes;
        }
        Some(import)
    }

    pub fn add_pasted(&mut self, text: &str, senders: &Senders) {
        if !text.trim().is_empty() {
            self.add(Lines::of_pasted(text, senders), |_| ControlFlow::Continue(()));
        }
    }

    /// None if `go_on` says to stop.
    fn add(
        &mut self,
        lines: Result<Lines, CorpusError>,
        go_on: impl Fn(u64) -> ControlFlow<()>,
    ) -> Option<()> {
        let room = ((IMPORT_MIB << 20) as usize).saturating_sub(self.bytes);
        match lines
            .and_then(|lines| read_source(lines, room, &mut self.skipped, go_on))
            .transpose()?
        {
            Ok(text) => {
                self.bytes += text.source.text.len();
                self.texts.push(text);
            }
            Err(error) => self.skipped.push(error),
        }
        Some(())
    }
}
