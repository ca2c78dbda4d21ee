//! Opening the window at the size and place where it was left.

use std::time::Duration;

use aid::profile::WindowPlace;
use egui::{Context, Pos2, Rect, ViewportCommand, pos2, vec2};

use super::clock::now;
use super::theme;

/// A window passes through other places while it is moved, maximised or restored.
const SETTLING: Duration = Duration::from_millis(700);

/// The screens, in the system's points.
pub(super) fn screens(creation: &eframe::CreationContext) -> Vec<Rect> {
    let Some(window) = creation.winit_window() else { return Vec::new() };
    let screens = window.available_monitors().map(|screen| {
        let (corner, size) = (screen.position(), screen.size());
        let size = vec2(size.width as f32, size.height as f32);
        Rect::from_min_size(pos2(corner.x as f32, corner.y as f32), size)
            / window.scale_factor() as f32
    });
    screens.collect()
}

/// The commands that bring the window back, as far as it then lies on one of the screens.
fn commands(place: WindowPlace, screens: &[Rect]) -> Vec<ViewportCommand> {
    let size = vec2(place.size[0] as f32, place.size[1] as f32);
    let corner = place.position.map(|[x, y]| pos2(x as f32, y as f32));
    let is_below =
        |screen: &&Rect| corner.is_some_and(|corner| screen.contains(corner + size / 2.0));
    let Some(screen) = screens.iter().find(is_below).or(screens.first()) else { return Vec::new() };
    let size = size.min(screen.size()).max(theme::LEAST_SIZE);
    let onto_screen = |corner: Pos2| corner.min(screen.max - size).max(screen.min);
    let mut commands = vec![ViewportCommand::InnerSize(size)];
    commands.extend(corner.map(onto_screen).map(ViewportCommand::OuterPosition));
    let lacks_room = size.y > screen.height() - theme::SCREEN_EDGE;
    commands.extend((place.maximized || lacks_room).then_some(ViewportCommand::Maximized(true)));
    commands
}

/// Due before the first frame, while nothing is zoomed.
pub(super) fn restore(context: &Context, place: Option<WindowPlace>, screens: &[Rect]) {
    for command in place.into_iter().flat_map(|place| commands(place, screens)) {
        context.send_viewport_cmd(command);
    }
}

#[derive(Default)]
pub(super) struct PlaceWatch {
    /// Where the window has been, and since when.
    seen: Option<(WindowPlace, Duration)>,
}

impl PlaceWatch {
    /// Once a frame. Notes the place of the large window, once it has come to rest.
    pub fn follow(&mut self, context: &Context, is_large: bool, stored: &mut Option<WindowPlace>) {
        let window = context.input(|input| input.viewport().clone());
        if !is_large || window.monitor_size.is_none() || window.minimized == Some(true) {
            self.seen = None;
            return;
        }
        let zoom = context.zoom_factor();
        let size = (context.content_rect().size() * zoom).round();
        let corner = window.outer_rect.map(|outer| (outer.min * zoom).round());
        let shown = WindowPlace {
            position: corner.map(|corner| [corner.x as i32, corner.y as i32]),
            size: [size.x as u32, size.y as u32],
            maximized: false,
        };
        let place = match window.maximized {
            Some(true) => WindowPlace { maximized: true, ..stored.unwrap_or(shown) },
            _ => shown,
        };
        let since = self.seen.filter(|seen| seen.0 == place).map_or(now(context), |seen| seen.1);
        self.seen = Some((place, since));
        if now(context) >= since + SETTLING {
            *stored = Some(place);
        } else {
            context.request_repaint_after(SETTLING);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_window_returns_to_its_screen_or_else_onto_the_first() {
        let screen = |left| Rect::from_min_size(pos2(left, 0.0), vec2(1920.0, 1080.0));
        let place = WindowPlace { position: Some([2000, 50]), size: [1000, 700], maximized: false };
        let at = |left| {
            [
                ViewportCommand::InnerSize(vec2(1000.0, 700.0)),
                ViewportCommand::OuterPosition(pos2(left, 50.0)),
            ]
        };
        assert_eq!(commands(place, &[screen(0.0), screen(1920.0)]), at(2000.0));
        assert_eq!(commands(place, &[screen(0.0)]), at(920.0));
    }
}
