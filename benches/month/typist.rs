//! Somebody who works the aid with one switch, on a simulated clock.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use aid::access::{Method, Place, Switch, Target};
use aid::input::{Input, Press};
use aid::locale::Language;
use aid::pretend::{self, PretendEngine, PretendProgram};
use aid::profile::ProfileList;
use aid::profile_manager::ProfileJob;
use aid::stats::{Moment, wall_clock};
use aid::{Aid, Effect, Launch};

use crate::Outcome;

const DAY: Duration = Duration::from_secs(24 * 3600);
const MOST_STEPS: usize = 100;

/// The words of a line that the letter keys can write.
pub fn words(line: &str) -> impl Iterator<Item = &str> {
    let is_letter = |letter: char| letter.is_ascii_alphabetic() || "äöüßÄÖÜ".contains(letter);
    line.split(move |letter| !is_letter(letter)).filter(|word| !word.is_empty())
}

pub struct Typist {
    aid: Aid,
    engine: PretendEngine,
    start: Moment,
    clock: Duration,
    until_step: Option<Duration>,
    /// From each press that chose a tile to the frame that had its bar.
    pub waits: Vec<Duration>,
    pub presses: usize,
    pub spoken: usize,
}

impl Typist {
    pub fn open(home: &Path, day: usize) -> Self {
        let (engine, start) =
            (PretendEngine::default(), Moment { wall: wall_clock(), elapsed: Duration::ZERO });
        let launch = Launch {
            model: None,
            profile: Some(home.join("profiles/own")),
            profile_list: Some(ProfileList(home.join("profiles"))),
            access: Some(Method::Scan),
            system_language: Language::English,
        };
        let ports = pretend::ports(&engine, &PretendProgram::default());
        let (aid, clock) = (Aid::open(launch, ports, start), DAY * day as u32);
        let mut typist = Self {
            aid,
            engine,
            start,
            clock,
            until_step: None,
            waits: Vec::new(),
            presses: 0,
            spoken: 0,
        };
        typist.settle();
        typist
    }

    pub fn wake_on(&mut self, day: usize) {
        self.clock = self.clock.max(DAY * day as u32);
        self.settle();
    }

    fn frame(&mut self, inputs: impl IntoIterator<Item = Input>) {
        let now = Moment { wall: self.start.wall + self.clock, elapsed: self.clock };
        let effects = pretend::frame(&mut self.aid, now, None, inputs);
        self.until_step = effects.into_iter().find_map(|effect| match effect {
            Effect::WakeAfter(time) => Some(time),
            _ => None,
        });
    }

    fn wait_while(&mut self, condition: impl Fn(&Aid) -> bool) {
        self.frame([]);
        while condition(&self.aid) {
            std::thread::sleep(Duration::from_micros(50));
            self.frame([]);
        }
    }

    fn settle(&mut self) {
        (0..2).for_each(|_| self.wait_while(|aid| aid.is_busy() || aid.voice.is_speaking()));
    }

    fn press(&mut self) {
        let source = Switch::Key("Space".into());
        let down = Input::Down { source: source.clone(), press: Press::Select, may_repeat: false };
        self.frame([down, Input::Up(source)]);
        self.presses += 1;
    }

    fn find(&self, is_wanted: impl Fn(&str) -> bool) -> Option<Place> {
        self.aid
            .board()
            .targets()
            .find(|(_, tile)| tile.is_enabled() && is_wanted(&tile.name))
            .map(|(place, _)| place)
    }

    fn scan_to(&mut self, wanted: Place) -> Outcome {
        for _ in 0..MOST_STEPS {
            let is_lit =
                |place| self.aid.typing.selector().marks(place, &self.aid.settings.access).lit;
            let lit = self
                .aid
                .board()
                .targets()
                .filter(|(place, tile)| is_lit(*place) && tile.is_enabled());
            match (is_lit(wanted), lit.count(), self.until_step) {
                (true, 1, _) => {
                    let start = Instant::now();
                    self.press();
                    self.wait_while(|aid| aid.prediction.is_busy());
                    self.waits.push(start.elapsed());
                    return Ok(());
                }
                (false, 1.., Some(time)) => {
                    self.clock += time;
                    self.frame([]);
                }
                // The wanted tile's group is lit, or the scan is resting.
                _ => self.press(),
            }
        }
        Err("the scan never came to a tile".into())
    }

    fn choose(&mut self, name: &str) -> Outcome {
        let place = self.find(|other| other.to_lowercase() == name.to_lowercase());
        self.scan_to(place.ok_or_else(|| format!("there is no tile {name}"))?)
    }

    fn write(&mut self, word: &str) -> Outcome {
        for letter in word.chars() {
            match self.find(|name| name.split_once(": ").is_some_and(|(_, slot)| slot == word)) {
                Some(slot) => return self.scan_to(slot),
                None => self.choose(&letter.to_string())?,
            }
        }
        self.choose("Space")
    }

    pub fn say(&mut self, line: &str) -> Outcome {
        words(line).try_for_each(|word| self.write(word))?;
        self.choose("Speak")?;
        self.settle();
        self.spoken += usize::from(!std::mem::take(&mut self.engine.script().started).is_empty());
        self.choose("Finish")?;
        self.settle();
        Ok(())
    }

    pub fn learn(&mut self, file: PathBuf) {
        self.aid.drop_files(vec![file]);
        self.settle();
        self.aid.learning.learn_texts();
        self.settle();
    }

    pub fn texts_learned(&self) -> usize {
        self.aid.learning.learned().sources.len()
    }

    pub fn manage(&mut self, job: ProfileJob) {
        self.aid.profiles.start(job);
        self.settle();
        self.aid.settings.access.method = Method::Scan;
        self.aid.notices.close();
        self.settle();
    }
}
