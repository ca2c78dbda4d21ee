//! The tiles that move the caret and delete. The slots stay, to mend the word at the caret.

use super::groups::{Parts, rows};
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use super::writing;
use crate::action::{Action, CaretTarget, MessageEdit};
use crate::locale::{Language, tr};
use crate::session::Motion;

fn moving(label: &str, icon: Icon, to: CaretTarget) -> Tile {
    Tile::command(label, icon, MessageEdit::Move { to, select: false })
}

/// The message follows its caret.
pub fn scrolling(language: Language) -> [Tile; 2] {
    [
        moving(tr!(language, "tile-scroll-up"), Icon::Up, CaretTarget::PageAbove),
        moving(tr!(language, "tile-scroll-down"), Icon::Down, CaretTarget::PageBelow),
    ]
}

pub fn editing(state: BoardState, back: Tile) -> Parts {
    let BoardState { editor, language, .. } = state;
    let left = |label, motion| moving(label, Icon::Left, CaretTarget::Text(motion));
    let right = |label, motion| moving(label, Icon::Right, CaretTarget::Text(motion));
    let deleting = |label, action: Action| Tile::command(label, Icon::Backspace, action);
    let [up, down] = scrolling(language);
    let moves = [
        [
            left(tr!(language, "tile-words-back"), Motion::Words(-5)),
            left(tr!(language, "tile-word-back"), Motion::Words(-1)),
            right(tr!(language, "tile-word-on"), Motion::Words(1)),
            right(tr!(language, "tile-words-on"), Motion::Words(5)),
        ],
        [
            left(tr!(language, "tile-sentence-back"), Motion::SentenceLeft),
            left(tr!(language, "tile-character-back"), Motion::Left),
            right(tr!(language, "tile-character-on"), Motion::Right),
            right(tr!(language, "tile-sentence-on"), Motion::SentenceRight),
        ],
        [
            left(tr!(language, "tile-to-start"), Motion::Start),
            up,
            down,
            right(tr!(language, "tile-to-end"), Motion::End),
        ],
    ];
    let mut tiles: Vec<Vec<Tile>> =
        moves.map(|row| row.map(|tile| tile.of_kind(TileKind::Key)).into()).into();
    let deletions = vec![
        deleting(tr!(language, "tile-replace-word"), Action::ReplaceWord),
        deleting(tr!(language, "key-backspace"), MessageEdit::Delete(Motion::Left).into()),
        deleting(tr!(language, "tile-delete-sentence"), MessageEdit::DeleteSentence.into()),
    ];
    tiles.push(deletions);
    let undo = Tile::command(tr!(language, "tile-undo"), Icon::Undo, MessageEdit::Undo);
    let commands =
        vec![back, undo.enabled(editor.can_undo()), writing::copy(state), writing::speak(state)];
    (writing::bar(state), rows(tr!(language, "tile-edit"), tiles), commands)
}
