//! The window's time, and waking it.

use std::sync::Arc;
use std::time::Duration;

use aid::stats::{Moment, wall_clock};
use aid::task::Wake;
use egui::Context;

/// The time that the access methods go by.
pub(super) fn now(context: &Context) -> Duration {
    Duration::try_from_secs_f64(context.input(|input| input.time)).unwrap_or_default()
}

pub(super) fn moment(context: &Context) -> Moment {
    Moment { wall: wall_clock(), elapsed: now(context) }
}

pub(super) fn waker(context: &Context) -> Wake {
    let context = context.clone();
    Arc::new(move || context.request_repaint())
}
