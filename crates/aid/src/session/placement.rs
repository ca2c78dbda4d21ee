//! Which suggestion goes into which slot, so that the bar stays calm.

use super::{Kind, Suggestion};

/// Whether one text is the other, give or take a last letter.
pub(super) fn differ_by_a_letter(a: &str, b: &str) -> bool {
    let rest = a.strip_prefix(b).or_else(|| b.strip_prefix(a));
    rest.is_some_and(|rest| rest.chars().count() <= 1 && !rest.contains(char::is_whitespace))
}

/// What was on offer keeps its slot. The rest takes the free ones, the best the first.
pub(super) fn place(
    ranked: Vec<Suggestion>,
    earlier: &[Option<Suggestion>],
    slots: usize,
) -> Vec<Option<Suggestion>> {
    let (mut placed, mut new) = (vec![None; slots], Vec::new());
    for suggestion in ranked {
        let is_same =
            |old: &Suggestion| old.kind == suggestion.kind && old.label == suggestion.label;
        let slot = match suggestion.kind {
            // An abbreviation and the first key are pressed without looking.
            Kind::Abbreviation => Some(0),
            _ => earlier.iter().position(|old| old.as_ref().is_some_and(is_same)),
        };
        match slot.and_then(|slot| placed.get_mut(slot)) {
            Some(free @ None) => *free = Some(suggestion),
            _ => new.push(suggestion),
        }
    }
    let free = placed.iter_mut().filter(|slot| slot.is_none());
    free.zip(new).for_each(|(slot, suggestion)| *slot = Some(suggestion));
    placed
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A letter is a word, `!` an abbreviation, and `.` an empty slot.
    fn bar(labels: &str) -> Vec<Option<Suggestion>> {
        let kind = |label| if label == '!' { Kind::Abbreviation } else { Kind::Word };
        let suggestion = |label: char| Suggestion::new(kind(label), label.into(), 0, label.into());
        labels.chars().map(|label| (label != '.').then(|| suggestion(label))).collect()
    }

    #[test]
    fn what_stays_on_offer_stays_in_its_slot() {
        for (earlier, ranked, expected) in [
            ("", "abc", "abc."),
            ("abcd", "dxby", "xbyd"),
            ("abcd", "c", "..c."),
            ("abcd", "xd", "xd"),
            ("abc", "!ac", "!ac"),
        ] {
            let ranked = bar(ranked).into_iter().flatten().collect();
            assert_eq!(place(ranked, &bar(earlier), expected.len()), bar(expected), "{expected}");
        }
    }
}
