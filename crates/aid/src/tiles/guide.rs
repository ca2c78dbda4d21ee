//! The tiles that choose a guide and turn its pages.

use super::groups::rows;
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use crate::access::Group;
use crate::action::{Action, View};
use crate::guide::Guide;
use crate::profile::Language;

pub fn choice(open: Guide, language: Language) -> Group<Tile> {
    let tiles = Guide::ALL.map(|guide| {
        let tile =
            Tile::new(guide.title(language), Action::Show(View::Guide(guide)), TileKind::Key);
        Tile { size: 17, ..tile }.on(guide == open)
    });
    rows(language.pick("Anleitungen", "Guides"), vec![tiles.into()])
}

pub fn commands(BoardState { guide, language, .. }: BoardState, back: Tile) -> Vec<Tile> {
    let turn = |german, english, icon, pages| {
        Tile::command(language.pick(german, english), icon, Action::TurnPages(pages))
            .enabled(guide.can_turn(pages))
    };
    vec![
        back,
        turn("Nächste Seite", "Next page", Icon::Down, 1),
        turn("Vorige Seite", "Previous page", Icon::Up, -1),
    ]
}
