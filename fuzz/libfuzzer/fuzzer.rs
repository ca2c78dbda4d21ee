//! Hands libFuzzer's inputs to the target that has this program's name.
#![no_main]

use std::path::Path;
use std::sync::LazyLock;
use std::{fs, panic};

use fuzz_targets::{TARGETS, Target};

const NAME: &str = env!("CARGO_BIN_NAME");
static TARGET: LazyLock<&Target> =
    LazyLock::new(|| TARGETS.iter().find(|target| target.name == NAME).expect(NAME));

fn prepare() {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(NAME);
    fs::create_dir_all(&corpus).unwrap();
    let seeds = (TARGET.seeds)();
    for (number, seed) in seeds.iter().enumerate() {
        fs::write(corpus.join(format!("seed-{number}")), seed).unwrap();
    }

    // On first use, the readers of documents install a hook that would hide their panics.
    let abort = panic::take_hook();
    (TARGET.feed)(&seeds[0]);
    panic::set_hook(Box::new(move |panic| {
        // A panic in another crate counts only if it gets past our guard, where libFuzzer sees it.
        match panic.location() {
            Some(place) if place.file().contains("registry") => eprintln!("{panic}"),
            _ => abort(panic),
        }
    }));
}

libfuzzer_sys::fuzz_target!(init: prepare(), |input: &[u8]| (TARGET.feed)(input));
