//! The sounds that the buttons of a board play.

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use rustc_hash::FxHashMap;
use serde_json::Value;

use crate::phrases::NewRecordings;

/// Reads a file of the package by the id of a sound, and by its path if it names one.
pub(super) type ReadSound<'a> = &'a mut dyn FnMut(&str, Option<&str>) -> Option<Vec<u8>>;

pub(super) struct BoardSounds<'a> {
    pub recordings: &'a mut NewRecordings,
    pub read: ReadSound<'a>,
}

/// The content of `data:audio/mp3;base64,…`.
fn embedded(address: &str) -> Option<Vec<u8>> {
    let (_, data) = address.strip_prefix("data:")?.split_once(";base64,")?;
    let lenient =
        GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent);
    let data: String = data.split_ascii_whitespace().collect();
    GeneralPurpose::new(&base64::alphabet::STANDARD, lenient).decode(data).ok()
}

pub(super) fn data_address(media_type: &str, bytes: &[u8]) -> String {
    format!("data:{media_type};base64,{}", base64::prelude::BASE64_STANDARD.encode(bytes))
}

impl BoardSounds<'_> {
    /// The name of the recording. A sound that only has an address on the web has none.
    /// `known` keeps a sound from being decoded for each of its buttons.
    pub fn recording(
        &mut self,
        id: String,
        sound: &Value,
        known: &mut FxHashMap<String, Option<String>>,
    ) -> Option<String> {
        let load = |id: &String| {
            let data = ["data", "url"].iter().find_map(|field| embedded(sound[field].as_str()?));
            let bytes = data.or_else(|| (self.read)(id, sound["path"].as_str()))?;
            self.recordings.add(bytes).ok()
        };
        known.entry(id).or_insert_with_key(load).clone()
    }
}
