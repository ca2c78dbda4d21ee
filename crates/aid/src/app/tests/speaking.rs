//! Speech, phrases, the call and private mode.

use super::*;
use crate::speech::Manner;

fn phrases_earlier_messages_and_the_call_leave_the_message_alone(hand: Hand) {
    let mut user = User::open_for(hand);
    user.paste("Bis morgen.");
    user.choose(hand, "Finish");
    user.paste("Ich wollte");
    let category = user.aid.phrases.book().categories[1].clone();
    let phrase = &category.phrases[0];
    for tile in
        ["Phrases", &category.name, phrase.caption(), "Phrases", "Earlier messages", "Bis morgen."]
    {
        user.choose(hand, tile);
        user.await_silence();
    }
    assert_eq!(user.spoken(), [&phrase.text, "Bis morgen."]);
    user.choose_all(hand, &["More", "Call"]);
    assert!(user.shows(user.aid.voice.calling().unwrap()));
    assert_eq!(user.text(), "Ich wollte");
    user.await_silence();
    user.choose_all(hand, &["End the call", "Back"]);
    user.await_silence();
    user.choose_all(hand, &["More", "Earlier messages", "Into the message", "Bis morgen."]);
    assert_eq!((user.text().as_str(), user.spoken().len()), ("Ich wollte Bis morgen. ", 3));
}
for_each_hand!(phrases_earlier_messages_and_the_call_leave_the_message_alone);

fn speech_can_be_stopped_and_repeated(hand: Hand) {
    let mut user = User::open_for(hand);
    user.paste("Guten Tag.");
    user.engine.script().holds = true;
    user.choose(hand, "Speak");
    match hand {
        Hand::OneSwitch => user.press("Space"),
        _ => user.choose(hand, "Stop"),
    }
    user.await_silence();
    user.choose_all(hand, &["More", "Repeat"]);
    assert_eq!(user.spoken(), ["Guten Tag.", "Guten Tag."]);
    assert_eq!(user.text(), "Guten Tag.");
}
for_each_hand!(speech_can_be_stopped_and_repeated);

#[test]
fn typing_and_speech_go_on_when_the_voice_and_the_predictor_die() {
    let mut user = User::open();
    user.engine.script().panics = true;
    user.write("ich");
    user.press("F11");
    user.wait_until(|user| user.shows("The voice has failed"));
    user.engine.script().panics = false;
    user.aid.prediction.kill_worker();
    user.wait_until(|user| user.shows("The suggestions have failed"));
    user.write(" bin da");
    user.press("F11");
    user.await_silence();
    assert_eq!(user.engine.heard(), ["Ich bin da"]);
    assert!(user.has_suggestions());
}

#[test]
fn scanning_and_its_cues_pause_during_speech() {
    let mut user = User::open_for(Hand::OneSwitch);
    user.set(|settings| settings.access.scan.spoken_cues = true);
    user.paste("Guten Tag.");
    user.engine.script().holds = true;
    user.choose(Hand::OneSwitch, "Speak");
    user.wait_until(|user| user.engine.heard().contains(&"Guten Tag.".into()));
    let (lit, cues) = (user.lit(), cued(&user));
    assert_eq!(cues[cues.len() - 2..], ["Befehle", "Sprechen"]);
    (0..3).for_each(|_| user.pass(5000));
    assert_eq!((user.lit(), cued(&user)), (lit.clone(), cues));
    user.engine.script().holds = false;
    user.await_silence();
    user.wait_until(|user| {
        cued(user).len() > user.engine.heard().iter().position(|text| text == "Guten Tag.").unwrap()
    });
    assert_eq!(cued(&user).last().unwrap(), "Vorschläge");
    user.await_step();
    assert_ne!(user.lit(), lit);
}

#[test]
fn a_message_is_learned_once_and_a_discarded_one_never() {
    let mut user = User::open();
    user.write("ja.");
    user.choose(Hand::Pointer, "Speak");
    user.write(" gut.");
    ["F12", "F8", "F12"].into_iter().for_each(|key| user.press(key));
    user.write("unsinn");
    user.choose_all(Hand::Pointer, &["More", "Discard"]);
    assert_eq!(user.aid.learning.earlier_messages(), ["Gut.", "Ja."]);
    user.press("F8");
    assert_eq!(user.text(), "Unsinn");
}

#[test]
fn what_is_written_in_private_is_never_stored_even_if_it_is_finished_later() {
    let mut user = User::open();
    let toggle = |user: &mut User| user.choose_all(Hand::Pointer, &["More", "Private"]);
    toggle(&mut user);
    assert!(user.shows("Private: nothing is stored"));
    user.write("xylo");
    user.press("F12");
    toggle(&mut user);
    user.write("a");
    user.press("F8");
    user.press("F8");
    assert!(user.shows("This message stays private"));
    user.write(" zwei");
    user.choose(Hand::Pointer, "Speak");
    user.write(" drei");
    assert_eq!(
        (user.text().as_str(), user.aid.learning.earlier_messages()),
        ("Xylo zwei drei", &[][..])
    );
    let home = user.close();
    for file in walkdir::WalkDir::new(home.path()) {
        let content = std::fs::read(file.unwrap().path()).unwrap_or_default();
        assert!(!String::from_utf8_lossy(&content).to_lowercase().contains("xylo"));
    }
}

#[test]
fn what_was_said_in_private_is_neither_offered_nor_repeated_afterwards() {
    let mut user = User::open();
    let is_offered = |user: &mut User| {
        user.paste("Da ist der Z");
        let is_offered = user.shows(": Zeppelin");
        user.choose_all(Hand::Pointer, &["More", "Discard"]);
        is_offered
    };
    user.set(|settings| (settings.private, settings.clear_after_speaking) = (true, true));
    user.paste("Wo ist der Zeppelin?");
    user.press("F11");
    user.await_silence();
    assert!(is_offered(&mut user));
    user.set(|settings| settings.private = false);
    assert!(!is_offered(&mut user) && !user.aid.voice.can_repeat());
}

#[test]
fn the_first_stored_format_still_opens() {
    let home = TempDir::new().unwrap();
    fs::create_dir(home.path().join("profile")).unwrap();
    for name in ["voice.json", "phrases.json"] {
        let fixture =
            format!("{}/../../tests/fixtures/voice-v1/{name}", env!("CARGO_MANIFEST_DIR"));
        fs::copy(fixture, home.path().join("profile").join(name)).unwrap();
    }
    let mut user = User::open_in(home, None);
    let shortcuts = user.aid.phrases.book().shortcuts();
    assert_eq!(shortcuts.phrases, ["Bitte die Rosen gießen.", "Schön hier."]);
    assert_eq!(shortcuts.abbreviations, [("gm".into(), "guten Morgen".into())]);
    assert_eq!(user.aid.phrases.book().categories[0].phrases[0].caption(), "Rosen");
    user.aid.voice.edited("Ja", "Ja.");
    assert_eq!(heard(&mut user), [("Ja.".into(), manner("bernd", 120, 60))]);
    user.aid.voice.call();
    assert_eq!(heard(&mut user), [("Anna, komm bitte!".into(), manner("bernd", 120, 100))]);
}

#[test]
fn a_call_goes_before_all_else_and_leaves_the_message_to_repeat() {
    let mut user = User::open();
    assert!(!user.aid.voice.can_repeat());
    user.aid.voice.say("Eine lange Geschichte.");
    user.aid.voice.call();
    assert_eq!(heard(&mut user)[0].0, "Hallo! Ich brauche bitte Hilfe!");
    user.aid.voice.repeat();
    assert_eq!(heard(&mut user)[0].0, "Eine lange Geschichte.");
    assert_eq!(user.aid.voice.calling(), None);
}

fn heard(user: &mut User) -> Vec<(String, Manner)> {
    user.await_silence();
    std::mem::take(&mut user.engine.script().started)
}

fn cued(user: &User) -> Vec<String> {
    let script = user.engine.script();
    let cues = script.started.iter().filter(|(_, manner)| *manner != Manner::default());
    cues.map(|(text, _)| text.clone()).collect()
}

fn manner(voice: &str, rate: u32, volume: u32) -> Manner {
    Manner { voice: Some(voice.into()), rate, volume }
}
