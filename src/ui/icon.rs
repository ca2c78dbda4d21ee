//! Line drawings for tiles, as the fonts have no such signs.

use aid::tiles::Icon;
use egui::{Color32, Painter, Pos2, Rect, Shape, Stroke, vec2};

/// Lines through points on a grid of 24 by 24, parted by semicolons.
fn drawing(icon: Icon) -> &'static str {
    match icon {
        Icon::Backspace => "15,5 23,5 23,19 8,19 1,12 8,5 15,5; 11,9 17,15; 17,9 11,15",
        Icon::Bell => {
            "12,18 3,18 6,14 6,9 7,6 9,4 12,3 15,4 17,6 18,9 18,14 21,18 12,18; 10,22 14,22"
        }
        Icon::Check => "3,13 9,19 21,5",
        Icon::Copy => "14,8 21,8 21,22 8,22 8,8 14,8; 3,16 3,3 16,3",
        Icon::Down => "12,3 12,20; 5,13 12,20 19,13",
        Icon::Help => "7,8 8,5 10,3.5 13,3.2 16,4.5 17,7.5 16,10 12,13 12,16; 12,19 12,22",
        Icon::Up => "12,21 12,4; 5,11 12,4 19,11",
        Icon::Enter => "21,5 21,14 4,14; 9,9 4,14 9,19",
        Icon::Left => "21,12 4,12; 11,5 4,12 11,19",
        Icon::More => "3,6 21,6; 3,12 21,12; 3,18 21,18",
        Icon::Pause => "8,4 8,20; 16,4 16,20",
        Icon::Phrases => "12,3 22,3 22,17 11,17 6,21 6,17 2,17 2,3 12,3; 6,8 18,8; 6,12 14,12",
        Icon::Pencil => "10,9 17,2 22,7 8,21 2,22 3,16 10,9; 14,5 19,10",
        Icon::Play => "6,12 6,4 20,12 6,20 6,12",
        Icon::Repeat => "3,11 3,6 20,6; 16,2 20,6 16,10; 21,13 21,18 4,18; 8,14 4,18 8,22",
        Icon::Right => "3,12 20,12; 13,5 20,12 13,19",
        Icon::Shift => "12,21 8,21 8,13 3,13 12,3 21,13 16,13 16,21 12,21",
        Icon::Space => "2,11 2,17 22,17 22,11",
        Icon::Speak => {
            "2,12 2,9 6,9 12,4 12,20 6,15 2,15 2,12; 16,9 17,12 16,15; 19,5 21,8 22,12 21,16 19,19"
        }
        Icon::Stop => "12,5 19,5 19,19 5,19 5,5 12,5",
        Icon::Undo => "4,9 15,9 18,10 20,12 21,15 20,18 18,20 15,21 9,21; 9,4 4,9 9,14",
    }
}

/// Fills the square `place`.
pub(super) fn paint_icon(icon: Icon, painter: &Painter, place: Rect, ink: Color32) {
    let unit = place.width() / 24.0;
    let point = |pair: &str| -> Option<Pos2> {
        let (x, y) = pair.split_once(',')?;
        Some(place.min + vec2(x.parse().ok()?, y.parse().ok()?) * unit)
    };
    for line in drawing(icon).split(';') {
        let points = line.split_whitespace().filter_map(point).collect();
        painter.add(Shape::line(points, Stroke::new(2.0 * unit, ink)));
    }
}
