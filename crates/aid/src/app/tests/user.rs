//! Somebody at the aid, who reaches its tiles by one access method alone.

use std::path::{Path, PathBuf};
use std::time::Duration;

use tempfile::TempDir;

use crate::access::{Method, Place, Switch, Target};
use crate::action::MessageEdit;
use crate::function_keys::function_key;
use crate::input::{Input, Point, Press, switch_press};
use crate::locale::Language;
use crate::pretend::{self, NOWHERE, PretendEngine, PretendProgram, eventually};
use crate::profile::Settings;
use crate::stats::{Moment, wall_clock};
use crate::tiles::SLOTS;
use crate::{Aid, Effect, Launch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hand {
    Pointer,
    OneSwitch,
    TwoSwitches,
    Dwell,
    ScreenReader,
}

pub struct User {
    pub aid: Aid,
    pub engine: PretendEngine,
    pub program: PretendProgram,
    /// Holds the profile and any other files of the test.
    pub home: TempDir,
    pub pointer: Option<Point>,
    /// The aid's time. It stands still until a test lets some pass.
    clock: Duration,
    /// Those of the last frame.
    effects: Vec<Effect>,
}

impl User {
    pub fn open() -> Self {
        Self::open_in(TempDir::new().unwrap(), None)
    }

    pub fn open_in(home: TempDir, model: Option<PathBuf>) -> Self {
        let mut user = Self::unsettled_in(home, model, None);
        user.settle();
        user
    }

    pub fn open_for(hand: Hand) -> Self {
        let access = Some(match hand {
            Hand::Pointer | Hand::ScreenReader => Method::Direct,
            Hand::OneSwitch | Hand::TwoSwitches => Method::Scan,
            Hand::Dwell => Method::Dwell,
        });
        let mut user = Self::unsettled_in(TempDir::new().unwrap(), None, access);
        user.set(|settings| settings.access.scan.two_switches = hand == Hand::TwoSwitches);
        user
    }

    pub fn unsettled_in(home: TempDir, model: Option<PathBuf>, access: Option<Method>) -> Self {
        let (engine, program, clock) = <(PretendEngine, PretendProgram, _)>::default();
        let (profile, system_language) = (Some(home.path().join("profile")), Language::English);
        let launch = Launch { model, profile, profile_list: None, access, system_language };
        let ports = pretend::ports(&engine, &program);
        let aid = Aid::open(launch, ports, Moment { wall: wall_clock(), elapsed: clock });
        Self { aid, engine, program, home, pointer: None, clock, effects: Vec::new() }
    }

    fn frame(&mut self, inputs: impl IntoIterator<Item = Input>) {
        let now = Moment { wall: wall_clock(), elapsed: self.clock };
        self.effects = pretend::frame(&mut self.aid, now, self.pointer, inputs);
    }

    #[track_caller]
    pub fn wait_until(&mut self, condition: impl Fn(&mut Self) -> bool) {
        eventually(|| {
            self.frame([]);
            condition(self)
        });
    }

    /// Waits for the workers. The second round shows what the first one's last frame did.
    pub fn settle(&mut self) {
        (0..2).for_each(|_| self.wait_until(|user| !user.aid.is_busy()));
    }

    pub fn await_silence(&mut self) {
        self.wait_until(|user| !user.aid.voice.is_speaking());
        // Until then, a press is taken for a late Stop.
        self.pass(1001);
    }

    /// All that has been said, once it is over.
    pub fn spoken(&mut self) -> Vec<String> {
        self.engine.script().holds = false;
        self.await_silence();
        self.engine.heard()
    }

    pub fn give(&mut self, inputs: impl IntoIterator<Item = Input>) {
        self.frame(inputs);
        self.settle();
    }

    pub fn edit(&mut self, edit: MessageEdit) {
        self.give([Input::Tap(Press::Key(edit.into()))]);
    }

    pub fn write(&mut self, text: &str) {
        text.chars().for_each(|letter| self.edit(MessageEdit::Type(letter.into())));
    }

    pub fn paste(&mut self, text: &str) {
        self.edit(MessageEdit::Paste(text.into()));
    }

    /// A switch or a function key, by its name.
    pub fn press(&mut self, key: &str) {
        let source = Switch::Key(key.into());
        let press = switch_press(&source, &self.settings().access)
            .or(function_key(key).map(Press::Key))
            .expect(key);
        self.give([
            Input::Down { source: source.clone(), press, may_repeat: false },
            Input::Up(source),
        ]);
    }

    /// Leaves the switch down, or lets it go.
    pub fn hold_switch(&mut self, is_down: bool) {
        let source = Switch::Key("Space".into());
        self.give([match is_down {
            true => Input::Down { source, press: Press::Select, may_repeat: false },
            false => Input::Up(source),
        }]);
    }

    /// The steps and presses of one switch for these tiles.
    #[track_caller]
    pub fn effort(&mut self, names: &[&str]) -> (u64, u64) {
        names.iter().fold((0, 0), |(steps, presses), name| {
            let (more_steps, more_presses) = self.scan_to(name, Hand::OneSwitch);
            (steps + more_steps, presses + more_presses)
        })
    }

    pub fn is_calling(&self) -> bool {
        self.aid.voice.calling().is_some()
    }

    pub fn look_at(&mut self, point: Point, milliseconds: u64) {
        self.pointer = Some(point);
        self.settle();
        self.pass(milliseconds);
    }

    /// Lets time pass for as long as the aid asks to sleep, so that it has to wake itself.
    pub fn await_step(&mut self) {
        let sleep = self.effects.iter().find_map(|effect| match effect {
            Effect::WakeAfter(time) => Some(*time),
            _ => None,
        });
        self.clock += sleep.expect("the scan has stopped");
        self.frame([]);
    }

    #[track_caller]
    fn place_of(&self, name: &str) -> Place {
        self.aid.board().targets().find(|(_, tile)| tile.name == name).expect(name).0
    }

    #[track_caller]
    pub fn centre_of(&self, name: &str) -> Point {
        pretend::centre_of(self.place_of(name))
    }

    /// The names of the tiles under the highlight.
    pub fn lit(&self) -> Vec<String> {
        let is_lit = |place| self.aid.typing.selector().marks(place, &self.settings().access).lit;
        let lit =
            self.aid.board().targets().filter(|(place, tile)| is_lit(*place) && tile.is_enabled());
        lit.map(|(_, tile)| tile.name.clone()).collect()
    }

    #[track_caller]
    pub fn choose(&mut self, hand: Hand, name: &str) {
        let at = self.centre_of(name);
        match hand {
            Hand::Pointer => {
                let (source, press) = (Switch::Mouse(1), Press::PointerDown(at));
                self.frame([Input::Down { source: source.clone(), press, may_repeat: false }]);
                self.give([Input::Up(source), Input::PointerUp(at)]);
            }
            Hand::OneSwitch | Hand::TwoSwitches => drop(self.scan_to(name, hand)),
            Hand::Dwell => {
                self.look_at(NOWHERE, 300);
                self.look_at(at, u64::from(self.settings().access.dwell.time_ms) + 1);
            }
            Hand::ScreenReader => self.give([Input::Tap(Press::Tile(self.place_of(name)))]),
        }
    }

    pub fn text(&self) -> String {
        self.aid.typing.message().text().to_owned()
    }

    /// Whether a tile, a badge, the call, the sentence to copy or the notice has this text.
    pub fn shows(&self, text: &str) -> bool {
        let mut shown = self.aid.badges();
        shown.extend(self.aid.board().targets().map(|(_, tile)| tile.name.clone()));
        shown.extend(self.aid.voice.calling().map(String::from));
        shown.extend(self.aid.shown_phrase().map(String::from));
        shown.extend(self.aid.typing.copying().map(|step| step.sentence.clone()));
        let notice = self.aid.notice().map(|notice| notice.words(Language::English));
        shown.extend(notice.map(|(title, details)| format!("{title}. {details}")));
        shown.iter().any(|shown| shown.contains(text))
    }

    /// The key of each slot, and the rest of its name.
    pub fn bar(&self) -> Vec<(&'static str, String)> {
        let slots = self.aid.board().groups[SLOTS].rows.iter().flatten();
        slots.map(|tile| (tile.key.unwrap(), tile.name["F1: ".len()..].to_owned())).collect()
    }

    pub fn close(self) -> TempDir {
        self.home
    }

    pub fn restart(self) -> Self {
        Self::open_in(self.close(), None)
    }

    pub fn file(&self, name: impl AsRef<Path>) -> PathBuf {
        self.home.path().join(name)
    }

    pub fn pass(&mut self, milliseconds: u64) {
        self.clock += Duration::from_millis(milliseconds);
        self.settle();
    }

    pub fn set(&mut self, change: impl FnOnce(&mut Settings)) {
        change(&mut self.aid.settings);
        self.settle();
    }

    pub fn settings(&self) -> &Settings {
        &self.aid.settings
    }

    pub fn key_for(&self, name: &str) -> Option<&'static str> {
        self.bar().into_iter().find(|slot| slot.1 == name).map(|slot| slot.0)
    }

    pub fn has_suggestions(&self) -> bool {
        self.bar()[0].1 != "empty"
    }

    /// Returns how many highlights it took, and how many presses to select.
    #[track_caller]
    pub fn scan_to(&mut self, name: &str, hand: Hand) -> (u64, u64) {
        let mut presses = 0;
        for step in 1..60 {
            let lit = self.lit();
            if lit.iter().any(|lit| lit == name) {
                self.press("Space");
                presses += 1;
                if lit.len() == 1 {
                    return (step, presses);
                }
            } else if hand == Hand::TwoSwitches {
                self.press("Enter");
            } else {
                self.await_step();
            }
        }
        panic!("scanning never reached {name}");
    }

    #[track_caller]
    pub fn choose_all(&mut self, hand: Hand, names: &[&str]) {
        for name in names {
            self.choose(hand, name);
        }
    }

    /// Writes `letters` until a slot of this name is on offer, and takes it.
    #[track_caller]
    pub fn choose_word(&mut self, hand: Hand, letters: &str, slot: &str) {
        let mut letters = letters.chars();
        while self.key_for(slot).is_none() {
            self.choose(hand, &letters.next().expect(slot).to_string());
        }
        self.choose(hand, &format!("{}: {slot}", self.key_for(slot).unwrap()));
    }
}
