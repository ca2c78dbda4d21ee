use aid::access::{Access, Switch};

use egui::vec2;

use super::hands::{Hand, for_each_hand};
use super::*;

fn a_sentence_with_a_compound_is_written_corrected_and_spoken(hand: Hand) {
    let mut window = Window::open_for(hand);
    window.choose_word(hand, "mein", "Mein");
    for tile in ["x", "Backspace", "q", "Undo", "y", "Delete word"] {
        window.choose(hand, tile);
    }
    window.choose(hand, "Shift");
    window.choose(hand, "K");
    window.choose_word(hand, "artoffel", "Kartoffel_, word part");
    window.choose_word(hand, "fahrrad", "fahrrad");
    window.choose(hand, "Exclamation mark");
    window.choose(hand, "Speak");
    assert_eq!(window.spoken(), ["Mein Kartoffelfahrrad!"]);
}
for_each_hand!(a_sentence_with_a_compound_is_written_corrected_and_spoken);

fn whatever_opens_can_be_closed_and_the_speed_changed(hand: Hand) {
    let home = TempDir::new().unwrap();
    std::fs::create_dir(home.path().join("profile")).unwrap();
    std::fs::write(home.path().join("profile/message.json"), "torn").unwrap();
    let mut window = Window::open_in_for(home, hand);
    window.choose(hand, "Close");
    assert!(!window.shows("damaged"));

    for view in ["Partner view", "Earlier messages", "Forget a word"] {
        window.choose_all(hand, &["More", view]);
        assert!(!window.shows("Backspace"), "{view}");
        window.choose(hand, "Back");
    }
    for tile in ["More", "Into other programs", "a", "Large window", "More", "Side panel"] {
        window.choose(hand, tile);
    }
    assert!(window.shows("Open the side panel"));

    let time = |window: &Window| {
        let Access { scan, dwell, tremor, .. } = &window.settings().access;
        match hand {
            Hand::OneSwitch => scan.step_ms,
            Hand::Dwell => dwell.time_ms,
            _ => tremor.pause_ms,
        }
    };
    let before = time(&window);
    window.choose_all(hand, &["More", "Speed and size", "Slower", "Slower", "Faster", "Keep"]);
    assert_eq!(time(&window), before + 100);
    assert!(window.shows("Backspace"));
}
for_each_hand!(whatever_opens_can_be_closed_and_the_speed_changed);

#[test]
fn scanning_starts_at_the_bar_and_its_switch_writes_no_space() {
    let mut window = Window::open_for(Hand::OneSwitch);
    assert_eq!(window.lit().len(), 7);
    let word = window.bar()[0].1.clone();
    window.press_space();
    assert_eq!((window.text(), window.lit()), (String::new(), vec![format!("F1: {word}")]));
    window.press_space();
    assert_eq!(window.text(), format!("{word} "));
}

#[test]
fn a_resting_pointer_does_not_take_the_tile_that_comes_to_lie_under_it() {
    let mut window = Window::open_for(Hand::Dwell);
    window.choose(Hand::Dwell, "More");
    (0..4).for_each(|_| window.pass(1100));
    assert!(window.shows("Partner view"));
}

#[test]
fn one_filter_guards_keys_slots_tiles_and_the_caret() {
    let mut window = Window::open();
    window.set(|settings| settings.access.tremor.pause_ms = 400);
    window.write("aa");
    window.press(Key::F1);
    window.press(Key::F12);
    window.click_at(window.message_area().rect().min + vec2(5.0, 20.0));
    for tile in ["b", "Backspace", "Speak", "Phrases", "Undo", "Finish", "More", "Call"] {
        window.click_at(window.tile(tile).rect().center());
        window.tile(tile).click_accesskit();
        window.settle();
    }
    assert!(window.spoken().is_empty());
    window.pass(401);
    window.write("c");
    assert_eq!(window.text(), "Ac");
}

#[test]
fn a_held_letter_is_written_once_and_a_brushed_one_not_at_all() {
    let mut window = Window::open();
    window.set(|settings| settings.access.tremor.hold_ms = 200);
    let down = |key, text: &str| [key_event(key, true), Event::Text(text.into())];
    window.burst(down(Key::X, "x"));
    window.pass(100);
    window.burst([key_event(Key::X, false)]);
    for _ in 0..5 {
        window.burst(down(Key::A, "a"));
        window.pass(150);
    }
    assert_eq!(window.text(), "A");
}

#[test]
fn a_hold_time_is_shown_beside_the_switch_and_can_be_tried_without_harm() {
    let mut window = Window::open_for(Hand::OneSwitch);
    window.open_page("Access");
    window.click("Try it out");
    window.click("Hold time +");
    window.click("Hold time +");
    let binding = window.harness.get_by_label_contains("Select: Space").rect();
    assert!(
        window.harness.get_by_label("Hold time +").rect().top() - binding.bottom() < theme::TARGET
    );
    let hold = |window: &mut Window, milliseconds| {
        window.burst([key_event(Key::Space, true)]);
        window.pass(milliseconds);
        window.burst([key_event(Key::Space, false)]);
    };
    hold(&mut window, 60);
    assert!(window.shows("Too short: 60 of 100"));
    // The highlight waits while the switch is on its way.
    window.pass(1450);
    hold(&mut window, 110);
    hold(&mut window, 110);
    assert_eq!(window.tile("1").accesskit_node().toggled(), Some(egui::accesskit::Toggled::True));
    assert_eq!(window.text(), "");
}

#[test]
fn any_key_can_become_the_switch_and_space_then_writes_again() {
    let mut window = Window::open_for(Hand::OneSwitch);
    window.open_page("Access");
    window.click("Select: Space (change …)");
    window.burst([
        key_event(Key::Num1, true),
        Event::Text("1".into()),
        key_event(Key::Num1, false),
    ]);
    let mut window = window.restart();
    window.write("a");
    window.press_space();
    window.press(Key::Num1);
    assert_eq!((window.text().as_str(), window.lit().len()), ("A ", 1));
}

#[test]
fn a_text_field_gets_the_space_bar_only_while_somebody_is_at_it() {
    let mut window = Window::open_for(Hand::TwoSwitches);
    window.open_page("Word list");
    let field = |window: &Window| {
        let field = window.harness.get_all_by_role(Role::TextInput).next().unwrap();
        (field.rect().center(), field.value().unwrap())
    };
    window.click_at(field(&window).0);
    window.write("a");
    window.press_space();
    assert_eq!((field(&window).1.as_str(), window.lit().len()), ("a ", 7));
    window.pass(11_000);
    window.press_space();
    assert_eq!((field(&window).1.as_str(), window.lit().len()), ("a ", 1));
}

#[test]
fn a_left_button_switch_presses_the_side_panel_only_while_somebody_moves_the_pointer() {
    let mut window = Window::open_for(Hand::TwoSwitches);
    window.set(|settings| settings.access.scan.select = Switch::Mouse(1));
    window.open_page("Access");
    window.click("Pause after a press +");
    assert_eq!((window.settings().access.tremor.pause_ms, window.lit().len()), (100, 7));
    window.pass(11_000);
    window.click_at(window.harness.get_by_label("Pause after a press +").rect().center());
    assert_eq!((window.settings().access.tremor.pause_ms, window.lit().len()), (100, 1));
    let word = window.bar()[0].1.clone();
    window.pass(200);
    window.click_at(window.tile("q").rect().center());
    assert_eq!(window.text(), format!("{word} "));
}
