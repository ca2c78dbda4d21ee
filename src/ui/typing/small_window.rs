//! The size and place of the window while it floats above other programs.

use egui::{Context, Rect, ViewportCommand, WindowLevel, pos2};

use super::layout;
use crate::ui::theme;

pub(in crate::ui) struct SmallWindow {
    /// The large window, in the system's points.
    large: Rect,
    was_maximized: bool,
    scale: f32,
    at_top: bool,
}

impl SmallWindow {
    pub fn start(context: &Context) -> Self {
        let (zoom, content) = (context.zoom_factor(), context.content_rect());
        let window = context.input(|input| input.viewport().clone());
        let corner = window.outer_rect.map_or(content.min, |outer| outer.min);
        let mut small = Self {
            large: Rect::from_min_size(corner, content.size()) * zoom,
            was_maximized: window.maximized == Some(true),
            scale: (0.6 * zoom).max(1.0),
            at_top: true,
        };
        context.send_viewport_cmd(ViewportCommand::Fullscreen(false));
        context.send_viewport_cmd(ViewportCommand::Maximized(false));
        context.send_viewport_cmd(ViewportCommand::WindowLevel(WindowLevel::AlwaysOnTop));
        context.send_viewport_cmd(ViewportCommand::MinInnerSize(layout::floating_size() / zoom));
        small.change_sides(context);
        small
    }

    /// Moves between the bottom and the top of the screen, to show what lies beneath.
    pub fn change_sides(&mut self, context: &Context) {
        self.at_top = !self.at_top;
        let zoom = context.zoom_factor();
        let size = layout::floating_size() * self.scale / zoom;
        context.send_viewport_cmd(ViewportCommand::InnerSize(size));
        if let Some(screen) = context.input(|input| input.viewport().monitor_size) {
            let top = if self.at_top {
                0.0
            } else {
                (screen.y - size.y - theme::SCREEN_EDGE / zoom).max(0.0)
            };
            let left = self.large.center().x / zoom - size.x / 2.0;
            context.send_viewport_cmd(ViewportCommand::OuterPosition(pos2(left, top)));
        }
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
