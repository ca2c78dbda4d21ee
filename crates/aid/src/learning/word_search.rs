//! Searching the learned words, which may be too many to go through in a frame.

use std::sync::Arc;

use language::personal::{LearnedWord, Personal};
use language::text::fold;

use crate::task::{Task, Wake};

#[derive(Default)]
pub struct FoundWords {
    pub words: Vec<LearnedWord>,
    pub total: usize,
}

/// The word itself comes first, then those that the base model lacks, as typos are among them.
fn search(personal: &Personal, folded: &str, most: usize) -> FoundWords {
    let mut words: Vec<_> =
        personal.words().filter(|word| fold(&word.text).contains(folded)).collect();
    words.sort_by_cached_key(|word| {
        let text = fold(&word.text);
        (text != folded, !word.is_new, word.count > 0, std::cmp::Reverse(word.count), text)
    });
    let total = words.len();
    words.truncate(most);
    FoundWords { words, total }
}

pub struct WordSearch {
    wake: Wake,
    /// The query and the limit of the latest search, unless the words have changed since.
    asked: Option<(String, usize)>,
    searching: Option<Task<FoundWords>>,
    found: FoundWords,
}

impl WordSearch {
    pub fn new(wake: &Wake) -> Self {
        Self { wake: wake.clone(), asked: None, searching: None, found: FoundWords::default() }
    }

    /// Starts a search, unless one is running or this one is done already.
    pub fn ask(&mut self, personal: &Arc<Personal>, folded: String, most: usize) {
        let query = Some((folded.clone(), most));
        if self.asked != query && self.searching.is_none() {
            let personal = personal.clone();
            self.searching =
                Some(Task::start(&self.wake, move || search(&personal, &folded, most)));
            self.asked = query;
        }
    }

    pub fn outdate(&mut self) {
        self.asked = None;
    }

    pub fn poll(&mut self) {
        if let Some(found) = Task::finish(&mut self.searching) {
            self.found = found.unwrap_or_default();
        }
    }

    pub fn found(&self) -> &FoundWords {
        &self.found
    }

    pub fn is_busy(&self) -> bool {
        self.searching.is_some()
    }
}
