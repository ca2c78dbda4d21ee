//! The time spent on writing.

use std::time::Duration;

/// Scanning three rounds at a slow step takes half of this.
const LONGEST_GAP: Duration = Duration::from_secs(60);

/// Times are from a clock that never goes back.
#[derive(Default)]
pub(super) struct Stopwatch {
    /// The last act and the last input of any kind, unless there was a pause since.
    running: Option<(Duration, Duration)>,
}

impl Stopwatch {
    /// An input that writes nothing, such as the choice of a row, still shows that work goes on.
    pub fn input(&mut self, now: Duration) {
        let unbroken = self.running.filter(|&(_, input)| now.saturating_sub(input) <= LONGEST_GAP);
        self.running = unbroken.map(|(act, _)| (act, now));
    }

    /// The time since the last act, if there was one and no pause came between.
    pub fn act(&mut self, now: Duration) -> Option<Duration> {
        self.input(now);
        self.running.replace((now, now)).map(|(act, _)| now.saturating_sub(act))
    }

    /// The inputs since the last act have led to nothing, and so bridge no pause.
    pub fn forget_inputs(&mut self) {
        self.running = self.running.map(|(act, _)| (act, act));
    }

    pub fn stop(&mut self) {
        self.running = None;
    }
}
