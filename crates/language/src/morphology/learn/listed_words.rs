//! Enters what the lists of forms say about verbs and adjectives.

use crate::morphology::WordForms;
use crate::morphology::evidence::survey::is_word;
use crate::morphology::lexicon::dictionary::{Trait, WordProfiles};
use crate::text::starts_upper;

pub(crate) fn mark_listed_words(profiles: &mut WordProfiles, forms: &WordForms) {
    for (form, _, tags) in forms.iter().filter(|(form, ..)| is_word(form) && !starts_upper(form)) {
        if tags.split(' ').any(|tag| tag == "INF")
            && let Some(stem) = form.strip_suffix("en").or(form.strip_suffix('n'))
        {
            profiles.entry(stem.to_owned()).or_default().mark(Trait::VerbStem);
        }
    }
}
