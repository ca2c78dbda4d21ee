//! The message and its bar.

use super::*;
use crate::prediction::PredictionWorker;

#[test]
fn a_new_compound_is_built_from_a_modifier_and_a_head() {
    let mut user = User::open();
    user.write("das ist mein ");
    for (part, slot) in [("Kartoffel", "Kartoffel_, word part"), ("Fahrrad", "fahrrad")] {
        let mut letters = part.chars();
        while user.key_for(slot).is_none() {
            user.write(&letters.next().expect(slot).to_string());
        }
        user.press(user.key_for(slot).unwrap());
    }
    assert_eq!(user.text(), "Das ist mein Kartoffelfahrrad ");
}

#[test]
fn a_paste_beyond_the_limit_is_refused_and_the_message_stays() {
    let mut user = User::open();
    user.write("ja");
    user.paste(&"ä".repeat(99_999));
    assert!(user.shows("A message holds 100,000 characters"));
    assert_eq!(user.text(), "Ja");
}

#[test]
fn typing_goes_on_when_the_predictor_dies() {
    let mut user = User::open();
    user.write("ich");
    user.aid.prediction.kill_worker();
    user.wait_until(|user| user.shows("The suggestions have failed"));
    assert!(!user.has_suggestions());
    user.write(" bin ");
    assert_eq!(user.text(), "Ich bin ");
    assert!(user.has_suggestions());
}

#[test]
fn typing_goes_on_without_a_model() {
    let mut user = User::open();
    let no_model = PredictionWorker::new(&no_wake(), Default::default());
    user.aid.prediction = no_model;
    user.write("es geht");
    assert_eq!(user.text(), "Es geht");
}

#[test]
fn shift_recases_the_bar_for_one_word() {
    let mut user = User::open();
    user.write("ich danke ");
    let key = user.key_for("dir").unwrap();
    user.choose(Hand::Pointer, "Shift");
    assert_eq!((user.key_for("Dir"), user.key_for("dir")), (Some(key), None));
    user.choose(Hand::Pointer, "Shift");
    assert_eq!(user.key_for("dir"), Some(key));
    user.choose(Hand::Pointer, "Shift");
    user.press(key);
    user.choose(Hand::Pointer, "s");
    assert_eq!(user.text(), "Ich danke Dir s");
}

#[test]
fn a_slot_corrects_the_word_that_the_caret_stands_in() {
    let mut user = User::open();
    user.paste("Ich habe Schmrezen");
    user.choose(Hand::Pointer, "Digits and marks");
    user.choose_all(Hand::Pointer, &["Left"; 5]);
    user.press(user.key_for("Schmerzen").unwrap());
    assert_eq!(user.text(), "Ich habe Schmerzen ");
}

#[test]
fn a_word_keeps_its_slot_unless_the_typist_scans() {
    for (hand, keeps) in [(Hand::Pointer, true), (Hand::Dwell, true), (Hand::OneSwitch, false)] {
        let mut user = User::open_for(hand);
        user.paste("Ich habe ");
        user.choose(hand, "g");
        let key = user.key_for("gestern").unwrap();
        assert_ne!(key, "F1");
        user.choose_all(hand, &["e", "s", "t"]);
        assert_eq!(user.key_for("gestern"), Some(if keeps { key } else { "F1" }), "{hand:?}");
    }
}

#[test]
fn what_the_typist_overlooks_is_kept_for_the_next_start_unless_it_was_private() {
    let miss_rate = |user: &User| user.aid.prediction.attention().miss_rate(Method::Direct, 0);
    let mut user = User::open();
    let at_first = miss_rate(&user);
    for private in [true, false] {
        user.set(|settings| settings.private = private);
        user.press(user.key_for("Ich").unwrap());
        assert!(miss_rate(&user) < at_first);
        user.press("F12");
        user.set(|settings| settings.private = false);
        user = user.restart();
        assert_eq!(miss_rate(&user) == at_first, private);
    }
}
