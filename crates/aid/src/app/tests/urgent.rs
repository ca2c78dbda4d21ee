//! The call for help, and the answers on the writing screen.

use std::time::Instant;

use super::*;
use crate::speech::{SpeechError, USUAL_CALL};

#[test]
fn a_held_switch_calls_from_any_page_and_while_speaking_or_floating() {
    for tiles in [&[][..], &["Phrases"], &["Speak"], &["More", "Into other programs"]] {
        let mut user = User::open_for(Hand::OneSwitch);
        user.paste("Guten Tag.");
        user.engine.script().holds = true;
        user.choose_all(Hand::OneSwitch, tiles);
        user.hold_switch(true);
        user.pass(1500);
        assert_eq!((user.aid.call_progress(), user.is_calling()), (Some(0.5), false));
        user.pass(1500);
        assert!(user.is_calling(), "{tiles:?}");
    }
}

#[test]
fn the_press_that_begins_a_call_writes_nothing_and_a_bounce_does_not_end_it() {
    let mut user = User::open_for(Hand::OneSwitch);
    user.paste("Ich ");
    user.press("Space");
    user.pass(500);
    user.hold_switch(true);
    assert_ne!(user.text(), "Ich ");
    user.pass(3000);
    user.hold_switch(false);
    (0..3).for_each(|_| user.press("Space"));
    assert_eq!((user.text().as_str(), user.is_calling()), ("Ich ", true));
}

#[test]
fn a_hold_that_began_while_the_window_was_minimised_calls() {
    let mut user = User::open_for(Hand::OneSwitch);
    let lit = user.lit();
    user.give([crate::input::Input::Held(user.settings().access.scan.select.clone())]);
    assert_eq!(user.lit(), lit);
    user.pass(3000);
    assert!(user.is_calling());
}

#[test]
fn a_hold_outlasts_a_slip_and_counts_during_the_filters_pause() {
    let mut user = User::open_for(Hand::OneSwitch);
    user.set(|settings| settings.access.tremor.pause_ms = 5000);
    user.press("Space");
    user.set(|settings| settings.access.tremor.hold_ms = 500);
    for (is_down, time) in [(false, 200), (true, 2000), (false, 100), (true, 1400)] {
        user.hold_switch(is_down);
        user.pass(time);
    }
    assert!(!user.is_calling());
    user.pass(100);
    assert!(user.is_calling());
}

#[test]
fn separate_presses_never_call_and_neither_does_a_hold_that_is_turned_off() {
    let mut user = User::open_for(Hand::OneSwitch);
    for (is_down, time) in [(true, 2500), (false, 300), (true, 2500), (false, 9000)] {
        user.hold_switch(is_down);
        user.pass(time);
    }
    user.set(|settings| settings.access.scan.call_hold_ms = 0);
    user.hold_switch(true);
    user.pass(60_000);
    assert_eq!((user.aid.call_progress(), user.is_calling()), (None, false));
}

fn a_call_repeats_with_its_tone_until_it_is_ended(hand: Hand) {
    for error in [None, Some(SpeechError::NoVoice)] {
        let mut user = User::open_for(hand);
        user.engine.script().error = error;
        user.choose(hand, "Call");
        let later = || Instant::now() + Duration::from_secs(6);
        for tones in 1..=2 {
            user.wait_until(|user| user.engine.script().tones >= tones);
            user.aid.keep_speaking(later());
        }
        assert!(user.shows(USUAL_CALL));
        assert!(
            error.is_some()
                || user.engine.heard().starts_with(&[USUAL_CALL.into(), USUAL_CALL.into()])
        );
        user.choose(hand, "End the call");
        assert_eq!((user.aid.keep_speaking(later()), user.is_calling()), (None, false));
    }
}
for_each_hand!(a_call_repeats_with_its_tone_until_it_is_ended);

fn answers_and_pinned_phrases_leave_the_message_alone(hand: Hand) {
    let mut user = User::open_for(hand);
    user.paste("Ich wollte");
    user.choose_all(hand, &["Phrases", "Atmung", "Change", "Absaugen", "Pin"]);
    let mut user = user.restart();
    for tile in ["No", "Absaugen"] {
        user.choose(hand, tile);
        user.await_silence();
    }
    assert!(user.shows("Bitte absaugen."));
    assert_eq!(user.spoken(), ["Nein.", "Bitte absaugen."]);
    assert_eq!(user.text(), "Ich wollte");
}
for_each_hand!(answers_and_pinned_phrases_leave_the_message_alone);

/// The table of tasks in docs/access.md.
#[test]
fn tasks_take_the_steps_and_presses_that_the_docs_give() {
    let long = "Ich mag am Samstag mit dir und den Kindern in den Zoo";
    let mend = ["Edit", "5 words back", "5 words back", "Replace word"];
    let tasks: [(&str, &[&str]); 11] = [
        ("", &["Yes"]),
        ("", &["No"]),
        (long, &["No"]),
        ("", &["Absaugen"]),
        (long, &["Absaugen"]),
        ("", &["Phrases", "Atmung", "Keine Luft"]),
        (long, &["Call"]),
        (long, &["Edit", "Character back"]),
        (long, &["Edit", "Character back", "Character back"]),
        (long, &mend),
        (long, &["Edit", "Delete sentence"]),
    ];
    let efforts = tasks.map(|(text, tiles)| {
        let mut user = User::open_for(Hand::OneSwitch);
        user.set(|settings| settings.pinned_phrases = vec!["Bitte absaugen.".into()]);
        user.paste(text);
        user.effort(tiles)
    });
    assert_eq!(efforts.map(|effort| effort.0), [3, 4, 9, 6, 11, 17, 9, 18, 19, 24, 21]);
    assert_eq!(efforts.map(|effort| effort.1), [2, 2, 2, 2, 2, 6, 1, 4, 5, 7, 4]);
}
