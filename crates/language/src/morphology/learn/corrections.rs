//! Splits as a table that a person can correct and hand back to training.

use std::collections::BTreeMap;
use std::io::{self, Write};

use crate::morphology::Morphology;
use crate::morphology::evidence::survey::{Evidence, is_word};
use crate::morphology::lexicon::dictionary::{LONGEST_WORD, Trait};
use crate::morphology::lexicon::tsv::{TsvError, TsvRecord, records};
use crate::text::fold;

#[derive(Default)]
pub struct Corrections {
    /// For each word in lower case, where its head starts; nothing for a simple word.
    pub(crate) heads: BTreeMap<String, Option<usize>>,
}

fn head_of(record: &TsvRecord<2>) -> Result<Option<usize>, TsvError> {
    let [word, split] = &record.cells;
    let parts: Vec<String> = split.split('|').map(|part| fold(part.trim())).collect();
    let fail = |cause, remedy| Err(record.error(cause, remedy));
    if word.len() > LONGEST_WORD {
        return fail("the word is too long to be analysed".to_owned(), "Delete the row");
    }
    if parts.concat() != fold(word) || parts.iter().any(String::is_empty) {
        return fail(
            format!("the split \"{split}\" does not spell \"{word}\""),
            "Repeat the word, with | before its head if it is a compound",
        );
    }
    match &parts[..] {
        [_] => Ok(None),
        [modifier, _] => Ok(Some(modifier.len())),
        _ => fail(
            format!("the split \"{split}\" has more than one |"),
            "Keep the | of the top level, and give each inner compound a row of its own",
        ),
    }
}

impl Corrections {
    pub fn parse(tsv: &str) -> Result<Self, TsvError> {
        let mut heads = BTreeMap::new();
        for record in records(tsv, ["word", "split"])? {
            let (word, head) = (&record.cells[0], head_of(&record)?);
            if heads.insert(fold(word), head).is_some_and(|earlier| earlier != head) {
                let cause = format!("an earlier row splits {word} in another way");
                return Err(record.error(cause, "Delete one of the two rows"));
            }
        }
        Ok(Self { heads })
    }
}

impl Morphology {
    /// Writes the compounds of a corpus that no correction covers yet, the most frequent first.
    pub(crate) fn write_new_splits(
        &self,
        evidence: &Evidence,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        // A cell that starts with a letter is neither a number nor a formula in a spreadsheet.
        let mut words: Vec<_> = (evidence.words.iter().zip(evidence.counts))
            .filter(|&(word, &count)| count > 0 && is_word(word))
            .filter_map(|(word, count)| Some((std::cmp::Reverse(count), word, self.split(word)?)))
            .collect();
        words.sort_unstable();
        let mut written = rustc_hash::FxHashSet::default();
        writeln!(out, "word\tsplit\tcount")?;
        for (count, word, at) in words {
            let folded = fold(word);
            if !self.dictionary.profile(&folded).is(Trait::Corrected) && written.insert(folded) {
                writeln!(out, "{word}\t{}|{}\t{}", &word[..at], &word[at..], count.0)?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(rows: &str, expected: Result<Option<usize>, &str>) {
        match (Corrections::parse(&format!("word\tsplit\n{rows}")), expected) {
            (Ok(read), Ok(head)) => {
                assert_eq!(read.heads.into_values().collect::<Vec<_>>(), [head])
            }
            (Err(error), Err(part)) => assert!(error.to_string().contains(part), "{error}"),
            (read, _) => panic!("{rows}: {:?}", read.err()),
        }
    }

    #[test]
    fn a_row_is_a_split_or_a_whole_word() {
        check("Türgriff\tTür | Griff", Ok(Some(4)));
        check("Ararat\tArarat\t12", Ok(None));
    }

    #[test]
    fn rows_that_cannot_be_meant_are_refused() {
        check("Türgriff\tTür|grif", Err("line 2: the split \"Tür|grif\" does not spell"));
        check("Türgriff\t", Err("does not spell"));
        check("Türgriff\t|Türgriff", Err("does not spell"));
        check("Haustürgriff\tHaus|tür|griff", Err("more than one |"));
        check("Staubecken\tStau|becken\nStaubecken\tStaub|ecken", Err("line 3: an earlier row"));
    }
}
