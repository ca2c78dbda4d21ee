//! Abbreviations and stored phrases, as far as they belong in the bar.

use language::text::{Place, capitalized, fold, normalize, open_word, place_after, sentence_start};

use super::{Kind, Suggestion};

/// A phrase is offered once this much of it is written,
const LEAST_WRITTEN: usize = 6;
/// and while this much is missing, as the bar soon offers a shorter rest anyway.
const LEAST_MISSING: usize = 8;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Shortcuts {
    /// Each abbreviation with what it stands for.
    pub abbreviations: Vec<(String, String)>,
    pub phrases: Vec<String>,
}

impl Shortcuts {
    /// The expansion of the open word, if that is an abbreviation.
    pub(super) fn expansion(&self, before_caret: &str) -> Option<Suggestion> {
        let written = open_word(before_caret);
        let typed = fold(&normalize(written));
        let (_, long) = self.abbreviations.iter().find(|(short, long)| {
            !typed.is_empty() && fold(short.trim()) == typed && !long.trim().is_empty()
        })?;
        let before = &before_caret[..before_caret.len() - written.len()];
        let label = match place_after(before) {
            Place::Start => capitalized(long.trim()),
            Place::MaybeStart | Place::Inside => long.trim().to_owned(),
        };
        let (delete, insert) = (written.chars().count(), format!("{label} "));
        Some(Suggestion::new(Kind::Abbreviation, label, delete, insert))
    }

    /// The rest of the one phrase that the sentence so far starts, from the open word on.
    pub(super) fn completion(&self, before_caret: &str) -> Option<Suggestion> {
        let longest = self.phrases.iter().map(String::len).max()?;
        // Twice the length leaves the tokenizer enough of the sentence before.
        let end = &before_caret
            [before_caret.floor_char_boundary(before_caret.len().saturating_sub(2 * longest))..];
        let sentence = end[sentence_start(end, end.len())..].trim_start();
        let length = sentence.chars().count();
        if length < LEAST_WRITTEN {
            return None;
        }
        let folded = fold(sentence);
        let mut started = self.phrases.iter().filter(|phrase| fold(phrase).starts_with(&folded));
        let phrase = started.next()?;
        if started.any(|other| other != phrase) || phrase.chars().count() < length + LEAST_MISSING {
            return None;
        }
        let delete = open_word(sentence).chars().count();
        let rest: String = phrase.trim_end().chars().skip(length - delete).collect();
        let (label, insert) = (rest.trim_start().to_owned(), format!("{rest} "));
        Some(Suggestion::new(Kind::Sentence, label, delete, insert))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edit(suggestion: Option<Suggestion>) -> Option<(usize, String)> {
        suggestion.map(|suggestion| (suggestion.delete, suggestion.insert))
    }

    #[test]
    fn an_abbreviation_expands_in_the_case_of_its_place() {
        let abbreviations = vec![("mfg".into(), "mit freundlichen Grüßen".into())];
        let shortcuts = Shortcuts { abbreviations, ..Shortcuts::default() };
        for (text, expected) in [
            ("Danke. Mfg", Some("Mit freundlichen Grüßen ")),
            ("Danke und mfg", Some("mit freundlichen Grüßen ")),
            ("mf", None),
            ("mfg ", None),
        ] {
            let expected = expected.map(|insert| (3, insert.to_owned()));
            assert_eq!(edit(shortcuts.expansion(text)), expected, "{text}");
        }
    }

    #[test]
    fn a_phrase_is_offered_once_it_is_the_only_one_and_while_it_saves_keys() {
        let phrases =
            ["Bitte dreh mich auf die Seite.", "Bitte deck mich zu.", "Ruf Dr. Berg an, es eilt."]
                .map(String::from);
        let shortcuts = Shortcuts { phrases: phrases.into(), ..Shortcuts::default() };
        for (text, expected) in [
            ("Bitte d", None),
            ("Au! bitte dr", Some((2, "dreh mich auf die Seite. "))),
            ("Bitte dreh ", Some((0, "mich auf die Seite. "))),
            ("Bitte dreh mich auf die S", None),
            ("Ja, bitte dr", None),
            ("Ruf Dr. B", Some((1, "Berg an, es eilt. "))),
        ] {
            let expected = expected.map(|(delete, insert)| (delete, insert.to_owned()));
            assert_eq!(edit(shortcuts.completion(text)), expected, "{text}");
        }
    }
}
