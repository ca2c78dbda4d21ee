use eframe::App as _;
use egui::{PointerButton, Pos2, RawInput, Rect};

use super::*;

#[test]
fn the_message_and_the_settings_are_back_after_a_restart() {
    let mut window = Window::open();
    window.write("bis morgen");
    window.click("Always show them again");
    window.click("Deutsch");
    window.write(" früh");

    let window = window.restart();
    assert_eq!(window.text(), "Bis morgen früh");
    let repeat = window.harness.get_by_label("Immer wieder zeigen");
    assert_eq!(repeat.accesskit_node().toggled(), Some(egui::accesskit::Toggled::True));
}

#[test]
fn the_two_word_setting_changes_the_bar_at_once() {
    let mut window = Window::open();
    let has_phrase = |window: &Window| {
        window.bar().iter().any(|(_, name)| name.contains(' ') && !name.ends_with("word part"))
    };
    let found =
        "Vielen Dank für die Hilfe. Es tut mir leid. Auf jeden Fall".chars().any(|letter| {
            window.write(&letter.to_string());
            has_phrase(&window)
        });
    assert!(found);
    window.click("Also offer two words at once");
    assert!(!has_phrase(&window));
}

#[test]
fn a_profile_that_cannot_be_written_gives_a_notice_and_moves_no_slot() {
    let place = Window::open().slot(Key::F1).rect();
    let home = TempDir::new().unwrap();
    std::fs::write(home.path().join("profile"), "").unwrap();
    let mut window = Window::open_in(home, None);
    window.wait_until(|window| window.shows("nothing is being saved"));
    window.write("trotzdem");
    assert_eq!(window.text(), "Trotzdem");
    assert_eq!(window.slot(Key::F1).rect(), place);
    window.press(Key::Escape);
    assert!(!window.shows("nothing is being saved"));
}

#[test]
fn every_control_is_named_large_and_on_the_smallest_screen() {
    let mut window = Window::open();
    let screen = Rect::from_min_size(Pos2::ZERO, theme::BASE_SIZE);
    for page in ["Settings", "Training", "Settings", "Deutsch", "Training"] {
        window.click(page);
        let is_control = |node: &egui_kittest::kittest::AccessKitNode| {
            egui::accessibility::is_input(node.role())
        };
        let controls: Vec<Node> = window.harness.query_all_by(is_control).collect();
        assert!(controls.len() > 15);
        for control in controls {
            assert!(control.accesskit_node().label().is_some_and(|name| !name.is_empty()));
            assert!(control.rect().size().min_elem() >= theme::TARGET, "{control:?}");
            assert!(screen.contains_rect(control.rect()), "{control:?}");
        }
    }
}

#[test]
fn an_idle_window_asks_for_no_more_frames() {
    let mut window = Window::open();
    window.write("ruhe");
    window.harness.run();
    let output = &window.harness.output().viewport_output[&egui::ViewportId::ROOT];
    assert_eq!(output.repaint_delay, Duration::MAX);
}

#[test]
fn input_after_a_click_waits_for_the_next_frame() {
    let mut window = Window::open();
    let (button, modifiers) = (PointerButton::Primary, Modifiers::NONE);
    let click = Event::PointerButton { pos: Pos2::ZERO, button, pressed: false, modifiers };
    let letter = |text: &str| Event::Text(text.into());
    let mut frame = |events| {
        let mut input = RawInput { events, ..RawInput::default() };
        window.harness.state_mut().raw_input_hook(&egui::Context::default(), &mut input);
        input.events
    };
    assert_eq!(frame(vec![letter("a"), click.clone(), letter("b")]), [letter("a"), click]);
    assert_eq!(frame(vec![letter("c")]), [letter("b"), letter("c")]);
}
