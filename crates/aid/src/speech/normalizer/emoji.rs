//! Emoji by their German names, and smileys that are made of punctuation.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::units::unit;
use super::written::{Said, Written, among};

static NAMES: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| {
    let table = include_str!("../../../../../assets/emoji/de.tsv");
    table.lines().filter_map(|line| line.split_once('\t')).collect()
});

const SMILEYS: [(&str, &str); 7] = [
    (":) :-) =) :o)", "lächelndes Gesicht"),
    (";) ;-)", "zwinkerndes Gesicht"),
    (":( :-(", "trauriges Gesicht"),
    (":'(", "weinendes Gesicht"),
    (":D :-D xD XD", "lachendes Gesicht"),
    (":P :-P :p :-p", "Gesicht mit herausgestreckter Zunge"),
    ("<3", "Herz"),
];

/// Without skin tone and the marks that choose how it is drawn.
fn plain(emoji: &str) -> String {
    emoji.replace(|c| matches!(c, '\u{fe0e}' | '\u{fe0f}' | '\u{1f3fb}'..='\u{1f3ff}'), "")
}

fn smiley(text: &Written, at: usize) -> Option<Said> {
    let mut written = String::new();
    for end in at + 1..=at + 3 {
        text.get(end - 1).filter(|_| end == at + 1 || text.is_joined(end - 1))?;
        written += text.text(end - 1);
        if let Some((_, name)) = SMILEYS.iter().find(|(forms, _)| among(&written, forms)) {
            // `<3 mg` and `Datum:(unbekannt)`
            let goes_on = (text.is_joined(end) && !text.is(end, ". ! ? , ) ("))
                || (written == "<3" && unit(text, end).is_some());
            let repeats =
                (end..).take_while(|&place| text.joins(place, text.text(end - 1))).count();
            return Said::until(end + repeats, *name).filter(|_| !goes_on);
        }
    }
    None
}

pub(super) fn emoji(text: &Written, at: usize) -> Option<Said> {
    if text.is(at, ": ; = < xd") {
        return smiley(text, at);
    }
    if text.is_word(at) || text.text(at).is_ascii() {
        return None;
    }
    let emoji = plain(text.text(at));
    // A sequence that is newer than the table goes by its first part, and else is left out.
    let first = emoji.chars().next()?;
    let name = NAMES.get(&*emoji).or_else(|| NAMES.get(&emoji[..first.len_utf8()]));
    let name = name.copied().or(('\u{1f000}'..'\u{1fb00}').contains(&first).then_some(""))?;
    let end = (at + 1..).find(|&place| plain(text.text(place)) != emoji)?;
    Said::until(end, name)
}
