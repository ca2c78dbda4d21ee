//! A message, and how much of it may still be learned and stored.

use std::collections::VecDeque;

use language::text::{is_word_char, open_word, sentence_start};

use crate::session::Message;

/// As far back as undo reaches, with two steps for each message.
const MOST_GONE: usize = 5000;

#[derive(Clone, Default)]
struct Standing {
    /// The text as it was when it was last finished. Speaking leaves it on screen.
    finished: String,
    /// The text as it was when it was last spoken.
    spoken: String,
    /// Some of it was written in private mode, which no later change of mode undoes.
    secret: bool,
}

#[derive(Default)]
pub struct MessageDraft {
    pub message: Message,
    standing: Standing,
    /// Texts that were emptied out, for when undo brings one back.
    gone: VecDeque<(String, Standing)>,
}

impl MessageDraft {
    pub fn resumed(text: &str) -> Self {
        Self { message: Message::resumed(text), ..Self::default() }
    }

    /// Follows a change of the text, which read `before` until now.
    pub fn changed(&mut self, before: &str, is_undo: bool, private: bool) {
        let text = self.message.text();
        if text == before {
            return;
        }
        if is_undo && before.is_empty() && self.gone.back().is_some_and(|(gone, _)| gone == text) {
            self.standing = self.gone.pop_back().unwrap_or_default().1;
        }
        self.standing.secret |= private;
        if text.is_empty() && is_undo {
            self.standing = Standing::default();
        } else if text.is_empty() {
            if self.gone.len() == MOST_GONE {
                self.gone.pop_front();
            }
            self.gone.push_back((before.to_owned(), std::mem::take(&mut self.standing)));
        }
    }

    pub fn is_secret(&self) -> bool {
        self.standing.secret
    }

    /// Marks the message as finished, and returns the sentences that were not so before.
    pub fn finish(&mut self) -> Option<String> {
        let text = self.message.text().trim_end();
        let earlier = std::mem::replace(&mut self.standing.finished, text.to_owned());
        let mut then = earlier.chars();
        let (differs_at, _) = text.char_indices().find(|&(_, now)| then.next() != Some(now))?;
        let changed = text[differs_at..].trim_start();
        let start = sentence_start(text, text.len() - changed.len());
        changed.contains(char::is_alphanumeric).then(|| text[start..].trim().to_owned())
    }

    /// Marks the message as spoken, and returns what was not: the words that were added, or all
    /// from the first sentence that has changed.
    pub fn take_unspoken(&mut self) -> Option<String> {
        let text = self.message.text().trim_end();
        let earlier = std::mem::replace(&mut self.standing.spoken, text.to_owned());
        let mut then = earlier.chars();
        let (differs_at, _) = text.char_indices().find(|&(_, now)| then.next() != Some(now))?;
        let (same, rest) = text.split_at(differs_at);
        let new = if same != earlier {
            &text[sentence_start(text, differs_at)..]
        } else if rest.starts_with(is_word_char) {
            &text[differs_at - open_word(same).len()..]
        } else {
            rest.trim_start_matches(['.', ',', ';', ':', '!', '?'])
        };
        new.contains(char::is_alphanumeric).then(|| new.trim().to_owned())
    }

    /// Whether the typist is between two things to say.
    pub fn is_at_rest(&self) -> bool {
        self.message.text().trim_end() == self.standing.spoken || self.message.text().is_empty()
    }

    /// What is to come back after a restart.
    pub fn unfinished(&self) -> &str {
        let text = self.message.text();
        let is_finished = !text.trim_end().is_empty() && text.trim_end() == self.standing.finished;
        if self.standing.secret || is_finished { "" } else { text }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_sentences_that_are_new_or_changed_are_finished_again() {
        for (spoken, now, expected) in [
            ("", "Ich habe Durst. ", Some("Ich habe Durst.")),
            ("Ich habe Durst.", "Ich habe Durst. ", None),
            ("Ich habe Durst", "Ich habe", None),
            ("Ja!", "Ja!!", None),
            ("Ja! Öl", "Ja! Öl bitte", Some("Öl bitte")),
            ("Ja. Tee.", "Ja. Tee. Danke.", Some("Danke.")),
            ("Ja. Komm am 3. Mai", "Ja. Komm am 3. Juni", Some("Komm am 3. Juni")),
            ("Frag Dr.", "Frag Dr. Berg", Some("Frag Dr. Berg")),
            ("An anna@web", "An anna@web.de", Some("An anna@web.de")),
            ("Ja. Tee.", "Nein. Tee.", Some("Nein. Tee.")),
        ] {
            let mut draft = MessageDraft::resumed(now);
            draft.standing.finished = spoken.into();
            assert_eq!(draft.finish().as_deref(), expected, "{now}");
        }
    }
}
