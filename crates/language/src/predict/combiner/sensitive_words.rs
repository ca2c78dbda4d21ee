//! Keeps slurs out of the bar until the typist clearly means one.

use std::sync::LazyLock;

const LIST: &str = include_str!("../../../../../assets/slurs.txt");
const ENDINGS: [&str; 10] = ["", "e", "en", "n", "s", "es", "er", "in", "nen", "innen"];
const LETTERS_THAT_SHOW_INTENT: usize = 4;

/// Each stem, whether it counts only as a whole word, and its pairs of letters.
static STEMS: LazyLock<Vec<(&str, bool, u128)>> = LazyLock::new(|| {
    let entries = LIST.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let stems =
        entries.map(|line| line.strip_prefix('=').map_or((line, false), |stem| (stem, true)));
    stems.map(|(stem, whole_only)| (stem, whole_only, pairs_in(stem))).collect()
});

/// A bit for each pair of letters, which rules out nearly every stem without comparing it.
fn pairs_in(word: &str) -> u128 {
    let bit = |pair: &[u8]| 1 << ((u32::from(pair[0]) * 37 + u32::from(pair[1])) % u128::BITS);
    word.as_bytes().windows(2).fold(0, |pairs, pair| pairs | bit(pair))
}

/// Whether a word may be offered after the typed letters. Both are in lower case.
pub fn may_offer(word: &str, typed: &str) -> bool {
    let pairs = pairs_in(word);
    let bases = || ENDINGS.iter().filter_map(|ending| word.strip_suffix(ending));
    STEMS.iter().filter(|(_, _, needed)| pairs & needed == *needed).all(|&(stem, whole_only, _)| {
        let at_start = (!whole_only && word.starts_with(stem)).then_some(0);
        let at_end = || {
            bases()
                .filter_map(|base| base.strip_suffix(stem))
                .find(|before| !whole_only || before.is_empty())
        };
        at_start.or_else(|| at_end().map(str::len)).is_none_or(|start| {
            // Many long slurs start with a harmless word, so they need more than half.
            let length = stem.chars().count();
            let needed = LETTERS_THAT_SHOW_INTENT.max(length / 2 + 2).min(length - 1);
            word.starts_with(typed)
                && typed.get(start..).is_some_and(|typed| typed.chars().count() >= needed)
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slur_waits_until_it_is_clearly_meant() {
        for (word, typed, expected) in [
            ("zigeuner", "zig", false),
            ("zigeunerin", "zigeun", true),
            ("zigeuner", "zigarr", false),
            ("judensau", "juden", false),
            ("riesenarschloch", "riesen", false),
            ("idioten", "id", false),
            ("idioten", "idio", true),
            ("mohrrübe", "m", true),
            ("broschüre", "b", true),
        ] {
            assert_eq!(may_offer(word, typed), expected, "{word} after {typed}");
        }
    }
}
