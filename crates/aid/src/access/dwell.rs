//! Selecting a target by resting the pointer on it.

use std::time::Duration;

use super::{Dwelling, Place, millis};

/// A shorter look is only the pointer passing by.
const LOCK_ON: Duration = Duration::from_millis(150);
/// A shorter absence from what was just selected is jitter, and does not allow a repeat.
const LEAVING: Duration = Duration::from_millis(250);

#[derive(Clone, Copy, Debug)]
struct Glance {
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
    glances: Vec<Glance>,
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
        if let Some(glance) = self.glances.iter_mut().find(|glance| Some(glance.place) == self.over)
        {
            glance.time += now.saturating_sub(glance.last_seen);
            glance.last_seen = now;
        }
        self.glances.retain(|glance| now <= glance.last_seen + millis(settings.grace_ms));
        self.departure = match self.departure {
            Departure::Since(left) if now >= left + LEAVING => Departure::Done,
            Departure::Since(_) if on_last => Departure::Due,
            Departure::Due if !on_last => Departure::Since(now),
            unchanged => unchanged,
        };
        self.over = over.filter(|_| !matches!(self.departure, Departure::Due));

        let place = self.over?;
        let Some(glance) = self.glances.iter_mut().find(|glance| glance.place == place) else {
            self.glances.push(Glance { place, time: Duration::ZERO, last_seen: now });
            return None;
        };
        glance.last_seen = now;
        (glance.time >= millis(settings.time_ms)).then(|| {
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
        self.glances.clear();
    }

    /// Drops the progress in one group.
    pub fn reset_group(&mut self, group: usize) {
        self.glances.retain(|glance| glance.place.group != group);
    }

    /// From 0 to 1.
    pub fn progress(&self, place: Place, settings: Dwelling) -> Option<f32> {
        let glance = self.glances.iter().find(|glance| glance.place == place)?;
        let is_shown = self.over == Some(place) || glance.time >= LOCK_ON;
        is_shown.then(|| glance.time.div_duration_f32(millis(settings.time_ms.max(1))).min(1.0))
    }

    pub fn is_locked_on(&self, group: usize) -> bool {
        self.glances.iter().any(|glance| glance.place.group == group && glance.time >= LOCK_ON)
    }

    /// Whether time alone will change anything.
    pub fn is_running(&self) -> bool {
        !self.glances.is_empty()
    }
}
