//! Reaching a tile by one access method alone, going by what a screen reader is told.

use super::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hand {
    Pointer,
    OneSwitch,
    TwoSwitches,
    Dwell,
    ScreenReader,
}

impl Window {
    pub(super) fn open_for(hand: Hand) -> Self {
        Self::open_in_for(TempDir::new().unwrap(), hand)
    }

    pub(super) fn open_in_for(home: TempDir, hand: Hand) -> Self {
        let access = Some(match hand {
            Hand::Pointer | Hand::ScreenReader => Method::Direct,
            Hand::OneSwitch | Hand::TwoSwitches => Method::Scan,
            Hand::Dwell => Method::Dwell,
        });
        let mut window = Self::launch(home, access, None);
        window.set(|settings| settings.access.scan.two_switches = hand == Hand::TwoSwitches);
        window
    }

    #[track_caller]
    pub(super) fn tile<'a>(&'a self, name: &'a str) -> Node<'a> {
        let is_tile = |node: &Node| {
            node.accesskit_node().parent().is_some_and(|group| group.role() == Role::Group)
        };
        self.harness.query_all_by_role_and_label(Role::Button, name).find(is_tile).expect(name)
    }

    /// The names of the tiles under the highlight.
    pub(super) fn lit(&self) -> Vec<String> {
        let lit = self
            .harness
            .query_all_by(|node| node.is_selected() == Some(true) && !node.is_disabled());
        lit.filter_map(|node| node.accesskit_node().label()).collect()
    }

    /// The space bar as a system sends it.
    pub(super) fn press_space(&mut self) {
        self.burst([
            key_event(Key::Space, true),
            Event::Text(" ".into()),
            key_event(Key::Space, false),
        ]);
    }

    /// Lets time pass for as long as the window asks to sleep, so that it has to wake itself.
    pub(super) fn await_step(&mut self) {
        while self.wakes_in().is_zero() {
            self.frame();
        }
        assert!(self.wakes_in() < Duration::from_secs(20), "the scan has stopped");
        self.clock += self.wakes_in() + Duration::from_millis(1);
        self.frame();
    }

    /// Returns how many highlights it took, and how many presses to select.
    #[track_caller]
    pub(super) fn scan_to(&mut self, name: &str, hand: Hand) -> (u64, u64) {
        let mut presses = 0;
        for step in 1..60 {
            self.outwait_pause();
            let lit = self.lit();
            if lit.iter().any(|lit| lit == name) {
                self.press_space();
                presses += 1;
                if lit.len() == 1 {
                    return (step, presses);
                }
            } else if hand == Hand::TwoSwitches {
                self.press(Key::Enter);
            } else {
                self.await_step();
            }
        }
        panic!("scanning never reached {name}");
    }

    pub(super) fn look_at(&mut self, place: Pos2, milliseconds: u64) {
        self.burst([Event::PointerMoved(place)]);
        self.pass(milliseconds);
    }

    #[track_caller]
    pub(super) fn choose(&mut self, hand: Hand, name: &str) {
        let place = self.tile(name).rect().center();
        match hand {
            Hand::Pointer => self.click_at(place),
            Hand::OneSwitch | Hand::TwoSwitches => drop(self.scan_to(name, hand)),
            Hand::Dwell => {
                self.look_at(Pos2::ZERO, 300);
                self.look_at(place, u64::from(self.settings().access.dwell.time_ms) + 1);
            }
            Hand::ScreenReader => {
                self.tile(name).click_accesskit();
                self.settle();
            }
        }
        self.outwait_pause();
    }

    /// Longer than any pause that a test sets, and shorter than any step.
    fn outwait_pause(&mut self) {
        if self.settings().access.tremor.pause_ms > 0 {
            self.pass(500);
        }
    }

    #[track_caller]
    pub(super) fn choose_all(&mut self, hand: Hand, names: &[&str]) {
        for name in names {
            self.choose(hand, name);
        }
    }

    /// Writes `letters` until a slot of this name is on offer, and takes it.
    #[track_caller]
    pub(super) fn choose_word(&mut self, hand: Hand, letters: &str, slot: &str) {
        let mut letters = letters.chars();
        while self.key_for(slot).is_none() {
            self.choose(hand, &letters.next().expect(slot).to_string());
        }
        self.choose(hand, &format!("{}: {slot}", self.key_for(slot).unwrap().name()));
    }

    pub(super) fn spoken(&mut self) -> Vec<String> {
        self.engine.script().holds = false;
        self.wait_until(|window| !window.aid().voice.is_speaking());
        self.engine.heard()
    }
}

/// Makes one test of `$check` for each access method.
macro_rules! for_each_hand {
    ($check:ident) => {
        mod $check {
            use super::{Hand, for_each_hand};
            for_each_hand!($check: by_pointer Pointer, by_one_switch OneSwitch,
                by_two_switches TwoSwitches, by_dwell Dwell, by_screen_reader ScreenReader);
        }
    };
    ($check:ident: $($name:ident $hand:ident),+) => {
        $(#[test] fn $name() { super::$check(Hand::$hand) })+
    };
}
pub(super) use for_each_hand;
