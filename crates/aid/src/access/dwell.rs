//! Selecting a target by resting the pointer on it.

use std::time::Duration;

use super::{Dwelling, Place, millis};

/// A shorter look is only the pointer passing by.
const LOCK_ON: Duration = Duration::from_millis(150);
/// A shorter absence from what was just selected is jitter, and does not allow a repeat.
const LEAVING: Duration = Duration::from_millis(250);

#[derive(Clone, Copy, Debug)]
struct Look {
    place: Place,
    time: Duration,
    last_seen: Duration,
}

/// Whether the pointer has left the area of the last selection.
#[derive(Clone, Copy, Debug, Default)]
enum Departure {
    #[default]
    Done,
    Due,
    Since(Duration),
}

#[derive(Clone, Debug, Default)]
pub struct Dwell {
    looks: Vec<Look>,
    /// Where the pointer was at the last update.
    over: Option<Place>,
    departure: Departure,
}

impl Dwell {
    /// Returns the target that is selected now. `on_last` says that the pointer is in the area
    /// of the last selection, whichever target has come to lie there.
    pub fn update(
        &mut self,
        over: Option<Place>,
        on_last: bool,
        settings: Dwelling,
        now: Duration,
    ) -> Option<Place> {
        // The pointer has stayed where it was until now.
        if let Some(look) = self.looks.iter_mut().find(|look| Some(look.place) == self.over) {
            look.time += now.saturating_sub(look.last_seen);
            look.last_seen = now;
        }
        self.looks.retain(|look| now <= look.last_seen + millis(settings.grace_ms));
        self.departure = match self.departure {
            Departure::Since(left) if now >= left + LEAVING => Departure::Done,
            Departure::Since(_) if on_last => Departure::Due,
            Departure::Due if !on_last => Departure::Since(now),
            unchanged => unchanged,
        };
        self.over = over.filter(|_| !matches!(self.departure, Departure::Due));

        let place = self.over?;
        let Some(look) = self.looks.iter_mut().find(|look| look.place == place) else {
            self.looks.push(Look { place, time: Duration::ZERO, last_seen: now });
            return None;
        };
        look.last_seen = now;
        (look.time >= millis(settings.time_ms)).then(|| {
            self.selected();
            place
        })
    }

    /// Notes a selection under the pointer, be it by dwell or by a click.
    pub fn selected(&mut self) {
        *self = Self { departure: Departure::Due, ..Self::default() };
    }

    /// Drops all progress, since the targets have changed.
    pub fn reset(&mut self) {
        self.looks.clear();
    }

    /// Drops the progress in one group.
    pub fn reset_group(&mut self, group: usize) {
        self.looks.retain(|look| look.place.group != group);
    }

    /// From 0 to 1.
    pub fn progress(&self, place: Place, settings: Dwelling) -> Option<f32> {
        let look = self.looks.iter().find(|look| look.place == place)?;
        let is_shown = self.over == Some(place) || look.time >= LOCK_ON;
        is_shown.then(|| look.time.div_duration_f32(millis(settings.time_ms.max(1))).min(1.0))
    }

    pub fn is_locked_on(&self, group: usize) -> bool {
        self.looks.iter().any(|look| look.place.group == group && look.time >= LOCK_ON)
    }

    /// Whether time alone will change anything.
    pub fn is_running(&self) -> bool {
        !self.looks.is_empty()
    }
}
