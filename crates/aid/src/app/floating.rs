//! Shrinking to the floating window, and coming back from it.

use super::effect::Effect;
use super::state::Aid;
use crate::action::View;
use crate::editor::MessageDraft;
use crate::floating::{
    DesktopRights, Floating, OtherProgram, SETTLING, floating_failed, has_mouse_switch, own_keys,
};

impl Aid {
    pub fn float(&mut self, floats: bool) {
        self.end_entry(false);
        if self.typing.follows_keyboard() {
            self.voice.forget_last();
        }
        self.typing.view = View::Writing;
        if self.typing.floating.take().is_some() {
            self.effects.push(Effect::Enlarge);
            self.typing.take_own_back();
        }
        if floats {
            let can_type = self.ports.desktop == DesktopRights::All;
            let opened =
                can_type.then(|| (self.ports.other_program)(own_keys(&self.settings.access)));
            let other_program = opened.and_then(|opened| {
                opened.map_err(|error| self.notices.push(floating_failed(error))).ok()
            });
            if other_program.is_some() {
                self.typing.put_own_aside(MessageDraft::default());
            }
            self.typing.floating = Some(Floating::new(other_program, self.now));
            self.effects.push(Effect::Shrink);
        }
    }

    pub fn move_window(&mut self) {
        if let Some(floating) = &mut self.typing.floating {
            floating.window_moved(self.now);
            self.effects.push(Effect::ChangeSides);
        }
    }

    /// Once a frame. Says whether the typist can no longer work in the floating window.
    pub fn must_stop_floating(&mut self, has_pointer: bool) -> bool {
        if let Some(error) = self.typing.other_program().and_then(OtherProgram::error) {
            self.notices.push(floating_failed(error));
            return true;
        }
        let floating = self.typing.floating.as_mut();
        let Some(floating) = floating.filter(|_| has_mouse_switch(&self.settings.access)) else {
            return false;
        };
        self.effects
            .extend(floating.watch_pointer(has_pointer, self.now).then_some(Effect::FetchPointer));
        self.effects.extend(floating.awaits_pointer().then_some(Effect::WakeWithin(SETTLING)));
        floating.is_out_of_reach(self.now)
    }
}
