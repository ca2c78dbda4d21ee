//! Enters what the lists of forms say about verbs and adjectives.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::TableBuilder;
use crate::morphology::WordForms;
use crate::morphology::evidence::survey::is_word;
use crate::morphology::grammar::ADJECTIVE_ENDINGS;
use crate::morphology::lexicon::dictionary::{KnownSplit, Trait, WordProfiles};
use crate::morphology::split::splitter::Case;
use crate::text::starts_upper;

/// Each form with [`Trait::ListedVerb`] or [`Trait::ListedAdjective`], and the stems.
pub(crate) struct ListedWords<'a> {
    forms: FxHashMap<String, Trait>,
    verb_stems: Vec<&'a str>,
    /// Without participles.
    adjective_stems: Vec<&'a str>,
}

/// The tags of an adjective name a case.
fn is_declined(tags: &str) -> bool {
    tags.split([' ', ':']).any(|tag| matches!(tag, "NOM" | "GEN" | "DAT" | "AKK"))
}

/// The second persons of past and subjunctive are rarer than the nouns that look like them:
/// `Stresstest`, `Hörtest`.
fn is_rare(tags: &str) -> bool {
    tags.split(' ').all(|tag| tag.ends_with(":2") && !tag.starts_with("PRÄ"))
}

impl<'a> ListedWords<'a> {
    pub fn new(lists: &'a WordForms) -> Self {
        let rows = || lists.iter().filter(|(form, ..)| !starts_upper(form));
        let (mut forms, mut verb_stems, mut adjective_stems) =
            (FxHashMap::default(), Vec::new(), Vec::new());
        for (form, lemma, _) in rows().filter(|(.., tags)| !is_declined(tags) && !is_rare(tags)) {
            // At the end of a clause, `arbeite ab` is `abarbeite`.
            forms.insert(form.rsplit(' ').collect::<String>(), Trait::ListedVerb);
            verb_stems.extend(lemma.strip_suffix("en").or(lemma.strip_suffix('n')));
        }
        for (form, lemma, _) in rows().filter(|(.., tags)| is_declined(tags)) {
            let kind = *forms.entry(lemma.to_owned()).or_insert(Trait::ListedAdjective);
            forms.entry(form.to_owned()).or_insert(kind);
            if kind == Trait::ListedAdjective {
                adjective_stems.push(lemma);
            }
        }
        forms.retain(|form, _| is_word(form));
        for stems in [&mut verb_stems, &mut adjective_stems] {
            stems.dedup();
            stems.retain(|stem| stem.len() > 2 && is_word(stem));
        }
        Self { forms, verb_stems, adjective_stems }
    }

    /// Marks all stems, and those forms that the corpus or the noun table has too.
    pub fn mark(&self, profiles: &mut WordProfiles) {
        for (stems, kind) in
            [(&self.verb_stems, Trait::VerbStem), (&self.adjective_stems, Trait::AdjectiveStem)]
        {
            for &stem in stems {
                let profile = profiles.entry(stem.to_owned()).or_default();
                profile.mark(kind);
                profile.mark(if kind == Trait::VerbStem {
                    Trait::ListedVerbStem
                } else {
                    Trait::ListedAdjective
                });
            }
        }
        for (form, &kind) in &self.forms {
            if let Some(profile) = profiles.get_mut(form).filter(|profile| profile.is_word()) {
                profile.mark(kind);
                if kind == Trait::ListedAdjective && profile.lower.is_seen() {
                    profile.mark(Trait::Adjective);
                }
            }
        }
    }
}

impl TableBuilder<'_> {
    /// Enters those listed forms that the dictionary lacks and would take for noun compounds. The
    /// others need no room, and neither do those whose stem can stand for them.
    pub fn protect_listed_words(&mut self, listed: &ListedWords) {
        for may_enter_stem in [true, false] {
            let morphology = &self.morphology;
            let entry = |form: &str, kind| {
                let mut profile = self.profiles.get(form).copied().unwrap_or_default();
                profile.mark(kind);
                (profile.verdict == KnownSplit::Open).then(|| {
                    let cut = morphology.best_cut(form, profile, Case::Small, &|_| 0.0);
                    profile.verdict = KnownSplit::of(cut.map(|(at, _)| at));
                    (form.to_owned(), profile)
                })
            };
            let misread = |(form, &kind): (&String, &Trait)| {
                let found =
                    morphology.head_of(form, Case::Capital).filter(|_| !form.contains('-'))?;
                let own = entry(form, kind).filter(|(_, own)| own.verdict.head() != Some(found))?;
                let mut stems = ADJECTIVE_ENDINGS.iter().filter_map(|end| form.strip_suffix(end));
                let stem =
                    stems.find(|&stem| may_enter_stem && listed.forms.get(stem) == Some(&kind));
                stem.map_or(Some(own), |stem| entry(stem, kind))
            };
            let entries: Vec<_> = listed.forms.par_iter().filter_map(misread).collect();
            self.profiles.extend(entries);
            self.publish();
        }
    }
}
