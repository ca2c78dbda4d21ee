//! A key switch reaches only the window that has the focus, and cannot fetch it back.

use std::time::Duration;

/// Less than a step of the scan, and enough for a window that is being minimised to go.
const PATIENCE: Duration = Duration::from_millis(300);
/// Time enough for a helper to pick a file.
const PATIENCE_WITH_DIALOG: Duration = Duration::from_secs(60);
/// A desktop that has refused is asked again after this time.
const RETRY: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct FocusWatch {
    /// A dialog of Wortflink's own is open, which a helper needs the keyboard for.
    pub has_dialog: bool,
    lost_at: Option<Duration>,
    has_asked: bool,
}

impl FocusWatch {
    /// Once a frame. Says whether to ask for the focus now. A minimised window has no frames, and
    /// so stays away.
    pub fn watch(&mut self, is_lost: bool, now: Duration) -> bool {
        self.lost_at = is_lost.then(|| self.lost_at.unwrap_or(now));
        self.has_asked &= is_lost;
        let is_due = self.deadline().is_some_and(|deadline| now >= deadline);
        if is_due {
            (self.lost_at, self.has_asked) = (Some(now), true);
        }
        is_due
    }

    pub fn deadline(&self) -> Option<Duration> {
        let patience = match (self.has_dialog, self.has_asked) {
            (true, _) => PATIENCE_WITH_DIALOG,
            (false, true) => RETRY,
            (false, false) => PATIENCE,
        };
        Some(self.lost_at? + patience)
    }

    pub fn is_lost(&self) -> bool {
        self.lost_at.is_some()
    }
}
