//! One board's buttons as phrases. Files in use stray from the specification, so a field of
//! the wrong type counts as missing.

use rustc_hash::FxHashMap;
use serde_json::Value;

use super::sounds::BoardSounds;
use super::{ABBREVIATIONS, BoardError, CATEGORY, LONGEST_TEXT, LeftOut, MOST_ENTRIES};
use crate::phrases::{Abbreviation, Category, Phrase, Phrasebook, tidy};

/// JSON values in one board. Each takes far more memory than its few bytes in the file.
const MOST_VALUES: usize = 2_000_000;

pub(super) struct ParsedBoard {
    pub id: Option<String>,
    pub content: Phrasebook,
    /// The path and the id of each board that a button opens.
    pub links: Vec<(Option<String>, Option<String>)>,
}

pub(in crate::phrases) fn parse(bytes: &[u8]) -> Result<Value, BoardError> {
    if bytes.iter().filter(|byte| matches!(byte, b',' | b'[' | b'{')).count() > MOST_VALUES {
        return Err(BoardError::TooManyEntries);
    }
    // A byte-order mark overrules UTF-8.
    let (text, _, is_malformed) = encoding_rs::UTF_8.decode(bytes);
    if !text.trim_start().starts_with('{') {
        return Err(BoardError::Foreign);
    }
    let value = serde_json::from_str(&text).map_err(|_| BoardError::Damaged)?;
    if is_malformed { Err(BoardError::Encoding) } else { Ok(value) }
}

/// Some programs write ids and labels as numbers, and some write 1 as 1.0.
pub(super) fn text_of(value: &Value) -> Option<String> {
    match value {
        Value::String(text) if text.chars().nth(LONGEST_TEXT).is_none() => Some(text.clone()),
        Value::Number(number) if number.is_f64() => Some(number.as_f64()?.to_string()),
        Value::Number(number) => Some(number.to_string()),
        _ => None,
    }
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn is_set(value: &Value) -> bool {
    !(value.is_null() || value == "" || value == false)
}

/// Row by row as in the grid, and then the buttons that it leaves out.
fn buttons_in_order(board: &Value) -> Vec<&Value> {
    let mut places = FxHashMap::default();
    let cells = list(&board["grid"]["order"]).iter().flat_map(list).filter_map(text_of);
    for (place, id) in cells.enumerate() {
        places.entry(id).or_insert(place);
    }
    let place = |button: &&Value| places.get(&text_of(&button["id"])?).copied();
    let mut buttons: Vec<_> = list(&board["buttons"]).iter().collect();
    buttons.sort_by_cached_key(|button| place(button).unwrap_or(usize::MAX));
    buttons
}

/// The board's string lists, the German ones before that of its own language.
fn translations(board: &Value) -> Vec<&Value> {
    let all = board["strings"].as_object().into_iter().flatten();
    let german = all.filter(|(locale, _)| locale.split(['-', '_']).next() == Some("de"));
    let own = board["locale"].as_str().map(|locale| &board["strings"][locale]);
    german.map(|(_, strings)| strings).take(1).chain(own).collect()
}

/// `unnamed` names the category if the board has no name.
pub(super) fn read(
    board: &Value,
    unnamed: &str,
    sounds: &mut BoardSounds,
    left_out: &mut LeftOut,
) -> Result<ParsedBoard, BoardError> {
    let is_board = board["format"].as_str().is_none_or(|format| format.starts_with("open-board-"));
    if !is_board || !board["buttons"].is_array() {
        return Err(BoardError::Foreign);
    }
    if list(&board["buttons"]).len() > MOST_ENTRIES {
        return Err(BoardError::TooManyEntries);
    }
    let translations = translations(board);
    let words = |value: &Value| {
        let key = text_of(value)?;
        let translated = translations.iter().find_map(|strings| text_of(&strings[&key]));
        Some(tidy(&translated.unwrap_or(key))).filter(|words| !words.is_empty())
    };
    let name = words(&board["name"]).unwrap_or_else(|| tidy(unnamed));
    let (mut content, mut links) = (Phrasebook::empty(), Vec::new());
    let listed = list(&board["sounds"]).iter();
    let listed: FxHashMap<_, _> = listed.map(|sound| (text_of(&sound["id"]), sound)).collect();
    let mut known = FxHashMap::default();
    for button in buttons_in_order(board) {
        if is_set(&button["hidden"]) {
            left_out.hidden += 1;
            continue;
        }
        let has = |field: &str| is_set(&button[field]);
        let acts = has("action") || !list(&button["actions"]).is_empty();
        left_out.images += usize::from(has("image_id"));
        left_out.sounds += usize::from(has("sound_id"));
        left_out.colours += usize::from(has("background_color") || has("border_color"));
        left_out.actions += usize::from(acts);
        let link = button["load_board"].as_object().filter(|link| !link.is_empty());
        let field = |name| link?.get(name).and_then(text_of);
        links.extend(link.map(|_| (field("path"), field("id"))));

        // The label of a button that acts or links names what it does, and is not said.
        let does_more = acts || link.is_some();
        let spells = button["action"].as_str().is_some_and(|action| action.starts_with('+'));
        let label = words(&button["label"]);
        let has_own_words =
            button["vocalization"].as_str().is_some_and(|text| !text.trim().is_empty());
        let text = match has_own_words {
            true => words(&button["vocalization"]).filter(|_| !spells),
            false => label.clone().filter(|_| !does_more),
        };
        let Some(text) = text else {
            left_out.wordless += usize::from(!does_more);
            continue;
        };
        let recording = text_of(&button["sound_id"]).filter(|_| has("sound_id")).and_then(|id| {
            let sound = listed.get(&Some(id.clone())).copied().unwrap_or(&Value::Null);
            sounds.recording(id, sound, &mut known)
        });
        left_out.sounds -= usize::from(recording.is_some());
        let recording = recording.unwrap_or_default();
        let phrase = Phrase { recording, ..Phrase::new(&text, &label.unwrap_or_default()) };
        let name = words(&button[CATEGORY]).unwrap_or_else(|| name.clone());
        match content.categories.last_mut() {
            Some(last) if last.name == name => last.phrases.push(phrase),
            _ => content.categories.push(Category { name, phrases: vec![phrase] }),
        }
    }
    for entry in list(&board[ABBREVIATIONS]) {
        let part = |name: &str| text_of(&entry[name]).unwrap_or_default();
        let entry =
            Some(Abbreviation::new(&part("short"), &part("long"))).filter(Abbreviation::is_usable);
        left_out.wordless += usize::from(entry.is_none());
        content.abbreviations.extend(entry);
    }
    Ok(ParsedBoard { id: text_of(&board["id"]), content, links })
}
