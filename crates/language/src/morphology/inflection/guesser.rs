//! Chooses the class of a lemma that the lexicon lacks, by weighing all [`clues`](super::clues).

use super::clues::{LemmaClues, Sighting};
use super::ranker::Ranker;
use crate::morphology::Morphology;
use crate::morphology::lexicon::declension::{Class, Gender};
use crate::morphology::split::splitter::Case;
use crate::store::{Packed, table_of_fields};

/// Most nouns can be counted at a pinch, so a plural is denied only with this probability.
const SURELY_UNCOUNTED: f32 = 0.85;

pub(crate) struct ClassGuesser {
    pub ranker: Ranker,
    /// The classes that any lemma may have, the most frequent first.
    pub common: Packed,
}
table_of_fields!(ClassGuesser { ranker, common });

fn likeliest<T>(items: impl IntoIterator<Item = T>, shares: Vec<f32>) -> Option<T> {
    items.into_iter().zip(shares).min_by(|a, b| b.1.total_cmp(&a.1)).map(|(item, _)| item)
}

impl Morphology {
    /// Nothing for a model that has no guesser, or if no noun ends like the lemma.
    pub(crate) fn guess_class<'a>(
        &'a self,
        lemma: &'a str,
        sighting: &'a dyn Fn(&str) -> Sighting<'a>,
    ) -> Option<u32> {
        let (guesser, rules) = (self.class_guesser.as_ref()?, self.ending_rules.as_ref()?);
        let head = self.head_of(lemma, Case::Capital);
        let clues = LemmaClues::new(self, rules, (lemma, head), sighting);
        let gender = likeliest(Gender::ALL, guesser.ranker.answer(&clues.gender()))?;
        let all = self.declensions.classes();
        let common = (0..guesser.common.len().min(all.len()))
            .filter_map(|place| all.get(guesser.common.at(place) as usize));
        let (question, classes) = clues.plural(gender, common);
        let mut shares = guesser.ranker.answer(&question);
        for (share, class) in shares.iter_mut().zip(&classes) {
            if class.declension.plural().is_none() && *share < SURELY_UNCOUNTED {
                *share = 0.0;
            }
        }
        likeliest(classes, shares).map(|class| class.number)
    }

    /// The class by what the model itself holds, which is frequencies but no articles.
    pub(crate) fn class_without_text(&self, lemma: &str) -> Option<&Class> {
        let sighting = |form: &str| (self.dictionary.profile(form).upper, &[][..]);
        self.declensions.classes().get(self.guess_class(lemma, &sighting)? as usize)
    }
}
