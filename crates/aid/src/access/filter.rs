//! The tremor filter, through which every press of the typist goes.

use std::time::Duration;

use super::{Tremor, millis};

/// Keys repeat sooner than this. After a longer silence, the release must have been lost.
const SLOWEST_REPEAT: Duration = Duration::from_millis(1500);

/// What became of a press.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Counted,
    /// It was let go after this time.
    TooShort(Duration),
    /// It came this long after the one before.
    TooSoon(Duration),
}

struct HeldPress<S, P> {
    source: S,
    began: Duration,
    last_heard: Duration,
    /// What the press means, while it has yet to be held long enough.
    waiting: Option<P>,
    counted: bool,
}

/// `S` tells keys and buttons apart, and `P` is what a press means.
pub struct Filter<S, P> {
    down: Vec<HeldPress<S, P>>,
    /// When the last press counted, or was let go if that is later.
    last_counted: Option<Duration>,
    verdict: Option<Verdict>,
}

impl<S, P> Default for Filter<S, P> {
    fn default() -> Self {
        Self { down: Vec::new(), last_counted: None, verdict: None }
    }
}

impl<S: PartialEq, P> Filter<S, P> {
    /// A key or button goes down, or repeats. Returns its meaning if it counts at once.
    pub fn press(
        &mut self,
        source: S,
        meaning: P,
        may_repeat: bool,
        settings: Tremor,
        now: Duration,
    ) -> Option<P> {
        self.down.retain(|press| press.source != source || now < press.last_heard + SLOWEST_REPEAT);
        if let Some(press) = self.down.iter_mut().find(|press| press.source == source) {
            press.last_heard = now;
            let repeats = may_repeat && settings.key_repeat && press.counted;
            return (repeats && self.tap(settings, now)).then_some(meaning);
        }
        let waiting = self.has_paused(settings, now).then_some(meaning);
        self.down.push(HeldPress { source, began: now, last_heard: now, waiting, counted: false });
        self.ripe(settings, now)
    }

    /// Call `ripe` first: a press may have become long enough since the last call.
    pub fn release(&mut self, source: &S, now: Duration) {
        let Some(at) = self.down.iter().position(|press| press.source == *source) else { return };
        let press = self.down.remove(at);
        if press.counted {
            self.last_counted = Some(now);
        } else if press.waiting.is_some() {
            self.verdict = Some(Verdict::TooShort(now.saturating_sub(press.began)));
        }
    }

    /// Forgets what is down, as its release will not be heard.
    pub fn release_all(&mut self) {
        self.down.clear();
    }

    /// The next press that has now been held long enough.
    pub fn ripe(&mut self, settings: Tremor, now: Duration) -> Option<P> {
        let is_ripe = |press: &HeldPress<S, P>| {
            press.waiting.is_some() && now >= press.began + millis(settings.hold_ms)
        };
        while let Some(at) = self.down.iter().position(is_ripe) {
            let meaning = self.down[at].waiting.take();
            if self.tap(settings, now) {
                self.down[at].counted = true;
                return meaning;
            }
        }
        None
    }

    /// Whether an act that has no duration counts, such as a screen reader's click.
    pub fn tap(&mut self, settings: Tremor, now: Duration) -> bool {
        let counts = self.has_paused(settings, now);
        if counts {
            (self.last_counted, self.verdict) = (Some(now), Some(Verdict::Counted));
        }
        counts
    }

    /// When the next press will have been held long enough.
    pub fn deadline(&self, settings: Tremor) -> Option<Duration> {
        let waiting = self.down.iter().filter(|press| press.waiting.is_some());
        waiting.map(|press| press.began + millis(settings.hold_ms)).min()
    }

    pub fn last_verdict(&self) -> Option<Verdict> {
        self.verdict
    }

    fn has_paused(&mut self, settings: Tremor, now: Duration) -> bool {
        let pause = self.last_counted.map(|last| now.saturating_sub(last));
        let too_short = pause.filter(|&pause| pause < millis(settings.pause_ms));
        self.verdict = too_short.map(Verdict::TooSoon).or(self.verdict);
        too_short.is_none()
    }
}
