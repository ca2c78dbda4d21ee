//! The tiles that choose a guide and turn its pages.

use aid::access::Group;
use aid::profile::Language;

use super::{State, View, rows};
use crate::ui::guide::Guide;
use crate::ui::icon::Icon;
use crate::ui::typing::action::Action;
use crate::ui::typing::tile::{Ground, Tile};

pub(super) fn choice(open: Guide, language: Language) -> Group<Tile> {
    let tiles = Guide::ALL.map(|guide| {
        let tile = Tile::new(guide.title(language), Action::Show(View::Guide(guide)), Ground::Key);
        Tile { size: 17, ..tile }.on(guide == open)
    });
    rows(language.pick("Anleitungen", "Guides"), vec![tiles.into()])
}

pub(super) fn commands(State { reader, language, .. }: State, back: Tile) -> Vec<Tile> {
    let turn = |german, english, icon, pages| {
        Tile::command(language.pick(german, english), icon, Action::TurnPages(pages))
            .enabled(reader.can_turn(pages))
    };
    vec![
        back,
        turn("Nächste Seite", "Next page", Icon::Down, 1),
        turn("Vorige Seite", "Previous page", Icon::Up, -1),
    ]
}
