//! The user's own text as evidence: for splits, and for the paradigms of unknown nouns.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::morphology::Morphology;
use crate::morphology::evidence::documents::Documents;
use crate::morphology::evidence::survey::{Evidence, survey};
use crate::morphology::inflection::paradigms::Unknown;
use crate::morphology::lexicon::declension::Reading;
use crate::morphology::lexicon::dictionary::{LONGEST_WORD, Level, Trait};
use crate::morphology::split::splitter::{Case, Splitter};
use crate::text::{Place, capitalized, fold, normalize, tokenize, uncapitalized};

/// A text that the user chose says more than any document of the corpus: both parts in one of
/// its documents are worth this much, and each level of their frequency a tenth more.
const SHARED_DOCUMENT: f32 = 8.0;

/// The forms of one unknown noun that a text holds.
pub struct FormGroup {
    pub lemma: String,
    pub forms: Vec<String>,
}

/// A text, indexed for one morphology.
pub struct UserText<'a> {
    documents: Documents,
    readings: BTreeMap<String, Reading<'a>>,
    /// The unknown nouns, those with the most forms first.
    pub groups: Vec<FormGroup>,
}

impl<'a> UserText<'a> {
    /// An empty line ends a document.
    pub fn new(text: &str, morphology: &'a Morphology) -> Self {
        let (mut words, mut counts) = (Vec::new(), Vec::new());
        let mut ids: FxHashMap<String, u32> = FxHashMap::default();
        let mut documents: Vec<Vec<u32>> = vec![Vec::new()];
        for line in normalize(text).lines() {
            if line.trim().is_empty() {
                documents.push(Vec::new());
            }
            for token in tokenize(line) {
                let profile = morphology.dictionary.profile(&fold(token.text));
                let only_opens = token.place != Place::Inside
                    && (profile.lower > profile.upper || morphology.ends_in_adjective(token.text));
                let word =
                    if only_opens { uncapitalized(token.text) } else { token.text.to_owned() };
                let id = *ids.entry(word).or_insert_with_key(|word| {
                    words.push(word.clone());
                    counts.push(0u32);
                    words.len() as u32 - 1
                });
                counts[id as usize] = counts[id as usize].saturating_add(1);
                documents.last_mut().into_iter().for_each(|document| document.push(id));
            }
        }
        let documents: Vec<&[u32]> = documents.iter().map(Vec::as_slice).collect();
        let evidence = Evidence { words: &words, counts: &counts, documents: &documents };

        let survey = survey(&evidence);
        let is_unknown = |word: &str| {
            let profile = morphology.dictionary.profile(word);
            !profile.is(Trait::Listed) && !profile.is(Trait::Name) && !profile.is_mostly_lower()
        };
        let nouns = survey.iter().filter(|(word, usage)| usage.upper > 0 && is_unknown(word));
        let unknown: Unknown =
            nouns.map(|(word, usage)| (word.as_str(), usage.contexts.clone())).collect();
        let (mut readings, mut groups) = (BTreeMap::new(), Vec::new());
        for paradigm in morphology.group(&unknown) {
            readings.extend(
                paradigm.members.iter().map(|member| (member.form.to_owned(), member.reading)),
            );
            let of_lemma = paradigm
                .members
                .iter()
                .flat_map(|member| member.reading.class.readings())
                .find(|reading| reading.is_lemma());
            if let Some(reading) = of_lemma {
                readings.entry(paradigm.lemma.clone()).or_insert(reading);
            }
            let forms = paradigm.members.iter().map(|member| capitalized(member.form)).collect();
            groups.push(FormGroup { lemma: capitalized(&paradigm.lemma), forms });
        }
        groups.sort_by_key(|group: &FormGroup| std::cmp::Reverse(group.forms.len()));
        Self { documents: Documents::index(&evidence, morphology), readings, groups }
    }

    /// The reading that the text gives a form in lower case, or the lemma of such a form.
    pub(crate) fn reading(&self, folded: &str) -> Option<Reading<'a>> {
        self.readings.get(folded).copied()
    }

    /// The best cut whose parts share a document of this text. A correction stands, and so does
    /// a word that the dictionary knows to be simple.
    pub(crate) fn head_of(
        &self,
        folded: &str,
        case: Case,
        morphology: &Morphology,
    ) -> Option<usize> {
        let whole = morphology.dictionary.profile(folded);
        let is_settled =
            whole.is(Trait::Corrected) || (whole.is_word() && whole.verdict.head().is_none());
        if is_settled || folded.len() > LONGEST_WORD || !folded.chars().all(char::is_alphabetic) {
            return None;
        }
        let splitter = Splitter::new(morphology, folded, whole, Case::of(whole, case));
        let cuts = splitter.cuts();
        let to_beat = cuts.first()?.score.max(0.0);
        let scored = cuts.iter().filter_map(|cut| {
            let parts = splitter.parts(cut);
            let sum = self.documents.best_sum(parts[1], parts, morphology);
            (sum > 0).then(|| {
                (cut.at, cut.score + SHARED_DOCUMENT * (1.0 + f32::from(Level::of(sum).0) / 10.0))
            })
        });
        scored
            .filter(|&(_, score)| score > to_beat)
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(at, _)| at)
    }
}

impl Morphology {
    fn ends_in_adjective(&self, word: &str) -> bool {
        let folded = fold(word);
        !self.is_noun_form(&folded)
            && self
                .head_of(&folded, Case::Small)
                .is_some_and(|at| self.dictionary.profile(&folded[at..]).is_mostly_lower())
    }
}
