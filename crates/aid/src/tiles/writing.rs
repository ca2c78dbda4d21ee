//! The tiles for writing: the slots, the keyboard and the commands.

use language::text::open_word;

use super::groups::rows;
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use crate::access::keyboard::{Key, Keyboard};
use crate::access::{Access, Group, Method, Order, Sweep};
use crate::action::{Action, MessageEdit, View};
use crate::floating::Floating;
use crate::function_keys::SLOT_KEYS;
use crate::locale::{Language, tr};
use crate::profile::{KeySize, Settings};
use crate::session::{Bar, Kind, Motion};
use crate::speech::Voice;

pub fn bar(state: BoardState) -> Group<Tile> {
    let task = state.task.filter(|task| !task.paused);
    let count = task.map_or(state.settings.bar().slots, |task| task.slots);
    let Settings { looks, access, .. } = state.settings;
    let in_one_row =
        state.floating.is_some() || looks.key_size == KeySize::Large || access.has_large_keys();
    let none = Bar::default();
    let is_unseen = state.floating.is_some_and(Floating::is_place_unseen);
    slot_tiles(
        if is_unseen { &none } else { state.editor.bar() },
        count,
        in_one_row,
        state.language,
    )
}

/// How many characters at its start tell a slot neither from the typed letters nor from another.
fn shared_start(label: &str, bar: &Bar) -> usize {
    let others = bar.offers().map(|offer| offer.label.as_str()).filter(|other| *other != label);
    let shared = |other: &str| label.chars().zip(other.chars()).take_while(|(a, b)| a == b).count();
    others.chain([open_word(&bar.before_caret)]).map(shared).max().unwrap_or(0)
}

/// In two rows, the slots lie like the function keys: F1 to F4, then F5 to F7.
pub fn slot_tiles(bar: &Bar, count: usize, in_one_row: bool, language: Language) -> Group<Tile> {
    let slot = |(slot, key): (usize, &'static str)| {
        let suggestion = bar.get(slot);
        let label = suggestion.map_or("", |suggestion| &suggestion.label);
        let (kind, name) = match suggestion.map(|suggestion| suggestion.kind) {
            None => (TileKind::Word, tr!(language, "tile-slot-empty", key)),
            Some(Kind::Modifier) => {
                (TileKind::Modifier, tr!(language, "tile-slot-word-part", key, label))
            }
            Some(_) => (TileKind::Word, format!("{key}: {label}")),
        };
        let shared_start = shared_start(label, bar);
        Tile {
            name,
            shared_start,
            key: Some(key),
            size: 26,
            ..Tile::new(label, MessageEdit::Take(slot), kind)
        }
        .enabled(suggestion.is_some())
    };
    let tiles: Vec<Tile> = SLOT_KEYS.into_iter().take(count).enumerate().map(slot).collect();
    let in_a_row = if in_one_row { tiles.len() } else { tiles.len().div_ceil(2) };
    let rows = tiles.chunks(in_a_row.max(1)).map(<[Tile]>::to_vec).collect();
    Group { name: tr!(language, "group-suggestions"), sweep: Sweep::Bar, rows }
}

pub fn keyboard(
    BoardState { keyboard, settings, floating, language, .. }: BoardState,
) -> Group<Tile> {
    if settings.access.shows_keyboard() || floating.is_some() {
        key_tiles(keyboard, &settings.access, language)
    } else {
        rows("", Vec::new())
    }
}

pub fn key_tiles(keyboard: Keyboard, access: &Access, language: Language) -> Group<Tile> {
    let is_qwertz = access.order() == Order::Qwertz && !keyboard.digits;
    let tile = |key| {
        let extra_width = if is_qwertz && key == Key::Char(' ') { 4.0 } else { 0.0 };
        let tile = key_tile(key, keyboard, language).wider(extra_width);
        let is_large =
            access.has_large_keys() && matches!(key, Key::Char(_) | Key::Backspace | Key::Shift);
        Tile { size: if is_large { 48 } else { tile.size }, ..tile }
    };
    let rows =
        keyboard.rows(access.order()).into_iter().map(|row| row.into_iter().map(tile).collect());
    let sweep = if access.scan.keyboard_as_group { Sweep::Group } else { Sweep::Rows };
    Group { name: tr!(language, "access-keyboard"), sweep, rows: rows.collect() }
}

fn key_tile(key: Key, keyboard: Keyboard, language: Language) -> Tile {
    let tile = |label: &str, kind| Tile { size: 28, ..Tile::new(label, Action::Key(key), kind) };
    let drawn = |icon, name: &str| Tile {
        icon: Some(icon),
        name: name.into(),
        ..tile("", if key == Key::Char(' ') { TileKind::Key } else { TileKind::Command })
    };
    let page =
        |label, name: &str| Tile { name: name.into(), size: 19, ..tile(label, TileKind::Command) };
    match key {
        Key::Char(' ') => drawn(Icon::Space, tr!(language, "key-space")),
        Key::Char('\n') => drawn(Icon::Enter, tr!(language, "key-enter")),
        Key::Backspace => drawn(Icon::Backspace, tr!(language, "key-backspace")),
        Key::Left => drawn(Icon::Left, tr!(language, "key-left")),
        Key::Right => drawn(Icon::Right, tr!(language, "key-right")),
        Key::Shift => drawn(Icon::Shift, tr!(language, "key-shift")).on(keyboard.shift),
        Key::Group(None) => drawn(Icon::Left, tr!(language, "key-all-groups")),
        Key::Group(Some(group)) => {
            let signs =
                keyboard.group_signs(group).chars().filter(|&sign| sign != '\n' && sign != '⇄');
            let signs: Vec<String> = signs.map(|sign| keyboard.cased(sign).into()).collect();
            let (first, second) = signs.split_at(signs.len().div_ceil(2));
            let digits = if keyboard.group_signs(group).contains('⇄') { " 123" } else { "" };
            let label = format!("{}\n{}{digits}", first.join(" "), second.join(" "));
            Tile { name: label.replace('\n', " "), size: 32, ..tile(&label, TileKind::Key) }
        }
        Key::Page if keyboard.digits => page("abc", tr!(language, "key-letters")),
        Key::Page => page("123", tr!(language, "key-digits")),
        Key::Char(sign) => {
            let tile = tile(&keyboard.cased(sign).to_string(), TileKind::Key);
            Tile { name: mark_name(sign, language).map_or(tile.name.clone(), Into::into), ..tile }
        }
    }
}

/// A voice reads a mark alone as silence.
fn mark_name(mark: char, language: Language) -> Option<&'static str> {
    let name = match mark {
        '.' => tr!(language, "key-full-stop"),
        ',' => tr!(language, "key-comma"),
        '?' => tr!(language, "key-question-mark"),
        '!' => tr!(language, "key-exclamation-mark"),
        ':' => tr!(language, "key-colon"),
        ';' => tr!(language, "key-semicolon"),
        '-' => tr!(language, "key-hyphen"),
        '–' => tr!(language, "key-dash"),
        '_' => tr!(language, "key-underscore"),
        '\'' => tr!(language, "key-apostrophe"),
        '"' => tr!(language, "key-quotation-mark"),
        '„' => tr!(language, "key-opening-quote"),
        '“' => tr!(language, "key-closing-quote"),
        '(' => tr!(language, "key-opening-bracket"),
        ')' => tr!(language, "key-closing-bracket"),
        _ => return None,
    };
    Some(name)
}

/// With dwell, the corner holds the pause, and so this tile has to stop the voice.
pub fn speak(BoardState { editor, voice, settings, language, .. }: BoardState) -> Tile {
    let tile = if settings.access.method == Method::Dwell && voice.is_speaking() {
        Tile::command(tr!(language, "tile-stop"), Icon::Stop, Action::Stop)
    } else {
        Tile::command(tr!(language, "tile-speak"), Icon::Speak, Action::Speak)
            .enabled(!editor.message().text().trim().is_empty())
    };
    tile.of_kind(TileKind::Speech)
}

pub fn commands(state: BoardState) -> Vec<Tile> {
    let BoardState { editor, language, .. } = state;
    let tile = |label, icon, action: Action| Tile::command(label, icon, action);
    let has_text = !editor.message().text().is_empty();
    let undo = tile(tr!(language, "tile-undo"), Icon::Undo, MessageEdit::Undo.into())
        .enabled(editor.can_undo());
    let delete = MessageEdit::Delete(Motion::WordLeft).into();
    let delete = tile(tr!(language, "tile-delete-word"), Icon::Backspace, delete).enabled(has_text);
    let (undo, delete) = (undo.wider(0.15), delete.wider(0.25));
    let copy = copy(state);
    let finish = tile(tr!(language, "tile-finish"), Icon::Check, Action::Finish).enabled(has_text);
    let phrases = Action::Show(View::Phrases { category: 0, page: 0 });
    let phrases = tile(tr!(language, "tile-phrases"), Icon::Phrases, phrases);
    let key = Some(tr!(language, "key-insert"));
    let phrases = Tile { key, ..phrases.of_kind(TileKind::Speech).wider(0.15) };
    let edit = tile(tr!(language, "tile-edit"), Icon::Pencil, Action::Show(View::Editing));
    let edit = edit.enabled(has_text);
    let more = tile(tr!(language, "tile-more"), Icon::More, Action::Show(View::Menu)).wider(-0.15);
    match state.task {
        _ if state.edits_entry => vec![
            tile(tr!(language, "tile-store"), Icon::Check, Action::Finish)
                .of_kind(TileKind::Speech),
            undo,
            delete,
            edit,
            tile(tr!(language, "common-cancel"), Icon::Left, Action::EndEntry(false)).by_escape(),
        ],
        _ if state.floating.is_some() => {
            let leave = tile(tr!(language, "tile-large-window"), Icon::Left, Action::Float(false));
            let is_direct = state.settings.access.method == Method::Direct;
            let leave = if is_direct { leave.by_escape() } else { leave }.wider(0.35);
            let more = Tile { action: Some(Action::Show(View::FloatingMenu)), ..more };
            let finish = match state.floating.is_some_and(Floating::is_place_unseen) {
                true => tile(tr!(language, "tile-begin-here"), Icon::Play, Action::Finish),
                false => finish,
            };
            vec![speak(state), phrases, undo, delete, copy, finish.wider(0.15), more, leave]
        }
        Some(task) if task.paused => {
            let resume =
                tile(tr!(language, "tile-resume-task"), Icon::Play, Action::PauseTask(false));
            vec![speak(state), phrases, undo, delete, resume, finish, more]
        }
        Some(_) => vec![
            finish.of_kind(TileKind::Speech),
            undo,
            delete,
            tile(tr!(language, "tile-pause-task"), Icon::Pause, Action::PauseTask(true)),
            tile(tr!(language, "tile-end-task"), Icon::Stop, Action::StopTask),
        ],
        // Copying is on the page for editing too.
        None if state.settings.access.has_large_keys() => {
            [speak(state), phrases, undo, delete, edit, finish, more]
                .map(|tile| tile.wider(0.0))
                .into()
        }
        None => vec![speak(state), phrases, undo, delete, edit, copy, finish, more],
    }
}

pub fn repeat(voice: &Voice, language: Language) -> Tile {
    Tile::command(tr!(language, "tile-repeat"), Icon::Repeat, Action::Repeat)
        .enabled(voice.can_repeat())
}

pub fn copy(BoardState { editor, language, .. }: BoardState) -> Tile {
    if editor.has_copied() {
        return Tile::command(tr!(language, "tile-copied"), Icon::Check, MessageEdit::Copy);
    }
    Tile::command(tr!(language, "tile-copy"), Icon::Copy, MessageEdit::Copy)
        .enabled(!editor.message().text().is_empty())
}
