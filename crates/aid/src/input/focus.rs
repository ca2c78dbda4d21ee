//! A key switch reaches only the window that has the focus, and cannot fetch it back.

use std::time::Duration;

/// Time enough for a helper to pick a file or answer a dialog.
const PATIENCE: Duration = Duration::from_secs(60);

#[derive(Default)]
pub struct FocusWatch {
    lost_at: Option<Duration>,
}

impl FocusWatch {
    /// Once a frame. Says whether to ask for the focus now. A minimised window has no frames, and
    /// so stays away.
    pub fn watch(&mut self, is_lost: bool, now: Duration) -> bool {
        self.lost_at = is_lost.then(|| self.lost_at.unwrap_or(now));
        let is_due = self.deadline().is_some_and(|deadline| now >= deadline);
        if is_due {
            self.lost_at = Some(now);
        }
        is_due
    }

    pub fn deadline(&self) -> Option<Duration> {
        Some(self.lost_at? + PATIENCE)
    }

    pub fn is_lost(&self) -> bool {
        self.lost_at.is_some()
    }
}
