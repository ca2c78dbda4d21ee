//! The real espeak-ng and the real runtime, on a voice that gives back its phoneme ids.

#[path = "../../../../tests/support/tiny_voice.rs"]
mod tiny_voice;

use std::fs;

use aid::pretend::{PretendEngine, eventually};
use aid::speech::{Engine, Fallback, Manner, piper_voice};
use tempfile::TempDir;

use self::tiny_voice::{PHONEMES, REPEATS, SAMPLE_RATE};
use super::config::PiperConfig;
use super::voice::PiperVoice;
use super::{PiperWorker, sentences};
use crate::platform::speech::voices::AllVoices;

#[test]
fn a_voice_is_given_the_german_phonemes_of_espeak_as_piper_pads_them() {
    let folder = TempDir::new().unwrap();
    let voice = PiperVoice::load(&tiny_voice::write(folder.path())).unwrap();
    // The first four are what Piper 1.8 makes of the texts.
    for (text, phonemes) in [
        ("Guten Tag, wie geht es dir?", "ɡˈuːtən tˈɑːk, viː ɡˈeːt ɛs dˈiːɾ?"),
        ("Ich möchte ein Baby!", "ɪc\u{327} mˈœc\u{327}tə aɪn bˈeɪbi!"),
        ("Kurz.", "kˈʊɐts."),
        ("A L S.", "ˈɑː ˈɛl ˈɛs."),
        ("„ja“ – [[bald]]", "jˈɑː, bˈalt."),
    ] {
        let sound = voice.say(text, 100).unwrap();
        let given: String = phonemes.chars().flat_map(|phoneme| [phoneme, '_']).collect();
        let given = format!("^_{given}$").repeat(REPEATS);
        let phoneme = |&id: &f32| PHONEMES.chars().nth(id as usize).unwrap();
        let heard: String = sound.samples.iter().map(phoneme).collect();
        assert!(heard.trim_end_matches('_') == given, "{text}: {:.99}", heard.replace('_', ""));
        assert_eq!(sound.rate, SAMPLE_RATE);
    }
}

#[test]
fn clusters_count_as_one_and_unknown_phonemes_are_left_out() {
    let folder = TempDir::new().unwrap();
    let file = folder.path().join("config.json");
    let config = r#"{"audio": {"sample_rate": 22050}, "espeak": {"voice": "de"},
        "vowel_clusters": [["a", "ɪ"]], "phoneme_type": "PhonemeType.ESPEAK",
        "phoneme_id_map": {"_": [0], "^": [1], "$": [2], "a": [3], "aɪ": [4, 5]}}"#;
    fs::write(&file, format!("\u{feff}{config}")).unwrap();
    assert_eq!(PiperConfig::file_of(&folder.path().join("own.onnx")), file);
    assert_eq!(PiperConfig::read(&file).unwrap().ids("aɪna"), [1, 0, 4, 5, 0, 3, 0, 2]);
    for (sound, damaged) in
        [("22050", "0"), ("\"de\"", "\"../de\""), ("ESPEAK", "PINYIN"), ("^", "b")]
    {
        fs::write(&file, config.replace(sound, damaged)).unwrap();
        assert!(PiperConfig::read(&file).is_none(), "{damaged}");
    }
}

#[test]
fn texts_are_cut_after_sentences_and_long_ones_after_clauses() {
    let clause = "weil ich seit heute Morgen starke Schmerzen im Rücken habe,";
    let text = format!("Ja, gern! „Wirklich?“ Dreh mich bitte um, {clause} danke");
    let last = format!("{clause} danke");
    assert_eq!(sentences(&text), ["Ja, gern!", "„Wirklich?“", "Dreh mich bitte um,", &last]);
    let endless = sentences(&"und weiter ".repeat(36));
    assert_eq!((endless.len(), endless.join(" ") + " "), (3, "und weiter ".repeat(36)));
}

/// With a system engine that only takes notes.
fn all_voices(file: &std::path::Path) -> (AllVoices, PretendEngine, PiperWorker, Manner) {
    let (system, piper) = (PretendEngine::default(), PiperWorker::start());
    let manner = Manner { voice: Some(piper_voice(file).unwrap().id), ..Manner::default() };
    (AllVoices::new(system.connect(), piper.clone()), system, piper, manner)
}

#[test]
fn the_system_speaks_for_a_damaged_or_missing_voice_until_that_is_mended() {
    let folder = TempDir::new().unwrap();
    let file = tiny_voice::write(folder.path());
    let (json, model) = (file.with_added_extension("json"), fs::read(&file).unwrap());
    let (mut voices, system, _, manner) = all_voices(&file);
    let mut check = |expected: Fallback| {
        voices.start("Eins. Zwei.", &manner).unwrap();
        eventually(|| voices.has_ended().unwrap());
        assert_eq!(voices.take_fallback(), Some(expected));
        assert_eq!(system.script().started.pop(), Some(("Eins. Zwei.".into(), Manner::default())));
    };
    for damaged in [&model[..model.len() / 2], b"<html>", b""] {
        fs::write(&file, damaged).unwrap();
        check(Fallback::DamagedVoice(file.clone()));
    }
    fs::write(&json, "{").unwrap();
    check(Fallback::DamagedVoice(json.clone()));
    fs::remove_file(&json).unwrap();
    check(Fallback::MissingVoice(json.display().to_string()));

    tiny_voice::write(folder.path());
    assert_eq!(voices.render("Eins.", &manner).unwrap().rate, SAMPLE_RATE);
    assert_eq!(voices.take_fallback(), None);
}

#[test]
fn a_call_does_not_wait_for_a_voice_and_has_it_loaded_for_the_next_time() {
    let folder = TempDir::new().unwrap();
    let file = tiny_voice::write(folder.path());
    let (mut voices, system, piper, manner) = all_voices(&file);
    voices.start_at_once("Hilfe!", &manner).unwrap();
    assert_eq!((system.heard(), voices.take_fallback()), (vec!["Hilfe!".to_owned()], None));
    eventually(|| piper.state(&file) == Some(Ok(())));
    voices.start_at_once("Hilfe!", &manner).unwrap();
    voices.stop();
    assert_eq!((system.heard().len(), voices.has_ended()), (1, Ok(true)));
}
