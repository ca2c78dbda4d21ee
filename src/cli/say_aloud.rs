//! The part of `wortflink say` that needs voices.

use std::io::{self, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use aid::locale::Language;
use aid::speech::{
    Connect, Fallback, Manner, Passage, Speaker, SpeechError, VoiceChoice, VoiceSettings,
    fallback_notice, piper_file, piper_voice, render, speech_error, with_piper_voices,
};
use aid::task::no_wake;

use super::{Failure, warn};
use crate::platform::speech::installed;

const GLANCE: Duration = Duration::from_millis(5);

/// What is to be done with the passages.
pub(super) struct Delivery<'a> {
    pub voice: Option<&'a str>,
    pub output: Option<&'a Path>,
    pub lists_voices: bool,
}

fn explain(error: SpeechError) -> Failure {
    let (title, remedy) = speech_error(error, Language::English);
    let other_way = if error == SpeechError::NoSound { " Or use --output FILE.wav." } else { "" };
    format!("{title}. {remedy}{other_way}").into()
}

fn tell(fallback: &Fallback) {
    let (title, details) = fallback_notice(fallback, Language::English);
    warn(format_args!("{title}. {details}"));
}

fn voices(connect: &Connect, folder: Option<&Path>) -> Vec<VoiceChoice> {
    with_piper_voices(connect().map(|mut engine| engine.voices()).unwrap_or_default(), folder)
}

/// The id for a file, an id, a name, or a part of a name.
fn find_voice(wanted: &str, listed: impl FnOnce() -> Vec<VoiceChoice>) -> Option<String> {
    let in_file = piper_voice(piper_file(wanted).unwrap_or(Path::new(wanted)));
    if in_file.is_some() && Path::new(wanted).is_file() {
        return in_file.map(|voice| voice.id);
    }
    let (listed, small) = (listed(), wanted.to_lowercase());
    let is_named = |voice: &&VoiceChoice| {
        let file = piper_file(&voice.id).map(|file| [file.file_stem(), file.file_name()]);
        voice.id == wanted
            || voice.name.to_lowercase() == small
            || file.is_some_and(|names| names.contains(&Some(wanted.as_ref())))
    };
    let in_part = || listed.iter().find(|voice| voice.name.to_lowercase().contains(&small));
    listed.iter().find(is_named).or_else(in_part).or(in_file.as_ref()).map(|voice| voice.id.clone())
}

fn write(
    connect: &Connect,
    passages: &[Passage],
    manner: &Manner,
    file: &Path,
) -> Result<(), Failure> {
    let mut engine = connect().map_err(explain)?;
    let (sound, fallbacks) = render(passages, manner, &mut *engine).map_err(explain)?;
    fallbacks.iter().for_each(tell);
    sound.to_wav().and_then(|wav| std::fs::write(file, wav)).map_err(|error| {
        let remedy = "Choose a file in a folder that exists, may be written to and has room.";
        format!("cannot write {}: {error}. {remedy}", file.display()).into()
    })
}

fn play(connect: Connect, passages: Vec<Passage>, manner: &Manner) -> Result<(), Failure> {
    let (mut speaker, mut told) = (Speaker::new(connect, no_wake()), Vec::new());
    speaker.queue(passages, manner, false);
    while speaker.is_speaking() {
        speaker.poll(Instant::now());
        for fallback in speaker.take_fallbacks() {
            if !told.contains(&fallback) {
                tell(&fallback);
                told.push(fallback);
            }
        }
        std::thread::sleep(GLANCE);
    }
    speaker.error().map(explain).map_or(Ok(()), Err)
}

pub(super) fn speak(
    delivery: Delivery,
    settings: VoiceSettings,
    passages: Vec<Passage>,
) -> Result<(), Failure> {
    let (connect, mut manner) = (installed(), settings.manner);
    let listed = || voices(&connect, settings.voice_folder.as_deref());
    if delivery.lists_voices {
        let line = |VoiceChoice { id, name }| writeln!(io::stdout(), "{name}\t{id}");
        return Ok(listed().into_iter().try_for_each(line)?);
    }
    if passages.iter().all(|passage| passage.words.is_empty() && passage.recording.is_none()) {
        return Err("there is nothing to say. Give a text, in quotes if it has spaces.".into());
    }
    if let Some(wanted) = delivery.voice {
        manner.voice = find_voice(wanted, listed);
        if manner.voice.is_none() {
            warn(format_args!(
                "no voice is called {wanted}, so the usual one speaks. --list-voices names them."
            ));
        }
    }
    match delivery.output {
        Some(file) => write(&connect, &passages, &manner, file),
        None => play(connect, passages, &manner),
    }
}
