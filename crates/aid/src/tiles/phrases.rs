//! The tiles that say something at once: phrases by category, and earlier messages.

use super::entries::list_commands;
use super::groups::{Parts, grid, rows};
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use crate::action::{Action, Entry, MessageEdit, PhraseUse, SettingChange, View};
use crate::locale::tr;
use crate::phrase_library::EntryKind;

// Rows and columns.
pub const PHRASES: (usize, usize) = (3, 4);
const CATEGORIES: (usize, usize) = (2, 6);
const EARLIER: (usize, usize) = (4, 2);

/// The tiles of one page, and the page that follows if there are several.
pub fn page_of(
    tiles: impl ExactSizeIterator<Item = Tile>,
    shape: (usize, usize),
    page: usize,
) -> (Vec<Vec<Tile>>, Option<usize>) {
    let on_a_page = shape.0 * shape.1;
    let pages = tiles.len().div_ceil(on_a_page).max(1);
    let page = page.min(pages - 1);
    (grid(tiles.skip(page * on_a_page), shape), (pages > 1).then_some((page + 1) % pages))
}

pub fn onward(label: &str, view: Option<View>) -> Tile {
    Tile { action: view.map(Action::Show), ..Tile::command(label, Icon::Right, Action::Escape) }
}

/// `change` is what it does while phrases are being changed.
fn saying(state: BoardState, caption: &str, text: &str, change: Action) -> Tile {
    match state.phrase_use {
        PhraseUse::Say => Tile::new(caption, Action::Say(text.to_owned()), TileKind::Speech),
        PhraseUse::Write => {
            Tile::new(caption, MessageEdit::Phrase(text.to_owned()), TileKind::Word)
        }
        PhraseUse::Change => Tile::new(caption, change, TileKind::Modifier),
    }
}

fn using(state: BoardState, label: &str, icon: Icon, phrase_use: PhraseUse) -> Tile {
    let is_on = state.phrase_use == phrase_use;
    let next = if is_on { PhraseUse::Say } else { phrase_use };
    Tile::command(label, icon, Action::UsePhrases(next)).on(is_on)
}

fn writing(state: BoardState) -> Tile {
    using(state, tr!(state.language, "tile-into-message"), Icon::Enter, PhraseUse::Write)
}

pub fn phrases(state: BoardState, category: usize, page: usize, back: Tile) -> Parts {
    let (categories, language) = (&state.phrasebook.categories, state.language);
    let category = category.min(categories.len().saturating_sub(1));
    let phrases = categories.get(category).map_or(&[][..], |category| &category.phrases);
    let entry = |index| Entry { kind: EntryKind::Phrase(category), index };
    let past_the_end = entry(phrases.len());
    let tiles = phrases.iter().enumerate().map(|(index, phrase)| {
        saying(state, phrase.caption(), &phrase.text, Action::Show(View::Entry(entry(index))))
    });
    let (phrases, next_page) = page_of(tiles, PHRASES, page);

    let start_of = |category| View::Phrases { category, page: 0 };
    let tiles = categories.iter().enumerate().map(|(index, other)| {
        let tile = Tile::new(&other.name, Action::Show(start_of(index)), TileKind::Key);
        Tile { size: 19, ..tile }.on(index == category)
    });
    let on_a_page = CATEGORIES.0 * CATEGORIES.1;
    let (categories, next_categories) = page_of(tiles, CATEGORIES, category / on_a_page);

    let earlier = tr!(language, "tile-earlier");
    let stay_open = Action::Change(SettingChange::PhrasesStayOpen);
    let [first, second] = match state.phrase_use {
        PhraseUse::Change => list_commands(state, past_the_end),
        PhraseUse::Say | PhraseUse::Write => [
            writing(state),
            Tile::command(tr!(language, "tile-stay-open"), Icon::Pause, stay_open)
                .on(state.settings.phrases_stay_open),
        ],
    };
    let commands = vec![
        back,
        Tile::command(earlier, Icon::Phrases, Action::Show(View::Earlier { page: 0 })),
        onward(
            tr!(language, "tile-more-phrases"),
            next_page.map(|page| View::Phrases { category, page }),
        ),
        onward(
            tr!(language, "tile-more-categories"),
            next_categories.map(|page| start_of(page * on_a_page)),
        ),
        first,
        second,
        using(state, tr!(language, "tile-change"), Icon::Pencil, PhraseUse::Change),
    ];
    let phrases = rows(tr!(language, "tile-phrases"), phrases);
    (phrases, rows(tr!(language, "group-categories"), categories), commands)
}

pub fn earlier(state: BoardState, page: usize, back: Tile) -> Parts {
    let BoardState { earlier, language, .. } = state;
    let tile = |text: &String| saying(state, text, text, Action::ProposeDeletion(text.clone()));
    let (mut tiles, next) = page_of(earlier.iter().map(tile), EARLIER, page);
    let delete = using(state, tr!(language, "tile-delete-one"), Icon::Backspace, PhraseUse::Change);
    if earlier.is_empty() {
        tiles[1] = vec![Tile::caption(tr!(language, "tile-no-earlier"))];
    }
    let older = onward(tr!(language, "tile-older"), next.map(|page| View::Earlier { page }));
    let messages = rows(tr!(language, "tile-earlier"), tiles);
    (messages, rows("", Vec::new()), vec![back, older, writing(state), delete])
}
