use egui::{ImeEvent, OutputCommand, vec2};

use super::*;

#[test]
fn a_slot_completes_the_word_and_the_savings_move() {
    let mut window = Window::open();
    window.write("ich möchte einen Apfelku");
    window.press(window.key_for("Apfelkuchen").unwrap());
    window.write(".");
    assert_eq!(window.text(), "Ich möchte einen Apfelkuchen.");
    assert!(window.shows("10%"));
}

#[test]
fn a_clicked_slot_writes_what_it_shows_and_typing_goes_on() {
    let mut window = Window::open();
    window.write("Wir ");
    let (key, word) = window.word_slot();
    window.click_at(window.slot(key).rect().center());
    window.write("x y");
    assert_eq!(window.text(), format!("Wir {word} x y"));
}

#[test]
fn a_slot_key_right_after_a_letter_writes_the_word_that_was_shown() {
    let mut window = Window::open();
    window.write("Ich h");
    let (key, word) = window.word_slot();
    window.burst([Event::Text("u".into()), key_event(key, true), Event::Text("!".into())]);
    assert_eq!(window.text(), format!("Ich {word}!"));
}

#[test]
fn the_bar_holds_still_under_a_pressed_pointer() {
    let mut window = Window::open();
    window.write("Ich h");
    let (bar, (key, word)) = (window.bar(), window.word_slot());
    let on_slot = window.slot(key).rect().center();
    window.burst([Event::PointerMoved(on_slot), pointer(on_slot, true)]);
    window.harness.event(Event::Text("u".into()));
    window.harness.run_steps(50);
    assert_eq!(window.bar(), bar);
    window.burst([pointer(on_slot + vec2(12.0, 9.0), false)]);
    assert_eq!(window.text(), format!("Ich {word} "));
}

#[test]
fn a_slot_key_that_is_held_down_counts_once() {
    let mut window = Window::open();
    let (key, word) = window.word_slot();
    for _ in 0..3 {
        window.burst([key_event(key, true)]);
    }
    assert_eq!(window.text(), format!("{word} "));
}

#[test]
fn commands_work_by_button_and_by_key() {
    let mut window = Window::open();
    window.write("eins zwei drei");
    window.click("Delete word");
    window.press(Key::F9);
    assert_eq!(window.text(), "Eins ");
    window.click("Finish");
    assert_eq!(window.text(), "");
    window.press(Key::F8);
    window.click("Undo");
    assert_eq!(window.text(), "Eins zwei ");

    window.harness.input_mut().events.push(key_event(Key::F10, true));
    window.harness.step();
    let commands = &window.harness.output().platform_output.commands;
    assert_eq!(commands[..], [OutputCommand::CopyText("Eins zwei".into())]);
    assert!(window.shows("Copied"));
    window.press(Key::F12);
    assert_eq!(window.text(), "");
}

#[test]
fn dead_keys_and_pasted_text_arrive() {
    let mut window = Window::open();
    window.write("caf");
    window.burst([Event::Ime(ImeEvent::Commit("é".into())), Event::Paste(" GROẞ".into())]);
    assert_eq!(window.text(), "Café GROẞ");
}

#[test]
fn the_caret_moves_by_keys_and_by_pointer() {
    let mut window = Window::open();
    window.burst([Event::Paste("Eins\nZwei".into())]);
    for key in [Key::ArrowUp, Key::Home, Key::ArrowRight, Key::Delete] {
        window.press(key);
    }
    window.write("1");
    window.press(Key::ArrowDown);
    window.press(Key::End);
    window.write("2");
    let start = window.message_area().rect().min + vec2(13.0, 25.0);
    window.burst([Event::PointerMoved(start), pointer(start, true)]);
    // A tremor during the click must not select the first letter.
    window.burst([Event::PointerMoved(start + vec2(25.0, 0.0))]);
    window.burst([pointer(start + vec2(25.0, 0.0), false)]);
    window.write("3");
    assert_eq!(window.text(), "3E1ns\nZwei2");
}

#[test]
fn a_stray_tab_costs_no_letter_and_no_space() {
    let mut window = Window::open();
    window.write("ja");
    window.press(Key::Tab);
    assert!(window.slot(Key::F1).is_focused());
    window.burst([key_event(Key::Space, true), Event::Text(" ".into())]);
    window.write("gut");
    assert_eq!(window.text(), "Ja gut");
    assert!(window.message_area().is_focused());
}

#[test]
fn enter_presses_the_button_that_tab_has_reached() {
    let mut window = Window::open();
    let word = window.bar()[0].1.clone();
    window.press(Key::Tab);
    window.press(Key::Enter);
    assert_eq!(window.text(), format!("{word} "));
}
