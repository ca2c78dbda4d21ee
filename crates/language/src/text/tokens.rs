//! The tokenizer, shared by training and typing.

use unicode_normalization::char::is_combining_mark;

use super::abbreviations::{is_ordinal_between, takes_full_stop};
use super::addresses::{address_length, open_address};

const LONGEST_TAIL_BYTES: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// Letters, with inner hyphens, apostrophes or digits, or an abbreviation with its stop.
    Word,
    /// Part of an elliptical compound, with its hyphen: `Kuh-`, `-führer`.
    Fragment,
    /// A mail address, a link or a phone number.
    Address,
    Number,
    Ordinal,
    /// A run of `.`, `!`, `?` or `…`.
    Stop,
    OpeningQuote,
    ClosingQuote,
    /// Any other single character.
    Mark,
}

/// Where a token stands in its sentence, which says what a capital means there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// No word came before it in the sentence, or direct speech starts.
    Start,
    /// After a colon, an ellipsis or an opening quote: a sentence may start.
    MaybeStart,
    Inside,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    pub text: &'a str,
    /// Offset in bytes.
    pub start: usize,
    pub kind: TokenKind,
    pub place: Place,
}

impl Token<'_> {
    /// Whether this is the first word or number of a sentence.
    pub fn opens_sentence(&self) -> bool {
        use TokenKind::{Address, Fragment, Number, Ordinal, Word};
        self.place == Place::Start
            && matches!(self.kind, Word | Fragment | Address | Number | Ordinal)
    }
}

pub fn is_word_char(c: char) -> bool {
    c.is_alphanumeric() || (!c.is_ascii() && is_combining_mark(c))
}

fn joins_words(c: char) -> bool {
    matches!(c, '-' | '\'' | '’' | '\u{2010}' | '\u{2011}' | '\u{ad}')
}

/// The unfinished word at the end of `text`, with a trailing hyphen or apostrophe.
pub fn open_word(text: &str) -> &str {
    let mut start = text.len();
    let mut after_joiner = false;
    for (offset, c) in text.char_indices().rev() {
        if is_word_char(c) {
            (start, after_joiner) = (offset, false);
        } else if joins_words(c) && !after_joiner {
            after_joiner = true;
        } else {
            break;
        }
    }
    &text[start..]
}

/// The part of the open word that stands behind the caret. A capital after a small letter starts
/// another word, in front of which one is being put.
pub fn rest_of_word<'a>(before: &str, after: &'a str) -> &'a str {
    let is_another = before.ends_with(char::is_lowercase) && after.starts_with(char::is_uppercase);
    let start = open_address(before).text;
    let both = [start, &after[..after.floor_char_boundary(LONGEST_TAIL_BYTES)]].concat();
    match address_length(&both).filter(|&length| !start.is_empty() && length > start.len()) {
        Some(length) => &after[..length - start.len()],
        None if open_word(before).is_empty() || is_another => "",
        None => first_word(after),
    }
}

/// The word or number that the text starts with.
pub fn first_word(text: &str) -> &str {
    &text[..word_length(text)]
}

/// Where the sentence starts that holds the byte at `offset`, or that would go on there.
pub fn sentence_start(text: &str, offset: usize) -> usize {
    let (mut tokens, mut start, mut has_ended) = (tokenize(text), 0, false);
    while let Some(token) = tokens.next().filter(|token| token.start <= offset) {
        let is_new_line = text[..token.start].trim_end_matches([' ', '\t']).ends_with('\n');
        let is_closing = matches!(token.kind, TokenKind::ClosingQuote | TokenKind::Stop)
            || matches!(token.text, "," | ";" | ")" | "]");
        has_ended = has_ended && token.place == Place::Start;
        if (has_ended && !is_closing) || (is_new_line && token.place == Place::Start) {
            (start, has_ended) = (token.start, false);
        }
        has_ended |= token.kind == TokenKind::Stop;
    }
    if offset >= text.len() && has_ended && tokens.place == Place::Start { offset } else { start }
}

/// Whether a word that follows `text` directly needs a space before it.
pub fn ends_in_punctuation(text: &str) -> bool {
    let last_run = text.rsplit(char::is_whitespace).next().unwrap_or_default();
    let last_run = &last_run[last_run.floor_char_boundary(last_run.len().saturating_sub(64))..];
    tokenize(last_run).last().is_some_and(|token| {
        token.text.ends_with(['.', '!', '?', '…', ',', ';', ':', ')', ']'])
            || (token.kind == TokenKind::ClosingQuote && token.start > 0)
    })
}

/// What must come between the text and a new word.
pub fn gap_after(text: &str) -> &'static str {
    if text.ends_with(is_word_char) || ends_in_punctuation(text) { " " } else { "" }
}

/// The place of a word that would follow `text`.
pub fn place_after(text: &str) -> Place {
    let mut tokens = tokenize(text);
    tokens.by_ref().for_each(drop);
    tokens.place
}

pub fn tokenize(text: &str) -> Tokens<'_> {
    Tokens { text, offset: 0, place: Place::Start, previous: "" }
}

pub struct Tokens<'a> {
    text: &'a str,
    offset: usize,
    place: Place,
    previous: &'a str,
}

/// The length of the word or number that `rest` starts with.
fn word_length(rest: &str) -> usize {
    let mut chars = rest.char_indices().peekable();
    let mut previous = ' ';
    while let Some((offset, c)) = chars.next() {
        let next = chars.peek().map_or(' ', |&(_, next)| next);
        let inside_number =
            matches!(c, '.' | ',' | ':') && previous.is_ascii_digit() && next.is_ascii_digit();
        if !(is_word_char(c) || inside_number || (joins_words(c) && is_word_char(next))) {
            return offset;
        }
        previous = c;
    }
    rest.len()
}

/// Extends `z.` to `z.B.`.
fn abbreviation_length(rest: &str, mut length: usize) -> usize {
    loop {
        let mut chars = rest[length..].chars();
        match (chars.next(), chars.next()) {
            (Some(letter), Some('.')) if letter.is_alphabetic() => length += letter.len_utf8() + 1,
            _ => return length,
        }
    }
}

impl Tokens<'_> {
    fn word(&self, rest: &str) -> (usize, TokenKind) {
        let length = word_length(rest);
        let (word, after) = rest.split_at(length);
        let has_stop = after.starts_with('.') && !after.starts_with("..");
        if !word.chars().any(char::is_alphabetic) {
            let last_group = word.rsplit('.').next().unwrap_or(word);
            if has_stop && last_group.len() <= 2 {
                let next = after[1..].trim_start();
                let next_word = &next[..word_length(next)];
                let numbers_a_list = self.place == Place::Start && !next_word.is_empty();
                if numbers_a_list || is_ordinal_between(self.previous, next_word) {
                    return (length + 1, TokenKind::Ordinal);
                }
            }
            (length, TokenKind::Number)
        } else if has_stop && takes_full_stop(word) {
            (abbreviation_length(rest, length + 1), TokenKind::Word)
        } else if after.starts_with('-') && !after.starts_with("--") {
            (length + 1, TokenKind::Fragment)
        } else {
            (length, TokenKind::Word)
        }
    }

    fn mark(&self, rest: &str, first: char) -> (usize, TokenKind) {
        let is_stop = |c| matches!(c, '.' | '!' | '?' | '…');
        let before = self.text[..self.offset].chars().next_back();
        let detached = before.is_none_or(|c| c.is_whitespace() || "([/„‚".contains(c));
        let after = &rest[first.len_utf8()..];
        let kind = match first {
            '-' if detached
                && after.starts_with(char::is_alphabetic)
                && self.place == Place::Inside =>
            {
                return (1 + word_length(after), TokenKind::Fragment);
            }
            _ if is_stop(first) => {
                return (rest.len() - rest.trim_start_matches(is_stop).len(), TokenKind::Stop);
            }
            '„' | '‚' => TokenKind::OpeningQuote,
            '"' | '\'' | '“' | '”' | '‘' | '’' | '»' | '«' | '›' | '‹' => {
                if detached && !after.starts_with(char::is_whitespace) {
                    TokenKind::OpeningQuote
                } else {
                    TokenKind::ClosingQuote
                }
            }
            _ => TokenKind::Mark,
        };
        (first.len_utf8(), kind)
    }

    fn place_following(&self, token: &Token) -> Place {
        match (token.kind, token.text) {
            (TokenKind::Stop, stop) if stop.ends_with('…') || stop.ends_with("..") => {
                Place::MaybeStart
            }
            (TokenKind::Stop, _) => Place::Start,
            (TokenKind::OpeningQuote, _) if self.previous == ":" => Place::Start,
            (TokenKind::OpeningQuote, _) if self.place == Place::Inside => Place::MaybeStart,
            (TokenKind::Mark, ":") => Place::MaybeStart,
            (TokenKind::Mark, "," | ";") => Place::Inside,
            (TokenKind::OpeningQuote | TokenKind::ClosingQuote | TokenKind::Mark, _) => self.place,
            _ => Place::Inside,
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let unread = &self.text[self.offset..];
        let rest = unread.trim_start();
        let gap = &unread[..unread.len() - rest.len()];
        // After `Hallo Anna,` the sentence goes on in the next line.
        if gap.contains('\n') && self.previous != "," {
            (self.place, self.previous) = (Place::Start, "");
        }
        self.offset += gap.len();
        let first = rest.chars().next()?;
        let (length, kind) = match address_length(rest) {
            Some(length) => (length, TokenKind::Address),
            None if is_word_char(first) => self.word(rest),
            None => self.mark(rest, first),
        };
        let token = Token { text: &rest[..length], start: self.offset, kind, place: self.place };
        self.place = self.place_following(&token);
        self.previous = token.text;
        self.offset += length;
        Some(token)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Words that open a sentence are marked `^`, those that may open one `?`.
    fn check(text: &str, expected: &str) {
        let shown: Vec<String> = tokenize(text)
            .map(|token| match (token.kind, token.place) {
                (TokenKind::Word, Place::Start) => format!("^{}", token.text),
                (TokenKind::Word, Place::MaybeStart) => format!("?{}", token.text),
                _ => token.text.to_owned(),
            })
            .collect();
        assert_eq!(shown.join("|"), expected);
    }

    #[test]
    fn abbreviations_do_not_end_sentences() {
        check("Dr. Weber kommt z. B. heute.", "^Dr.|Weber|kommt|z.|B.|heute|.");
        check("Obst, z.B. Äpfel usw. gibt es", "^Obst|,|z.B.|Äpfel|usw.|gibt|es");
        check("Das ist Max. Er lacht", "^Das|ist|Max|.|^Er|lacht");
    }

    #[test]
    fn ordinals_are_told_from_sentence_ends() {
        check("Am 3. Mai geht es", "^Am|3.|Mai|geht|es");
        check("Ich bin 45. Du auch", "^Ich|bin|45|.|^Du|auch");
        check("Es war im 1990. Dann", "^Es|war|im|1990|.|^Dann");
        check("Um 12:30 kostet es 1.000,50", "^Um|12:30|kostet|es|1.000,50");
    }

    #[test]
    fn hyphens_and_apostrophes_stay_inside_words() {
        check("Wie geht's der E-Mail - gut", "^Wie|geht's|der|E-Mail|-|gut");
        check("Die Kuh- und Ziegenherden", "^Die|Kuh-|und|Ziegenherden");
        check("Bergsteiger und -führer", "^Bergsteiger|und|-führer");
        check("Der 20-jährige", "^Der|20-jährige");
    }

    #[test]
    fn quotes_and_colons_shift_the_sentence_start() {
        check("„Wirklich?“, fragte er.", "„|^Wirklich|?|“|,|fragte|er|.");
        check("Er rief: \"Komm!\" Sie kam", "^Er|rief|:|\"|^Komm|!|\"|^Sie|kam");
        check("Nur eins: Ruhe ... Bitte", "^Nur|eins|:|?Ruhe|...|?Bitte");
        check("Erste Zeile\nZweite", "^Erste|Zeile|^Zweite");
        check("Hallo Anna,\n\nwie geht", "^Hallo|Anna|,|wie|geht");
    }

    #[test]
    fn an_address_is_one_token() {
        check("An anna.berg@web.de. Oder", "^An|anna.berg@web.de|.|^Oder");
        check("Siehe (www.a.de/b?c) oder 030 123456", "^Siehe|(|www.a.de/b?c|)|oder|030 123456");
    }

    #[test]
    fn a_sentence_starts_only_where_the_last_one_has_ended() {
        for (text, expected) in [
            ("Ja. Ich komme am 3. Mai", "Ich komme am 3. Mai"),
            ("Ja! Dr. Berg kommt z. B. heute", "Dr. Berg kommt z. B. heute"),
            ("Er rief: „Komm!“ „Nein", "„Nein"),
            ("„Wirklich?“, fragte er", "„Wirklich?“, fragte er"),
            ("Schreib an a.b@web.de bitte", "Schreib an a.b@web.de bitte"),
            ("Eins\nHallo Anna,\nwie", "Hallo Anna,\nwie"),
            ("Fertig. ", ""),
        ] {
            assert_eq!(&text[sentence_start(text, text.len())..], expected);
        }
        assert_eq!(sentence_start("Ja. Nein. Doch.", 6), 4);
    }

    #[test]
    fn the_rest_of_a_word_reaches_to_its_end() {
        for (before, after, expected) in [
            ("Schm", "rezen, ja", "rezen"),
            ("die E", "-Mail da", "-Mail"),
            ("an anna@w", "eb.de, ja", "eb.de"),
            ("ich ", "habe", ""),
            ("ich ha", "Durst", ""),
            ("ich ha", " da", ""),
        ] {
            assert_eq!(rest_of_word(before, after), expected);
        }
    }

    #[test]
    fn the_open_word_reaches_back_over_single_joiners() {
        for (text, expected) in [
            ("Die Abe", "Abe"),
            ("Die ", ""),
            ("der US-", "US-"),
            ("der US-Prä", "US-Prä"),
            ("und -füh", "füh"),
            ("so--dann", "dann"),
            ("„Ba\u{308}", "Ba\u{308}"),
        ] {
            assert_eq!(open_word(text), expected);
        }
    }

    #[test]
    fn tokens_cover_every_visible_character_of_random_text() {
        let alphabet: Vec<char> = "aZß1.,:-'’\"„ \n…\u{308}😀中".chars().collect();
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let text: String =
                (0..random.usize(..20)).filter_map(|_| random.choice(&alphabet)).collect();
            let covered: String = tokenize(&text).map(|token| token.text).collect();
            assert_eq!(covered, text.split_whitespace().collect::<String>());
        }
    }
}
