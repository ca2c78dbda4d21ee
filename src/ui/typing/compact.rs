//! The small window that floats above other programs and writes into them.

use std::time::Duration;

use aid::access::{Access, Method, Switch};
use egui::{Context, Key, Rect, ViewportCommand, WindowLevel, pos2};

use super::{Around, keys, layout, now};
use crate::platform::floating::OwnKeys;
use crate::ui::theme::{self, SCREEN_EDGE};
use crate::ui::voice::Floating;

/// A window manager needs a moment to move the window.
const SETTLING: Duration = Duration::from_millis(600);
/// A mouse switch reaches only the window under the pointer, and cannot move that.
const LONGEST_OUT_OF_REACH: Duration = Duration::from_secs(30);

pub(super) struct Compact {
    /// Without it the window keeps the focus, and the text leaves by the clipboard.
    pub floating: Option<Floating>,
    /// The large window, in the system's points.
    large: Rect,
    was_maximized: bool,
    scale: f32,
    at_top: bool,
    /// When the pointer is to be fetched into the window, for a mouse switch.
    fetch_pointer: Option<Duration>,
    pointer_left: Option<Duration>,
}

fn switches(access: &Access) -> impl Iterator<Item = &Switch> {
    let count =
        if access.method == Method::Scan { 1 + usize::from(access.scan.two_switches) } else { 0 };
    [&access.scan.select, &access.scan.next].into_iter().take(count)
}

fn own_keys(access: &Access) -> OwnKeys {
    let key = |switch: &Switch| match switch {
        Switch::Key(name) => Key::from_name(name),
        Switch::Mouse(_) => None,
    };
    // Escape is the way back for those who have nothing but a keyboard.
    let escape = (access.method == Method::Direct).then_some(Key::Escape);
    OwnKeys {
        switches: switches(access).filter_map(key).collect(),
        shortcuts: keys::function_keys().into_iter().chain(escape).collect(),
    }
}

impl Compact {
    pub fn start(around: &mut Around) -> Self {
        let context = around.context;
        let floating = Floating::start(context, around.frame, own_keys(&around.settings.access));
        Self::new(context, floating.map_err(|notice| around.notices.push(notice)).ok())
    }

    pub fn new(context: &Context, floating: Option<Floating>) -> Self {
        let (zoom, content) = (context.zoom_factor(), context.content_rect());
        let window = context.input(|input| input.viewport().clone());
        let corner = window.outer_rect.map_or(content.min, |outer| outer.min);
        let mut compact = Self {
            floating,
            large: Rect::from_min_size(corner, content.size()) * zoom,
            was_maximized: window.maximized == Some(true),
            scale: (0.6 * zoom).max(1.0),
            at_top: true,
            fetch_pointer: None,
            pointer_left: None,
        };
        context.send_viewport_cmd(ViewportCommand::Fullscreen(false));
        context.send_viewport_cmd(ViewportCommand::Maximized(false));
        context.send_viewport_cmd(ViewportCommand::WindowLevel(WindowLevel::AlwaysOnTop));
        context.send_viewport_cmd(ViewportCommand::MinInnerSize(layout::floating_size() / zoom));
        compact.change_sides(context);
        compact
    }

    /// Moves between the bottom and the top of the screen, to show what lies beneath.
    pub fn change_sides(&mut self, context: &Context) {
        self.at_top = !self.at_top;
        let zoom = context.zoom_factor();
        let size = layout::floating_size() * self.scale / zoom;
        context.send_viewport_cmd(ViewportCommand::InnerSize(size));
        if let Some(screen) = context.input(|input| input.viewport().monitor_size) {
            let top =
                if self.at_top { 0.0 } else { (screen.y - size.y - SCREEN_EDGE / zoom).max(0.0) };
            let left = self.large.center().x / zoom - size.x / 2.0;
            context.send_viewport_cmd(ViewportCommand::OuterPosition(pos2(left, top)));
        }
        self.fetch_pointer = Some(now(context) + SETTLING);
    }

    /// Once a frame. Says whether the typist can still work in this window.
    pub fn is_usable(&mut self, around: &mut Around) -> bool {
        if let Some(notice) = self.floating.as_ref().and_then(Floating::problem) {
            around.notices.push(notice);
            return false;
        }
        if !switches(&around.settings.access).any(|switch| matches!(switch, Switch::Mouse(_))) {
            return true;
        }
        let (context, now) = (around.context, now(around.context));
        if self.fetch_pointer.take_if(|at| now >= *at).is_some() {
            context.send_viewport_cmd(ViewportCommand::CursorPosition(pos2(4.0, 4.0)));
        }
        self.pointer_left =
            context.pointer_hover_pos().is_none().then(|| self.pointer_left.unwrap_or(now));
        if self.fetch_pointer.or(self.pointer_left).is_some() {
            context.request_repaint_after(SETTLING);
        }
        self.pointer_left.is_none_or(|left| now < left + LONGEST_OUT_OF_REACH)
    }

    pub fn end(self, context: &Context) {
        let large = self.large / context.zoom_factor();
        for command in [
            ViewportCommand::WindowLevel(WindowLevel::Normal),
            ViewportCommand::MinInnerSize(theme::LEAST_SIZE / context.zoom_factor()),
            ViewportCommand::InnerSize(large.size()),
            ViewportCommand::OuterPosition(large.min),
            ViewportCommand::Maximized(self.was_maximized),
        ] {
            context.send_viewport_cmd(command);
        }
    }
}
