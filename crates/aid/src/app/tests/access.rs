//! Scanning and dwell.

use language::model::Model;

use super::*;
use crate::access::Access;
use crate::scan_simulation::ScanningTypist;
use crate::session::Suggester;

fn a_word_is_forgotten_from_its_slot_and_undo_brings_it_back(hand: Hand) {
    let mut user = User::open_for(hand);
    user.paste("Ich möchte einen Apfelku");
    user.choose_all(hand, &["More", "Forget a word", "Forget Apfelkuchen"]);
    user.wait_until(|user| user.key_for("Apfelkuchen").is_none());
    user.choose(hand, "Undo");
    user.wait_until(|user| user.key_for("Apfelkuchen").is_some());
    assert_eq!(user.text(), "Ich möchte einen Apfelku");
}
for_each_hand!(a_word_is_forgotten_from_its_slot_and_undo_brings_it_back);

#[test]
fn the_aid_needs_the_steps_and_presses_that_the_simulation_counts() {
    let mut user = User::open_for(Hand::OneSwitch);
    let suggester = Suggester::new(Model::built_in().unwrap(), user.settings().bar());
    let mut simulated = ScanningTypist::new(Access::default(), Some(suggester));
    simulated.write("Ich 7?").unwrap();

    let slot = format!("{}: Ich", user.key_for("Ich").unwrap());
    let tiles = [&slot, "Digits and marks", "7", "Letters", "Question mark"];
    let (steps, presses): (Vec<u64>, Vec<u64>) =
        tiles.into_iter().map(|tile| user.scan_to(tile, Hand::OneSwitch)).unzip();
    assert_eq!(user.text(), "Ich 7?");
    assert_eq!(
        (steps.iter().sum(), presses.iter().sum()),
        (simulated.effort.steps, simulated.effort.presses)
    );
}

#[test]
fn slots_do_not_change_under_a_running_scan_or_dwell() {
    for hand in [Hand::OneSwitch, Hand::Dwell] {
        let mut user = User::open_for(hand);
        user.paste("Ich h");
        let bar = user.bar();
        user.look_at(NOWHERE, 0);
        match hand {
            Hand::Dwell => user.look_at(user.centre_of(&format!("F1: {}", bar[0].1)), 400),
            _ => user.press("Space"),
        }
        user.write("u");
        assert_eq!(user.bar(), bar);
        match hand {
            Hand::Dwell => user.pass(700),
            _ => user.press("Space"),
        }
        assert_eq!(user.text(), format!("Ich {} ", bar[0].1));
        assert_ne!(user.bar(), bar);
    }
}

#[test]
fn a_pointer_that_lies_on_a_tile_at_the_start_writes_nothing_until_it_moves() {
    let mut user = User::open_for(Hand::Dwell);
    let key = user.centre_of("a");
    user.look_at(key, 1100);
    user.pass(1100);
    assert_eq!(user.text(), "");
    user.look_at([key[0] + 1.0, key[1]], 1100);
    assert_eq!(user.text(), "A");
}

#[test]
fn a_dwell_pause_lets_only_the_call_and_its_own_end_through() {
    let mut user = User::open_for(Hand::Dwell);
    user.choose_all(Hand::Dwell, &["Pause", "a", "More"]);
    assert!(user.text().is_empty() && user.shows("Dwell paused"));
    user.choose(Hand::Dwell, "Call");
    assert!(user.aid.voice.calling().is_some());
    user.choose_all(Hand::Dwell, &["End the call", "Resume", "a"]);
    assert_eq!(user.text(), "A");
}

fn large_keys_take_two_steps_to_a_letter(hand: Hand) {
    let mut user = User::open_for(hand);
    user.set(|settings| settings.access.order = Some(crate::access::Order::Large));
    user.choose_all(hand, &["g h i j k l", "i", "m n o p q r", "All groups", "m n o p q r", "m"]);
    user.choose_all(
        hand,
        &["Space", "a b c d e f", "Shift", "B", ". , ? ! - 123", "Digits and marks"],
    );
    user.choose_all(hand, &["0 1 2 3 4 5", "1"]);
    assert_eq!((user.text().as_str(), user.bar().len()), ("Im B1", 4));
}
for_each_hand!(large_keys_take_two_steps_to_a_letter);
