//! espeak-ng, one process for each text. The text goes through a pipe, never into arguments.

use std::ffi::OsString;
use std::fs::File;
use std::io::{ErrorKind, Read, Seek, Write};
use std::process::{Child, Command, Stdio};

use aid::speech::{Engine, Manner, SpeechError, VoiceChoice};

const GERMAN: &str = "de";
/// The plain variants of the German voice. Most of the other hundred are novelties.
const VARIANTS: [(&str, &str); 8] = [
    ("f2", "Frau 1"),
    ("f3", "Frau 2"),
    ("f4", "Frau 3"),
    ("f5", "Frau 4"),
    ("m1", "Mann 2"),
    ("m2", "Mann 3"),
    ("m3", "Mann 4"),
    ("m7", "Mann 5"),
];
/// A little slower than espeak-ng's own 175, for listeners who are new to it.
const WORDS_A_MINUTE: u32 = 160;
/// Above this its samples clip.
const LOUDEST: u32 = 150;

pub(super) struct Espeak {
    program: OsString,
    /// Added to the environment of each process.
    environment: Vec<(&'static str, OsString)>,
    /// The process, and the nameless file that takes its complaints. A pipe could fill up.
    speaking: Option<(Child, Option<File>)>,
}

impl Espeak {
    pub fn new(program: impl Into<OsString>, environment: Vec<(&'static str, OsString)>) -> Self {
        Self { program: program.into(), environment, speaking: None }
    }

    fn command(&self, voice: &str) -> Command {
        let mut command = Command::new(&self.program);
        command.envs(self.environment.iter().cloned()).args(["-v", voice, "-b", "1", "--stdin"]);
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        command
    }

    pub fn is_installed(&self) -> bool {
        self.has_voice(GERMAN)
    }

    fn has_voice(&self, voice: &str) -> bool {
        self.command(voice).arg("-q").status().is_ok_and(|status| status.success())
    }
}

fn variants() -> impl Iterator<Item = (String, String)> {
    let variants = VARIANTS.map(|(id, name)| (format!("{GERMAN}+{id}"), format!("eSpeak {name}")));
    [(GERMAN.to_owned(), "eSpeak Mann 1".to_owned())].into_iter().chain(variants)
}

/// These sound more natural, and are packages of their own.
fn mbrola_voices() -> impl Iterator<Item = (String, String)> {
    (1..=8).map(|number| (format!("mb-de{number}"), format!("MBROLA de{number}")))
}

/// espeak-ng reads `[[…]]` as phoneme codes, even with invisible characters between the brackets.
pub(super) fn without_phoneme_codes(text: &str) -> String {
    text.replace('[', "(").replace(']', ")")
}

impl Engine for Espeak {
    fn voices(&mut self) -> Vec<VoiceChoice> {
        let installed = mbrola_voices().filter(|(id, _)| self.has_voice(id));
        variants().chain(installed).map(|(id, name)| VoiceChoice { id, name }).collect()
    }

    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        // The name comes from a file, and espeak-ng would take any path for a voice.
        let is_known = |voice: &&str| {
            variants().any(|(id, _)| id == *voice)
                || (mbrola_voices().any(|(id, _)| id == *voice) && self.has_voice(voice))
        };
        let mut command = self.command(manner.voice.as_deref().filter(is_known).unwrap_or(GERMAN));
        command.args(["-s", &(WORDS_A_MINUTE * manner.rate / 100).to_string()]);
        command.args(["-a", &(LOUDEST * manner.volume / 100).to_string()]);
        // A full disk must not cost the voice.
        let complaints = tempfile::tempfile().ok();
        if let Some(file) = complaints.as_ref().and_then(|file| file.try_clone().ok()) {
            command.stderr(file);
        }
        let mut child =
            command.stdin(Stdio::piped()).spawn().map_err(|error| match error.kind() {
                ErrorKind::NotFound => SpeechError::NoVoice,
                _ => SpeechError::Failed,
            })?;
        let input = child.stdin.take();
        self.speaking = Some((child, complaints));
        // A piece fits into the pipe, so this never waits.
        let written = input.map(|mut input| writeln!(input, "{}", without_phoneme_codes(text)));
        written.and_then(Result::ok).ok_or(SpeechError::Failed)
    }

    fn has_ended(&mut self) -> Result<bool, SpeechError> {
        let Some((child, complaints)) = &mut self.speaking else { return Ok(true) };
        match child.try_wait() {
            Ok(None) => Ok(false),
            Ok(Some(status)) if status.success() => {
                if complaints.as_mut().is_some_and(tells_of_no_sound) {
                    return Err(SpeechError::NoSound);
                }
                Ok(true)
            }
            _ => Err(SpeechError::Failed),
        }
    }

    fn stop(&mut self) {
        if let Some((mut child, _)) = self.speaking.take() {
            child.kill().and_then(|()| child.wait()).ok();
        }
    }
}

/// Without a sound device espeak-ng still exits with 0, and only this line tells. The sound
/// libraries' own warnings appear on working systems too.
fn tells_of_no_sound(complaints: &mut File) -> bool {
    let mut bytes = Vec::new();
    complaints.rewind().and_then(|()| complaints.take(1 << 16).read_to_end(&mut bytes)).ok();
    bytes.split(|&byte| byte == b'\n').any(|line| line.starts_with(b"error:"))
}

impl Drop for Espeak {
    fn drop(&mut self) {
        self.stop();
    }
}
