//! Classes of meaning, to which each word belongs more or less: a vector of memberships.
//!
//! The product of a word's vector with that of its context says how much likelier the word is
//! there than anywhere. For a head after a modifier, that is a class bigram.

use std::ops::Range;

use super::numeric::{exp, vectorized};
use super::{Matrix, WordId};
use crate::store::{Archive, ArchiveError, Packed, Table, table_of_fields};

/// Part of the file format.
pub const CLASSES: usize = 64;
pub type Memberships = [f32; CLASSES];

pub struct SoftClasses {
    /// For the topic of a text, and for the words that it makes likely.
    pub words: WordVectors,
    /// The modifiers of new compounds, by the topic.
    pub modifiers: WordVectors,
    /// Their heads, by the sum of the topic and the modifier's row of `after_modifier`.
    pub heads: WordVectors,
    pub after_modifier: WordVectors,
}
table_of_fields!(SoftClasses { words, modifiers, heads, after_modifier });

/// A row for each of some words. Its bias is the logarithm of the word's probability without context.
pub struct WordVectors {
    /// Ascending.
    ids: Vec<WordId>,
    rows: Matrix,
}

impl WordVectors {
    /// Takes each word with its vector and its bias.
    pub fn new(mut words: Vec<(WordId, Memberships, f32)>) -> Option<Self> {
        words.sort_by_key(|word| word.0);
        let weights: Vec<f32> = words.iter().flat_map(|word| word.1).collect();
        let biases = words.iter().map(|word| word.2).collect();
        let ids = words.iter().map(|word| word.0).collect();
        (!words.is_empty()).then(|| Self { ids, rows: Matrix::quantize(&weights, biases) })
    }

    pub fn ids(&self) -> &[WordId] {
        &self.ids
    }

    /// Adds a word's vector to a sum, and says whether it has one.
    pub fn add_to(&self, sum: &mut Memberships, id: WordId, weight: f32) -> bool {
        let Ok(row) = self.ids.binary_search(&id) else { return false };
        sum.iter_mut().zip(self.rows.row(row)).for_each(|(sum, value)| *sum += weight * value);
        true
    }

    /// The rows of the words in a range.
    pub fn rows_of(&self, words: &Range<WordId>) -> Range<usize> {
        let [start, end] =
            [words.start, words.end].map(|bound| self.ids.partition_point(|&id| id < bound));
        start..end.max(start)
    }

    /// The probabilities of some rows in a context, each 1 at most.
    pub fn probabilities(&self, context: &Memberships, rows: Range<usize>) -> Vec<f32> {
        let mut values = Vec::new();
        self.rows.apply_into(rows, context, &mut values);
        vectorized(
            #[inline(always)]
            || values.iter_mut().for_each(|value| *value = exp(*value).min(1.0)),
        );
        values
    }
}

impl Table for WordVectors {
    fn put(&self, archive: &mut Archive, name: &str) {
        Packed::new(&self.ids).put(archive, &format!("{name}.ids"));
        self.rows.put(archive, &format!("{name}.rows"));
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        let ids = Packed::get(archive, &format!("{name}.ids"))?;
        let rows = Matrix::get(archive, &format!("{name}.rows"))?;
        if !rows.has_shape(ids.len(), CLASSES) {
            return Err(ArchiveError::Damaged(format!("the parts of {name} do not fit together")));
        }
        Ok(Self { ids: (0..ids.len()).map(|row| ids.at(row)).collect(), rows })
    }
}

/// Sums the vectors of a text's last words, the later the more.
#[derive(Clone, Copy)]
pub struct Topic {
    pub sum: Memberships,
    squares: f32,
}

impl Default for Topic {
    fn default() -> Self {
        Self { sum: [0.0; CLASSES], squares: 0.0 }
    }
}

impl Topic {
    /// What is left of the topic after each word, and after the end of a sentence.
    pub const KEPT: f32 = 0.93;
    pub const KEPT_AFTER_SENTENCE: f32 = 0.75;

    pub fn fade(&mut self, kept: f32) {
        self.sum.iter_mut().for_each(|value| *value *= kept);
        self.squares *= kept * kept;
    }

    pub fn read(&mut self, word: &Memberships) {
        self.fade(Self::KEPT);
        self.sum.iter_mut().zip(word).for_each(|(sum, value)| *sum += value);
        self.squares += 1.0;
    }

    /// Words that agree add up to more than one of them says, but less than their sum.
    pub fn scale(&self) -> f32 {
        (1.0 + self.squares).powf(-0.75)
    }

    pub fn vector(&self) -> Memberships {
        let scale = self.scale();
        self.sum.map(|value| value * scale)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_context_lifts_each_word_by_the_product_of_their_vectors() {
        let in_class = |class: usize, share: f32| {
            std::array::from_fn(|at| if at == class { share } else { 0.0 })
        };
        let words = [(9, 1, 0.1f32), (4, 0, 0.2), (7, 0, 0.05)];
        let words = words.map(|(id, class, usually)| (id, in_class(class, 1.0), usually.ln()));
        let vectors = WordVectors::new(words.into()).unwrap();
        let rows = vectors.rows_of(&(5..10));
        assert_eq!(vectors.ids()[rows.clone()], [7, 9]);
        let found = vectors.probabilities(&in_class(0, 3f32.ln()), rows);
        assert!((found[0] - 0.15).abs() < 1e-3 && (found[1] - 0.1).abs() < 1e-3, "{found:?}");
    }
}
