//! The window's events, sorted into the typist's, which go to the aid, and a helper's at the side
//! panel, which are left to the widgets.

use std::time::Duration;

use aid::access::{Access, Switch};
use aid::action::{Action, MessageEdit};
use aid::function_keys::function_key;
use aid::input::{Input, Press, switch_press};
use egui::{Context, Event, FocusDirection, Key, PointerButton, Pos2, Rect};

use super::{keys, message_view};
use crate::ui::clock::now;

/// A switch moves no pointer and writes no letters. For this long after either, somebody else
/// is taken to be at the side panel.
const ATTENDED: Duration = Duration::from_secs(10);

/// Which part of the window has the keyboard.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Focus {
    Message,
    /// Reached by Tab. It gets Enter only, so that a stray Tab costs no letter and no space.
    Button,
    /// Gets all but the function keys.
    OtherField,
}

#[derive(Default)]
pub(super) struct Events {
    attended_until: Duration,
    pointer: Pos2,
}

/// The switch that this event presses, if it is a press.
pub(in crate::ui) fn switch_of(event: &Event) -> Option<Switch> {
    match event {
        Event::Key { key, pressed: true, .. } => Some(Switch::Key(key.name().into())),
        Event::PointerButton { button, pressed: true, .. } => {
            Some(Switch::Mouse(*button as u8 + 1))
        }
        _ => None,
    }
}

impl Events {
    /// Takes the typist's keys out of this frame's input, so that no widget acts on them too,
    /// and has them passed on in order. `pass` says whether a press counts.
    /// `surface` is the typist's part of the window.
    pub fn take(
        &mut self,
        context: &Context,
        access: &Access,
        surface: Rect,
        mut pass: impl FnMut(Input) -> bool,
    ) {
        let now = now(context);
        let mut focus = match context.memory(|memory| memory.focused()) {
            _ if context.text_edit_focused() => Focus::OtherField,
            Some(focused) if focused != message_view::id() => Focus::Button,
            _ => Focus::Message,
        };
        let mut has_moved_caret = false;
        let events = context.input_mut(|input| std::mem::take(&mut input.events));
        let (mut events, mut left) = (events.into_iter().peekable(), Vec::new());
        while let Some(event) = events.next() {
            let text =
                events.next_if(|next| keys::may_write(&event) && matches!(next, Event::Text(_)));
            match self.meaning(&event, text.as_ref(), focus, access, surface, context) {
                Some(press) => {
                    if matches!(press, Press::Key(_)) {
                        focus = Focus::Message;
                    }
                    let moves = moves_caret(&press);
                    has_moved_caret |= pass(input_of(&event, press)) && moves;
                }
                None if is_spoilt_for_buttons(&event, focus) => {}
                None => {
                    self.observe(&event, access, now, &mut pass);
                    left.extend([event].into_iter().chain(text));
                }
            }
        }
        context.input_mut(|input| input.events = left);
        if focus == Focus::Message && has_moved_caret {
            context.memory_mut(|memory| memory.move_focus(FocusDirection::None));
        }
    }

    /// For how much longer the side panel counts as attended.
    pub fn attended_for(&self, now: Duration) -> Option<Duration> {
        self.attended_until.checked_sub(now).filter(|rest| !rest.is_zero())
    }

    fn meaning(
        &self,
        event: &Event,
        text: Option<&Event>,
        focus: Focus,
        access: &Access,
        surface: Rect,
        context: &Context,
    ) -> Option<Press> {
        let is_attended = self.attended_for(now(context)).is_some();
        let switch = switch_of(event).and_then(|switch| switch_press(&switch, access));
        if let Event::PointerButton { pos, button: PointerButton::Primary, pressed: true, .. } =
            event
        {
            let is_covered = context
                .layer_id_at(*pos)
                .is_some_and(|layer| layer.order > egui::Order::Background);
            return if surface.contains(*pos) && !is_covered {
                switch.or(Some(Press::PointerDown(pos.into())))
            } else {
                switch.filter(|_| !is_attended)
            };
        }
        let key = if let Event::Key { key, pressed: true, .. } = event { Some(*key) } else { None };
        let is_for_widget = match focus {
            Focus::Message => false,
            Focus::Button => key == Some(Key::Enter),
            Focus::OtherField => !matches!(event, Event::PointerButton { .. }),
        };
        let editing = || text.and_then(keys::editing).or_else(|| keys::editing(event));
        let action = key
            .and_then(|key| function_key(key.name()))
            .or_else(|| editing().filter(|_| !is_for_widget));
        switch.filter(|_| !(is_for_widget && is_attended)).or(action.map(Press::Key))
    }

    /// Notes an event that is left to the widgets.
    fn observe(
        &mut self,
        event: &Event,
        access: &Access,
        now: Duration,
        pass: &mut impl FnMut(Input) -> bool,
    ) {
        let is_helper = match *event {
            Event::Key { pressed: false, .. } | Event::PointerButton { pressed: false, .. } => {
                source_of(event).into_iter().for_each(|source| _ = pass(Input::Up(source)));
                if let Event::PointerButton { pos, button: PointerButton::Primary, .. } = *event {
                    pass(Input::PointerUp(pos.into()));
                }
                false
            }
            Event::WindowFocused(false) => {
                pass(Input::AllUp);
                false
            }
            Event::PointerMoved(to) if to.distance(self.pointer) > 4.0 => {
                self.pointer = to;
                true
            }
            Event::Key { .. } => {
                switch_of(event).is_some_and(|key| switch_press(&key, access).is_none())
            }
            Event::MouseWheel { .. } | Event::Paste(_) => true,
            _ => false,
        };
        if is_helper {
            self.attended_until = now + ATTENDED;
        }
    }
}

fn input_of(event: &Event, press: Press) -> Input {
    let may_repeat = moves_caret(&press)
        || matches!(event, Event::Key { key, .. } if function_key(key.name()).is_none())
            && matches!(
                press,
                Press::Key(Action::Edit(MessageEdit::Type(_) | MessageEdit::Delete(_)))
            );
    match source_of(event) {
        Some(source) => Input::Down { source, press, may_repeat },
        None => Input::Tap(press),
    }
}

/// The key's place tells it apart, as its meaning changes with Shift while it is down.
fn source_of(event: &Event) -> Option<Switch> {
    match *event {
        Event::Key { key, physical_key, .. } => {
            Some(Switch::Key(physical_key.unwrap_or(key).name().into()))
        }
        Event::PointerButton { button, .. } => Some(Switch::Mouse(button as u8 + 1)),
        _ => None,
    }
}

fn moves_caret(press: &Press) -> bool {
    matches!(press, Press::Key(Action::Edit(MessageEdit::Move { .. })))
}

/// Space, or an Enter that is only being held, would press the button that has the focus.
fn is_spoilt_for_buttons(event: &Event, focus: Focus) -> bool {
    focus == Focus::Button
        && matches!(
            event,
            Event::Key { key: Key::Space, pressed: true, .. }
                | Event::Key { key: Key::Enter, repeat: true, .. }
        )
}
