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
