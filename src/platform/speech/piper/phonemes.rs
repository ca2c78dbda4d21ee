//! Phonemes from the espeak-ng program. It is never linked, so its licence stays apart from ours.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use super::sentences::{clauses, final_mark};

/// A window that is started from the desktop may not have these folders in its `PATH`.
fn program() -> PathBuf {
    let installed = ["ProgramFiles", "ProgramFiles(x86)"].into_iter().filter_map(std::env::var_os);
    let windows = installed.map(|folder| PathBuf::from(folder).join("eSpeak NG/espeak-ng.exe"));
    let macos = ["/opt/homebrew/bin/espeak-ng", "/usr/local/bin/espeak-ng"].map(PathBuf::from);
    let mut usual = windows.chain(macos.into_iter().filter(|_| cfg!(target_os = "macos")));
    usual.find(|program| program.is_file()).unwrap_or("espeak-ng".into())
}

fn ask_espeak(clause: &str, voice: &str) -> io::Result<String> {
    let mut command = Command::new(program());
    command.args(["-q", "--ipa", "-b", "1", "-v", voice, "--stdin"]);
    #[cfg(windows)]
    {
        const CREATE_NO_WINDOW: u32 = 0x0800_0000;
        std::os::windows::process::CommandExt::creation_flags(&mut command, CREATE_NO_WINDOW);
    }
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
    // `[[…]]` would be read as phoneme codes. A clause fits into the pipe, so this never waits.
    let text = clause.replace('[', "(").replace(']', ")");
    let written = child.stdin.take().map(|mut input| writeln!(input, "{text}"));
    let output = child.wait_with_output()?;
    written.transpose()?;
    match output.status.success() {
        true => Ok(String::from_utf8_lossy(&output.stdout).into_owned()),
        false => Err(io::ErrorKind::InvalidInput.into()),
    }
}

/// `(en)bˈeɪbi(de)` marks a foreign word.
fn without_language_marks(phonemes: &str) -> String {
    phonemes.split(['(', ')']).step_by(2).collect()
}

/// As Piper gives them to a voice: in IPA, with the punctuation that the program leaves out.
pub fn phonemes(sentence: &str, voice: &str) -> io::Result<String> {
    let mut all = String::new();
    for clause in clauses(sentence) {
        let printed = without_language_marks(&ask_espeak(&clause, voice)?);
        let lines: Vec<_> =
            printed.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        if lines.is_empty() {
            continue;
        }
        // espeak-ng 1.51 has no IPA for the vowel of `kurz`, and prints question marks.
        all += &lines.join(", ").replace("??", "ʊɐ");
        all.push(match final_mark(&clause) {
            Some('…' | '–' | '—') => ',',
            Some(mark) => mark,
            // Voices are trained on whole sentences, and slur a bare word.
            None => '.',
        });
        all.push(' ');
    }
    Ok(all.trim_end().to_owned())
}
