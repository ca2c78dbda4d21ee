//! The settings of a Piper voice, and the cutting of a text for it.

// These are private to the program, which a fuzzer would have to build with its whole window.
#[expect(dead_code, reason = "only the program runs a voice")]
#[path = "../../src/platform/speech/piper/config.rs"]
mod config;
#[path = "../../src/platform/speech/piper/sentences.rs"]
mod sentences;

use self::config::PiperConfig;
use super::{Target, folder_with};

const SEED: &str = r#"„Ja“, sagt sie – aɪn Ei. Öl?
{"audio":{"sample_rate":22050},"espeak":{"voice":"de"},"phoneme_type":"espeak",
"inference":{"noise_scale":0.6,"length_scale":1,"noise_w":0.8},"vowel_clusters":[["a","ɪ"]],
"phoneme_id_map":{"_":[0],"^":[1],"$":[2],"a":[3],"aɪ":[4,5]}}"#;

/// The first line is the text, and the rest the file.
pub(super) const PIPER: Target = Target { name: "piper", feed, seeds: || vec![SEED.into()] };

fn feed(input: &[u8]) {
    let mut parts = input.splitn(2, |&byte| byte == b'\n');
    let text = String::from_utf8_lossy(parts.next().unwrap());
    let pieces = sentences::sentences(&text);
    assert!(pieces.iter().flat_map(|it| it.split_whitespace()).eq(text.split_whitespace()));

    let folder = folder_with([("config.json", parts.next().unwrap_or_default())]);
    if let Some(config) = PiperConfig::read(&folder.path().join("config.json")) {
        config.ids(&text);
    }
}
