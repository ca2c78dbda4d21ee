//! Reads the files that a profile is to learn from. A bad file never stops the others.

use std::ops::ControlFlow;
use std::path::PathBuf;

use super::source::Source;
use crate::corpus::{CorpusError, Fault, Lines, Senders, TextFile, find_readable};

/// The text of one lesson, some ten million words. More than that is a corpus for `train`.
const LESSON_MIB: u64 = 64;

#[derive(Default)]
pub(crate) struct Lesson {
    pub sources: Vec<Source>,
    pub skipped: Vec<CorpusError>,
}

/// None if `go_on`, which is told how many of the file's bytes are read, says to stop.
fn read_file(
    file: &TextFile,
    senders: &Senders,
    room: usize,
    skipped: &mut Vec<CorpusError>,
    go_on: impl Fn(u64) -> ControlFlow<()>,
) -> Result<Option<Source>, CorpusError> {
    let refuse = |fault| CorpusError::new(&file.path, fault);
    let (mut lines, mut text) = (Lines::open_choosing(&file.path, senders)?, String::new());
    while let Some(line) = lines.next() {
        text.extend([&line?, "\n"]);
        if text.len() > room {
            return Err(refuse(Fault::TooMuchToLearn { mebibytes: LESSON_MIB }));
        }
        if go_on(lines.bytes_read()).is_break() {
            return Ok(None);
        }
    }
    skipped.extend(lines.left_out);
    let name = file.path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    Source::new(Some(name), &text).map(Some).ok_or_else(|| refuse(Fault::Empty))
}

impl Lesson {
    /// `go_on` is told the progress from 0 to 1. There is no lesson if it says to stop.
    pub fn read(
        paths: &[PathBuf],
        senders: &Senders,
        go_on: impl Fn(f32) -> ControlFlow<()>,
    ) -> Option<Self> {
        let (files, skipped) = find_readable(paths);
        let mut lesson = Self { sources: Vec::new(), skipped };
        let total = files.iter().map(|file| file.bytes).sum::<u64>().max(1);
        let (mut done, mut room) = (0, (LESSON_MIB << 20) as usize);
        for file in &files {
            let go_on = |read| go_on((done + read) as f32 / total as f32);
            go_on(0).continue_value()?;
            match read_file(file, senders, room, &mut lesson.skipped, go_on).transpose()? {
                Ok(source) => {
                    room = room.saturating_sub(source.text.len());
                    lesson.sources.push(source);
                }
                Err(error) => lesson.skipped.push(error),
            }
            done += file.bytes;
        }
        Some(lesson)
    }
}
