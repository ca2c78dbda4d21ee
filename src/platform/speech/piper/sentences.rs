//! Cutting a text into what a voice makes in one go. Nothing is heard before the first is done.

/// In characters. A longer sentence is cut after a clause, where a speaker would breathe.
const LONG: usize = 70;
/// A clause of more is cut between words.
const LONGEST: usize = 160;
const CLOSING: [char; 7] = ['"', '\'', '“', '”', '«', '»', ')'];

/// The punctuation at the end of a word or clause.
pub fn final_mark(text: &str) -> Option<char> {
    text.trim_end()
        .trim_end_matches(CLOSING)
        .chars()
        .last()
        .filter(|mark| ".!?,;:…–—".contains(*mark))
}

/// Each ends with its punctuation, if it has any.
pub fn clauses(text: &str) -> Vec<String> {
    let (mut clauses, mut clause) = (Vec::new(), String::new());
    for word in text.split_whitespace() {
        if !clause.is_empty() && clause.chars().count() + word.chars().count() >= LONGEST {
            clauses.push(std::mem::take(&mut clause));
        }
        clause = format!("{clause} {word}").trim_start().to_owned();
        if final_mark(word).is_some() {
            clauses.push(std::mem::take(&mut clause));
        }
    }
    clauses.extend(Some(clause).filter(|rest| !rest.is_empty()));
    clauses
}

pub fn sentences(text: &str) -> Vec<String> {
    let mut sentences: Vec<String> = Vec::new();
    for clause in clauses(text) {
        let goes_on = |last: &&mut String| {
            !matches!(final_mark(last), None | Some('.' | '!' | '?'))
                && last.chars().count() + clause.chars().count() < LONG
        };
        match sentences.last_mut().filter(goes_on) {
            Some(last) => *last = format!("{last} {clause}"),
            None => sentences.push(clause),
        }
    }
    sentences
}
