//! The side panel knows of one click a frame, and of no order between it and the keys. On a
//! slow machine, ending the frame's input at a click keeps every press, in order.

use egui::Event;

#[derive(Default)]
pub(super) struct InputQueue {
    waiting: Vec<Event>,
    /// How many were handed on and not drawn. eframe gives those back, ahead of the new ones.
    undrawn: usize,
}

impl InputQueue {
    /// Takes the new events, and returns those of the next frame.
    pub fn exchange(&mut self, mut events: Vec<Event>) -> Vec<Event> {
        self.waiting.splice(..0, events.drain(..self.undrawn.min(events.len())));
        self.waiting.append(&mut events);
        let is_click = |event: &Event| matches!(event, Event::PointerButton { pressed: false, .. });
        self.undrawn =
            self.waiting.iter().position(is_click).map_or(self.waiting.len(), |at| at + 1);
        self.waiting.drain(..self.undrawn).collect()
    }

    pub fn frame_drawn(&mut self) {
        self.undrawn = 0;
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A letter for each letter, and a click for `!`.
    fn events(signs: &str) -> Vec<Event> {
        let click = Event::PointerButton {
            pos: egui::Pos2::ZERO,
            button: egui::PointerButton::Primary,
            pressed: false,
            modifiers: egui::Modifiers::NONE,
        };
        let event =
            |sign| if sign == '!' { click.clone() } else { Event::Text(String::from(sign)) };
        signs.chars().map(event).collect()
    }

    #[test]
    fn input_after_a_click_waits_for_the_next_frame_that_is_drawn() {
        let mut queue = InputQueue::default();
        assert_eq!(queue.exchange(events("a!b")), events("a!"));
        assert_eq!(queue.exchange(events("a!c")), events("a!"));
        queue.frame_drawn();
        assert_eq!(queue.exchange(events("d")), events("bcd"));
    }
}
