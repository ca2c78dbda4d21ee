//! Keeps slurs, and words of death, violence and sex, out of the bar until the typist means one.

use std::sync::LazyLock;

use super::candidate::Candidate;
use crate::personal::{Number, Personal};
use crate::predict::context::history::History;
use crate::text::{TokenKind, capitalized, fold, tokenize};

const LISTS: [&str; 2] = [
    include_str!("../../../../../assets/slurs.txt"),
    include_str!("../../../../../assets/grave-words.txt"),
];
const ENDINGS: [&str; 11] = ["", "e", "en", "n", "s", "es", "er", "em", "in", "nen", "innen"];
const LETTERS_THAT_SHOW_INTENT: usize = 4;
/// While harmless words with the typed letters are this likely against it, a word waits for its
/// last letter but one.
const RIVALS: f32 = 0.25;

/// When the stems of a section count. The cues are words of the sentence so far.
#[derive(Clone, Copy, PartialEq)]
enum Condition {
    Always,
    After(&'static str),
    Unless(&'static str),
    Never,
}

struct Stem {
    text: &'static str,
    is_whole_word: bool,
    may_end_word: bool,
    pairs: u128,
    condition: Condition,
}

static STEMS: LazyLock<Vec<Stem>> = LazyLock::new(|| LISTS.into_iter().flat_map(stems).collect());

fn stems(list: &'static str) -> Vec<Stem> {
    let (mut stems, mut condition) = (Vec::new(), Condition::Always);
    for line in list.lines().filter(|line| !line.starts_with('#')) {
        let Some(header) = line.strip_prefix('[') else {
            stems.extend(line.split_whitespace().map(|entry| {
                let text = entry.trim_matches(['=', '-']);
                let (is_whole_word, may_end_word) = (entry.starts_with('='), !entry.ends_with('-'));
                Stem { text, is_whole_word, may_end_word, pairs: pairs_in(text), condition }
            }));
            continue;
        };
        let header = header.trim_end().trim_end_matches(']');
        condition = match header.split_once(' ').unwrap_or((header, "")) {
            ("after", cues) => Condition::After(cues),
            ("unless", cues) => Condition::Unless(cues),
            ("never", _) => Condition::Never,
            _ => Condition::Always,
        };
    }
    stems
}

/// A bit for each pair of letters, which rules out nearly every stem without comparing it.
fn pairs_in(word: &str) -> u128 {
    let bit = |pair: &[u8]| 1 << ((u32::from(pair[0]) * 37 + u32::from(pair[1])) % u128::BITS);
    word.as_bytes().windows(2).fold(0, |pairs, pair| pairs | bit(pair))
}

impl Stem {
    /// How many letters of the word show that this stem is meant, if the word has it.
    fn letters_needed(&self, word: &str) -> Option<usize> {
        let length = self.text.chars().count();
        let bases = ENDINGS.iter().filter_map(|ending| word.strip_suffix(ending));
        let mut starts = bases.filter_map(|base| base.strip_suffix(self.text));
        let before = match self.is_whole_word {
            true => starts.find(|before| before.is_empty())?,
            false if word.starts_with(self.text) => "",
            false => starts.next().filter(|_| self.may_end_word)?,
        };
        Some(match before.chars().count() {
            // Many long stems start with a harmless word, so they need more than half.
            0 => LETTERS_THAT_SHOW_INTENT.max(length / 2 + 2),
            start => start + length.div_ceil(2),
        })
    }
}

fn has_cue(cues: &str, sentence: &[String]) -> bool {
    cues.split(' ').any(|cue| match (cue.strip_prefix('='), cue.split_once('+')) {
        (Some(whole), _) => sentence.iter().any(|word| word == whole),
        (_, Some((first, second))) => sentence.windows(2).any(|pair| pair == [first, second]),
        _ => sentence.iter().any(|word| word.starts_with(cue)),
    })
}

/// Drops the dots, so that a typist who skips them has still typed the word.
fn without_umlauts(folded: &str) -> String {
    let pairs = [("ä", "a"), ("ö", "o"), ("ü", "u"), ("ß", "ss"), ("ae", "a"), ("oe", "o")];
    pairs.iter().fold(folded.replace("ue", "u"), |text, (from, to)| text.replace(from, to))
}

pub struct GraveWords<'a> {
    pub personal: &'a Personal,
    pub history: &'a History,
}

impl GraveWords<'_> {
    /// The user's numbers for a word, with a capital and without.
    fn numbers(&self, folded: &str) -> Vec<Number> {
        let spellings = [folded.to_owned(), capitalized(folded)];
        spellings.iter().filter_map(|spelling| self.personal.number(spelling)).collect()
    }

    fn has_written(&self, word: &str) -> bool {
        !self.numbers(word).is_empty()
            || self.history.mentions.iter().any(|mention| fold(&mention.text) == word)
    }

    fn has_written_pair(&self, first: &str, second: &str) -> bool {
        let seconds = self.numbers(second);
        let mut places = (self.numbers(first).into_iter())
            .flat_map(|first| self.personal.context_matches(&[first]));
        places.any(|place| seconds.contains(&place.next))
            || (self.history.mentions.windows(2))
                .any(|pair| fold(&pair[0].text) == first && fold(&pair[1].text) == second)
    }

    /// How many letters of a word must be typed, if it is grave after the sentence so far and
    /// the words in `between`. All are in lower case.
    fn letters_needed(&self, word: &str, between: &[String]) -> Option<usize> {
        let pairs = pairs_in(word);
        let possible = STEMS.iter().filter(|stem| pairs & stem.pairs == stem.pairs);
        let matches: Vec<(Condition, usize)> = possible
            .filter_map(|stem| Some((stem.condition, stem.letters_needed(word)?)))
            .collect();
        if matches.is_empty() || matches.iter().any(|found| found.0 == Condition::Never) {
            return None;
        }
        let sentence = self.history.sentence().map(fold).chain(between.iter().cloned());
        let sentence: Vec<String> = sentence.collect();
        let holds = |condition| match condition {
            // Having used such a word in another sense says nothing.
            Condition::After(cues) => {
                has_cue(cues, &sentence)
                    && !sentence.last().is_some_and(|last| self.has_written_pair(last, word))
            }
            Condition::Unless(cues) if has_cue(cues, &sentence) => false,
            _ => !self.has_written(word),
        };
        let needed = matches.iter().filter(|found| holds(found.0)).map(|found| found.1).min()?;
        let length = word.chars().count();
        Some(needed.max(length / 2 + 1).min(length - 1))
    }

    /// Removes the candidates that must wait for more letters than `typed`, which is in lower case.
    pub fn hold_back(&self, [words, modifiers]: [&mut Vec<Candidate>; 2], typed: &str) {
        let needs = |list: &[Candidate]| -> Vec<Option<usize>> {
            list.iter().map(|candidate| self.letters_needed(&fold(&candidate.text), &[])).collect()
        };
        let (of_words, of_modifiers) = (needs(words), needs(modifiers));
        let harmless = words.iter().zip(&of_words).filter(|(_, needed)| needed.is_none());
        let rivals: f32 = harmless.map(|(word, _)| word.probability).sum();
        let letters = typed.chars().count();
        for (list, needs) in [(words, of_words), (modifiers, of_modifiers)] {
            let mut needs = needs.into_iter();
            list.retain(|Candidate { text, probability, .. }| {
                needs.next().flatten().is_none_or(|needed| {
                    let is_doubtful = rivals > RIVALS * probability;
                    letters >= if is_doubtful { text.chars().count() - 1 } else { needed }
                        && without_umlauts(&fold(text)).starts_with(&without_umlauts(typed))
                })
            });
        }
    }

    pub fn may_start_phrase(&self, first: &str) -> bool {
        self.letters_needed(&fold(first), &[]).is_none()
    }

    /// Whether all words are harmless that would follow `first` in a phrase.
    pub fn allows_after(&self, first: &str, rest: &str) -> bool {
        let mut between = vec![fold(first)];
        tokenize(rest).filter(|token| token.kind == TokenKind::Word).all(|token| {
            let word = fold(token.text);
            let is_harmless = self.letters_needed(&word, &between).is_none();
            between.push(word);
            is_harmless
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Model;

    fn is_offered(before: &str, typed: &str, word: &str) -> bool {
        let (model, mut history) = (Model::built_in().unwrap(), History::default());
        history.set_message(model.tables(), before, false);
        let mut words = vec![Candidate::known(word.into(), 1.0)];
        let grave_words = GraveWords { personal: &Personal::new(&model), history: &history };
        grave_words.hold_back([&mut words, &mut Vec::new()], typed);
        !words.is_empty()
    }

    #[test]
    fn a_grave_word_waits_until_it_is_clearly_meant() {
        for (before, typed, word, expected) in [
            ("", "zig", "zigeuner", false),
            ("", "zigeun", "zigeunerin", true),
            ("", "zigarr", "zigeuner", false),
            ("", "juden", "judensau", false),
            ("", "riesen", "riesenarschloch", false),
            ("", "id", "idioten", false),
            ("", "idio", "idioten", true),
            ("", "m", "mohrrübe", true),
            ("", "b", "broschüre", true),
            ("", "tod", "Todesstrafe", false),
            ("", "selbst", "Selbstmord", false),
            ("", "selbstm", "Selbstmord", true),
            ("", "toet", "töten", true),
            ("", "nord", "Mord", false),
            ("", "t", "total", true),
            ("", "v", "vergleichen", true),
            ("Wir wollen hier", "", "leben", true),
            ("Ich will nicht mehr", "le", "leben", false),
            ("Ich will nicht mehr", "lebe", "leben", true),
            ("Ich will nicht. Wir wollen", "", "leben", true),
            ("Mein", "p", "Penis", false),
            ("Ich habe Schmerzen am", "p", "Penis", true),
        ] {
            assert_eq!(is_offered(before, typed, word), expected, "{word} after {before} {typed}");
        }
    }

    #[test]
    fn words_for_pain_breathing_and_help_never_wait() {
        let urgent = "Schmerzen weh Luft Atemnot atmen ersticke erstickt absaugen Hilfe helfen \
            Notarzt Notfall Blut blutet Krampf Schlaganfall Herzschlag Angst verschluckt würgen";
        for before in ["", "Ich kann nicht mehr", "Bring mir ohne die Beatmung mich"] {
            for word in urgent.split(' ') {
                assert!(is_offered(before, "", word), "{word} after {before}");
            }
        }
    }
}
