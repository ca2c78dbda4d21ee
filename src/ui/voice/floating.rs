//! The window on top of the others, typing into the one that has the focus.

use egui::{Context, Event, Modifiers, ViewportCommand, WindowLevel};
use raw_window_handle::HasWindowHandle;

use super::words;
use crate::platform::floating::{self, FloatingError, OwnKeys, Stroke, Typist};
use crate::ui::notice::Notice;

/// Dropping it makes the window an ordinary one again.
pub(in crate::ui) struct Floating {
    window: Context,
    /// Only tests go without one.
    typist: Option<Typist>,
    #[cfg(test)]
    typed: String,
}

impl Floating {
    /// `keys` keep coming to this window, through [`Self::key_events`].
    pub fn start(window: &Context, frame: &eframe::Frame, keys: OwnKeys) -> Result<Self, Notice> {
        let handle =
            frame.window_handle().map_err(|_| words::obstacle(FloatingError::Forbidden))?;
        let woken = window.clone();
        let typist = Typist::start(handle.as_raw(), None, keys, move || woken.request_repaint());
        Ok(Self::with(window, Some(typist.map_err(words::obstacle)?)))
    }

    fn with(window: &Context, typist: Option<Typist>) -> Self {
        window.send_viewport_cmd(ViewportCommand::WindowLevel(WindowLevel::AlwaysOnTop));
        Self {
            window: window.clone(),
            typist,
            #[cfg(test)]
            typed: String::new(),
        }
    }

    /// Turns the text that the other program has been sent into the text now.
    pub fn retype(&mut self, sent: &str, now: &str) {
        self.send(floating::strokes(sent, now));
    }

    /// Sends so many backspaces, and then the text. A line break is Enter.
    pub fn edit(&mut self, delete: usize, insert: &str) {
        let backspaces = std::iter::repeat_n(Stroke::Backspace, delete);
        self.send(backspaces.chain(Stroke::of_text(insert)).collect());
    }

    fn send(&mut self, strokes: Vec<Stroke>) {
        #[cfg(test)]
        for stroke in &strokes {
            match *stroke {
                Stroke::Backspace => drop(self.typed.pop()),
                Stroke::Enter => self.typed.push('\n'),
                Stroke::Letter(letter) => self.typed.push(letter),
            }
        }
        if let Some(typist) = &self.typist {
            typist.send(strokes);
        }
    }

    /// The presses and releases of the chosen keys, without repeats and without those sent.
    pub fn key_events(&self) -> Vec<Event> {
        let modifiers = Modifiers::NONE;
        let event = |(key, pressed)| Event::Key {
            key,
            physical_key: Some(key),
            pressed,
            repeat: false,
            modifiers,
        };
        self.typist.iter().flat_map(Typist::keys).map(event).collect()
    }

    /// Why nothing is typed any more. Floating should then end.
    pub fn problem(&self) -> Option<Notice> {
        self.typist.as_ref()?.obstacle().map(words::obstacle)
    }
}

impl Drop for Floating {
    fn drop(&mut self) {
        self.window.send_viewport_cmd(ViewportCommand::WindowLevel(WindowLevel::Normal));
    }
}

#[cfg(test)]
impl Floating {
    pub fn pretend(window: &Context) -> Self {
        Self::with(window, None)
    }

    /// What another program would now hold.
    pub fn typed(&self) -> String {
        self.typed.clone()
    }
}
