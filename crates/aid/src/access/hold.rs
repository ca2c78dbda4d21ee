//! Holding a switch to call for help. It sees every press, whether the tremor filter counts it or not.

use std::time::Duration;

use super::{Access, Method, Switch, millis};

/// A shorter release is a tremor or a bouncing contact, and the hold goes on after it.
const SLIP: Duration = Duration::from_millis(150);
/// Progress shows only from this share on, so that an ordinary press shows none.
const SHOWN_FROM: f32 = 0.25;

#[derive(Default)]
pub struct SwitchHold {
    switch: Option<Switch>,
    is_down: bool,
    /// When it last went down or up, and how long it had been down before that.
    changed: Duration,
    held: Duration,
    has_called: bool,
}

impl SwitchHold {
    /// A switch goes down, or repeats. Says whether that begins a hold.
    pub fn down(&mut self, switch: &Switch, now: Duration) -> bool {
        let goes_on =
            self.switch.as_ref() == Some(switch) && (self.is_down || now <= self.changed + SLIP);
        if !goes_on {
            *self = Self { switch: Some(switch.clone()), ..Self::default() };
        }
        if !std::mem::replace(&mut self.is_down, true) {
            self.changed = now;
        }
        !goes_on
    }

    pub fn up(&mut self, switch: &Switch, now: Duration) {
        if self.switch.as_ref() == Some(switch) && std::mem::take(&mut self.is_down) {
            self.held += now.saturating_sub(self.changed);
            self.changed = now;
        }
    }

    /// From 0 to 1, while a switch is on its way to a call.
    pub fn progress(&self, access: &Access, now: Duration) -> Option<f32> {
        let is_on = access.method == Method::Scan && access.scan.call_hold_ms > 0;
        (is_on && self.is_down && !self.has_called).then(|| {
            let held = self.held + now.saturating_sub(self.changed);
            let counted = held.saturating_sub(millis(access.tremor.hold_ms));
            counted.div_duration_f32(millis(access.scan.call_hold_ms)).min(1.0)
        })
    }

    pub fn shown_progress(&self, access: &Access, now: Duration) -> Option<f32> {
        self.progress(access, now).filter(|&progress| progress >= SHOWN_FROM)
    }

    /// Says whether to call now, once for each hold.
    pub fn is_due(&mut self, access: &Access, now: Duration) -> bool {
        let is_due = self.progress(access, now) >= Some(1.0);
        self.has_called |= is_due;
        is_due
    }
}
