//! The tiles that choose a guide and turn its pages.

use super::groups::rows;
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use crate::access::Group;
use crate::action::{Action, View};
use crate::guide::Guide;
use crate::locale::{Language, tr};

pub fn choice(open: Guide, language: Language) -> Group<Tile> {
    let tiles = Guide::ALL.map(|guide| {
        let tile =
            Tile::new(guide.title(language), Action::Show(View::Guide(guide)), TileKind::Key);
        Tile { size: 17, ..tile }.on(guide == open)
    });
    rows(tr!(language, "group-guides"), vec![tiles.into()])
}

pub fn commands(BoardState { guide, language, .. }: BoardState, back: Tile) -> Vec<Tile> {
    let turn = |label, icon, pages| {
        Tile::command(label, icon, Action::TurnPages(pages)).enabled(guide.can_turn(pages))
    };
    vec![
        back,
        turn(tr!(language, "tile-next-page"), Icon::Down, 1),
        turn(tr!(language, "tile-previous-page"), Icon::Up, -1),
    ]
}
