//! The whole window without a display, on the built-in model and with its real threads.

mod models;
mod typing;
mod window;

use std::path::{Path, PathBuf};
use std::time::Duration;

use egui::{Event, Key, Modifiers, Role};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};
use tempfile::TempDir;

use super::{App, Launch, theme};
use crate::profile::Language;

struct Window {
    harness: Harness<'static, App>,
    /// Holds the profile and any other files of the test.
    home: TempDir,
}

fn key_event(key: Key, pressed: bool) -> Event {
    Event::Key { key, physical_key: None, pressed, repeat: false, modifiers: Modifiers::NONE }
}

impl Window {
    fn open() -> Self {
        Self::open_in(TempDir::new().unwrap(), None)
    }

    fn open_in(home: TempDir, model: Option<PathBuf>) -> Self {
        let launch = Launch { model, profile: Some(home.path().join("profile")) };
        let harness = Harness::builder()
            .with_size(theme::BASE_SIZE)
            .with_accessibility_check(true)
            .build_eframe(|creation| App::new(&creation.egui_ctx, launch, Language::English));
        let mut window = Self { harness, home };
        window.settle();
        window
    }

    fn close(self) -> TempDir {
        self.home
    }

    fn restart(self) -> Self {
        Self::open_in(self.close(), None)
    }

    fn file(&self, name: impl AsRef<Path>) -> PathBuf {
        self.home.path().join(name)
    }

    /// Draws frames until the condition holds. The limit only ends a test that hangs.
    #[track_caller]
    fn wait_until(&mut self, condition: impl Fn(&Self) -> bool) {
        for _ in 0..60_000 {
            self.harness.step();
            if condition(self) {
                return;
            }
            std::thread::sleep(Duration::from_millis(2));
        }
        panic!("the window never got there: {:#?}", self.harness.root());
    }

    /// Waits for the workers. The second round shows what the first one's last frame did.
    fn settle(&mut self) {
        for _ in 0..2 {
            self.wait_until(|window| {
                let app = window.harness.state();
                !app.models.is_busy() && !app.predictor.is_waiting()
            });
        }
    }

    /// Delivers the events in one frame, faster than any worker can answer.
    fn burst(&mut self, events: impl IntoIterator<Item = Event>) {
        self.harness.input_mut().events.extend(events);
        self.settle();
    }

    fn write(&mut self, text: &str) {
        text.chars().for_each(|letter| self.burst([Event::Text(letter.into())]));
    }

    fn press(&mut self, key: Key) {
        self.burst([key_event(key, true), key_event(key, false)]);
    }

    fn click(&mut self, label: &str) {
        self.harness.get_by_label(label).click();
        self.settle();
    }

    fn message_area(&self) -> Node<'_> {
        self.harness.get_by_role(Role::MultilineTextInput)
    }

    fn text(&self) -> String {
        self.message_area().value().unwrap()
    }

    fn shows(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }

    fn slot(&self, key: Key) -> Node<'_> {
        let start = format!("{}: ", key.name());
        self.harness.get_by(move |node| node.label().is_some_and(|name| name.starts_with(&start)))
    }

    /// The key of each slot, and what a screen reader says after it.
    fn bar(&self) -> Vec<(Key, String)> {
        let name =
            |key| self.slot(key).accesskit_node().label().unwrap()["F1: ".len()..].to_owned();
        [Key::F1, Key::F2, Key::F3, Key::F4, Key::F5, Key::F6, Key::F7]
            .map(|key| (key, name(key)))
            .into()
    }

    /// The first slot that holds one whole word.
    fn word_slot(&self) -> (Key, String) {
        self.bar().into_iter().find(|(_, name)| !name.contains(' ') && name != "empty").unwrap()
    }

    fn key_for(&self, name: &str) -> Option<Key> {
        self.bar().into_iter().find(|slot| slot.1 == name).map(|slot| slot.0)
    }

    fn has_suggestions(&self) -> bool {
        self.bar()[0].1 != "empty"
    }
}
