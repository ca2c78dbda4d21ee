//! The date, time and sender with which a message starts in a chat that is plain text.

use crate::corpus::formats::prose::has_log_level;

const LONGEST_STAMP: usize = 48;
const LONGEST_NAME: usize = 100;
const MONTHS: [&str; 17] = [
    "jan", "jän", "feb", "mär", "mrz", "mar", "apr", "mai", "may", "jun", "jul", "aug", "sep",
    "okt", "oct", "nov", "dez",
];
const TIME_WORDS: [&str; 15] = [
    "um",
    "at",
    "uhr",
    "am",
    "pm",
    "a.m",
    "p.m",
    "vorm",
    "nachm",
    "morgens",
    "vormittags",
    "mittags",
    "nachmittags",
    "abends",
    "nachts",
];

/// The line with which a message or a notice of the app starts.
pub(super) struct Heading<'a> {
    pub date: &'a str,
    /// A notice has none.
    pub sender: Option<&'a str>,
    pub text: &'a str,
    /// As on iOS, and in every copied message.
    pub is_bracketed: bool,
}

fn count_numbers(word: &str, separators: &[char]) -> usize {
    let is_number = |part: &str| {
        (1..=4).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    if word.split(separators).all(is_number) { word.split(separators).count() } else { 0 }
}

fn is_month(word: &str) -> bool {
    let word = word.to_lowercase();
    word.len() <= 10 && MONTHS.iter().chain(&["dec"]).any(|month| word.starts_with(month))
}

/// The day in `03.03.25, 10:15`, `3/3/25, 10:15:07 AM`, `3.3., 10.15`, `3. März, 10:15` and their
/// like. `spare` words may be unknown ones, as other languages have for the time of day.
fn date_in(stamp: &str, spare: usize) -> Option<&str> {
    if stamp.len() > LONGEST_STAMP {
        return None;
    }
    let words = stamp.split(|c: char| c == ',' || c.is_whitespace());
    let mut words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let starts_well =
        words.first().is_some_and(|it| it.starts_with(char::is_numeric) || is_month(it));
    let is_time = |word: &str, separator| {
        count_numbers(word.trim_end_matches(char::is_alphabetic), &[separator]) >= 2
    };
    let time = words.iter().position(|word| is_time(word, ':'));
    words.remove(time.or_else(|| words.iter().rposition(|word| is_time(word, '.')))?);
    let numbers = |word: &str| count_numbers(word.trim_end_matches('.'), &['.', '/', '-']);
    let has_month = words.iter().any(|word| is_month(word));
    let date = words.iter().find(|word| numbers(word) >= if has_month { 1 } else { 2 })?;
    let is_known = |word: &str| {
        TIME_WORDS.contains(&word.trim_end_matches('.').to_lowercase().as_str())
            || (has_month && (is_month(word) || numbers(word) == 1))
    };
    let unknown = words.iter().filter(|word| *word != date && !is_known(word)).count();
    (starts_well && unknown <= if numbers(date) == 3 { spare } else { 0 }).then_some(date)
}

/// A notice may quote a group's name with a colon in it, and a log has levels in place of names.
fn is_name(name: &str) -> bool {
    name.len() <= LONGEST_NAME
        && name.matches(['„', '“', '”', '"']).count().is_multiple_of(2)
        && !has_log_level(name)
        && !["info", "debug", "error", "warning"]
            .iter()
            .any(|level| name.eq_ignore_ascii_case(level))
}

pub(super) fn heading(line: &str) -> Option<Heading<'_>> {
    let line = line.trim_start_matches(['\u{200e}', '\u{feff}', ' ', '\t']);
    let stamped = |text, end: &str, spare| {
        let start = &str::get(text, ..str::floor_char_boundary(text, LONGEST_STAMP + end.len()))?;
        let at = start.find(end)?;
        Some((date_in(&start[..at], spare)?, &text[at + end.len()..]))
    };
    let found = match line.strip_prefix('[') {
        Some(bracketed) => stamped(bracketed, "] ", 2),
        // Older versions on iOS end the stamp with a colon.
        None => [(" - ", 2), (" – ", 2), (": ", 0)]
            .into_iter()
            .find_map(|(end, spare)| stamped(line, end, spare)),
    };
    let Some((date, rest)) = found else {
        // Telegram copies a message under `Anna, [03.03.2025 10:15]`.
        let (name, stamp) = line.trim_end().strip_suffix(']')?.rsplit_once(", [")?;
        let sender = Some(Some(name).filter(|name| is_name(name))?);
        return Some(Heading { date: date_in(stamp, 0)?, sender, text: "", is_bracketed: true });
    };
    let message = rest.split_once(": ").or_else(|| Some((rest.strip_suffix(':')?, "")));
    let (sender, text) = message.filter(|(name, _)| is_name(name)).unzip();
    Some(Heading {
        date,
        sender,
        text: text.unwrap_or_default(),
        is_bracketed: line.starts_with('['),
    })
}

pub(in crate::corpus::formats) fn starts_message(line: &str) -> bool {
    heading(line).is_some()
}

/// Whether the line is a message that was copied out of a chat.
pub(in crate::corpus::formats) fn is_copied(line: &str) -> bool {
    line.contains(']') && heading(line).is_some_and(|it| it.is_bracketed && it.sender.is_some())
}

/// Where in the line a copied message starts.
pub(super) fn find_copied(line: &str) -> Option<usize> {
    let mut starts = [0].into_iter().chain(line.match_indices('[').map(|(at, _)| at).take(16));
    starts.find(|&at| is_copied(&line[at..]))
}
