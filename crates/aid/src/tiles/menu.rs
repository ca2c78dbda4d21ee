//! The tiles behind "More": the menu itself, speed and size, forgetting, and practice.

use super::groups::{grid, rows};
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use super::writing;
use crate::access::{Group, Method};
use crate::action::{Action, MessageEdit, SettingChange, View};
use crate::floating::DesktopRights;
use crate::guide::Guide;
use crate::locale::tr;
use crate::number_setting::NumberSetting;
use crate::wording;

pub fn changing(label: &str, change: SettingChange) -> Tile {
    Tile::new(label, Action::Change(change), TileKind::Key)
}

pub fn menu(state: BoardState) -> Group<Tile> {
    let BoardState { editor, voice, settings, task, desktop, language, .. } = state;
    let tile = |label, action| Tile::new(label, action, TileKind::Key);
    let switch = |label, change, is_on| changing(label, change).on(is_on);
    let has_text = !editor.message().text().trim().is_empty();
    let mut tiles = vec![
        tile(tr!(language, "tile-partner"), Action::Show(View::Partner)),
        tile(tr!(language, "tile-earlier"), Action::Show(View::Earlier { page: 0 })),
        tile(tr!(language, "tile-adjust"), Action::Show(View::Adjust)),
        tile(tr!(language, "panel-guide"), Action::Show(View::Guide(Guide::Typist))),
        tile(tr!(language, "tile-discard"), MessageEdit::Discard.into()).enabled(has_text),
        tile(tr!(language, "tile-forget"), Action::Show(View::Forget)).enabled(!settings.private),
        tile(tr!(language, "tile-keep-phrase"), Action::KeepPhrase)
            .enabled(has_text && !settings.private),
        switch(tr!(language, "tile-private"), SettingChange::Private, settings.private),
    ];
    tiles.extend(match (task, desktop) {
        (Some(_), _) => Some(tile(tr!(language, "tile-end-task"), Action::StopTask)),
        (None, DesktopRights::All) => Some(tile(tr!(language, "tile-float"), Action::Float(true))),
        (None, DesktopRights::NoTyping) => {
            Some(tile(tr!(language, "tile-small-window"), Action::Float(true)))
        }
        (None, DesktopRights::Few) => None,
    });
    tiles.extend([
        switch(tr!(language, "tile-panel"), SettingChange::Panel, !settings.looks.panel_folded),
        switch(
            tr!(language, "tile-full-screen"),
            SettingChange::FullScreen,
            settings.looks.full_screen,
        ),
        tile(tr!(language, "tile-speak-all"), Action::SpeakAll).enabled(has_text),
        tile(tr!(language, "tile-voice"), Action::Show(View::Voices { page: 0 })),
        tile(tr!(language, "tile-access"), Action::Show(View::Access)),
        tile(tr!(language, "tile-abbreviations"), Action::Show(View::Abbreviations { page: 0 })),
    ]);
    let shows_keyboard = !settings.access.hide_keyboard;
    tiles.extend(match settings.access.method {
        Method::Direct => {
            Some(switch(tr!(language, "tile-keyboard"), SettingChange::Keyboard, shows_keyboard))
        }
        // The pause has its place in the corner.
        Method::Dwell => Some(Tile {
            icon: None,
            size: 22,
            kind: TileKind::Key,
            ..writing::repeat(voice, language)
        }),
        Method::Scan => None,
    });
    rows(tr!(language, "tile-more"), grid(tiles, (4, 4)))
}

/// A value between two tiles. Slower comes first, as it is wanted when time is short.
pub fn setting_row(
    state: BoardState,
    setting: NumberSetting,
    [first, second]: [(&str, i32); 2],
) -> Vec<Tile> {
    let value = *setting.value(&mut state.settings.clone());
    let tile = |(label, turns)| {
        let mut turned = state.settings.clone();
        setting.turn(&mut turned, turns);
        changing(label, SettingChange::Turn(setting, turns)).enabled(turned != *state.settings)
    };
    let caption =
        format!("{}: {}", setting.name(state.language), setting.written(value, state.language));
    vec![tile(first), Tile { size: 19, ..Tile::caption(caption) }, tile(second)]
}

fn speed_row(state: BoardState) -> Vec<Tile> {
    let (access, language) = (&state.settings.access, state.language);
    let setting = match access.method {
        Method::Scan if !access.scan.two_switches => NumberSetting::Step,
        Method::Dwell => NumberSetting::DwellTime,
        Method::Scan | Method::Direct => NumberSetting::Pause,
    };
    let slower = (tr!(language, "tile-slower"), 1);
    setting_row(state, setting, [slower, (tr!(language, "tile-faster"), -1)])
}

pub fn adjust(state: BoardState) -> Group<Tile> {
    let BoardState { voice, settings, language, .. } = state;
    let voice_row = |[less, name, more]: [&str; 3],
                     percent: u32,
                     change: fn(i32) -> SettingChange| {
        let caption = Tile::caption(format!("{name}: {}", language.percent(percent.into())));
        vec![changing(less, change(-1)), Tile { size: 19, ..caption }, changing(more, change(1))]
    };
    let labels = [
        tr!(language, "tile-speak-slower"),
        tr!(language, "tile-speech-rate"),
        tr!(language, "tile-speak-faster"),
    ];
    let rate = voice_row(labels, voice.manner().rate, SettingChange::SpeechRate);
    let labels =
        [tr!(language, "tile-softer"), tr!(language, "tile-volume"), tr!(language, "tile-louder")];
    let volume = voice_row(labels, voice.manner().volume, SettingChange::Volume);
    let smaller = (tr!(language, "tile-smaller-text"), -1);
    let text = setting_row(
        state,
        NumberSetting::TextSize,
        [smaller, (tr!(language, "tile-larger-text"), 1)],
    );
    let keys = wording::key_sizes(language).map(|(size, name)| {
        let label = tr!(language, "tile-key-size", name);
        changing(&label, SettingChange::KeySize(size)).on(size == settings.looks.key_size)
    });
    let themes = wording::themes(language).map(|(theme, name)| {
        changing(name, SettingChange::Theme(theme)).on(theme == settings.looks.theme)
    });
    let name = tr!(language, "tile-adjust");
    rows(name, vec![speed_row(state), rate, volume, text, keys.into(), themes.into()])
}

pub fn forget(state: BoardState, back: Tile) -> (Group<Tile>, Group<Tile>, Vec<Tile>) {
    let BoardState { editor, language, .. } = state;
    let mut slots = writing::bar(state);
    for (slot, tile) in slots.rows.iter_mut().flatten().enumerate() {
        let word = editor.bar().word_in(slot);
        if word.as_ref() != Some(&tile.label) {
            (tile.label, tile.shared_start) = (word.clone().unwrap_or_default(), 0);
        }
        if let Some(word) = &word {
            tile.name = tr!(language, "tile-forget-word", word);
        }
        (tile.action, tile.kind) = (word.map(Action::Forget), TileKind::Call);
    }
    let question = Tile::caption(tr!(language, "tile-forget-question"));
    let remember = editor.last_forgotten().map(|word| {
        let label = tr!(language, "tile-bring-back", word);
        Tile::command(&label, Icon::Undo, Action::Remember)
    });
    (slots, rows("", vec![vec![question]]), [back].into_iter().chain(remember).collect())
}

pub fn practice(state: BoardState, hit: Option<u8>) -> Group<Tile> {
    let targets = (1..=8).map(|number| {
        let tile = Tile::new(
            number.to_string(),
            Action::Show(View::Practice(Some(number))),
            TileKind::Word,
        );
        Tile { size: 32, ..tile }.on(hit == Some(number))
    });
    let verdict = wording::verdict(state.verdict, state.settings.access.tremor, state.language);
    let mut tiles = grid(targets, (2, 4));
    tiles.extend([vec![Tile::caption(verdict)], speed_row(state)]);
    rows(tr!(state.language, "group-practice"), tiles)
}
