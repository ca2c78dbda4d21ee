//! The tiles behind "More": the menu itself, speed and size, forgetting, and practice.

use super::groups::{grid, rows};
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use super::writing;
use crate::access::{Group, Method};
use crate::action::{Action, MessageEdit, SettingChange, View};
use crate::guide::Guide;
use crate::number_setting::NumberSetting;
use crate::wording;

fn changing(label: &str, change: SettingChange) -> Tile {
    Tile::new(label, Action::Change(change), TileKind::Key)
}

pub fn menu(BoardState { editor, voice, settings, task, language, .. }: BoardState) -> Group<Tile> {
    let tile =
        |german, english, action| Tile::new(language.pick(german, english), action, TileKind::Key);
    let switch =
        |german, english, change, is_on| changing(language.pick(german, english), change).on(is_on);
    let has_text = !editor.message().text().trim().is_empty();
    let mut tiles = vec![
        tile("Groß zeigen", "Partner view", Action::Show(View::Partner)),
        tile("Frühere Nachrichten", "Earlier messages", Action::Show(View::Earlier { page: 0 })),
        tile("Tempo und Größe", "Speed and size", Action::Show(View::Adjust)),
        tile("Anleitung", "Guide", Action::Show(View::Guide(Guide::Typist))),
        tile("Verwerfen", "Discard", MessageEdit::Discard.into()).enabled(has_text),
        tile("Wort vergessen", "Forget a word", Action::Show(View::Forget))
            .enabled(!settings.private),
        tile("Als Satz merken", "Keep as a phrase", Action::KeepPhrase)
            .enabled(has_text && !settings.private),
        switch("Privat", "Private", SettingChange::Private, settings.private),
        match task {
            Some(_) => tile("Test beenden", "End task", Action::StopTask),
            None => tile("In andere Programme", "Into other programs", Action::Float(true)),
        },
        switch("Seitenleiste", "Side panel", SettingChange::Panel, !settings.looks.panel_folded),
        switch("Vollbild", "Full screen", SettingChange::FullScreen, settings.looks.full_screen),
    ];
    let shows_keyboard = !settings.access.hide_keyboard;
    tiles.extend(match settings.access.method {
        Method::Direct => {
            Some(switch("Tastatur", "Keyboard", SettingChange::Keyboard, shows_keyboard))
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
    rows(language.pick("Mehr", "More"), grid(tiles, (3, 4)))
}

/// A value between two tiles. Slower comes first, as it is wanted when time is short.
fn setting_row(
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
    let slower = (language.pick("Langsamer", "Slower"), 1);
    setting_row(state, setting, [slower, (language.pick("Schneller", "Faster"), -1)])
}

pub fn adjust(state: BoardState) -> Group<Tile> {
    let BoardState { voice, settings, language, .. } = state;
    let voice_row = |[less, name, more]: [&str; 3],
                     percent: u32,
                     change: fn(i32) -> SettingChange| {
        let caption = Tile::caption(format!("{name}: {}", language.percent(percent.into())));
        vec![changing(less, change(-1)), Tile { size: 19, ..caption }, changing(more, change(1))]
    };
    let labels = language.pick(
        ["Langsamer sprechen", "Sprechtempo", "Schneller sprechen"],
        ["Speak slower", "Speech rate", "Speak faster"],
    );
    let rate = voice_row(labels, voice.manner().rate, SettingChange::SpeechRate);
    let labels = language.pick(["Leiser", "Lautstärke", "Lauter"], ["Softer", "Volume", "Louder"]);
    let volume = voice_row(labels, voice.manner().volume, SettingChange::Volume);
    let smaller = (language.pick("Kleinere Schrift", "Smaller text"), -1);
    let text = setting_row(
        state,
        NumberSetting::TextSize,
        [smaller, (language.pick("Größere Schrift", "Larger text"), 1)],
    );
    let keys = wording::key_sizes(language).map(|(size, name)| {
        let label = format!("{}: {name}", language.pick("Tasten", "Keys"));
        changing(&label, SettingChange::KeySize(size)).on(size == settings.looks.key_size)
    });
    let themes = wording::themes(language).map(|(theme, name)| {
        changing(name, SettingChange::Theme(theme)).on(theme == settings.looks.theme)
    });
    let name = language.pick("Tempo und Größe", "Speed and size");
    rows(name, vec![speed_row(state), rate, volume, text, keys.into(), themes.into()])
}

pub fn forget(state: BoardState, back: Tile) -> (Group<Tile>, Group<Tile>, Vec<Tile>) {
    let BoardState { editor, language, .. } = state;
    let mut slots = writing::bar(state);
    for (slot, tile) in slots.rows.iter_mut().flatten().enumerate() {
        let word = editor.word_in(slot);
        tile.label = word.clone().unwrap_or_default();
        if let Some(word) = &word {
            tile.name = language.pick(format!("{word} vergessen"), format!("Forget {word}"));
        }
        (tile.action, tile.kind) = (word.map(Action::Forget), TileKind::Call);
    }
    let question = Tile::caption(language.pick(
        "Welches Wort soll nicht mehr vorgeschlagen werden?",
        "Which word is not to be offered again?",
    ));
    let remember = editor.last_forgotten().map(|word| {
        let label = language.pick(format!("„{word}“ zurückholen"), format!("Bring back “{word}”"));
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
    rows(state.language.pick("Ausprobieren", "Practice"), tiles)
}
