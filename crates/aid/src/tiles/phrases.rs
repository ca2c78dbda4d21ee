//! The tiles that say something at once: phrases by category, and earlier messages.

use super::groups::{grid, rows};
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use crate::access::Group;
use crate::action::{Action, MessageEdit, View};
use crate::locale::tr;

// Rows and columns.
const PHRASES: (usize, usize) = (3, 4);
const CATEGORIES: (usize, usize) = (2, 6);
const EARLIER: (usize, usize) = (4, 2);

type Parts = (Group<Tile>, Group<Tile>, Vec<Tile>);

/// The tiles of one page, and the page that follows if there are several.
fn page_of(
    tiles: impl ExactSizeIterator<Item = Tile>,
    shape: (usize, usize),
    page: usize,
) -> (Vec<Vec<Tile>>, Option<usize>) {
    let on_a_page = shape.0 * shape.1;
    let pages = tiles.len().div_ceil(on_a_page).max(1);
    let page = page.min(pages - 1);
    (grid(tiles.skip(page * on_a_page), shape), (pages > 1).then_some((page + 1) % pages))
}

fn onward(label: &str, view: Option<View>) -> Tile {
    Tile { action: view.map(Action::Show), ..Tile::command(label, Icon::Right, Action::Escape) }
}

fn saying(state: BoardState, caption: &str, text: &str) -> Tile {
    match state.writes_phrases {
        true => Tile::new(caption, MessageEdit::Phrase(text.to_owned()), TileKind::Word),
        false => Tile::new(caption, Action::Say(text.to_owned()), TileKind::Speech),
    }
}

fn writing(BoardState { writes_phrases, language, .. }: BoardState) -> Tile {
    let label = tr!(language, "tile-into-message");
    Tile::command(label, Icon::Enter, Action::WritePhrases(!writes_phrases)).on(writes_phrases)
}

pub fn phrases(state: BoardState, category: usize, page: usize, back: Tile) -> Parts {
    let (categories, language) = (&state.phrasebook.categories, state.language);
    let category = category.min(categories.len().saturating_sub(1));
    let phrases = categories.get(category).map_or(&[][..], |category| &category.phrases);
    let tiles = phrases.iter().map(|phrase| saying(state, phrase.caption(), &phrase.text));
    let (phrases, next_page) = page_of(tiles, PHRASES, page);

    let start_of = |category| View::Phrases { category, page: 0 };
    let tiles = categories.iter().enumerate().map(|(index, other)| {
        let tile = Tile::new(&other.name, Action::Show(start_of(index)), TileKind::Key);
        Tile { size: 19, ..tile }.on(index == category)
    });
    let on_a_page = CATEGORIES.0 * CATEGORIES.1;
    let (categories, next_categories) = page_of(tiles, CATEGORIES, category / on_a_page);

    let earlier = tr!(language, "tile-earlier");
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
        writing(state),
    ];
    let phrases = rows(tr!(language, "tile-phrases"), phrases);
    (phrases, rows(tr!(language, "group-categories"), categories), commands)
}

pub fn earlier(state: BoardState, page: usize, back: Tile) -> Parts {
    let BoardState { earlier, language, .. } = state;
    let (mut tiles, next) =
        page_of(earlier.iter().map(|text| saying(state, text, text)), EARLIER, page);
    if earlier.is_empty() {
        tiles[1] = vec![Tile::caption(tr!(language, "tile-no-earlier"))];
    }
    let older = onward(tr!(language, "tile-older"), next.map(|page| View::Earlier { page }));
    let messages = rows(tr!(language, "tile-earlier"), tiles);
    (messages, rows("", Vec::new()), vec![back, older, writing(state)])
}
