//! Yes, No and the pinned phrases, which stand beside the keyboard and leave the message alone.

use super::groups::rows;
use super::tile::{Tile, TileKind};
use crate::access::Group;
use crate::action::Action;
use crate::locale::{Language, tr};
use crate::phrases::{Phrase, Phrasebook};
use crate::profile::Settings;

/// As many as the smallest screen has room for.
pub const MOST_PINNED: usize = 3;

/// A pin whose phrase has been deleted shows nothing.
pub fn pinned<'a>(
    book: &'a Phrasebook,
    settings: &'a Settings,
) -> impl Iterator<Item = &'a Phrase> {
    let phrase = |text: &'a String| book.phrases().find(|phrase| phrase.text == *text);
    settings.pinned_phrases.iter().filter_map(phrase).take(MOST_PINNED)
}

pub fn quick_tiles<'a>(
    pinned: impl Iterator<Item = &'a Phrase>,
    language: Language,
) -> Group<Tile> {
    let fixed: [(&'a str, &'a str); 3] = [
        (tr!(language, "tile-yes"), "Ja."),
        (tr!(language, "tile-no"), "Nein."),
        (tr!(language, "tile-one-moment"), "Einen Moment bitte, ich schreibe."),
    ];
    let phrases = fixed.into_iter().chain(pinned.map(|phrase| (phrase.caption(), &*phrase.text)));
    let tile = |(label, text): (&str, &str)| {
        Tile::new(label, Action::Say(text.to_owned()), TileKind::Speech)
    };
    rows(tr!(language, "group-quick"), vec![phrases.map(tile).collect()])
}
