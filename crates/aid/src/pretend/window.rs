//! What a window does with the aid, but for the drawing.

use std::time::Instant;

use crate::access::Place;
use crate::action::{CaretTarget, MessageEdit};
use crate::input::{Area, Input, Layout, Point};
use crate::session::{Message, Motion};
use crate::stats::Moment;
use crate::{Aid, Effect};

/// The side of a tile, of which each row of each group has a line to itself.
const SIDE: f32 = 100.0;
const ROWS_IN_A_GROUP: usize = 10;
pub const NOWHERE: Point = [-1.0, -1.0];

pub fn centre_of(Place { group, row, key }: Place) -> Point {
    [key, group * ROWS_IN_A_GROUP + row].map(|index| (index as f32 + 0.5) * SIDE)
}

struct Grid;

impl Layout for Grid {
    fn tile_at(&self, point: Point) -> Option<(Place, Area)> {
        let min = point.map(|along| (along / SIDE).floor() * SIDE);
        let [key, line] = point.map(|along| (along / SIDE) as usize);
        let place = Place { group: line / ROWS_IN_A_GROUP, row: line % ROWS_IN_A_GROUP, key };
        (point != NOWHERE).then_some((place, Area { min, max: min.map(|start| start + SIDE) }))
    }

    fn is_on_message(&self, _: Point) -> bool {
        false
    }

    fn press_message(&mut self, _: Point, _: &Message) -> Option<MessageEdit> {
        None
    }

    fn motion_to(&self, target: CaretTarget, _: &Message) -> Motion {
        match target {
            CaretTarget::Text(motion) => motion,
            CaretTarget::RowAbove | CaretTarget::RowStart | CaretTarget::PageAbove => Motion::Start,
            CaretTarget::RowBelow | CaretTarget::RowEnd | CaretTarget::PageBelow => Motion::End,
        }
    }
}

/// One frame of a window that has the focus.
pub fn frame(
    aid: &mut Aid,
    now: Moment,
    pointer: Option<Point>,
    inputs: impl IntoIterator<Item = Input>,
) -> Vec<Effect> {
    aid.keep_speaking(Instant::now());
    aid.advance(now);
    for input in inputs.into_iter().chain([Input::Window { pointer, has_focus: true }]) {
        aid.input(input, &mut Grid);
    }
    aid.refresh();
    aid.save_changes();
    aid.take_effects()
}
