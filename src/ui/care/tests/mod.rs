//! The caretaker's pages without a display, on a real profile and with their real threads.

mod learning;
mod profiles;
mod words;

use std::fs;
use std::time::Duration;

use aid::profile::Memory;
use aid::session::BarSettings;
use egui::{Event, Key, Modifiers};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};
use tempfile::TempDir;

use super::*;
use crate::ui::theme;

const LETTER: &str = "Heute kommt Quirinella zu Besuch.\nIch mag Quirinella sehr.\n";
const NAME: &str = "Quirinella";

#[derive(Debug)]
pub(in crate::ui) struct Dropped(pub PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        fs::read(&self.0).map_err(|error| error.to_string())
    }
}

struct Opened {
    care: Care,
    predictor: Predictor,
    profile: Profile,
}

/// As much of the window as the pages need.
struct Host {
    shelf: ProfileList,
    opened: Option<Opened>,
    page: Page,
    notices: Vec<String>,
}

impl Host {
    fn open(&mut self, window: &Context, folder: PathBuf) {
        self.opened = None;
        let (profile, stored) = Profile::open(Some(folder.clone()), || {});
        let mut care = Care::new(window, &profile, None, stored.settings.model);
        care.profiles = ProfilesPage::new(window, Some(folder), Some(self.shelf.clone()));
        let predictor = Predictor::new(window, BarSettings::default());
        self.opened = Some(Opened { care, predictor, profile });
    }

    fn frame(&mut self, ui: &mut Ui) {
        // The fonts arrive with the frame after this one.
        let Some(Opened { care, predictor, .. }) = &mut self.opened else {
            theme::install(ui);
            return self.open(ui, self.shelf.last());
        };
        let news = care.poll(predictor);
        self.page = news.page.unwrap_or(self.page);
        care.show(ui, self.page, Language::English);
        let words = news.notices.iter().map(|notice| notice.words(Language::English));
        self.notices.extend(words.map(|(title, details)| format!("{title}. {details}")));
        if let Some(folder) = news.switch_to {
            self.open(ui, folder);
        }
    }
}

struct Panel {
    harness: Harness<'static, Host>,
    home: TempDir,
}

impl Panel {
    fn open() -> Self {
        Self::open_in(TempDir::new().unwrap())
    }

    fn open_in(home: TempDir) -> Self {
        let mut panel = Self::unsettled_in(home);
        panel.settle();
        panel
    }

    fn unsettled_in(home: TempDir) -> Self {
        let shelf = ProfileList(home.path().join("profiles"));
        let host = Host { shelf, opened: None, page: Page::Learn, notices: Vec::new() };
        let harness = Harness::builder()
            .with_size([380.0, 3000.0])
            .with_max_steps(10_000)
            .with_accessibility_check(true)
            .build_ui_state(|ui, host: &mut Host| host.frame(ui), host);
        Self { harness, home }
    }

    fn close(self) -> TempDir {
        self.home
    }

    fn restart(self) -> Self {
        Self::open_in(self.close())
    }

    fn opened(&mut self) -> &mut Opened {
        self.harness.state_mut().opened.as_mut().unwrap()
    }

    fn folder(&mut self) -> PathBuf {
        self.opened().profile.folder().unwrap().to_owned()
    }

    /// The limit only ends a test that hangs.
    #[track_caller]
    fn wait_until(&mut self, condition: impl Fn(&mut Self) -> bool) {
        let is_met = (0..100_000).any(|_| {
            std::thread::sleep(Duration::from_millis(2));
            self.harness.step();
            condition(self)
        });
        assert!(is_met, "the page never got there: {:#?}", self.harness.root());
    }

    /// The second round shows what the first one's last frame did.
    fn settle(&mut self) {
        (0..2).for_each(|_| self.wait_until(|panel| !panel.opened().care.is_busy()));
    }

    fn turn_to(&mut self, page: Page) {
        self.harness.state_mut().page = page;
        self.settle();
    }

    #[track_caller]
    fn click(&mut self, label: &str) {
        self.harness.get_by_label(label).click();
        self.settle();
    }

    /// Replaces the text of a field.
    #[track_caller]
    fn fill(&mut self, label: &str, text: &str) {
        self.click(label);
        self.harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.harness.event(Event::Paste(text.into()));
        self.settle();
    }

    fn drop_path(&mut self, path: PathBuf) {
        self.harness.input_mut().dropped_files.push(Arc::new(Dropped(path)));
        self.settle();
    }

    fn drop_file(&mut self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.home.path().join(name);
        fs::write(&path, content).unwrap();
        self.drop_path(path);
    }

    fn learn(&mut self, name: &str, text: &str) {
        self.drop_file(name, text);
        self.click("Learn now");
    }

    fn finish(&mut self, message: &str) {
        self.opened().care.finished(message);
        self.settle();
    }

    fn shows(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }

    fn is_disabled(&self, label: &str) -> bool {
        self.harness.get_by_label(label).accesskit_node().is_disabled()
    }

    fn has_told(&self, text: &str) -> bool {
        self.harness.state().notices.iter().any(|notice| notice.contains(text))
    }

    /// Whether the word is in the bar when three letters of it are missing.
    fn offers(&mut self, word: &str) -> bool {
        let predictor = &mut self.opened().predictor;
        predictor.ask("");
        predictor.ask(&format!("Da ist {}", &word[..word.len() - 3]));
        loop {
            if let Some(bar) = predictor.reply() {
                return bar.suggestions.iter().any(|suggestion| suggestion.label == word);
            }
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}
