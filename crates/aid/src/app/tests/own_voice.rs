//! What reaches the engine: words in place of digits, recordings, and what stands in for them.

use std::path::Path;

use super::*;
use crate::locale::Language;
use crate::speech::Fallback;

/// On a profile with a pronunciation, and a recording of `Ich liebe dich.`
fn recorded_user() -> User {
    let user = User::open();
    let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures/recordings-v1");
    let folder = user.file("profile");
    let home = user.close();
    for entry in
        walkdir::WalkDir::new(&stored).into_iter().flatten().filter(|it| it.path().is_file())
    {
        let copy = folder.join(entry.path().strip_prefix(&stored).unwrap());
        std::fs::create_dir_all(copy.parent().unwrap()).unwrap();
        std::fs::copy(entry.path(), copy).unwrap();
    }
    User::open_in(home, None)
}

fn played(user: &mut User) -> usize {
    user.await_silence();
    user.engine.script().played.len()
}

#[test]
fn the_voice_gets_words_and_the_screen_keeps_the_text() {
    let mut user = recorded_user();
    user.paste("Siobhan kommt am 3. Mai mit 1 Tasse.");
    user.choose(Hand::Pointer, "Speak");
    assert_eq!(user.spoken(), ["Schiwon kommt am dritten Mai mit einer Tasse."]);
    assert_eq!(user.aid.voice.last_said(), Some("Siobhan kommt am 3. Mai mit 1 Tasse."));
}

#[test]
fn a_recording_plays_when_its_phrase_is_chosen_typed_or_the_call() {
    let mut user = recorded_user();
    user.choose_all(Hand::Pointer, &["Phrases", "Meine Stimme", "Ich liebe dich."]);
    assert_eq!((played(&mut user), user.spoken()), (1, Vec::new()));
    user.aid.voice.say("Gute Nacht. ich liebe dich! Ich liebe dich sehr.");
    assert_eq!(played(&mut user), 2);
    assert_eq!(user.spoken(), ["Gute Nacht.", "Ich liebe dich sehr."]);

    user.aid.voice.settings.call = "Ich liebe dich".into();
    user.aid.voice.call();
    assert_eq!(played(&mut user), 3);
    let peaks: Vec<_> = (user.engine.script().played.iter())
        .map(|sound| (sound.samples.iter().fold(0.0, |a, b| b.abs().max(a)) * 100.0).round())
        .collect();
    assert_eq!(peaks, [80.0, 80.0, 100.0]);
}

#[test]
fn what_stands_in_for_a_recording_or_a_voice_is_told_once() {
    let mut user = recorded_user();
    std::fs::remove_dir_all(user.file("profile/recordings")).unwrap();
    let say_twice = |user: &mut User, text: &str, told: &str| {
        for is_told in [true, false] {
            user.aid.voice.say(text);
            user.await_silence();
            let notice = user.aid.notices.shown().map(|it| it.words(Language::English).1);
            assert_eq!(notice.is_some_and(|details| details.contains(told)), is_told);
            user.aid.notices.close();
        }
    };
    say_twice(&mut user, "Ich liebe dich.", ".ogg");
    user.engine.script().fallback = Some(Fallback::DamagedVoice("thorsten.onnx".into()));
    say_twice(&mut user, "Hallo.", "thorsten.onnx");
    assert_eq!(user.spoken(), ["Ich liebe dich.", "Ich liebe dich.", "Hallo.", "Hallo."]);
}

#[test]
fn only_the_call_and_cues_do_not_wait_for_a_voice() {
    let mut user = User::open();
    user.aid.voice.cue("Zeile 2");
    user.aid.voice.say("Hallo.");
    user.await_silence();
    user.aid.voice.call();
    user.await_silence();
    assert_eq!(user.engine.script().urgent, ["Zeile zwei", "Hallo! Ich brauche bitte Hilfe!"]);
}
