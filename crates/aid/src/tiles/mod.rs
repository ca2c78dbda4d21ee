//! The typist's tiles: which there are in each view, what they show and what they do.

mod badges;
mod board;
mod groups;
mod guide;
mod menu;
mod phrases;
mod state;
mod tile;
mod writing;

pub use self::badges::Modes;
pub use self::board::{board, cue};
pub use self::groups::{COMMANDS, CORNER, KEYS, NOTICE, SLOTS};
pub use self::state::BoardState;
pub use self::tile::{Icon, Tile, TileKind};
pub use self::writing::{key_tiles, slot_tiles};
