//! A key switch reaches only the window that has the focus, and cannot fetch it back.

use std::time::Duration;

use egui::{Context, ViewportCommand};

use super::now;

/// Time enough for a helper to pick a file or answer a dialog.
const PATIENCE: Duration = Duration::from_secs(60);

#[derive(Default)]
pub(super) struct FocusKeeper {
    lost_at: Option<Duration>,
}

impl FocusKeeper {
    /// Once a frame. A minimised window has none, and so stays away.
    pub fn watch(&mut self, context: &Context, has_key_switch: bool) {
        let now = now(context);
        let is_lost = has_key_switch && context.input(|input| !input.focused);
        self.lost_at = is_lost.then(|| self.lost_at.unwrap_or(now));
        let Some(lost_at) = &mut self.lost_at else { return };
        if now >= *lost_at + PATIENCE {
            context.send_viewport_cmd(ViewportCommand::Focus);
            *lost_at = now;
        }
        context.request_repaint_after((*lost_at + PATIENCE).saturating_sub(now));
    }

    pub fn is_lost(&self) -> bool {
        self.lost_at.is_some()
    }
}
