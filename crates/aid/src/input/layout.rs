//! What only the window knows: where things lie on screen.

use crate::access::Place;
use crate::action::{CaretTarget, MessageEdit};
use crate::session::{Message, Motion};

/// Across and down, in the window's points.
pub type Point = [f32; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub min: Point,
    pub max: Point,
}

impl Area {
    pub fn contains(self, point: Point) -> bool {
        (0..2).all(|axis| (self.min[axis]..=self.max[axis]).contains(&point[axis]))
    }

    /// Grown to hold all that is within `reach` of the point.
    pub fn with_surroundings(self, point: Point, reach: f32) -> Self {
        Self {
            min: [0, 1].map(|axis| self.min[axis].min(point[axis] - reach)),
            max: [0, 1].map(|axis| self.max[axis].max(point[axis] + reach)),
        }
    }
}

/// The tiles and the message as they were last drawn.
pub trait Layout {
    fn tile_at(&self, point: Point) -> Option<(Place, Area)>;
    fn is_on_message(&self, point: Point) -> bool;
    /// The move of the caret that the pointer asks for by going down on the message.
    fn press_message(&mut self, point: Point, message: &Message) -> Option<MessageEdit>;
    /// The motion that reaches `target` in the rows as they are shown.
    fn motion_to(&self, target: CaretTarget, message: &Message) -> Motion;
}
