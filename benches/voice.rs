//! How fast a Piper voice loads and speaks, and the memory that it takes.
//!
//!     cargo bench --bench voice -- FILE.onnx
//!
//! The sentences are English, as no German voice was at hand. The figures end where the sound is
//! handed to the player.

// The program's own code, which the library does not export.
#[path = "../src/platform/speech/piper"]
mod piper {
    pub mod config;
    pub mod phonemes;
    pub mod sentences;
    pub mod voice;
}

use std::fs;
use std::path::PathBuf;
use std::time::Instant;

use piper::sentences::sentences;
use piper::voice::PiperVoice;

const ROUNDS: usize = 9;
const TEXTS: [(&str, &str); 3] = [
    ("one word", "Yes."),
    ("short sentence", "I would like a cup of tea."),
    (
        "long message",
        "My back has been hurting since this morning, so please turn me onto my left side. \
         After that I would like to rest for an hour. Could you call my daughter in the meantime?",
    ),
];

/// Of this process and the espeak-ng that it has run. Linux only, in ticks of 10 ms.
fn cpu_seconds() -> f64 {
    let stat = fs::read_to_string("/proc/self/stat").unwrap_or_default();
    let ticks = stat.rsplit(") ").next().unwrap_or_default().split(' ').skip(11).take(4);
    ticks.flat_map(str::parse::<f64>).sum::<f64>() / 100.0
}

fn memory(field: &str) -> String {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let line = status.lines().find_map(|line| line.strip_prefix(field));
    let kibibytes = line.and_then(|line| line.split_whitespace().next()?.parse::<u64>().ok());
    kibibytes.map_or("unknown".to_owned(), |size| format!("{} MiB", size >> 10))
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn main() {
    let Some(file) = std::env::args().skip(1).find(|it| !it.starts_with('-')).map(PathBuf::from)
    else {
        return println!("Name a Piper voice: cargo bench --bench voice -- FILE.onnx");
    };
    let start = Instant::now();
    let voice = PiperVoice::load(&file).expect("the voice can be loaded");
    let (wall, cpu) = (start.elapsed().as_secs_f64(), cpu_seconds());
    println!("loading: {wall:.2} s, {cpu:.2} s of CPU, {} resident", memory("VmRSS:"));
    println!(
        "| text | first sound | real-time factor | CPU for a second of sound |\n|---|---|---|---|"
    );
    for (name, text) in TEXTS {
        let (mut firsts, mut factors, mut all_sound, cpu) = (vec![], vec![], 0.0, cpu_seconds());
        for _ in 0..ROUNDS {
            let (start, mut first, mut sound) = (Instant::now(), None, 0.0);
            for sentence in sentences(text) {
                sound += voice.say(&sentence, 100).expect("the voice speaks").seconds();
                first.get_or_insert(start.elapsed().as_secs_f64());
            }
            firsts.extend(first);
            factors.push(start.elapsed().as_secs_f64() / sound);
            all_sound += sound;
        }
        let (first, factor) = (1000.0 * median(firsts), median(factors));
        let cpu = (cpu_seconds() - cpu) / all_sound;
        println!("| {name} | {first:.0} ms | {factor:.3} | {cpu:.3} s |");
    }
    println!("peak memory: {}", memory("VmHWM:"));
}
