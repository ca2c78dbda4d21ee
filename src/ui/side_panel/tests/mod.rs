//! The pages by themselves, on an aid with a real profile and its real threads.

mod learning;
mod phrases;
mod profiles;
mod voice;
mod words;

use std::fs;
use std::sync::Arc;
use std::time::{Duration, Instant};

use aid::locale::Language;
use aid::pretend::{PretendEngine, eventually};
use aid::profile::ProfileList;
use aid::{Effect, Launch};
use egui::{Event, Key, Modifiers};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};
use tempfile::TempDir;

use super::voice::VoiceTab;
use super::*;
use crate::ui::clock::moment;
use crate::ui::tests::{Dropped, setup};

const LETTER: &str = "Heute kommt Quirinella zu Besuch.\nIch mag Quirinella sehr.\n";
const NAME: &str = "Quirinella";

/// As much of the window as the pages need.
struct Host {
    list: ProfileList,
    engine: PretendEngine,
    page: Page,
    /// Made in the first frame, which installs the fonts.
    opened: Option<(Aid, SidePanel)>,
    notices: Vec<String>,
}

impl Host {
    fn frame(&mut self, ui: &mut Ui) {
        let Some((aid, side)) = &mut self.opened else {
            theme::install(ui);
            let (launch, ports) = setup(ui, self.list.last(), &self.engine);
            let aid = Aid::open(
                Launch { profile_list: Some(self.list.clone()), ..launch },
                ports,
                moment(ui),
            );
            let side = SidePanel::new(&aid, None);
            return self.opened = Some((aid, side));
        };
        aid.keep_speaking(Instant::now());
        side.take_dropped_files(ui, aid);
        self.page = side.page.take().unwrap_or(self.page);
        aid.advance(moment(ui));
        if aid.take_effects().contains(&Effect::ProfileOpened) {
            side.start_afresh(aid);
        }
        side.show_contents(ui, self.page, aid);
        while let Some((title, details)) =
            aid.notices.shown().map(|notice| notice.words(Language::English))
        {
            self.notices.push(format!("{title}. {details}"));
            aid.notices.close();
        }
    }
}

struct Panel {
    harness: Harness<'static, Host>,
    home: TempDir,
}

impl Panel {
    fn open() -> Self {
        Self::open_in(TempDir::new().unwrap(), Page::Learning(LearningTab::Learn))
    }

    fn open_at(tab: VoiceTab) -> Self {
        Self::open_in(TempDir::new().unwrap(), Page::Voice(tab))
    }

    fn open_in(home: TempDir, page: Page) -> Self {
        let list = ProfileList(home.path().join("profiles"));
        let host = Host {
            list,
            engine: PretendEngine::default(),
            page,
            opened: None,
            notices: Vec::new(),
        };
        let harness = Harness::builder()
            .with_size([380.0, 3000.0])
            .with_max_steps(10_000)
            .with_accessibility_check(true)
            .build_ui_state(|ui, host: &mut Host| host.frame(ui), host);
        let mut panel = Self { harness, home };
        panel.settle();
        panel
    }

    fn aid(&mut self) -> &mut Aid {
        &mut self.harness.state_mut().opened.as_mut().unwrap().0
    }

    fn engine(&self) -> &PretendEngine {
        &self.harness.state().engine
    }

    fn notices(&self) -> &[String] {
        &self.harness.state().notices
    }

    fn enter(&mut self) {
        self.harness.key_press(Key::Enter);
        self.settle();
    }

    fn close(self) -> TempDir {
        self.home
    }

    fn restart(self) -> Self {
        let page = self.harness.state().page;
        Self::open_in(self.close(), page)
    }

    fn folder(&mut self) -> PathBuf {
        self.aid().profiles.folder().unwrap().to_owned()
    }

    #[track_caller]
    fn wait_until(&mut self, condition: impl Fn(&mut Self) -> bool) {
        eventually(|| {
            self.harness.step();
            condition(self)
        });
    }

    /// The second round shows what the first one's last frame did.
    fn settle(&mut self) {
        let is_idle = |aid: &mut Aid| !aid.is_busy() && !aid.voice.is_speaking();
        (0..2).for_each(|_| self.wait_until(|panel| is_idle(panel.aid())));
    }

    fn turn_to(&mut self, tab: LearningTab) {
        self.harness.state_mut().page = Page::Learning(tab);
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
        self.aid().learning.finished(message);
        self.settle();
    }

    fn shows(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }

    fn is_disabled(&self, label: &str) -> bool {
        self.harness.get_by_label(label).accesskit_node().is_disabled()
    }

    fn has_told(&self, text: &str) -> bool {
        self.notices().iter().any(|notice| notice.contains(text))
    }

    /// Whether the word is in the bar when three letters of it are missing.
    fn offers(&mut self, word: &str) -> bool {
        self.offers_after(&format!("Da ist {}", &word[..word.len() - 3]), word)
    }

    fn offers_after(&mut self, text: &str, word: &str) -> bool {
        let prediction = &mut self.aid().prediction;
        prediction.ask("", "", Duration::ZERO);
        prediction.ask(text, "", Duration::ZERO);
        loop {
            if let Some(bar) = prediction.reply(Duration::ZERO) {
                return bar.offers().any(|suggestion| suggestion.label == word);
            }
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}
