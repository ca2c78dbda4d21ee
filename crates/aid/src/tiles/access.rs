//! The tiles with which the typist chooses their access and their voice.

use super::groups::{Parts, rows};
use super::menu::{changing, setting_row};
use super::phrases::{PHRASES, onward, page_of};
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use crate::access::Method;
use crate::action::{Action, SettingChange, View};
use crate::locale::tr;
use crate::number_setting::NumberSetting;
use crate::wording;

fn number_row(state: BoardState, setting: NumberSetting) -> Vec<Tile> {
    let (language, name) = (state.language, setting.name(state.language));
    let (less, more) = (tr!(language, "tile-less"), tr!(language, "tile-more-of"));
    let named = |tile: Tile| match tile.kind {
        TileKind::Bare => tile.wider(1.0),
        _ => Tile { name: format!("{name}: {}", tile.label), ..tile },
    };
    setting_row(state, setting, [(less, -1), (more, 1)]).into_iter().map(named).collect()
}

/// Whoever can reach the first of these has shown that a change of access works for them.
pub fn way_back(state: BoardState, back: Tile) -> Vec<Tile> {
    if !state.on_trial {
        return vec![back];
    }
    vec![
        Tile::command(tr!(state.language, "tile-keep"), Icon::Check, Action::EndTrial(true))
            .of_kind(TileKind::Speech),
        Tile::command(tr!(state.language, "tile-as-before"), Icon::Undo, Action::EndTrial(false)),
    ]
}

pub fn access(state: BoardState, back: Tile) -> Parts {
    let (access, language) = (&state.settings.access, state.language);
    let methods = wording::methods(language).map(|(method, name)| {
        changing(name, SettingChange::Method(method)).on(method == access.method)
    });
    let orders = wording::orders(language).map(|(order, name)| {
        changing(name, SettingChange::Order(order)).on(order == access.order())
    });
    let mut tiles = vec![methods.into(), orders.into(), number_row(state, NumberSetting::Slots)];
    if access.method == Method::Scan {
        let scan = &access.scan;
        let switches = |label, two| {
            changing(label, SettingChange::TwoSwitches(two)).on(scan.two_switches == two)
        };
        tiles.push(vec![
            switches(tr!(language, "access-one-switch"), false),
            switches(tr!(language, "access-two-switches"), true),
        ]);
        tiles.push(vec![
            changing(tr!(language, "access-speak-steps"), SettingChange::SpokenCues)
                .on(scan.spoken_cues),
            changing(tr!(language, "access-keyboard-as-whole"), SettingChange::KeyboardAsGroup)
                .on(scan.keyboard_as_group),
        ]);
    }
    let mut commands = way_back(state, back);
    let timing = Action::Show(View::Timing);
    commands.push(Tile::command(tr!(language, "tile-timing"), Icon::Right, timing));
    (rows(tr!(language, "tile-access"), tiles), rows("", Vec::new()), commands)
}

pub fn timing(state: BoardState, back: Tile) -> Parts {
    use NumberSetting::*;
    let access = &state.settings.access;
    let settings: &[NumberSetting] = match access.method {
        Method::Scan if access.scan.two_switches => &[CallHold, Hold, Pause],
        Method::Scan => &[CallHold, Hold, Pause, FirstStep, BarStep, Rounds],
        Method::Dwell => &[DwellTime, Grace, Pause],
        Method::Direct => &[Hold, Pause],
    };
    let tiles = settings.iter().map(|&setting| number_row(state, setting)).collect();
    (rows(tr!(state.language, "tile-timing"), tiles), rows("", Vec::new()), way_back(state, back))
}

pub fn voices(state: BoardState, page: usize, back: Tile) -> Parts {
    let BoardState { voice, language, .. } = state;
    let voices = voice.speaker().voices();
    let list = voices.unwrap_or_default();
    let chosen = list.iter().position(|choice| Some(&choice.id) == voice.manner().voice.as_ref());
    let tiles = list.iter().enumerate().map(|(index, choice)| {
        Tile::new(&choice.name, Action::ChooseVoice(choice.id.clone()), TileKind::Key)
            .on(index == chosen.unwrap_or(0))
    });
    let (mut tiles, next) = page_of(tiles, PHRASES, page);
    if voices.is_some_and(<[_]>::is_empty) {
        tiles[1] = vec![Tile::caption(tr!(language, "tile-no-voices"))];
    }
    let next = onward(tr!(language, "tile-next-page"), next.map(|page| View::Voices { page }));
    (rows(tr!(language, "tile-voice"), tiles), rows("", Vec::new()), vec![back, next])
}
