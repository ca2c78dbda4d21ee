//! Which of the model's words a written one is.

use super::{Tables, WordId};
use crate::text::fold;

impl Tables {
    /// The id of a word that can stand alone, as opposed to a mere part.
    pub fn whole_word(&self, word: &str) -> Option<WordId> {
        self.vocabulary.id(word).filter(|&id| self.ngrams.unigram(id) > 0.0)
    }

    /// The commonest whole word with these letters, in any case.
    pub fn likeliest_spelling(&self, word: &str) -> Option<WordId> {
        let unigram = |id: &WordId| self.ngrams.unigram(*id);
        let ids = self.vocabulary.all_spellings(&fold(word));
        ids.filter(|id| unigram(id) > 0.0).max_by(|a, b| unigram(a).total_cmp(&unigram(b)))
    }
}
