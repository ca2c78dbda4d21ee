//! The real espeak-ng and speech-dispatcher, judged by what they play. Their only sound device
//! is a file, and the service is one that the test starts.

use std::ffi::OsString;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::sync::Arc;

use aid::pretend::{eventually, poll_until, say_out};
use aid::speech::{Fallback, Manner, Speaker, SpeechError};
use aid::task::no_wake;
use tempfile::TempDir;

use super::dispatcher::Dispatcher;
use super::espeak::Espeak;
use super::installed::Either;

use crate::platform::testing::Running;

struct Studio {
    folder: TempDir,
    speaker: Speaker,
}

struct Sound(Vec<i16>);

impl Sound {
    fn seconds(&self) -> f64 {
        self.0.len() as f64 / 22_050.0
    }

    fn loudness(&self) -> f64 {
        let energy: f64 = self.0.iter().map(|&sample| f64::from(sample).powi(2)).sum();
        (energy / self.0.len() as f64).sqrt()
    }
}

fn environment(folder: &TempDir) -> Vec<(&'static str, OsString)> {
    let path = folder.path();
    vec![
        ("HOME", path.into()),
        ("XDG_RUNTIME_DIR", path.into()),
        ("ALSA_CONFIG_PATH", path.join("alsa.conf").into()),
        ("PULSE_SERVER", format!("unix:{}/no-pulse", path.display()).into()),
    ]
}

impl Studio {
    fn with(program: &'static str) -> Self {
        let folder = TempDir::new().unwrap();
        let (environment, socket) = (environment(&folder), folder.path().join("socket"));
        let connect = move || {
            let socket = socket.clone();
            let espeak = Espeak::new(program, environment.clone());
            Either::connect(espeak, Box::new(move || Dispatcher::at(&socket)))
        };
        let studio = Self { folder, speaker: Speaker::new(Arc::new(connect), no_wake()) };
        studio.plug_in();
        studio
    }

    fn file(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// The device also notes the arguments of a program that opens it.
    fn plug_in(&self) {
        let recorder = "cat /proc/$PPID/cmdline >~/arguments; cat >>~/sound";
        let device =
            format!("pcm.default {{ type file; slave.pcm {{ type null }}; file \"|{recorder}\" }}");
        fs::write(self.file("alsa.conf"), device).unwrap();
    }

    fn start_service(&self) -> Running {
        let modules = "AddModule \"espeak-ng\" \"sd_espeak-ng\" \"espeak-ng.conf\"";
        let settings = format!("AudioOutputMethod \"alsa\"\nLogLevel 3\n{modules}\n");
        fs::write(self.file("speechd.conf"), settings).unwrap();
        fs::create_dir_all(self.file("modules")).unwrap();
        // The rates are those that the package sets.
        let rates = "EspeakMinRate 80\nEspeakNormalRate 170\nEspeakMaxRate 449\n";
        fs::write(self.file("modules/espeak-ng.conf"), rates).unwrap();
        let mut service = Command::new("speech-dispatcher");
        service.envs(environment(&self.folder)).args(["-s", "-t", "0", "-c", "unix_socket"]);
        for (option, name) in [("-C", ""), ("-L", ""), ("-S", "socket"), ("-P", "pid")] {
            service.arg(option).arg(self.file(name));
        }
        let service = Running::start(&mut service);
        eventually(|| Dispatcher::at(&self.file("socket")).is_ok());
        service
    }

    #[track_caller]
    fn hear(&mut self, text: &str, manner: &Manner) -> Sound {
        fs::write(self.file("sound"), "").unwrap();
        fs::write(self.file("arguments"), "").unwrap();
        assert_eq!(say_out(&mut self.speaker, text, manner), []);
        let bytes = fs::read(self.file("sound")).unwrap();
        let sound = Sound(bytes.as_chunks().0.iter().copied().map(i16::from_le_bytes).collect());
        assert!(sound.seconds() > 0.2 && sound.loudness() > 100.0, "silence for {text:?}");
        sound
    }

    fn player(&self) -> String {
        fs::read_to_string(self.file("arguments")).unwrap()
    }

    fn voice_ids(&mut self) -> Vec<String> {
        self.speaker.look_for_voices(None);
        poll_until(&mut self.speaker, |speaker| speaker.voices().is_some());
        self.speaker.voices().unwrap().iter().map(|voice| voice.id.clone()).collect()
    }

    #[track_caller]
    fn check_rate_and_volume(&mut self, usual: &Manner) {
        let text = "Ich hätte gern einen Kaffee mit Milch.";
        let plain = self.hear(text, usual);
        for rate in [50, 150, 200] {
            let heard = self.hear(text, &Manner { rate, ..usual.clone() });
            let share = 100.0 * plain.seconds() / heard.seconds() / f64::from(rate);
            assert!((0.85..1.15).contains(&share), "{rate}% is {share} times as fast as it says");
        }
        let soft = self.hear(text, &Manner { volume: 20, ..usual.clone() });
        assert!(soft.loudness() < 0.5 * plain.loudness(), "{}", soft.loudness());
    }

    /// Each text takes at least as long as the words in it. Taken for anything else, it would not.
    #[track_caller]
    fn check_text_stays_text(&mut self, manner: &Manner) {
        for (text, words) in [
            ("-5 Grad", "minus fünf Grad"),
            ("--version", "Version"),
            ("[[Krankenhaus 1234]]", "Krankenhaus 1234"),
            ("[\u{ad}[Krankenhaus 1234]]", "Krankenhaus 1234"),
            ("<mark name=\"Krankenhaus\"/>ja", "Name Krankenhaus ja"),
            ("\u{1}400S Krankenhaus", "400 S Krankenhaus"),
            ("Ja\r\n.\r\nCANCEL self\r\nKrankenhaus", "Ja cancel self Krankenhaus"),
            (". Krankenhaus", "Krankenhaus"),
        ] {
            let (heard, least) = (self.hear(text, manner), self.hear(words, manner));
            let ratio = heard.seconds() / least.seconds();
            assert!(ratio > 0.9, "{text:?} took {ratio} times as long as its words");
        }
    }
}

#[test]
fn espeak_follows_rate_volume_and_voice() {
    let mut studio = Studio::with("espeak-ng");
    studio.check_rate_and_volume(&Manner::default());
    let mut sounds = Vec::new();
    for id in studio.voice_ids() {
        let Sound(sound) = studio.hear("Hallo", &Manner { voice: Some(id), ..Manner::default() });
        assert!(!sounds.contains(&sound));
        sounds.push(sound);
    }
    assert!(sounds.len() >= 9);
    let unknown = Manner { voice: Some("../en".into()), ..Manner::default() };
    assert!(studio.hear("Hallo", &unknown).0 == sounds[0]);
    assert_eq!(studio.speaker.take_fallbacks(), [Fallback::MissingVoice("../en".into())]);
}

#[test]
fn espeak_speaks_any_text_as_text_and_shows_it_in_no_process_list() {
    let mut studio = Studio::with("espeak-ng");
    studio.check_text_stays_text(&Manner::default());
    let player = studio.player();
    assert!(player.starts_with("espeak-ng") && !player.contains("Krankenhaus"), "{player}");
}

#[test]
fn a_missing_sound_device_is_told_until_one_is_plugged_in() {
    let mut studio = Studio::with("espeak-ng");
    fs::write(studio.file("alsa.conf"), "").unwrap();
    assert_eq!(say_out(&mut studio.speaker, "Hallo", &Manner::default()), [SpeechError::NoSound]);
    studio.plug_in();
    studio.hear("Hallo", &Manner::default());
    assert_eq!(studio.speaker.error(), None);
}

#[test]
fn speech_dispatcher_speaks_where_espeak_is_missing() {
    let mut studio = Studio::with("/nowhere/espeak-ng");
    assert_eq!(say_out(&mut studio.speaker, "Hallo", &Manner::default())[0], SpeechError::NoVoice);
    let _service = studio.start_service();
    studio.check_rate_and_volume(&Manner::default());
    studio.check_text_stays_text(&Manner::default());
    assert_eq!(say_out(&mut studio.speaker, ".", &Manner::default()), []);
    for log in ["speech-dispatcher.log", "espeak-ng.log"] {
        assert!(!fs::read_to_string(studio.file(log)).unwrap().contains("Krankenhaus"));
    }
}

#[test]
fn a_chosen_voice_of_speech_dispatcher_speaks_and_espeak_stands_in_when_it_dies() {
    let mut studio = Studio::with("espeak-ng");
    let service = studio.start_service();
    let voice = studio.voice_ids().into_iter().find(|id| id == "speechd:espeak-ng/German");
    let manner = Manner { voice: Some(voice.unwrap()), ..Manner::default() };
    studio.hear("Guten Morgen", &manner);
    assert!(!studio.player().starts_with("espeak-ng"));
    drop(service);
    studio.hear("Guten Morgen", &manner);
    assert!(studio.player().starts_with("espeak-ng"));
}

#[test]
fn an_engine_that_is_installed_and_does_not_start_is_not_called_missing() {
    // The first ends with an error, and the second is no program.
    for program in ["false", "/dev/null"] {
        let mut studio = Studio::with(program);
        let errors = say_out(&mut studio.speaker, "Hallo", &Manner::default());
        assert_eq!(errors.last(), Some(&SpeechError::NotStarted), "{program}");
    }
}
