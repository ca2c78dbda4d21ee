//! Puts hard-wrapped paragraphs back together, and leaves all other lines alone.

use std::iter::{Chain, Peekable};
use std::ops::RangeInclusive;
use std::vec;

use super::ReadError;
use crate::text::{may_link_fragments, normalize, starts_upper};

const COLUMNS: RangeInclusive<usize> = 30..=140;
/// Mail programs wrap here, which a short mail has too few lines to prove.
const MAIL_COLUMNS: RangeInclusive<usize> = 64..=80;
const SAMPLE_BYTES: usize = 64 << 10;
/// Keeps a text without any paragraph breaks streaming.
const LONGEST_PARAGRAPH: usize = 1 << 20;

/// A hyphen right after these joins words, as in `„Tatort“-Folge`.
const CLOSING_MARKS: [char; 6] = ['“', '”', '"', '«', '»', ')'];
/// Words whose last syllable looks like a conjunction.
const FALSE_ELLIPSES: [&str; 4] = ["dennoch", "irgendwie", "kürbis", "sowie"];
/// No sentence ends in one of these.
const DANGLING_WORDS: [&str; 26] = [
    "als", "am", "beim", "dass", "dem", "den", "der", "des", "die", "eine", "einem", "einen",
    "einer", "für", "im", "in", "ins", "ob", "sondern", "und", "vom", "von", "weil", "wenn", "zum",
    "zur",
];

fn first_word(line: &str) -> &str {
    line.split_whitespace().next().unwrap_or_default()
}

fn starts_lower(line: &str) -> bool {
    line.trim_start_matches(|c: char| !c.is_alphanumeric()).starts_with(char::is_lowercase)
}

/// The letters or digits before the hyphen at the end of a line.
pub(super) fn broken_word(line: &str) -> Option<&str> {
    let stem = line.trim_end().strip_suffix(['-', '\u{2010}', '\u{ad}'])?;
    let is_part = |c: char| c.is_alphanumeric() || c == '\u{308}';
    stem.rsplit(|c| !is_part(c)).next().filter(|word| !word.is_empty())
}

/// Adds the next line of a paragraph, and mends a word that was hyphenated between the two.
pub(super) fn append_line(paragraph: &mut String, line: &str) {
    paragraph.truncate(paragraph.trim_end().len());
    let (line, next) = (line.trim_start(), first_word(line));
    match broken_word(paragraph) {
        Some(_) if paragraph.ends_with('\u{ad}') => drop(paragraph.pop()),
        None if paragraph.strip_suffix('-').is_some_and(|stem| stem.ends_with(CLOSING_MARKS))
            && !may_link_fragments(next) => {}
        Some(stem)
            if may_link_fragments(next)
                && !FALSE_ELLIPSES.contains(&(stem.to_lowercase() + next).as_str()) =>
        {
            paragraph.push(' ');
        }
        Some(stem) => {
            // Otherwise the hyphen is the word's own, as in `Reha-Klinik` or `80-jährig`.
            let is_syllable = stem.chars().count() > 1 && !stem.ends_with(char::is_numeric);
            let is_capitals = |word: &str| !word.contains(char::is_lowercase);
            let goes_on = if is_capitals(stem) {
                starts_upper(next) && is_capitals(next)
            } else {
                starts_lower(next)
            };
            if is_syllable && goes_on {
                paragraph.pop();
            }
        }
        None if paragraph.is_empty() => {}
        None => paragraph.push(' '),
    }
    paragraph.push_str(line);
}

fn width(text: &str) -> usize {
    normalize(text.trim_end()).chars().count()
}

fn ends_sentence(line: &str) -> bool {
    let closers = |c: char| c.is_whitespace() || "\"'“”‘’«»)]".contains(c);
    line.trim_end_matches(closers).ends_with(['.', '!', '?', ':', '…'])
}

pub(super) fn starts_list_item(line: &str) -> bool {
    matches!(first_word(line), "-" | "*" | "•")
}

/// Whether `next` starts with a word for which `line` had no room. Some room is allowed for, as
/// not every program fills its lines to the last column.
fn is_full(line: &str, next: &str, column: usize) -> bool {
    let (length, word, slack) = (width(line), width(first_word(next)), column / 12);
    let has_room = length + 1 + word <= column - slack && broken_word(line).is_none();
    word > 0
        && !has_room
        && (column / 3..=column + slack).contains(&length)
        && !starts_list_item(next)
}

/// Wrapped text breaks off in mid-sentence, and does so only at the column. Lines that merely
/// lack a full stop, start small or are of a length show one of the two at most.
fn is_wrapped_at(lines: &[&str], column: usize) -> bool {
    let pairs = || lines.iter().zip(&lines[1..]).filter(|(_, next)| !next.trim().is_empty());
    let starts_sentences_small = starts_lower(lines[0])
        || pairs().filter(|(line, next)| ends_sentence(line) && starts_lower(next)).count() * 6
            >= lines.iter().filter(|line| ends_sentence(line)).count();
    let (mut unfinished, mut full, mut mid_sentence) = (0, 0, 0);
    for (line, next) in pairs().filter(|(line, _)| !ends_sentence(line) && width(line) > column / 2)
    {
        unfinished += 1;
        if is_full(line, next, column) {
            let last_word = line.split_whitespace().next_back().unwrap_or_default();
            let dangles = DANGLING_WORDS.contains(&last_word) || broken_word(line).is_some();
            full += 1;
            let runs_on = starts_lower(next) || line.contains(". ");
            mid_sentence += usize::from(dangles || (runs_on && !starts_sentences_small));
        }
    }
    full * 5 >= unfinished * 4 && mid_sentence * 5 >= full && full + mid_sentence >= 4
}

/// The widths of the lines that could have been wrapped, the widest first.
fn widths(lines: &[&str]) -> Vec<usize> {
    let mut widths: Vec<usize> =
        lines.iter().filter(|line| line.trim().contains(' ')).map(|line| width(line)).collect();
    widths.sort_unstable_by(|a, b| b.cmp(a));
    widths
}

fn wrap_column(lines: &[&str]) -> Option<usize> {
    let mut widths = widths(lines);
    // A few lines may stick out, such as one that was added later.
    widths.truncate(1 + widths.len() / 12);
    widths.dedup();
    widths.into_iter().find(|column| COLUMNS.contains(column) && is_wrapped_at(lines, *column))
}

type WrappedLine = Result<String, ReadError>;

/// Streams paragraphs if the start of the text shows a wrap column, and else the lines as they are.
pub(super) struct Unwrapped<I: Iterator<Item = WrappedLine>> {
    lines: Peekable<Chain<vec::IntoIter<WrappedLine>, I>>,
    column: Option<usize>,
}

impl<I: Iterator<Item = WrappedLine>> Unwrapped<I> {
    pub fn new(lines: I) -> Self {
        Self::by(lines, wrap_column)
    }

    pub fn of_mail(lines: I) -> Self {
        let usual_column = |lines: &[&str]| {
            widths(lines).first().copied().filter(|column| MAIL_COLUMNS.contains(column))
        };
        Self::by(lines, |lines| wrap_column(lines).or_else(|| usual_column(lines)))
    }

    fn by(mut lines: I, find_column: impl Fn(&[&str]) -> Option<usize>) -> Self {
        let (mut sample, mut bytes) = (Vec::new(), 0);
        while bytes < SAMPLE_BYTES
            && let Some(line) = lines.next()
        {
            bytes += line.as_ref().map_or(SAMPLE_BYTES, |line| line.len() + 1);
            sample.push(line);
        }
        let column = find_column(&sample.iter().flatten().map(String::as_str).collect::<Vec<_>>());
        Self { lines: sample.into_iter().chain(lines).peekable(), column }
    }
}

impl<I: Iterator<Item = WrappedLine>> Iterator for Unwrapped<I> {
    type Item = WrappedLine;

    fn next(&mut self) -> Option<WrappedLine> {
        let first = self.lines.next()?;
        let (Some(column), Ok(line)) = (self.column, &first) else { return Some(first) };
        let (mut paragraph, mut line) = (line.clone(), line.clone());
        while paragraph.len() < LONGEST_PARAGRAPH
            && let Some(Ok(next)) = self
                .lines
                .next_if(|next| next.as_ref().is_ok_and(|next| is_full(&line, next, column)))
        {
            append_line(&mut paragraph, &next);
            line = next;
        }
        Some(Ok(paragraph))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PARAGRAPH: &str = "Heute kam die Krankengymnastin schon um acht, und wir haben im Garten mit dem neuen \
        Rollator geübt. Danach war ich so müde, dass ich das Mittagessen fast verschlafen hätte. Am Nachmittag \
        brachte Gundula einen Korb voller Zwetschgen vorbei, aus denen wir morgen einen Kuchen backen wollen. \
        Sag bitte dem Doktor, dass die neuen Tabletten gut wirken und ich nachts wieder durchschlafe.";

    fn unwrapped(lines: &[String]) -> Vec<String> {
        Unwrapped::new(lines.iter().cloned().map(Ok)).map(Result::unwrap).collect()
    }

    #[test]
    fn a_hyphen_at_a_line_end_goes_only_where_it_broke_a_word() {
        for (line, next, expected) in [
            ("im Kranken-", "haus", "im Krankenhaus"),
            ("im Kranken\u{ad}", "  haus", "im Krankenhaus"),
            ("Gru\u{308}-", "ße", "Gru\u{308}ße"),
            ("KRANKEN-", "HAUS", "KRANKENHAUS"),
            ("Kuh-", "und Ziegenherden", "Kuh- und Ziegenherden"),
            ("den-", "noch gut", "dennoch gut"),
            ("Reha-", "Klinik", "Reha-Klinik"),
            ("„Tatort“-", "Folge", "„Tatort“-Folge"),
            ("80-", "jährig", "80-jährig"),
            ("EU-", "weit", "EU-weit"),
            ("gut -", "oder nicht", "gut - oder nicht"),
            ("sehr ", "gut", "sehr gut"),
        ] {
            let mut paragraph = line.to_owned();
            append_line(&mut paragraph, next);
            assert_eq!(paragraph, expected);
        }
    }

    #[test]
    fn a_letter_comes_back_from_any_usual_column() {
        for column in 32..=100 {
            let mut lines = vec!["Lieber Emil,".to_owned(), String::new(), String::new()];
            for word in PARAGRAPH.split(' ') {
                let line = lines.last_mut().unwrap();
                if width(line) + 1 + width(word) > column {
                    lines.push(word.to_owned());
                } else {
                    append_line(line, word);
                }
            }
            lines.extend(["", "Viele Grüße", "Anna"].map(String::from));
            assert_eq!(
                unwrapped(&lines),
                ["Lieber Emil,", "", PARAGRAPH, "", "Viele Grüße", "Anna"],
                "{column}"
            );
        }
    }

    #[test]
    fn sentences_of_a_length_stay_apart_without_capitals_or_full_stops() {
        let starts = ["Ich möchte heute gern", "Wir wollen morgen früh", "Du kannst nachher noch"];
        let ends =
            ["im Garten sitzen", "einen Tee trinken", "die Zeitung lesen", "etwas Musik hören"];
        let mut random = fastrand::Rng::with_seed(5);
        for round in 0..400 {
            let sentence = |_| {
                let stop = ["", ".", random.choice(["", "."]).unwrap()][round % 3];
                let text = format!(
                    "{} {}{stop}",
                    random.choice(starts).unwrap(),
                    random.choice(ends).unwrap()
                );
                if round % 2 == 0 { text } else { text.to_lowercase() }
            };
            let lines: Vec<String> = (0..2 + round / 8).map(sentence).collect();
            assert_eq!(unwrapped(&lines), lines);
        }
    }
}
