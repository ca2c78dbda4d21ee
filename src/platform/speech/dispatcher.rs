//! speech-dispatcher, by its line protocol (SSIP) over the user's local socket.
//!
//! Its own client would put the text into a process's arguments, and its library would keep
//! the program from starting where it is not installed.

use std::io::{BufRead, BufReader, ErrorKind, Write};
use std::os::unix::net::UnixStream;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use super::espeak::{start_error, without_phoneme_codes};
use aid::sound::Sound;
use aid::speech::{Engine, Fallback, Manner, SpeechError, VoiceChoice};

/// Starts the id of each of its voices, which goes on with `module/name`.
pub(super) const PREFIX: &str = "speechd:";
const PATIENCE: Duration = Duration::from_secs(3);
const GLANCE: Duration = Duration::from_millis(1);
/// The words a minute at the rates -100, 0 and 100, as its `espeak-ng.conf` sets them. SSIP itself
/// leaves the scale to each module, and that one is the usual.
const WORDS_A_MINUTE: [f64; 3] = [80.0, 170.0, 449.0];

/// The scale is linear on either side of 0, but steeper above it.
fn ssip_rate(percent: u32) -> i32 {
    let [slowest, usual, fastest] = WORDS_A_MINUTE;
    let more = usual * f64::from(percent) / 100.0 - usual;
    (100.0 * more / if more < 0.0 { usual - slowest } else { fastest - usual }).round() as i32
}

pub(super) struct Dispatcher {
    socket: BufReader<UnixStream>,
    /// The start of a line whose end has not come yet.
    line: Vec<u8>,
    /// The lines of a reply or an event whose last line has not come yet.
    block: Vec<String>,
    /// The id of the message that is being spoken.
    speaking: Option<String>,
    /// Messages that have ended. A short one can end before its id is known.
    ended: Vec<String>,
    fallback: Option<Fallback>,
}

/// Only ever a local socket: an address on the network would send the text off the machine.
fn usual_socket() -> Option<PathBuf> {
    let address = std::env::var("SPEECHD_ADDRESS").unwrap_or_default();
    if let Some(path) = address.strip_prefix("unix_socket:") {
        return Some(path.into());
    }
    let folders = directories::BaseDirs::new()?;
    let folder = folders.runtime_dir().unwrap_or(folders.cache_dir());
    Some(folder.join("speech-dispatcher/speechd.sock"))
}

impl Dispatcher {
    /// Connects to the user's service, and starts it as its other clients do.
    pub fn of_user() -> Result<Self, SpeechError> {
        let socket = usual_socket().ok_or(SpeechError::NotStarted)?;
        if UnixStream::connect(&socket).is_err() {
            let mut service = Command::new("speech-dispatcher");
            service.args(["--spawn", "--communication-method", "unix_socket", "--socket-path"]);
            service.arg(&socket).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
            service.status().map_err(|error| start_error(&error))?;
        }
        Self::at(&socket).map_err(|_| SpeechError::NotStarted)
    }

    pub fn at(socket: &Path) -> Result<Self, SpeechError> {
        let socket = UnixStream::connect(socket).map_err(|error| start_error(&error))?;
        socket.set_write_timeout(Some(PATIENCE)).map_err(|_| SpeechError::Failed)?;
        let (line, block, speaking, ended, fallback) = Default::default();
        let mut this =
            Self { socket: BufReader::new(socket), line, block, speaking, ended, fallback };
        for setting in [
            "CLIENT_NAME user:wortflink:voice",
            "LANGUAGE de",
            "SSML_MODE off",
            // A screen reader's chatter does not cut this off.
            "PRIORITY message",
            "NOTIFICATION end on",
            "NOTIFICATION cancel on",
        ] {
            this.ask(&format!("SET self {setting}"))?;
        }
        Ok(this)
    }

    /// Sends a command and returns the data lines of its reply.
    fn ask(&mut self, command: &str) -> Result<Vec<String>, SpeechError> {
        let line = format!("{command}\r\n");
        self.socket.get_mut().write_all(line.as_bytes()).map_err(|_| SpeechError::Failed)?;
        self.reply(PATIENCE)?.ok_or(SpeechError::Failed)
    }

    /// Reads up to the next reply, if one comes in time, and notes the events on the way.
    fn reply(&mut self, patience: Duration) -> Result<Option<Vec<String>>, SpeechError> {
        self.socket.get_ref().set_read_timeout(Some(patience)).map_err(|_| SpeechError::Failed)?;
        loop {
            match self.socket.read_until(b'\n', &mut self.line) {
                Err(error) if error.kind() == ErrorKind::WouldBlock => return Ok(None),
                Ok(0) | Err(_) => return Err(SpeechError::Failed),
                Ok(_) => {}
            }
            let line = String::from_utf8_lossy(&std::mem::take(&mut self.line)).into_owned();
            let (code, rest) = line.trim_end().split_at_checked(3).ok_or(SpeechError::Failed)?;
            if let Some(data) = rest.strip_prefix('-') {
                self.block.push(data.to_owned());
                continue;
            }
            let block = std::mem::take(&mut self.block);
            match code.as_bytes() {
                b"702" | b"703" => self.ended.extend(block.into_iter().next()),
                [b'7', ..] => {}
                [b'2', ..] => return Ok(Some(block)),
                _ => return Err(SpeechError::Failed),
            }
        }
    }

    fn voices_of(&mut self, module: &str) -> Result<Vec<VoiceChoice>, SpeechError> {
        self.ask(&format!("SET self OUTPUT_MODULE {module}"))?;
        let german = |line: &String| {
            let mut fields = line.split('\t');
            let (name, language) = (fields.next()?, fields.next()?);
            // espeak-ng lists a hundred variants of each voice, as `German+Adam`.
            (language.split(['-', '_']).next() == Some("de") && !name.contains('+')).then(|| {
                let id = format!("{PREFIX}{module}/{name}");
                VoiceChoice { id, name: format!("{name} (Speech Dispatcher, {module})") }
            })
        };
        Ok(self.ask("LIST SYNTHESIS_VOICES")?.iter().filter_map(german).collect())
    }

    fn choose_voice(&mut self, id: &str) -> Option<()> {
        // The id comes from a file, and a line break in it would start another command.
        let id = id.strip_prefix(PREFIX).filter(|id| !id.contains(char::is_control))?;
        let (module, name) = id.split_once('/')?;
        self.ask(&format!("SET self OUTPUT_MODULE {module}")).ok()?;
        self.ask(&format!("SET self SYNTHESIS_VOICE {name}")).ok().map(drop)
    }
}

impl Engine for Dispatcher {
    fn voices(&mut self) -> Vec<VoiceChoice> {
        let usual = self.ask("GET OUTPUT_MODULE").unwrap_or_default();
        let mut modules = self.ask("LIST OUTPUT_MODULES").unwrap_or_default();
        // The usual module is asked last, so that it stays chosen, and listed first.
        modules.sort_by_key(|module| usual.contains(module));
        let voices: Vec<_> = modules.iter().filter_map(|name| self.voices_of(name).ok()).collect();
        voices.into_iter().rev().flatten().collect()
    }

    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        if manner.voice.as_deref().and_then(|id| self.choose_voice(id)).is_none() {
            self.fallback = manner.voice.clone().map(Fallback::MissingVoice);
            self.ask("SET self LANGUAGE de")?;
        }
        self.ask(&format!("SET self RATE {}", ssip_rate(manner.rate)))?;
        self.ask(&format!("SET self VOLUME {}", i64::from(manner.volume) * 2 - 100))?;
        self.ended.clear();
        self.ask("SPEAK")?;
        // A lone dot ends the text, so a dot that starts the line is doubled.
        let escape = if text.starts_with('.') { "." } else { "" };
        let queued = self.ask(&format!("{escape}{}\r\n.", without_phoneme_codes(text)))?;
        self.speaking = queued.into_iter().next();
        Ok(())
    }

    fn has_ended(&mut self) -> Result<bool, SpeechError> {
        self.reply(GLANCE)?;
        self.speaking.take_if(|id| self.ended.contains(id));
        Ok(self.speaking.is_none())
    }

    fn stop(&mut self) {
        if self.speaking.take().is_some() {
            self.ask("CANCEL self").ok();
        }
    }

    /// SSIP cannot hand the sound back, so this needs espeak-ng.
    fn render(&mut self, _: &str, _: &Manner) -> Result<Sound, SpeechError> {
        Err(SpeechError::NoVoice)
    }

    fn take_fallback(&mut self) -> Option<Fallback> {
        self.fallback.take()
    }
}

impl Drop for Dispatcher {
    fn drop(&mut self) {
        self.stop();
    }
}
