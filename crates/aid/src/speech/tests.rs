//! The queue, on an engine that does as it is told.

use std::time::{Duration, Instant};

use super::speaker::pieces;
use super::{Manner, Speaker, SpeechError};
use crate::pretend::{PretendEngine, poll_until, say_out};
use crate::task::no_wake;

fn speaker() -> (Speaker, PretendEngine) {
    let engine = PretendEngine::default();
    (Speaker::new(engine.connect(), no_wake()), engine)
}

#[test]
fn messages_queue_and_cues_give_way_to_everything() {
    let (mut speaker, engine) = speaker();
    let manner = Manner::default();
    engine.script().holds = true;
    speaker.cue("Zeile 1", &manner);
    speaker.cue("Zeile 2", &manner);
    assert!(!speaker.is_speaking());
    speaker.say("Eins.", &manner);
    speaker.say("Zwei.", &manner);
    poll_until(&mut speaker, |_| engine.heard().len() == 3);
    speaker.cue("Zeile 3", &manner);
    assert!(speaker.is_speaking());

    engine.script().holds = false;
    poll_until(&mut speaker, |speaker| !speaker.is_speaking());
    assert_eq!(engine.heard(), ["Zeile 1", "Zeile 2", "Eins.", "Zwei."]);
    assert_eq!(engine.script().stops, 2, "only the cues are cut off");
}

#[test]
fn stopping_is_immediate_and_empties_the_queue() {
    let (mut speaker, engine) = speaker();
    let manner = Manner::default();
    engine.script().holds = true;
    speaker.say("Eins.", &manner);
    speaker.say("Zwei.", &manner);
    poll_until(&mut speaker, |_| engine.heard().len() == 1);
    speaker.stop();
    assert!(!speaker.is_speaking());
    poll_until(&mut speaker, |_| engine.script().stops == 1);
    engine.script().holds = false;
    say_out(&mut speaker, "Drei.", &manner);
    assert_eq!(engine.heard(), ["Eins.", "Drei."]);
}

#[test]
fn speech_ends_when_the_engine_is_stuck_and_works_again_afterwards() {
    let (mut speaker, engine) = speaker();
    let manner = Manner::default();
    // The worker waits for this lock inside the engine.
    let stuck = engine.script();
    speaker.say("Hallo.", &manner);
    speaker.say("Noch da?", &manner);
    let now = Instant::now();
    speaker.poll(now);
    assert_eq!(speaker.poll(now + Duration::from_secs(5)), None);
    assert!(speaker.is_speaking());
    assert_eq!(speaker.poll(now + Duration::from_secs(15)), Some(SpeechError::Failed));
    assert!(!speaker.is_speaking());

    drop(stuck);
    assert_eq!(say_out(&mut speaker, "Wieder da.", &manner), []);
    assert_eq!(speaker.error(), None);
    assert!(engine.heard().contains(&"Wieder da.".to_owned()));
}

#[test]
fn speech_ends_when_the_engine_dies_and_works_again_afterwards() {
    let (mut speaker, engine) = speaker();
    engine.script().panics = true;
    assert_eq!(say_out(&mut speaker, "Hallo.", &Manner::default()), [SpeechError::Failed]);
    engine.script().panics = false;
    assert_eq!(say_out(&mut speaker, "Wieder da.", &Manner::default()), []);
    assert_eq!(engine.heard(), ["Wieder da."]);
}

#[test]
fn a_missing_voice_is_known_before_it_is_needed_and_found_once_installed() {
    let engine = PretendEngine::default();
    engine.script().error = Some(SpeechError::NoVoice);
    let mut speaker = Speaker::new(engine.connect(), no_wake());
    assert_eq!(
        poll_until(&mut speaker, |speaker| speaker.error().is_some()),
        [SpeechError::NoVoice]
    );
    engine.script().error = None;
    assert_eq!(say_out(&mut speaker, "Hallo.", &Manner::default()), []);
    assert_eq!(engine.heard(), ["Hallo."]);
}

#[test]
fn a_stored_manner_beyond_the_limits_is_brought_within_them() {
    let (mut speaker, engine) = speaker();
    say_out(&mut speaker, "Hallo.", &Manner { voice: None, rate: 0, volume: u32::MAX });
    assert_eq!(engine.script().started[0].1, Manner { voice: None, rate: 50, volume: 100 });
}

#[test]
fn long_texts_are_cut_after_sentences_and_lose_no_letter() {
    let long = "Das ist ein schöner Satz. ".repeat(40);
    assert!(pieces(&long).len() > 1 && pieces(&long).iter().all(|piece| piece.ends_with("Satz.")));

    let mut random = fastrand::Rng::with_seed(6);
    let parts = ["ä", "Wort", " ", ". ", "\n", "\u{1}", "👍", &"ö".repeat(450)];
    for _ in 0..200 {
        let text: String = (0..random.usize(..60)).filter_map(|_| random.choice(parts)).collect();
        let pieces = pieces(&text);
        assert!(pieces.iter().all(|piece| (1..=400).contains(&piece.chars().count())));
        assert_eq!(pieces.concat().replace(' ', ""), text.replace([' ', '\n', '\u{1}'], ""));
    }
}
