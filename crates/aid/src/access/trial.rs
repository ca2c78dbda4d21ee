//! A change of access that the typist has made, and that goes back unless they can confirm it.

use std::time::Duration;

use super::{Access, Method, millis};

const LEAST_TIME: Duration = Duration::from_secs(30);
/// Enough for two rounds of any page, or for as many attempts with another method.
const STEPS: u32 = 20;

pub struct Trial {
    /// What is known to work.
    pub before: Access,
    pub tried: Access,
    pub until: Duration,
}

impl Trial {
    pub fn new(before: Access, tried: Access, now: Duration) -> Self {
        let step = match tried.method {
            Method::Scan => millis(tried.scan.step_ms),
            Method::Dwell => millis(tried.dwell.time_ms),
            Method::Direct => Duration::ZERO,
        };
        let presses = (millis(tried.tremor.hold_ms) + millis(tried.tremor.pause_ms)) * STEPS / 2;
        Self { before, tried, until: now + LEAST_TIME.max(step * STEPS + presses) }
    }
}
