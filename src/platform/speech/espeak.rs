//! espeak-ng, one process for each text. The text goes through a pipe, never into arguments.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::process::{Child, Command, Stdio};

use aid::sound::Sound;
use aid::speech::{Engine, Fallback, Manner, SpeechError, VoiceChoice};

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
    fallback: Option<Fallback>,
}

impl Espeak {
    pub fn new(program: impl Into<OsString>, environment: Vec<(&'static str, OsString)>) -> Self {
        Self { program: program.into(), environment, speaking: None, fallback: None }
    }

    fn command(&self, voice: &str) -> Command {
        let mut command = Command::new(&self.program);
        command.envs(self.environment.iter().cloned()).args(["-v", voice, "-b", "1", "--stdin"]);
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        command
    }

    /// Whether it runs, and has its German voice.
    pub fn check(&self) -> Result<(), SpeechError> {
        let output = self.command(GERMAN).arg("-q").stderr(Stdio::piped()).output();
        let output = output.map_err(|error| start_error(&error))?;
        match String::from_utf8_lossy(&output.stderr) {
            _ if output.status.success() => Ok(()),
            complaint if complaint.contains("voice does not exist") => Err(SpeechError::NoVoice),
            _ => Err(SpeechError::NotStarted),
        }
    }

    fn command_for(&mut self, manner: &Manner) -> Command {
        // The name comes from a file, and espeak-ng would take any path for a voice.
        let is_known = |voice: &&str| {
            variants().any(|(id, _)| id == *voice)
                || (mbrola_voices().any(|(id, _)| id == *voice) && self.has_voice(voice))
        };
        let known = manner.voice.as_deref().filter(is_known);
        self.fallback =
            manner.voice.clone().filter(|_| known.is_none()).map(Fallback::MissingVoice);
        let mut command = self.command(known.unwrap_or(GERMAN));
        command.args(["-s", &(WORDS_A_MINUTE * manner.rate / 100).to_string()]);
        command.args(["-a", &(LOUDEST * manner.volume / 100).to_string()]);
        command
    }

    fn has_voice(&self, voice: &str) -> bool {
        self.command(voice).arg("-q").status().is_ok_and(|status| status.success())
    }
}

/// What is not there is not installed. Anything else is, and fails.
pub(super) fn start_error(error: &io::Error) -> SpeechError {
    if error.kind() == ErrorKind::NotFound { SpeechError::NoVoice } else { SpeechError::NotStarted }
}

/// A piece fits into the pipe, so this never waits.
fn hand_over(text: &str, child: &mut Child) -> Result<(), SpeechError> {
    let mut input = child.stdin.take().ok_or(SpeechError::Failed)?;
    writeln!(input, "{}", without_phoneme_codes(text)).map_err(|_| SpeechError::Failed)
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
        let mut command = self.command_for(manner);
        // A full disk must not cost the voice.
        let complaints = tempfile::tempfile().ok();
        if let Some(file) = complaints.as_ref().and_then(|file| file.try_clone().ok()) {
            command.stderr(file);
        }
        let child = command.stdin(Stdio::piped()).spawn().map_err(|error| start_error(&error))?;
        hand_over(text, &mut self.speaking.insert((child, complaints)).0)
    }

    fn render(&mut self, text: &str, manner: &Manner) -> Result<Sound, SpeechError> {
        let mut command = self.command_for(manner);
        command.arg("--stdout").stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn().map_err(|error| start_error(&error))?;
        let handed_over = hand_over(text, &mut child);
        let output = child.wait_with_output().ok().filter(|output| output.status.success());
        handed_over?;
        output.and_then(|output| Sound::decode(output.stdout).ok()).ok_or(SpeechError::Failed)
    }

    fn take_fallback(&mut self) -> Option<Fallback> {
        self.fallback.take()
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
