//! `wortflink say`, without a display. Its only sound device is a file.

mod support;

use std::process::Command;

use support::{stdout_of, wortflink};

const PROFILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/recordings-v1");

fn say(arguments: &[&str]) -> Command {
    let mut command = wortflink();
    command.arg("say").args(arguments).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    command
}

#[test]
fn the_words_are_printed_with_the_profiles_pronunciations() {
    let words = |arguments: &[&str]| stdout_of(say(arguments).output().unwrap());
    assert_eq!(words(&["-5 Grad am 3. Mai", "--words"]), "minus fünf Grad am dritten Mai\n");
    assert_eq!(words(&["--words", "Siobhan hat ALS."]), "Siobhan hat A L S.\n");
    assert_eq!(words(&["Siobhan", "--words", "--profile", PROFILE]), "Schiwon\n");
}

#[cfg(all(feature = "window", target_os = "linux"))]
#[path = "support/tiny_voice.rs"]
mod tiny_voice;

#[cfg(all(feature = "window", target_os = "linux"))]
mod aloud {
    use std::fs;
    use std::process::Output;

    use aid::sound::Sound;
    use tempfile::TempDir;

    use super::support::assert_refused;
    use super::*;

    /// A home with the tiny voice in `voices`, and no sound device.
    fn home() -> TempDir {
        let home = TempDir::new().unwrap();
        tiny_voice::write(&home.path().join("voices/de"));
        fs::write(home.path().join("alsa.conf"), "").unwrap();
        home
    }

    fn run(home: &TempDir, arguments: &[&str]) -> Output {
        let (path, mut command) = (home.path(), say(arguments));
        command.current_dir(path).env("HOME", path).env("XDG_RUNTIME_DIR", path);
        command.env("PULSE_SERVER", format!("unix:{}/no-pulse", path.display()));
        // A service that cannot be started, so that none outlives the test.
        command.env("SPEECHD_ADDRESS", "unix_socket:/dev/null/none");
        command.env("ALSA_CONFIG_PATH", path.join("alsa.conf")).output().unwrap()
    }

    /// The sound in the file, and the warnings.
    #[track_caller]
    fn written(home: &TempDir, arguments: &[&str]) -> (Sound, String) {
        let output = run(home, &[arguments, &["--output", "out.wav"]].concat());
        let warnings = String::from_utf8_lossy(&output.stderr).into_owned();
        assert_eq!(stdout_of(output), "");
        (Sound::read(&home.path().join("out.wav")).unwrap(), warnings)
    }

    #[test]
    fn a_file_holds_the_words_in_the_chosen_voice_or_as_recorded() {
        let home = home();
        let usual = written(&home, &["am 3. Mai"]);
        assert!(usual.0.seconds() > 0.5 && usual.1.is_empty());
        assert!(usual == written(&home, &["am dritten Mai"]));
        assert!(usual != written(&home, &["am 3. Mai", "--voice", "eSpeak Frau 1"]));
        for name in ["voices/de/de_DE-winzig-low.onnx", "de_DE-winzig-low", "Winzig"] {
            let (sound, warnings) =
                written(&home, &["Ja", "--voice", name, "--voice-folder", "voices"]);
            assert_eq!((sound.rate, &*warnings), (tiny_voice::SAMPLE_RATE, ""), "{name}");
        }
        let listed = stdout_of(run(&home, &["--list-voices", "--voice-folder", "voices"]));
        assert!(listed.starts_with("eSpeak Mann 1\tde\nwinzig-low (Piper)\tpiper:/"), "{listed}");

        let (recorded, _) = written(&home, &["ich liebe dich", "--profile", PROFILE]);
        assert_eq!((recorded.rate, (recorded.seconds() * 10.0).round()), (48_000, 4.0));
        let (mixed, _) = written(&home, &["Ich liebe dich. am 3. Mai", "--profile", PROFILE]);
        assert!((mixed.seconds() - recorded.seconds() - usual.0.seconds()).abs() < 0.01);
    }

    #[test]
    fn the_usual_voice_stands_in_with_one_warning() {
        let (home, text) = (home(), "Das ist ein langer Satz. ".repeat(20));
        fs::write(home.path().join("voices/de/de_DE-winzig-low.onnx"), "Not Found").unwrap();
        let (usual, _) = written(&home, &[&text]);
        for name in ["voices/de/de_DE-winzig-low.onnx", "gone.onnx", "Niemand"] {
            let (sound, warnings) = written(&home, &[&text, "--voice", name]);
            assert!(sound == usual && warnings.lines().count() == 1 && warnings.contains(name));
        }
    }

    #[test]
    fn what_cannot_be_done_is_refused_with_its_remedy() {
        let home = home();
        assert_refused(&run(&home, &[" "]), &["nothing to say"]);
        assert_refused(&run(&home, &["Ja", "--output", "no/a.wav"]), &["no/a.wav", "Choose"]);
        for voice in ["de", "voices/de/de_DE-winzig-low.onnx"] {
            assert_refused(&run(&home, &["Ja", "--voice", voice]), &["loudspeaker", "--output"]);
        }
    }

    #[test]
    fn the_loudspeaker_gets_all_that_a_file_would() {
        let home = home();
        let device = "pcm.default { type file; slave.pcm { type null }; file sound }";
        fs::write(home.path().join("alsa.conf"), device).unwrap();
        let piper = ["Eins. Zwei. Drei.", "--voice", "voices/de/de_DE-winzig-low.onnx"];
        for arguments in [piper, ["Ich liebe dich.", "--profile", PROFILE]] {
            let (sound, _) = written(&home, &arguments);
            stdout_of(run(&home, &arguments));
            let bytes = fs::read(home.path().join("sound")).unwrap();
            let played = bytes.as_chunks().0.iter().copied().map(f32::from_le_bytes);
            let (heard, whole): (f32, f32) =
                (played.map(|it| it * it).sum(), sound.samples.iter().map(|it| it * it).sum());
            assert!((heard / whole - 1.0).abs() < 0.01, "{heard} of {whole}");
        }
    }
}
