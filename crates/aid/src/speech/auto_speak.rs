//! Which words or sentences an edit has just ended.

use language::text::{TokenKind, is_word_char, open_word, tokenize};
use serde::{Deserialize, Serialize};

/// What is spoken without being asked for. The names are a stored format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum AutoSpeak {
    #[default]
    Nothing,
    Words,
    Sentences,
}

impl AutoSpeak {
    /// Both texts end at the caret.
    pub fn ended<'a>(self, before: &str, after: &'a str) -> Option<&'a str> {
        let ended = match self {
            Self::Nothing => return None,
            Self::Words => words(before, after)?,
            Self::Sentences => sentences(before, after)?,
        };
        ended.contains(is_word_char).then(|| ended.trim())
    }
}

fn without_open_word(text: &str) -> &str {
    &text[..text.len() - open_word(text).len()]
}

fn words<'a>(before: &str, after: &'a str) -> Option<&'a str> {
    let (old, closed) = (without_open_word(before).trim_end(), without_open_word(after));
    let is_joined = closed.strip_prefix(old)?.starts_with(is_word_char);
    Some(&closed[if is_joined { without_open_word(old).len() } else { old.len() }..])
}

fn sentences<'a>(before: &str, after: &'a str) -> Option<&'a str> {
    let ends = |text| -> Vec<usize> {
        let stops = tokenize(text).filter(|token| token.kind == TokenKind::Stop);
        [0].into_iter().chain(stops.map(|stop| stop.start + stop.text.len())).collect()
    };
    // Deleting the 5 of "3.5" uncovers a stop, and ends nothing.
    if before.starts_with(after) {
        return None;
    }
    let (known, now) = (ends(before).len(), ends(after));
    after.get(*now.get(known - 1)?..*now.last()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_word_and_each_sentence_is_spoken_once_as_it_ends() {
        for (before, after, word, sentence) in [
            ("Ich hab", "Ich habe", None, None),
            ("Ich habe", "Ich habe ", Some("habe"), None),
            ("Ich habe dur", "Ich habe Durst ", Some("Durst"), None),
            ("Ich ", "Ich habe Durst ", Some("habe Durst"), None),
            ("Ich habe Durst ", "Ich habe Durst. ", None, Some("Ich habe Durst.")),
            ("Ja. Und du", "Ja. Und du?", Some("du?"), Some("Und du?")),
            ("Ja!", "Ja!!", None, None),
            ("Ja.", "Ja. ", None, None),
            ("Zum ", "Zum Abend", None, None),
            ("Zum Abend ", "Zum Abendessen ", Some("Abendessen"), None),
            ("Frag Dr", "Frag Dr.", Some("Dr."), None),
            ("Ja. N", "Ja. ", None, None),
            ("Es sind 3.5", "Es sind 3.", None, None),
            ("Ja. Gut.", "", None, None),
            ("", "Au! Das tut weh. ", Some("Au! Das tut weh."), Some("Au! Das tut weh.")),
        ] {
            assert_eq!(AutoSpeak::Words.ended(before, after), word, "{before}|{after}");
            assert_eq!(AutoSpeak::Sentences.ended(before, after), sentence, "{before}|{after}");
            assert_eq!(AutoSpeak::Nothing.ended(before, after), None);
        }
    }
}
