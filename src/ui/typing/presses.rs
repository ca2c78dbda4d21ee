//! The window's events, sorted into the typist's and the caretaker's. The typist's go through
//! the tremor filter.

use std::time::Duration;

use aid::access::{Access, Filter, Method, Switch, Tremor, Verdict};
use egui::{Context, Event, FocusDirection, Key, PointerButton, Pos2, Rect};

use super::action::{Action, Edit};
use super::{keys, message_view, now};

/// A switch moves no pointer and writes no letters. For this long after either, somebody else
/// is taken to be at the side panel.
const ATTENDED: Duration = Duration::from_secs(10);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Press {
    Key(Action),
    Select,
    Next,
    PointerDown(Pos2),
    PointerUp(Pos2),
}

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Key(Key),
    Button(PointerButton),
}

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
pub(super) struct Presses {
    filter: Filter<Source, Press>,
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

fn switch_press(switch: &Switch, Access { method, scan, .. }: &Access) -> Option<Press> {
    let next = (scan.two_switches && *switch == scan.next).then_some(Press::Next);
    (*switch == scan.select).then_some(Press::Select).or(next).filter(|_| *method == Method::Scan)
}

/// Whether a left click, which would otherwise press what it points at, is a switch.
pub(super) fn click_is_switch(access: &Access) -> bool {
    switch_press(&Switch::Mouse(1), access).is_some()
}

pub(super) fn has_key_switch(access: &Access) -> bool {
    access.method == Method::Scan && matches!(access.scan.select, Switch::Key(_))
}

impl Presses {
    /// Takes the typist's keys out of this frame's input, so that no widget acts on them too,
    /// and returns the presses that count, in order. `surface` is the typist's part of the window.
    pub fn take(&mut self, context: &Context, access: &Access, surface: Rect) -> Vec<Press> {
        let now = now(context);
        let mut focus = match context.memory(|memory| memory.focused()) {
            _ if context.text_edit_focused() => Focus::OtherField,
            Some(focused) if focused != message_view::id() => Focus::Button,
            _ => Focus::Message,
        };
        let mut presses =
            Vec::from_iter(std::iter::from_fn(|| self.filter.ripe(access.tremor, now)));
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
                    presses.extend(self.filtered(&event, press, access.tremor, now));
                }
                None if is_spoilt_for_buttons(&event, focus) => {}
                None => {
                    presses.extend(self.observe(&event, access, now));
                    left.extend([event].into_iter().chain(text));
                }
            }
        }
        context.input_mut(|input| input.events = left);
        if focus == Focus::Message && presses.iter().any(moves_caret) {
            context.memory_mut(|memory| memory.move_focus(FocusDirection::None));
        }
        if let Some(deadline) = self.filter.deadline(access.tremor) {
            context.request_repaint_after(deadline.saturating_sub(now));
        }
        presses
    }

    /// Whether a selection that has no duration counts.
    pub fn tap(&mut self, tremor: Tremor, now: Duration) -> bool {
        self.filter.tap(tremor, now)
    }

    /// Whether a press is down that has yet to be held long enough.
    pub fn is_pending(&self, tremor: Tremor) -> bool {
        self.filter.deadline(tremor).is_some()
    }

    pub fn last_verdict(&self) -> Option<Verdict> {
        self.filter.last_verdict()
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
                switch.or(Some(Press::PointerDown(*pos)))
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
        let action =
            key.and_then(keys::function_key).or_else(|| editing().filter(|_| !is_for_widget));
        switch.filter(|_| !(is_for_widget && is_attended)).or(action.map(Press::Key))
    }

    fn filtered(
        &mut self,
        event: &Event,
        press: Press,
        tremor: Tremor,
        now: Duration,
    ) -> Option<Press> {
        let may_repeat = moves_caret(&press)
            || matches!(event, Event::Key { key, .. } if keys::function_key(*key).is_none())
                && matches!(press, Press::Key(Action::Edit(Edit::Type(_) | Edit::Delete(_))));
        match source_of(event) {
            Some(source) => self.filter.press(source, press, may_repeat, tremor, now),
            None => self.filter.tap(tremor, now).then_some(press),
        }
    }

    /// Notes an event that is left to the widgets.
    fn observe(&mut self, event: &Event, access: &Access, now: Duration) -> Option<Press> {
        let is_caretaker = match *event {
            Event::Key { pressed: false, .. } | Event::PointerButton { pressed: false, .. } => {
                self.filter.release(&source_of(event)?, now);
                false
            }
            Event::WindowFocused(false) => {
                self.filter.release_all();
                false
            }
            Event::PointerMoved(to) if to.distance(self.pointer) > 4.0 => {
                self.pointer = to;
                true
            }
            Event::Key { .. } => switch_press(&switch_of(event)?, access).is_none(),
            Event::MouseWheel { .. } | Event::Paste(_) => true,
            _ => false,
        };
        if is_caretaker {
            self.attended_until = now + ATTENDED;
        }
        match *event {
            Event::PointerButton {
                pos, button: PointerButton::Primary, pressed: false, ..
            } => Some(Press::PointerUp(pos)),
            _ => None,
        }
    }
}

/// The key's place tells it apart, as its meaning changes with Shift while it is down.
fn source_of(event: &Event) -> Option<Source> {
    match *event {
        Event::Key { key, physical_key, .. } => Some(Source::Key(physical_key.unwrap_or(key))),
        Event::PointerButton { button, .. } => Some(Source::Button(button)),
        _ => None,
    }
}

fn moves_caret(press: &Press) -> bool {
    matches!(press, Press::Key(Action::Edit(Edit::Move { .. })))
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
