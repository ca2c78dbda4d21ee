//! A backup of AsTeRICS Grid (`.grd`): JSON with grids, their elements, and what each does.

use serde_json::Value;

use super::Collector;
use crate::phrases::open_board::BoardError;

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// Older versions have a string, and newer ones a string for each language. German wins.
fn translated(text: &Value) -> &str {
    let all = || {
        let all = text.as_object().into_iter().flatten();
        all.filter_map(|(language, text)| {
            Some((language, text.as_str().filter(|it| !it.is_empty())?))
        })
    };
    let best = all().find(|(language, _)| language.starts_with("de")).or_else(|| all().next());
    text.as_str().or(best.map(|(_, text)| text)).unwrap_or_default()
}

fn read_element(element: &Value, grid: &str, found: &mut Collector) -> Result<(), BoardError> {
    let actions = list(&element["actions"]);
    let action = |name: &str| actions.iter().find(|action| action["modelName"] == name);
    let label = translated(&element["label"]);
    let custom = action("GridActionSpeakCustom").map(|action| translated(&action["speakText"]));
    let custom = custom.filter(|text| !text.is_empty());
    let is_normal = element["type"].as_str().is_none_or(|kind| kind == "ELEMENT_TYPE_NORMAL");
    let opens_grid = action("GridActionNavigate").is_some();
    // A key of a keyboard speaks its letter.
    let says_label = (actions.is_empty() || action("GridActionSpeak").is_some())
        && !opens_grid
        && label.chars().count() != 1;
    if element["hidden"] == true {
        found.left_out.hidden += 1;
    } else if is_normal && (custom.is_some() || says_label) {
        found.left_out.images +=
            usize::from(["data", "url"].iter().any(|key| element["image"][key].is_string()));
        found.left_out.sounds += usize::from(action("GridActionAudio").is_some());
        found.add(grid, custom.unwrap_or(label), label)?;
    } else if !opens_grid {
        found.left_out.actions += 1;
    }
    Ok(())
}

pub(super) fn read(backup: &Value, found: &mut Collector) -> Result<(), BoardError> {
    let grids = backup["grids"].as_array().map_or(std::slice::from_ref(backup), Vec::as_slice);
    if !grids.iter().any(|grid| grid["gridElements"].is_array()) {
        return Err(BoardError::Foreign);
    }
    for grid in grids {
        let mut elements: Vec<&Value> = list(&grid["gridElements"]).iter().collect();
        elements.sort_by_key(|element| (element["y"].as_u64(), element["x"].as_u64()));
        let name = translated(&grid["label"]);
        elements.into_iter().try_for_each(|element| read_element(element, name, found))?;
    }
    Ok(())
}
