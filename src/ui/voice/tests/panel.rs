//! The voice and one of its pages in a panel of their own, on a real profile.

use aid::profile::{Language, Profile};
use egui::{Event, Key, Modifiers};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use tempfile::TempDir;

use crate::platform::testing::eventually;
use crate::ui::theme;
use crate::ui::voice::{Page, Voice};

struct Host {
    /// Made in the first frame, which installs the fonts.
    voice: Option<Voice>,
    profile: Profile,
    page: Page,
    notices: Vec<String>,
}

pub(super) struct Panel {
    harness: Harness<'static, Host>,
    pub home: TempDir,
}

impl Panel {
    pub fn open(page: Page) -> Self {
        Self::open_in(TempDir::new().unwrap(), page)
    }

    pub fn open_in(home: TempDir, page: Page) -> Self {
        let (profile, _) = Profile::open(Some(home.path().join("profile")), || {});
        let frame = |ui: &mut egui::Ui, host: &mut Host| {
            let Some(voice) = &mut host.voice else {
                theme::install(ui);
                host.voice = Some(Voice::new(ui, &host.profile));
                return;
            };
            let notices = voice.poll(&host.profile);
            host.notices.extend(notices.iter().map(|new| new.words(Language::English).1));
            voice.show(ui, host.page, Language::English);
        };
        let host = Host { voice: None, profile, page, notices: Vec::new() };
        let builder = Harness::builder().with_size([380.0, 2000.0]).with_max_steps(1000);
        let mut panel = Self {
            harness: builder.with_accessibility_check(true).build_ui_state(frame, host),
            home,
        };
        panel.settle();
        panel
    }

    pub fn restart(self) -> Self {
        let Self { harness, home } = self;
        let page = harness.state().page;
        drop(harness);
        Self::open_in(home, page)
    }

    pub fn voice(&mut self) -> &mut Voice {
        self.harness.state_mut().voice.as_mut().unwrap()
    }

    pub fn notices(&self) -> &[String] {
        &self.harness.state().notices
    }

    #[track_caller]
    pub fn wait_until(&mut self, condition: impl Fn(&mut Self) -> bool) {
        eventually(|| {
            self.harness.step();
            condition(self)
        });
    }

    pub fn settle(&mut self) {
        self.wait_until(|panel| !panel.voice().is_speaking() && !panel.voice().editor.is_busy());
        self.harness.run_steps(2);
    }

    #[track_caller]
    pub fn click(&mut self, label: &str) {
        self.harness.get_by_label(label).click();
        self.settle();
    }

    /// Replaces the text of a field.
    #[track_caller]
    pub fn fill(&mut self, label: &str, text: &str) {
        self.click(label);
        self.harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.harness.event(Event::Text(text.into()));
        self.settle();
    }

    pub fn enter(&mut self) {
        self.harness.key_press(Key::Enter);
        self.settle();
    }

    pub fn shows(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }
}
