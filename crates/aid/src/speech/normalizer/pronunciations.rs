//! The user's own list of how names are said.

use language::text::normalize;
use serde::{Deserialize, Serialize};

use super::written::{Said, Written, is_capitals};

/// The names are a stored format.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Pronunciation {
    /// One word or several.
    pub written: String,
    pub spoken: String,
}

/// The tokens of each entry, the longest entry first.
pub(super) struct PronunciationList<'a>(Vec<(Vec<String>, &'a str)>);

impl<'a> PronunciationList<'a> {
    pub fn new(entries: &'a [Pronunciation]) -> Self {
        let entry = |Pronunciation { written, spoken }: &'a Pronunciation| {
            let written = normalize(written);
            let text = Written::new(&written, None);
            // An entry for `ALS` is none for `als`.
            let token =
                |at| if is_capitals(text.text(at)) { text.text(at) } else { text.lower(at) };
            let tokens: Vec<_> = (0..text.len()).map(|at| token(at).to_owned()).collect();
            (!tokens.is_empty() && !spoken.trim().is_empty()).then(|| (tokens, spoken.trim()))
        };
        let mut entries: Vec<_> = entries.iter().filter_map(entry).collect();
        entries.sort_by_key(|(tokens, _)| std::cmp::Reverse(tokens.len()));
        Self(entries)
    }

    /// An entry also holds for its genitive.
    pub fn look_up(&self, text: &Written, at: usize) -> Option<Said> {
        let with_ending = |ending: &str| {
            self.0.iter().find_map(|(tokens, spoken)| {
                let end = at + tokens.len();
                let matches = |(token, place): (&String, usize)| {
                    let ending = if place + 1 == end { ending } else { "" };
                    let forms = [text.text(place), text.lower(place)];
                    forms.iter().any(|form| form.strip_suffix(ending) == Some(token))
                };
                let is_found = tokens.iter().zip(at..).all(matches);
                is_found.then(|| Said { words: format!("{spoken}{ending}"), end })
            })
        };
        // Not in `eins`, for an entry `ein`.
        let is_name = text.text(at).starts_with(char::is_uppercase) && text.text(at).len() > 3;
        with_ending("").or_else(|| with_ending("s").filter(|_| is_name))
    }
}
