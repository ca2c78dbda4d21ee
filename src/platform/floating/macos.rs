//! On macOS only a panel can be clicked without taking the focus, and winit makes none.
//! So there is no floating, and the window offers the clipboard.

use std::convert::Infallible;

use aid::floating::{FloatingError, OwnKeys, Stroke, Typed};
use egui::Key;
use raw_window_handle::RawWindowHandle;

pub(super) fn window_of(_handle: RawWindowHandle) -> Option<Infallible> {
    None
}

pub(super) enum Desktop {}

impl Desktop {
    pub fn open(
        window: Infallible,
        _: Option<String>,
        _: &OwnKeys<Key>,
    ) -> Result<Self, FloatingError> {
        match window {}
    }

    pub fn typed(&mut self) -> Result<Vec<Typed>, FloatingError> {
        match *self {}
    }

    pub fn is_switch_down(&self) -> bool {
        match *self {}
    }

    pub fn is_focus_elsewhere(&self) -> Result<bool, FloatingError> {
        match *self {}
    }

    pub fn watch(&mut self) -> Result<Vec<(Key, bool)>, FloatingError> {
        match *self {}
    }

    pub fn strike(&mut self, _stroke: Stroke) -> Result<bool, FloatingError> {
        match *self {}
    }
}
