//! A Piper voice that is small enough to build in a test. Its "sound" is the phoneme ids that it
//! is given, over and over, so a test can read them back.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

/// The id of a phoneme is its place here.
pub const PHONEMES: &str = "_^$ !,.:;?abcdefhijklmnoprstuvwxyzøŋœɐɑɒɔəɛɜɡɪɹɾʃʊʌʏʒˈˌː\u{327}\u{303}";
pub const REPEATS: usize = 100;
/// One that none of the system's voices has.
pub const SAMPLE_RATE: u32 = 16_000;

fn varint(mut number: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    while number > 0x7f {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
    bytes
}

/// The two kinds of field in Protocol Buffers that a model needs. The numbers are `onnx.proto`'s.
fn number(field: usize, value: usize) -> Vec<u8> {
    [varint(field << 3), varint(value)].concat()
}

fn bytes(field: usize, value: impl AsRef<[u8]>) -> Vec<u8> {
    [&varint(field << 3 | 2), &varint(value.as_ref().len()), value.as_ref()].concat()
}

fn model() -> Vec<u8> {
    let (float, int64) = (1, 7);
    let value = |field, name, kind| {
        bytes(field, [bytes(1, name), bytes(2, bytes(1, number(1, kind)))].concat())
    };
    let to_float = bytes(5, [bytes(1, "to"), number(3, float), number(20, 2)].concat());
    let repeats = [1, REPEATS as u64].map(u64::to_le_bytes).concat();
    let graph = [
        bytes(1, [bytes(1, "input"), bytes(2, "ids"), bytes(4, "Cast"), to_float].concat()),
        bytes(
            1,
            [bytes(1, "ids"), bytes(1, "repeats"), bytes(2, "output"), bytes(4, "Tile")].concat(),
        ),
        bytes(5, [number(1, 2), number(2, int64), bytes(8, "repeats"), bytes(9, repeats)].concat()),
        value(11, "input", int64),
        value(11, "input_lengths", int64),
        value(11, "scales", float),
        value(12, "output", float),
    ];
    [number(1, 8), bytes(8, number(2, 15)), bytes(7, graph.concat())].concat()
}

/// Returns the file of the model.
pub fn write(folder: &Path) -> PathBuf {
    let ids = PHONEMES.chars().enumerate().map(|(id, it)| (it.to_string(), json!([id])));
    let config = json!({
        "audio": { "sample_rate": SAMPLE_RATE },
        "espeak": { "voice": "de" },
        "phoneme_id_map": ids.collect::<serde_json::Map<_, _>>(),
    });
    let file = folder.join("de_DE-winzig-low.onnx");
    fs::create_dir_all(folder).unwrap();
    fs::write(&file, model()).unwrap();
    fs::write(file.with_added_extension("json"), config.to_string()).unwrap();
    file
}
