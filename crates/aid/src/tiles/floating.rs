//! The floating window's tiles for keys that are no text, and for the window itself.

use super::groups::{Parts, rows};
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use crate::action::Action;
use crate::floating::Stroke;
use crate::locale::tr;

pub fn menu(state: BoardState, back: Tile) -> Parts {
    let BoardState { floating, language, .. } = state;
    let other = floating.and_then(|floating| floating.other_program.as_deref());
    let follows = floating.is_some_and(|floating| floating.follows_keyboard);
    let tile = |label, action| Tile::new(label, action, TileKind::Key).enabled(other.is_some());
    let arrow = |label, icon, stroke| Tile {
        icon: Some(icon),
        size: 17,
        ..tile(label, Action::Strike(stroke))
    };
    let tiles = vec![
        vec![
            tile(tr!(language, "tile-send-own"), Action::SendOwnMessage)
                .enabled(state.has_own_message),
            tile(tr!(language, "tile-tab"), Action::Strike(Stroke::Tab)),
            tile(tr!(language, "tile-paste"), Action::Strike(Stroke::Paste)),
        ],
        vec![
            arrow(tr!(language, "key-left"), Icon::Left, Stroke::Left),
            arrow(tr!(language, "key-up"), Icon::Up, Stroke::Up),
            arrow(tr!(language, "key-down"), Icon::Down, Stroke::Down),
            arrow(tr!(language, "key-right"), Icon::Right, Stroke::Right),
        ],
        vec![
            Tile::new(tr!(language, "tile-move-window"), Action::MoveWindow, TileKind::Key),
            tile(tr!(language, "tile-follow-keyboard"), Action::FollowKeyboard(!follows))
                .on(follows),
        ],
    ];
    (rows(tr!(language, "tile-more"), tiles), rows("", Vec::new()), vec![back])
}
