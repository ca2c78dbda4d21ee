//! The whole window without a display, on the built-in model and with its real threads.

mod access;
mod guide;
mod hands;
mod models;
mod speaking;
mod statistics;
mod typing;
mod window;

use std::path::{Path, PathBuf};
use std::time::Duration;

use aid::access::Method;
use aid::locale::{Language, tr};
use aid::pretend::{PretendEngine, PretendProgram};
use aid::profile::Settings;
use aid::{Aid, Launch, Ports};
use egui::{Event, Key, Modifiers, PointerButton, Pos2, Role};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};
use tempfile::TempDir;

use super::side_panel::Page;
use super::{App, clock, theme};
use crate::platform::login::LoginEntry;

struct Window {
    harness: Harness<'static, App>,
    /// Holds the profile and any other files of the test.
    home: TempDir,
    /// The window's time. It stands still until a test lets some pass.
    clock: Duration,
    engine: PretendEngine,
}

fn key_event(key: Key, pressed: bool) -> Event {
    Event::Key { key, physical_key: None, pressed, repeat: false, modifiers: Modifiers::NONE }
}

fn pointer(pos: Pos2, pressed: bool) -> Event {
    let (button, modifiers) = (PointerButton::Primary, Modifiers::NONE);
    Event::PointerButton { pos, button, pressed, modifiers }
}

impl Window {
    fn open() -> Self {
        Self::open_in(TempDir::new().unwrap())
    }

    fn open_in(home: TempDir) -> Self {
        Self::launch(home, None, None)
    }

    fn launch(home: TempDir, access: Option<Method>, login: Option<LoginEntry>) -> Self {
        let engine = PretendEngine::default();
        let harness = Harness::builder()
            .with_size(theme::BASE_SIZE)
            .with_accessibility_check(true)
            .build_eframe(|creation| {
                let (launch, ports) =
                    setup(&creation.egui_ctx, home.path().join("profile"), &engine);
                App::new(&creation.egui_ctx, Launch { access, ..launch }, ports, login)
            });
        let mut window = Self { clock: clock::now(&harness.ctx), harness, home, engine };
        window.settle();
        window
    }

    fn close(self) -> TempDir {
        self.home
    }

    fn restart(self) -> Self {
        Self::open_in(self.close())
    }

    fn file(&self, name: impl AsRef<Path>) -> PathBuf {
        self.home.path().join(name)
    }

    fn frame(&mut self) {
        self.harness.input_mut().time = Some(self.clock.as_secs_f64());
        self.harness.step();
    }

    fn pass(&mut self, milliseconds: u64) {
        self.clock += Duration::from_millis(milliseconds);
        self.settle();
    }

    /// How soon the window wants to be drawn again.
    fn wakes_in(&self) -> Duration {
        self.harness.output().viewport_output[&egui::ViewportId::ROOT].repaint_delay
    }

    fn set(&mut self, change: impl FnOnce(&mut Settings)) {
        change(&mut self.harness.state_mut().aid.settings);
        self.settle();
    }

    fn aid(&self) -> &Aid {
        &self.harness.state().aid
    }

    fn settings(&self) -> &Settings {
        &self.aid().settings
    }

    /// Clicks through the side panel to the page of this English title.
    fn open_page(&mut self, title: &str) {
        let mut pages = Page::sections().into_iter().flatten();
        let page = pages.find(|page| page.title(Language::English) == title).expect(title);
        let language = self.settings().language.unwrap_or(Language::English);
        let overview = tr!(language, "panel-overview");
        if self.shows(overview) {
            self.click(overview);
        }
        self.click(page.section_title(language));
        let is_tab = |node: &Node| node.accesskit_node().toggled().is_some();
        let tab = self.harness.get_all_by_label(page.title(language)).find(is_tab);
        self.click_at(tab.expect(title).rect().center());
    }

    /// Draws frames until the condition holds. The limit only ends a test that hangs.
    #[track_caller]
    fn wait_until(&mut self, condition: impl Fn(&Self) -> bool) {
        for _ in 0..60_000 {
            self.frame();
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
            self.wait_until(|window| !window.aid().is_busy());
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
        self.harness.get_by_label(label).scroll_to_me();
        // The control's place is known only some frames after the scrolling.
        (0..2).for_each(|_| self.settle());
        self.click_at(self.harness.get_by_label(label).rect().center());
    }

    fn click_at(&mut self, place: Pos2) {
        for event in [Event::PointerMoved(place), pointer(place, true)] {
            self.harness.input_mut().events.push(event);
            self.frame();
        }
        self.burst([pointer(place, false)]);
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
}

#[derive(Debug)]
pub(in crate::ui) struct Dropped(pub PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

/// With an English system, and a voice and another program that only pretend.
pub(in crate::ui) fn setup(
    context: &egui::Context,
    profile: PathBuf,
    engine: &PretendEngine,
) -> (Launch, Ports) {
    let (profile, system_language) = (Some(profile), Language::English);
    let launch = Launch { model: None, profile, profile_list: None, access: None, system_language };
    let ports = aid::pretend::ports(engine, &PretendProgram::default());
    (launch, Ports { wake: clock::waker(context), ..ports })
}
