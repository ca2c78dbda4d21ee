//! How often the forms of a verb or adjective are to be expected, from how often its others occur.

use std::collections::BTreeMap;

use crate::morphology::WordForms;

/// A lemma is taken to be at most this many times as common as its forms without the commonest, unless it is rare.
const MOST_OF_ONE_FORM: f64 = 5.0;
const RARE: f64 = 2e-6;

/// Each lemma's forms as single words, with their tags.
pub(in crate::train) struct Paradigms<'a>(BTreeMap<&'a str, Vec<(String, &'a str)>>);

impl<'a> Paradigms<'a> {
    pub fn new(forms: &'a WordForms) -> Self {
        let mut lemmas: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (form, lemma, tags) in forms.iter() {
            // At the end of a clause, `saugst ab` is `absaugst`.
            let word = form.rsplit(' ').collect();
            lemmas.entry(lemma).or_default().push((word, tags));
        }
        Self(lemmas)
    }

    /// Each form with its lemma and its tags.
    pub fn forms(&self) -> impl Iterator<Item = (&str, &'a str, &'a str)> {
        self.0.iter().flat_map(|(&lemma, forms)| {
            forms.iter().map(move |(form, tags)| (form.as_str(), lemma, *tags))
        })
    }

    /// Shares the uses of each lemma out among its forms, as the uses of most lemmas are.
    pub fn expected_shares(&self, in_text: impl Fn(&str) -> f64) -> Vec<(String, f64)> {
        let uses =
            |forms: &[(String, &str)]| -> f64 { forms.iter().map(|(form, _)| in_text(form)).sum() };
        let mut of_tags: BTreeMap<&str, (f64, f64)> = BTreeMap::new();
        for forms in self.0.values() {
            let all: f64 = uses(forms);
            for (form, tags) in forms.iter().filter(|_| all > 0.0) {
                let (shares, lemmas) = of_tags.entry(tags).or_default();
                (*shares, *lemmas) = (*shares + in_text(form) / all, *lemmas + 1.0);
            }
        }
        let usual = |tags: &str| of_tags.get(tags).map_or(0.0, |(shares, lemmas)| shares / lemmas);
        let mut expected = Vec::new();
        for forms in self.0.values() {
            // The commonest form may be another word altogether, as `einen` is, and the rest cannot all be.
            let commonest = forms.iter().map(|(form, _)| in_text(form)).fold(0.0, f64::max);
            let all = uses(forms).min(MOST_OF_ONE_FORM * (uses(forms) - commonest) + RARE);
            expected.extend(forms.iter().map(|(form, tags)| (form.clone(), all * usual(tags))));
        }
        expected
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_form_gets_the_share_that_other_verbs_give_it() {
        let rows = "form;lemma;tags\nlachen;lachen;INF\nlachst;lachen;S2\n\
            absaugen;absaugen;INF\nsaugst ab;absaugen;S2\nirren;irren;INF\nirrst;irren;S2";
        let in_text = |word: &str| match word {
            "lachen" | "lachst" => 1e-4,
            "absaugen" => 8e-7,
            _ => 0.0,
        };
        let forms = WordForms::parse(rows).unwrap();
        let shares = BTreeMap::from_iter(Paradigms::new(&forms).expected_shares(in_text));
        // `lachen` has half of its uses in that form, and `absaugen` none.
        assert_eq!([shares["absaugst"], shares["irrst"]], [2e-7, 0.0]);
    }
}
