//! The sound of one of macOS' voices, which the `tts` crate can only play.

use std::io::{self, Write};
use std::process::{Command, Stdio};

const WORDS_A_MINUTE: u32 = 175;

pub(super) fn wav(voice: &tts::Voice, text: &str, rate: u32) -> io::Result<Vec<u8>> {
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("speech.wav");
    let mut command = Command::new("say");
    command.args(["-v", &voice.name(), "-r", &(WORDS_A_MINUTE * rate / 100).to_string()]);
    command.args(["--data-format=LEI16@22050", "-f", "-", "-o"]).arg(&file);
    let mut child = command.stdin(Stdio::piped()).spawn()?;
    // `[[…]]` would be read as a command.
    let text = text.replace('[', "(").replace(']', ")");
    let written = child.stdin.take().map(|mut input| writeln!(input, "{text}"));
    child.wait()?;
    written.transpose()?;
    std::fs::read(file)
}
