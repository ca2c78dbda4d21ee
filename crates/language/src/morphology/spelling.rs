//! Changes at the end of a word: endings, umlaut, and the way back to the user's capitals.

use std::borrow::Cow;

use crate::text::is_all_capitals;

pub(super) fn is_vowel(letter: char) -> bool {
    matches!(letter, 'a' | 'e' | 'i' | 'o' | 'u' | 'y' | 'ä' | 'ö' | 'ü' | 'é')
}

pub(super) fn has_vowel(text: &str) -> bool {
    text.contains(is_vowel)
}

/// Whether a German word, or a common loan, can start as `text` does.
pub(super) fn can_start_word(text: &str) -> bool {
    let cluster = &text[..text.find(is_vowel).unwrap_or(text.len())];
    #[rustfmt::skip]
    let is_onset = matches!(cluster,
        "bl" | "br" | "ch" | "chl" | "chr" | "cl" | "cr" | "dr" | "dsch" | "fj" | "fl" | "fr" | "gh" | "gl"
        | "gn" | "gr" | "kh" | "kl" | "kn" | "kr" | "pf" | "pfl" | "pfr" | "ph" | "phl" | "phr" | "pl" | "pn"
        | "pr" | "ps" | "rh" | "sc" | "sch" | "schl" | "schm" | "schn" | "schr" | "schw" | "scr" | "sh" | "sk"
        | "skl" | "skr" | "sl" | "sm" | "sn" | "sp" | "sph" | "spl" | "spr" | "st" | "str" | "sw" | "sz" | "th"
        | "thr" | "tr" | "tsch" | "tw" | "wh" | "wr" | "zw");
    is_onset || (letters(cluster) <= 1 && cluster != "ß")
}

pub(super) fn ends_in_sibilant(word: &str) -> bool {
    word.ends_with(['s', 'ß', 'x', 'z'])
}

pub(super) fn after_last_hyphen(word: &str) -> &str {
    word.rsplit('-').next().unwrap_or(word)
}

pub(super) fn letters(text: &str) -> usize {
    text.chars().count()
}

/// The ends of `word` from one letter up to all of it.
pub(super) fn endings(word: &str) -> impl Iterator<Item = &str> {
    word.char_indices().rev().map(|(at, _)| &word[at..])
}

/// The word with its last back vowel fronted: `haus` gives `häus`.
fn with_umlaut(word: &str) -> Option<String> {
    let last = word.rfind(['a', 'o', 'u'])?;
    let at = if word[..=last].ends_with("au") { last - 1 } else { last };
    let fronted = match word.as_bytes()[at] {
        b'a' => 'ä',
        b'o' => 'ö',
        _ => 'ü',
    };
    Some(format!("{}{fronted}{}", &word[..at], &word[at + 1..]))
}

/// Whether the last stressed vowel is a back one: `Vogel` and `Haus`, but not `Kamin` or `Kreuz`.
fn can_take_umlaut(word: &str) -> bool {
    let stem =
        ["el", "en", "er"].iter().find_map(|ending| word.strip_suffix(ending)).unwrap_or(word);
    let stem = stem.trim_end_matches(|letter| !is_vowel(letter));
    stem.ends_with(['a', 'o', 'u']) && !stem.ends_with("eu")
}

/// The word that [`with_umlaut`] would turn into this one.
pub(super) fn without_umlaut(word: &str) -> Option<String> {
    if word.is_ascii() {
        return None;
    }
    let at = word.rfind(['ä', 'ö', 'ü'])?;
    let (before, rest) = word.split_at(at);
    let mut after = rest.chars();
    let plain = match after.next()? {
        'ä' => 'a',
        'ö' => 'o',
        _ => 'u',
    };
    let restored = format!("{before}{plain}{}", after.as_str());
    (with_umlaut(&restored)? == word).then_some(restored)
}

/// How a lemma in lower case becomes one of its forms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Rewrite<S> {
    pub umlaut: bool,
    pub strip: S,
    pub add: S,
}

impl Rewrite<String> {
    /// The most general rewrite that leads from `lemma` to `form`.
    pub fn between(lemma: &str, form: &str) -> Self {
        let fronted = with_umlaut(lemma).filter(|_| !form.starts_with(lemma));
        if let Some(add) = fronted.and_then(|stem| form.strip_prefix(&stem)) {
            let rewrite = Self { umlaut: true, strip: String::new(), add: add.to_owned() };
            if rewrite.undo(form).as_deref() == Some(lemma) {
                return rewrite;
            }
        }
        let shared = shared_start(lemma, form);
        Self { umlaut: false, strip: lemma[shared..].to_owned(), add: form[shared..].to_owned() }
    }
}

impl<S: AsRef<str>> Rewrite<S> {
    pub fn changes_nothing(&self) -> bool {
        !self.umlaut && self.strip.as_ref().is_empty() && self.add.as_ref().is_empty()
    }

    /// Whether the result would be pronounceable.
    pub fn fits(&self, lemma: &str) -> bool {
        let add = self.add.as_ref();
        lemma.strip_suffix(self.strip.as_ref()).is_some_and(|stem| {
            let clashes = (add == "s" && ends_in_sibilant(stem))
                || (add.starts_with('e') && stem.ends_with('e'));
            let lacks_e = add == "n" && !stem.ends_with(['e', 'l', 'r']);
            !clashes && !lacks_e && (!self.umlaut || can_take_umlaut(stem))
        })
    }

    pub fn apply(&self, lemma: &str) -> Option<String> {
        let stem = lemma.strip_suffix(self.strip.as_ref())?;
        let stem = if self.umlaut { with_umlaut(stem)? } else { stem.to_owned() };
        Some(stem + self.add.as_ref())
    }

    pub fn undo<'a>(&self, form: &'a str) -> Option<Cow<'a, str>> {
        // The splitter tries every linker on every modifier, and most fail on the last byte.
        let add = self.add.as_ref();
        if add.as_bytes().last().is_some_and(|last| form.as_bytes().last() != Some(last)) {
            return None;
        }
        let stem = form.strip_suffix(add)?;
        let stem = if self.umlaut { without_umlaut(stem)?.into() } else { Cow::Borrowed(stem) };
        Some(match self.strip.as_ref() {
            "" => stem,
            strip => [&stem, strip].concat().into(),
        })
    }
}

/// The length in bytes of what both start with.
fn shared_start(one: &str, other: &str) -> usize {
    one.chars().zip(other.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
}

/// `folded` with capitals where `model` has them: `US-Ärzte` from `us-ärzte` and `US-Arzt`.
pub(super) fn cased_like(folded: &str, model: &str) -> String {
    // The plural of an acronym keeps its small ending: `LKWs`.
    let shouts = is_all_capitals(model) && letters(model) > 4 && !model.contains('-');
    let mut capitals = model.chars().map(char::is_uppercase);
    let recase = |letter: char| match capitals.next().unwrap_or(shouts) {
        true if letter != 'ß' => letter.to_uppercase().next().unwrap_or(letter),
        _ => letter,
    };
    folded.chars().map(recase).collect()
}

/// The byte offset in `word` of the letter that starts at `at` in its folded spelling.
pub(super) fn unfolded_offset(word: &str, folded: &str, at: usize) -> usize {
    if word.is_ascii() {
        return at;
    }
    let pair = folded.char_indices().zip(word.char_indices()).find(|((start, _), _)| *start >= at);
    pair.map_or(word.len(), |(_, (start, _))| start)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rewrite_carries_over_to_other_words_and_back() {
        for (lemma, form, other, expected) in [
            ("haus", "häuser", "rathaus", "rathäuser"),
            ("vogel", "vögel", "apfel", "äpfel"),
            ("saal", "säle", "hörsaal", "hörsäle"),
            ("museum", "museen", "zentrum", "zentren"),
            ("tür", "türen", "frau", "frauen"),
        ] {
            let rewrite = Rewrite::between(lemma, form);
            assert_eq!(rewrite.apply(other).as_deref(), Some(expected));
            assert_eq!(rewrite.undo(expected).as_deref(), Some(other));
        }
    }

    #[test]
    fn capitals_come_back_where_they_were() {
        assert_eq!(cased_like("us-ärzte", "US-Arzt"), "US-Ärzte");
        assert_eq!(cased_like("rathäuser", "RATHAUS"), "RATHÄUSER");
        assert_eq!(cased_like("lkws", "LKW"), "LKWs");
        assert_eq!(unfolded_offset("FUẞBALL", "fußball", 4), 5);
    }
}
