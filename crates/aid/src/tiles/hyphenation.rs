//! Where a label that is too long for one row is broken.

use hypher::Lang;
use language::model::Model;

/// Without a model, no joints of compounds are known.
#[derive(Clone, Copy, Default)]
pub struct Hyphenation<'a>(pub Option<&'a Model>);

/// Each run of letters, with its offset.
fn words(label: &str) -> impl Iterator<Item = (usize, &str)> {
    let parts = label.split_inclusive(|c: char| !c.is_alphabetic());
    parts.scan(0, |end, part| {
        *end += part.len();
        Some((*end - part.len(), part.trim_end_matches(|c: char| !c.is_alphabetic())))
    })
}

/// Broken at the one of these offsets that is nearest to the middle.
fn broken(label: &str, offsets: impl Iterator<Item = usize>) -> Option<String> {
    let halves = offsets.filter_map(|at| label.split_at_checked(at));
    let (first, second) = halves
        .filter(|(first, second)| !first.is_empty() && !second.is_empty())
        .min_by_key(|(first, second)| first.chars().count().max(second.chars().count()))?;
    let hyphen = if first.ends_with([' ', '-']) { "" } else { "-" };
    Some(format!("{}{hyphen}\n{}", first.trim_end(), second.trim_start()))
}

impl Hyphenation<'_> {
    /// The label in two rows, the best way first: between words, at the joint of a compound,
    /// between syllables.
    pub fn in_two_rows(self, label: &str) -> [Option<String>; 3] {
        let gaps = label.match_indices([' ', '-']).map(|(at, _)| at + 1);
        let parts: Vec<(usize, &str)> = words(label).flat_map(|word| self.parts(word)).collect();
        let joints = parts
            .iter()
            .map(|part| part.0)
            .filter(|&at| label[..at].ends_with(char::is_alphabetic));
        let syllables = parts.iter().flat_map(|&(start, part)| {
            let syllables = hypher::hyphenate(part, Lang::German);
            let starts = syllables
                .scan(start, |end, syllable| Some(std::mem::replace(end, *end + syllable.len())));
            starts.skip(1)
        });
        [broken(label, gaps), broken(label, joints), broken(label, syllables)]
    }

    fn parts(self, (start, word): (usize, &str)) -> Vec<(usize, &str)> {
        let joint = self.0.and_then(|model| model.morphology().split(word));
        match joint.filter(|&at| 0 < at && at < word.len()).and_then(|at| word.split_at_checked(at))
        {
            Some((modifier, head)) => {
                [self.parts((start, modifier)), self.parts((start + modifier.len(), head))].concat()
            }
            None => vec![(start, word)],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_break_between_words_then_at_joints_then_between_syllables() {
        let model = Model::built_in().unwrap();
        for (label, expected) in [
            ("herzlichen Dank", Some("herzlichen\nDank")),
            ("Corona-Impfung", Some("Corona-\nImpfung")),
            ("Krankenschwester", Some("Kranken-\nschwester")),
            ("Arbeitslosenversicherung_", Some("Arbeitslosen-\nversicherung_")),
            ("Schmerzen", Some("Schmer-\nzen")),
            ("Öl", None),
            ("- 👍", Some("-\n👍")),
            ("", None),
        ] {
            let best = Hyphenation(Some(&model)).in_two_rows(label).into_iter().flatten().next();
            assert_eq!(best.as_deref(), expected);
        }
    }
}
