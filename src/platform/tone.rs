//! The tone of a call. It uses the system's own player, so that it sounds without any voice.

use std::f32::consts::{PI, TAU};
use std::io::{self, Write};
use std::process::{Command, Stdio};
use std::thread;

const RATE: u32 = 22_050;
/// In hertz: low enough for old ears, and high enough for a laptop's loudspeaker.
const NOTES: [f32; 4] = [880.0, 660.0, 880.0, 660.0];
const SAMPLES_IN_A_NOTE: u32 = RATE * 3 / 10;

/// Each plays the file that follows it. The first that succeeds is the only one heard.
#[cfg(all(unix, not(target_os = "macos")))]
const PLAYERS: &[&str] = &["pw-play", "paplay", "aplay"];
#[cfg(target_os = "macos")]
const PLAYERS: &[&str] = &["afplay"];
#[cfg(windows)]
const PLAYERS: &[&str] = &["powershell"];

/// Returns at once. If nothing can be played, the sign on the screen remains.
pub(crate) fn sound() {
    thread::Builder::new().name("tone".into()).spawn(|| play(PLAYERS)).ok();
}

/// Says whether one of the players has succeeded.
fn play(players: &[&str]) -> io::Result<bool> {
    let mut file = tempfile::Builder::new().suffix(".wav").tempfile()?;
    file.write_all(&wave())?;
    let path = file.into_temp_path();
    Ok(players.iter().any(|player| {
        let mut command = Command::new(player);
        #[cfg(unix)]
        command.arg(&path);
        #[cfg(windows)]
        {
            const CREATE_NO_WINDOW: u32 = 0x0800_0000;
            let script = "(New-Object Media.SoundPlayer $env:WORTFLINK_TONE).PlaySync()";
            command.args(["-NoProfile", "-Command", script]).env("WORTFLINK_TONE", &path);
            std::os::windows::process::CommandExt::creation_flags(&mut command, CREATE_NO_WINDOW);
        }
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        command.status().is_ok_and(|status| status.success())
    }))
}

/// A WAV file of one channel with 16 bits.
fn wave() -> Vec<u8> {
    let sample = |hertz: f32, at: u32| {
        let swell = (PI * at as f32 / SAMPLES_IN_A_NOTE as f32).sin().max(0.0).sqrt();
        (30_000.0 * swell * (TAU * hertz * at as f32 / RATE as f32).sin()) as i16
    };
    let note = |hertz| (0..SAMPLES_IN_A_NOTE).flat_map(move |at| sample(hertz, at).to_le_bytes());
    let data: Vec<u8> = NOTES.into_iter().flat_map(note).collect();
    let size = data.len() as u32;
    // The format's length; PCM and one channel; the two rates; bytes and bits of a sample.
    let format = [16, 1 | 1 << 16, RATE, 2 * RATE, 2 | 16 << 16].map(u32::to_le_bytes).concat();
    let (whole, size) = ((36 + size).to_le_bytes(), size.to_le_bytes());
    [&b"RIFF"[..], &whole, b"WAVEfmt ", &format, b"data", &size, &data].concat()
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn the_tone_is_a_loud_wave_and_goes_to_the_first_player_that_works() {
        let wave = wave();
        assert_eq!((&wave[36..40], wave.len()), (&b"data"[..], 44 + 2 * 26_460));
        let samples = wave[44..].chunks(2).map(|pair| i16::from_le_bytes([pair[0], pair[1]]));
        assert!(samples.max() > Some(29_000));
        assert!(play(&["wortflink-no-such-player", "false", "cat"]).unwrap());
        assert!(!play(&["false"]).unwrap());
    }
}
