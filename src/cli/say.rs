//! `wortflink say`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use aid::phrases::{PHRASES, Phrasebook, RecordedPhrases};
use aid::profile::{look_at_file, trained_model};
use aid::speech::{Passage, VOICE_SETTINGS, VoiceSettings, passages};
use language::model::Model;

use super::options::open_model;
use super::{Failure, warn};

#[derive(clap::Args)]
pub(super) struct Args {
    /// What is said
    #[arg(allow_hyphen_values = true, required_unless_present = "list_voices")]
    text: Option<String>,
    /// Use this profile's voice, pronunciations and recordings; it is not changed
    #[arg(long, value_name = "DIR")]
    profile: Option<PathBuf>,
    /// A voice by its name or id, or the .onnx file of a Piper voice
    #[arg(long, value_name = "NAME")]
    voice: Option<String>,
    /// Look for Piper voices here, instead of in the profile's folder of voices
    #[arg(long, value_name = "DIR")]
    voice_folder: Option<PathBuf>,
    /// Write a WAV file instead of speaking
    #[arg(long, value_name = "FILE.wav")]
    output: Option<PathBuf>,
    /// Only print the text that the voice would be given
    #[arg(long)]
    words: bool,
    /// Only print the name and the id of each voice
    #[arg(long, conflicts_with_all = ["words", "output"])]
    list_voices: bool,
}

#[cfg(feature = "window")]
fn speak(args: &Args, settings: VoiceSettings, passages: Vec<Passage>) -> Result<(), Failure> {
    let (voice, output) = (args.voice.as_deref(), args.output.as_deref());
    let delivery = super::say_aloud::Delivery { voice, output, lists_voices: args.list_voices };
    super::say_aloud::speak(delivery, settings, passages)
}

#[cfg(not(feature = "window"))]
fn speak(_: &Args, _: VoiceSettings, _: Vec<Passage>) -> Result<(), Failure> {
    Err("this build has no voices. Use --words, or build with the default features.".into())
}

/// As in the window, a damaged file costs only what it holds.
fn stored<T: Default + serde::de::DeserializeOwned>(profile: Option<&Path>, name: &str) -> T {
    profile.and_then(|folder| look_at_file(folder, name).map_err(warn).ok()).unwrap_or_default()
}

pub(super) fn run(args: Args, model: Option<&Path>, profile: Option<&Path>) -> Result<(), Failure> {
    let profile = args.profile.as_deref().or(profile);
    let trained = profile.filter(|_| model.is_none()).and_then(trained_model);
    let trained = trained.and_then(|file| Model::open(&file).map_err(warn).ok());
    let model = trained.map_or_else(|| open_model(model), Ok)?;
    let mut settings: VoiceSettings = stored(profile, VOICE_SETTINGS);
    settings.voice_folder = args.voice_folder.clone().or(settings.voice_folder);
    let recordings = RecordedPhrases::new(&stored::<Phrasebook>(profile, PHRASES), profile);
    let text = args.text.as_deref().unwrap_or_default();
    let passages = passages(text, &recordings, &settings.pronunciations, Some(&model));
    if args.words {
        let words: Vec<_> = passages.iter().map(|passage| &*passage.words).collect();
        return Ok(writeln!(io::stdout(), "{}", words.join(" "))?);
    }
    speak(&args, settings, passages)
}
