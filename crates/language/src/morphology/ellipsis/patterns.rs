//! Finds fragments, and the words that may hold what they lack (section 4.1 of the paper).
//!
//! The paper matches tags. Here closed word classes and capitals take their place.

use crate::morphology::grammar::{ADJECTIVE_ENDINGS, PREPOSITIONS, determiner, is_quantity};
use crate::morphology::lexicon::dictionary::LONGEST_WORD;
use crate::morphology::spelling::after_last_hyphen;
use crate::text::{TokenKind, fold, is_conjunction, normalize, starts_upper, tokenize};

/// How many items are searched, which keeps a line of nothing but fragments linear.
const REACH: usize = 40;
/// How many open-class words may stand between a fragment and its donor.
const MOST_BETWEEN: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ItemKind {
    Fragment {
        lacks_start: bool,
        lacks_end: bool,
    },
    Conjunction,
    Comma,
    Article,
    Preposition,
    Numeral,
    /// A noun or a name.
    Capitalised,
    /// An adjective, adverb or verb.
    Small,
    Open,
    Close,
    End,
}

pub(super) struct LineItem<'a> {
    pub written: &'a str,
    /// In normal form.
    pub text: String,
    /// In characters.
    pub offset: usize,
    pub kind: ItemKind,
}

fn is_hyphen(c: char) -> bool {
    matches!(c, '-' | '\u{2010}' | '\u{2011}')
}

fn word_kind(word: &str) -> ItemKind {
    let last = after_last_hyphen(word);
    match word {
        _ if word.len() > LONGEST_WORD => ItemKind::End,
        _ if is_conjunction(word) || matches!(word, "UND" | "ODER") => ItemKind::Conjunction,
        _ if determiner(word).is_some() => ItemKind::Article,
        _ if PREPOSITIONS.contains(&word) => ItemKind::Preposition,
        _ if is_quantity(word) => ItemKind::Numeral,
        _ if starts_upper(last) => ItemKind::Capitalised,
        _ => ItemKind::Small,
    }
}

/// The tokens of a line without its quotes, and with the hyphens that make fragments of them.
pub(super) fn items(line: &str) -> Vec<LineItem<'_>> {
    let mut items = Vec::new();
    let (mut counted, mut offset, mut consumed) = (0, 0, 0);
    for token in tokenize(line).filter(|token| !token.text.chars().all(is_hyphen)) {
        let core = token.text.trim_matches(is_hyphen);
        let mut start =
            token.start + token.text.len() - token.text.trim_start_matches(is_hyphen).len();
        let mut end = start + core.len();
        let (mut before, mut after) =
            (line[consumed.min(start)..start].chars().rev(), line[end..].chars());
        let leading =
            before.next().filter(|&c| is_hyphen(c) && core.starts_with(char::is_alphabetic));
        let leading =
            leading.filter(|_| before.next().is_none_or(|c| !is_hyphen(c)) && !items.is_empty());
        let trailing =
            after.next().filter(|&c| is_hyphen(c) && core.ends_with(char::is_alphanumeric));
        let trailing = trailing
            .filter(|_| after.next().is_none_or(|c| c.is_whitespace() || ",/;)\"“”«»".contains(c)));
        start -= leading.map_or(0, char::len_utf8);
        end += trailing.map_or(0, char::len_utf8);
        let written = &line[start..end];
        let text = normalize(written).into_owned();
        let kind = match (token.kind, core) {
            _ if leading.is_some() || trailing.is_some() => {
                ItemKind::Fragment { lacks_start: leading.is_some(), lacks_end: trailing.is_some() }
            }
            (TokenKind::OpeningQuote | TokenKind::ClosingQuote, _) => continue,
            (TokenKind::Number | TokenKind::Ordinal, _) => ItemKind::Numeral,
            (TokenKind::Word | TokenKind::Fragment, _) => word_kind(&text),
            (_, ",") => ItemKind::Comma,
            (_, "/" | "&" | "+") => ItemKind::Conjunction,
            (_, "(" | "[") => ItemKind::Open,
            (_, ")" | "]") => ItemKind::Close,
            _ => ItemKind::End,
        };
        offset += line[counted..start].chars().count();
        (counted, consumed) = (start, end);
        items.push(LineItem { written, text, offset, kind });
        // The adjective of a name has a capital: `dem Oberen Zürichsee`.
        if let [.., article, adjective, noun] = &mut items[..]
            && [article.kind, adjective.kind, noun.kind]
                == [ItemKind::Article, ItemKind::Capitalised, ItemKind::Capitalised]
            && ADJECTIVE_ENDINGS.iter().any(|ending| adjective.text.ends_with(ending))
        {
            adjective.kind = ItemKind::Small;
        }
    }
    items
}

/// A word that may hold the end of a fragment.
pub(super) struct Donor<'a> {
    pub word: &'a str,
    pub pattern: u8,
    /// How many open-class words and brackets stand before it.
    pub distance: usize,
    /// The small word right before it. After an adjective, all of it can be the missing end.
    pub adjective: Option<&'a str>,
}

/// The paper's number for what stands between the fragments and the end of the phrase.
fn pattern(fragments: usize, between: &[ItemKind], last: ItemKind) -> u8 {
    use ItemKind::{Article, Capitalised, Conjunction, Fragment, Numeral, Preposition, Small};
    match (fragments, between, last) {
        (_, _, Fragment { .. }) => 3,
        (3.., ..) => 1,
        (2, ..) => 2,
        (_, [Article | Preposition, ..], _) => 10,
        (_, [Conjunction, Preposition, Article], _) => 4,
        (_, [Conjunction, Article | Preposition], Capitalised) => 7,
        (_, [Conjunction, Small | Numeral], Capitalised) => 6,
        (_, [Conjunction, _, _, ..], Capitalised) => 8,
        (_, _, Capitalised) => 9,
        _ => 5,
    }
}

/// The words after the fragment at `index`, up to the end of the coordinated phrase.
pub(super) fn donors_after<'a>(items: &'a [LineItem], index: usize) -> Vec<Donor<'a>> {
    let is_listed = |item: &&LineItem| {
        matches!(item.kind, ItemKind::Comma | ItemKind::Fragment { lacks_end: true, .. })
    };
    let earlier = items[..index].iter().rev().take(REACH).take_while(is_listed);
    let mut fragments = 1 + earlier.filter(|item| item.kind != ItemKind::Comma).count();
    let (mut donors, mut between) = (Vec::<Donor>::new(), Vec::new());
    let (mut in_brackets, mut last) = (false, ItemKind::End);
    let (mut span, mut adjective) = (0, None);
    for item in items[index + 1..].iter().take(REACH) {
        match item.kind {
            ItemKind::End => break,
            ItemKind::Comma | ItemKind::Conjunction if last == ItemKind::Capitalised => break,
            ItemKind::Open | ItemKind::Close => in_brackets = item.kind == ItemKind::Open,
            ItemKind::Comma => {}
            ItemKind::Fragment { lacks_end: true, .. } => {
                fragments += 1;
                between.clear();
            }
            ItemKind::Capitalised | ItemKind::Small | ItemKind::Fragment { .. } => {
                let distance = donors.len() + usize::from(in_brackets);
                donors.push(Donor { word: &item.text, pattern: 0, distance, adjective });
                if !in_brackets {
                    (span, last) = (between.len(), item.kind);
                    between.push(item.kind);
                }
                if (item.kind != ItemKind::Small && !in_brackets) || donors.len() > MOST_BETWEEN {
                    break;
                }
            }
            kind if !in_brackets => between.push(kind),
            _ => {}
        }
        adjective = match item.text.as_str() {
            "u.a." => Some("andere"),
            text => (item.kind == ItemKind::Small).then_some(text),
        };
    }
    between.truncate(span);
    let pattern = pattern(fragments, &between, last);
    // `sieht- merkbar` coordinates nothing.
    let is_coordinated = !between.is_empty()
        || items
            .get(index + 1)
            .is_some_and(|next| matches!(next.kind, ItemKind::Comma | ItemKind::Open));
    donors.retain(|donor| is_coordinated && fold(donor.word) != "auch");
    donors.iter_mut().for_each(|donor| donor.pattern = pattern);
    donors
}

/// The places of the words that may hold the start of the fragment at `index`, the nearest first.
pub(super) fn donors_before(items: &[LineItem], index: usize) -> Vec<usize> {
    let is_joint = |kind| matches!(kind, ItemKind::Conjunction | ItemKind::Comma | ItemKind::Open);
    let is_donor = |kind| {
        matches!(
            kind,
            ItemKind::Capitalised | ItemKind::Small | ItemKind::Fragment { lacks_start: false, .. }
        )
    };
    let earlier = (0..index).rev().take(REACH).take_while(|&at| items[at].kind != ItemKind::End);
    let coordinated = earlier.skip_while(|&at| !is_joint(items[at].kind));
    coordinated.filter(|&at| is_donor(items[at].kind)).take(MOST_BETWEEN).collect()
}
