//! One record of the journals and the statistics: the CRC-32 of its JSON in hexadecimal, a space,
//! and that JSON.

use serde::de::DeserializeOwned;

/// The checksum at the start of a line.
pub(super) type Checksum = [u8; 8];

pub fn encode(json: &str) -> String {
    format!("{:08x} {json}\n", crc32fast::hash(json.as_bytes()))
}

/// None if the line, given without its end, is damaged or holds something else.
pub fn decode<T: DeserializeOwned>(line: &str) -> Option<T> {
    let (checksum, json) = line.split_once(' ')?;
    let is_sound = u32::from_str_radix(checksum, 16) == Ok(crc32fast::hash(json.as_bytes()));
    is_sound.then(|| serde_json::from_str(json).ok())?
}
