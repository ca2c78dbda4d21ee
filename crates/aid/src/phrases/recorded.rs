//! Which sentences of a text the user has recorded.

use std::path::{Path, PathBuf};

use language::text::{TokenKind, fold, normalize, tokenize};
use rustc_hash::FxHashMap;

use super::Phrasebook;
use super::recordings::RecordingFolder;

/// The most sentences of a recorded phrase that is found inside a longer message.
const MOST_SENTENCES: usize = 8;

/// What stays the same however a text is typed, and in the name of a file.
pub fn wording(text: &str) -> String {
    let text = fold(&normalize(text));
    let words = text.split(|c: char| c.is_whitespace() || ".,;:!?…-–_'\"„“”»«()".contains(c));
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn last_mark(text: &str) -> Option<char> {
    text.trim_end().chars().last().filter(|mark| ".!?".contains(*mark))
}

/// A question does not sound like a statement. A text without a mark may be either.
pub(super) fn sound_alike(one: &str, other: &str) -> bool {
    last_mark(one).zip(last_mark(other)).is_none_or(|(one, other)| (one == '?') == (other == '?'))
}

/// The text and the file of each recorded phrase, by its wording.
#[derive(Default)]
pub struct RecordedPhrases(FxHashMap<String, Vec<(String, PathBuf)>>);

impl RecordedPhrases {
    pub fn new(book: &Phrasebook, profile: Option<&Path>) -> Self {
        let (folder, mut recorded) = (RecordingFolder::of(profile), Self::default());
        for phrase in book.phrases() {
            if let Some(file) = folder.file(&phrase.recording) {
                let alike = recorded.0.entry(wording(&phrase.text)).or_default();
                alike.push((phrase.text.clone(), file));
            }
        }
        recorded
    }

    fn find(&self, text: &str) -> Option<PathBuf> {
        let alike = self.0.get(&wording(text))?.iter().filter(|(it, _)| sound_alike(it, text));
        let best =
            alike.min_by_key(|(it, _)| (it != text.trim(), last_mark(it) != last_mark(text)));
        best.map(|(_, file)| file.clone())
    }

    /// The text in stretches of whole sentences, each with its recording if it has one.
    pub fn split<'a>(&self, text: &'a str) -> Vec<(&'a str, Option<PathBuf>)> {
        let whole = self.find(text);
        if whole.is_some() || self.0.is_empty() {
            return vec![(text, whole)];
        }
        let stops = tokenize(text).filter(|token| token.kind == TokenKind::Stop);
        let ends = stops.map(|stop| stop.start + stop.text.len());
        let ends = ends.filter(|&end| text[end..].starts_with(char::is_whitespace));
        let bounds: Vec<usize> = [0].into_iter().chain(ends).chain([text.len()]).collect();
        let (mut stretches, mut done, mut first) = (Vec::new(), 0, 0);
        while first + 1 < bounds.len() {
            let mut lasts = (first + 1..bounds.len().min(first + 1 + MOST_SENTENCES)).rev();
            let sentences = |last: usize| &text[bounds[first]..bounds[last]];
            match lasts.find_map(|last| Some((last, self.find(sentences(last))?))) {
                Some((last, file)) => {
                    stretches.push((&text[done..bounds[first]], None));
                    stretches.push((sentences(last), Some(file)));
                    (done, first) = (bounds[last], last);
                }
                None => first += 1,
            }
        }
        stretches.push((&text[done..], None));
        stretches.retain(|(text, _)| !text.trim().is_empty());
        stretches
    }
}
