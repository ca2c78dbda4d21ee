//! The bars that were shown for the open word, and what passing them over says.

use language::text::{first_word, fold, is_word_char};

use super::Kind;

/// A bar's offers, each from the start of the open word.
pub(super) struct Shown {
    pub typed: String,
    pub offers: Vec<(Kind, String)>,
    /// The chance that the typist overlooked what they wanted in it.
    pub miss_rate: f32,
}

#[derive(Default)]
pub(super) struct PassedBars {
    /// The text before the open word.
    before: String,
    /// Oldest first. Once it is filled, the present bar is the last.
    shown: Vec<Shown>,
    /// The open word as it stood after each modifier that was taken.
    chosen: Vec<String>,
}

impl PassedBars {
    /// Drops what no longer leads up to the open word.
    pub fn follow(&mut self, before: &str, typed: &str) {
        if self.before != before {
            *self = Self { before: before.to_owned(), ..Self::default() };
        }
        self.chosen.retain(|chosen| typed.starts_with(chosen));
        let folded = fold(typed);
        self.shown.retain(|bar| {
            folded.strip_prefix(&fold(&bar.typed)).is_some_and(|added| !added.is_empty())
        });
        // Only a letter passes a bar over. A jump means that the text was replaced.
        let is_step = |bar: &Shown| typed.chars().count() == bar.typed.chars().count() + 1;
        if !self.shown.last().is_some_and(is_step) && self.chosen() != typed {
            self.shown.clear();
        }
    }

    pub fn push(&mut self, bar: Shown) {
        self.shown.push(bar);
    }

    /// What was typed when the last bar was shown.
    pub fn last_typed(&self) -> Option<&str> {
        self.shown.last().map(|bar| bar.typed.as_str())
    }

    /// The open word up to the end of the last modifier that was taken.
    pub fn chosen(&self) -> &str {
        self.chosen.last().map_or("", String::as_str)
    }

    pub fn choose(&mut self, modifiers: String) {
        self.chosen.push(modifiers);
        // The typist may have meant one of the whole words, and now looks for its head.
        self.shown.iter_mut().for_each(|bar| bar.miss_rate = 1.0);
    }

    /// The chance that the typist passed over all bars, if they want what has one of these offers.
    pub fn chance_of_missing(&self, offers: &[(Kind, &str)]) -> f32 {
        let is_wanted = |(kind, text): &(Kind, String)| offers.contains(&(*kind, text));
        let bars = self.shown.iter().filter(|bar| bar.offers.iter().any(is_wanted));
        bars.map(|bar| bar.miss_rate).product()
    }

    /// How many of the words that start so were probably seen, and are not wanted.
    pub fn refused_words(&self, typed: &str) -> usize {
        let folded = fold(typed);
        let offers = self.shown.iter().flat_map(|bar| &bar.offers);
        let words =
            offers.filter(|(kind, text)| *kind == Kind::Word && fold(text).starts_with(&folded));
        let mut words: Vec<&str> = words.map(|(_, text)| text.as_str()).collect();
        words.sort_unstable();
        words.dedup();
        words.iter().filter(|word| self.chance_of_missing(&[(Kind::Word, word)]) < 0.6).count()
    }

    /// The open word, if `text` has it typed to its end. Its last letter may have had no bar.
    pub fn typed_out<'a>(&self, text: &'a str, is_finished: bool) -> Option<&'a str> {
        let (typed, rest) = (self.last_typed()?, text.strip_prefix(&self.before)?);
        let word = first_word(rest);
        let is_closed =
            is_finished || rest[word.len()..].contains(|c| c != '-' && !is_word_char(c));
        (is_closed && word.strip_prefix(typed)?.chars().count() <= 1).then_some(word)
    }

    /// Ends the word. For each bar that held it, returns the letters typed and whether it was missed.
    pub fn close(&mut self, word: &str, was_taken: bool) -> Vec<(usize, bool)> {
        let (shown, is_word) = (std::mem::take(&mut self.shown), |offer: &(Kind, String)| {
            offer.0 == Kind::Word && offer.1 == word
        });
        let with_word = (1..).zip(&shown).filter(|(_, bar)| bar.offers.iter().any(is_word));
        with_word
            .map(|(number, bar)| (bar.typed.chars().count(), !was_taken || number < shown.len()))
            .collect()
    }
}
