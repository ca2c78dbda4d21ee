use aid::access::Order;
use aid::profile::{KeySize, Theme};
use egui::{Rect, vec2};

use super::hands::Hand;
use super::*;

#[test]
fn the_message_and_the_settings_are_back_after_a_restart() {
    let mut window = Window::open();
    window.write("bis morgen");
    window.open_page("Writing");
    window.click("Always show them again");
    window.open_page("Looks");
    window.click("Dark");
    window.click("Deutsch");
    window.write(" früh");

    let mut window = window.restart();
    assert_eq!(window.settings().looks.theme, Theme::Dark);
    assert!(window.harness.ctx.global_style().visuals.dark_mode);
    window.open_page("Writing");
    assert_eq!(window.text(), "Bis morgen früh");
    let repeat = window.harness.get_by_label("Immer wieder zeigen");
    assert_eq!(repeat.accesskit_node().toggled(), Some(egui::accesskit::Toggled::True));
}

#[test]
fn the_setting_for_several_words_changes_the_bar_at_once() {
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
    window.open_page("Writing");
    window.click("Also offer several words at once");
    assert!(!has_phrase(&window));
}

#[test]
fn a_profile_that_cannot_be_written_gives_a_notice_and_moves_no_slot() {
    let place = Window::open().slot(Key::F1).rect();
    let home = TempDir::new().unwrap();
    std::fs::write(home.path().join("profile"), "").unwrap();
    let mut window = Window::open_in(home);
    window.wait_until(|window| window.shows("not saved yet"));
    window.write("trotzdem");
    window.wait_until(|window| !window.aid().assessment.is_busy());
    assert_eq!(window.text(), "Trotzdem");
    assert_eq!(window.slot(Key::F1).rect(), place);
    window.press(Key::Escape);
    assert!(!window.shows("not saved yet"));
}

impl Window {
    /// Checks every control, and returns where they are.
    #[track_caller]
    fn controls(&self) -> Vec<Rect> {
        let is_control = |node: &egui_kittest::kittest::AccessKitNode| {
            egui::accessibility::is_input(node.role()) && node.role() != Role::MultilineTextInput
        };
        let checked = |control: Node| {
            assert!(control.accesskit_node().label().is_some_and(|name| !name.is_empty()));
            assert!(control.rect().size().min_elem() >= theme::TARGET, "{control:?}");
            control.rect()
        };
        self.harness.query_all_by(is_control).map(checked).collect()
    }

    #[track_caller]
    fn check_layout(&self) {
        let (screen, controls) = (self.harness.ctx.content_rect(), self.controls());
        for (index, control) in controls.iter().enumerate() {
            assert!(screen.contains_rect(*control), "{control:?}");
            assert!(
                !controls[..index].iter().any(|other| other.intersects(*control)),
                "{control:?}"
            );
        }
        assert!(self.message_area().rect().height() >= 38.0);
    }
}

#[test]
fn every_tile_is_named_large_and_on_the_smallest_screen() {
    let mut window = Window::open();
    let pins = ["Bitte absaugen.", "Danke.", "Mir ist übel."];
    window.set(|settings| settings.pinned_phrases = pins.map(String::from).into());
    for size in [theme::BASE_SIZE, theme::LEAST_SIZE, vec2(1024.0, 768.0)] {
        window.harness.set_size(size);
        for key_size in [KeySize::Small, KeySize::Medium, KeySize::Large] {
            for order in [Order::Qwertz, Order::Frequency] {
                window.set(|settings| {
                    (settings.looks.key_size, settings.access.order) = (key_size, Some(order));
                });
                assert!(window.controls().len() > 55);
                window.check_layout();
            }
            let pages = ["Speed and size", "Guide", "My access", "Change abbreviations"];
            let pages = pages.into_iter().flat_map(|page| ["More", page, "Back"]);
            let others = ["Phrases", "Back", "a", "Edit", "Back", "Call", "End the call"];
            for tile in pages.chain(others) {
                window.choose(Hand::Pointer, tile);
                window.check_layout();
            }
        }
    }
}

#[test]
fn a_notice_leaves_the_message_in_sight() {
    let mut window = Window::open();
    window.write("hallo");
    window.harness.state_mut().aid.notices.push(aid::notice::Notice::PredictionFailed);
    window.settle();
    assert!(window.message_area().rect().height() >= 80.0);
    window.choose_all(Hand::Pointer, &["More", "Into other programs"]);
    window.harness.set_size(crate::ui::typing::floating_size());
    window.settle();
    assert!(window.shows("The suggestions have failed"));
    window.check_layout();
}

#[test]
fn every_page_has_large_named_controls_and_leaves_the_keys_large() {
    let mut window = Window::open();
    window.harness.set_size(theme::LEAST_SIZE);
    for language in [Language::German, Language::English] {
        window.set(|settings| settings.language = Some(language));
        for page in Page::sections().concat() {
            window.open_page(page.title(Language::English));
            let right = window.controls().iter().map(Rect::right).fold(0.0, f32::max);
            assert!(right <= theme::LEAST_SIZE.x, "{page:?}");
        }
    }
}

#[test]
fn the_side_panel_folds_away_and_its_lock_outlasts_a_double_click_and_a_restart() {
    let mut window = Window::open();
    let width = window.message_area().rect().width();
    window.click("Fold the side panel away");
    assert!(!window.shows("Settings") && window.message_area().rect().width() > width + 100.0);
    window.click("Open the side panel");
    window.click("Lock");
    let mut window = window.restart();
    window.click("Unlock …");
    window.click("Unlock …");
    assert!(!window.shows("Settings") && !window.shows("Yes, unlock"));
    window.click("Unlock …");
    window.click("Yes, unlock");
    assert!(window.shows("Settings"));
}

#[cfg(target_os = "linux")]
#[test]
fn the_start_at_login_names_the_profile_and_can_be_taken_back() {
    let home = TempDir::new().unwrap();
    let (program, settings) = ("/usr/bin/wortflink".into(), home.path().into());
    let login = Some(LoginEntry { program, settings });
    let mut window = Window::launch(home, None, login);
    let entry = window.file("autostart/wortflink.desktop");
    let toggle = |window: &mut Window| {
        window.wait_until(|window| {
            !window.harness.get_by_label("Start at login").accesskit_node().is_disabled()
        });
        window.click("Start at login");
    };
    window.open_page("Access");
    toggle(&mut window);
    let profile = format!("\"--profile\" \"{}\"", window.file("profile").display());
    window
        .wait_until(|_| std::fs::read_to_string(&entry).is_ok_and(|text| text.contains(&profile)));
    toggle(&mut window);
    window.wait_until(|_| !entry.exists());

    std::fs::create_dir(&entry).unwrap();
    toggle(&mut window);
    window.wait_until(|window| window.shows("The start at login stays as it was"));
}

#[test]
fn an_idle_window_asks_for_no_more_frames() {
    for method in [Method::Direct, Method::Scan, Method::Dwell] {
        let mut window = Window::open();
        window.set(|settings| settings.access.method = method);
        window.write("ruhe");
        window.burst([Event::PointerMoved(window.slot(Key::F1).rect().center())]);
        (0..30).for_each(|_| window.pass(2000));
        // A minute's pause is counted, and the workers that do so wake the window once more.
        window.wait_until(|window| !window.aid().assessment.is_busy());
        (0..3).for_each(|_| window.settle());
        assert_eq!(window.wakes_in(), Duration::MAX, "{method:?}");
    }
}

#[test]
fn no_slip_of_the_hand_closes_the_window() {
    let mut window = Window::open();
    let modifiers = Modifiers::COMMAND;
    let quit =
        Event::Key { key: Key::Q, physical_key: None, pressed: true, repeat: false, modifiers };
    window.harness.input_mut().events.push(quit);
    window.frame();
    let commands = &window.harness.output().viewport_output[&egui::ViewportId::ROOT].commands;
    assert!(!commands.contains(&egui::ViewportCommand::Close));
}

#[test]
fn a_key_switch_gets_its_window_back_from_another_program() {
    let mut window = Window::open_for(Hand::OneSwitch);
    window.harness.input_mut().focused = false;
    let mut asks_for_focus_after = |milliseconds| {
        window.clock += Duration::from_millis(milliseconds);
        window.frame();
        let commands = &window.harness.output().viewport_output[&egui::ViewportId::ROOT].commands;
        commands.contains(&egui::ViewportCommand::Focus)
    };
    assert_eq!([0, 301, 500, 501].map(&mut asks_for_focus_after), [false, true, false, true]);
}

#[test]
fn the_bar_has_as_many_slots_as_are_set_and_no_other_key_takes_one() {
    let mut window = Window::open();
    window.set(|settings| settings.slots = 5);
    assert!(window.shows("F5: ") && !window.shows("F6: "));
    window.set(|settings| settings.slots = 0);
    window.press(Key::F1);
    assert!(!window.shows("F1: ") && window.text().is_empty());
    window.check_layout();
}

#[test]
fn with_large_keys_every_tile_of_the_writing_screen_is_large() {
    let mut window = Window::open();
    window.set(|settings| {
        settings.access.order = Some(Order::Large);
        settings.pinned_phrases = vec!["Bitte absaugen.".into()];
    });
    window.check_layout();
    let right = window.tile("More").rect().right();
    let tiles: Vec<Rect> =
        window.controls().into_iter().filter(|tile| tile.right() <= right).collect();
    assert!(
        tiles.len() == 25 && tiles.iter().all(|tile| tile.size().min_elem() >= 104.0),
        "{tiles:?}"
    );
}
