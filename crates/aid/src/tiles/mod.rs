//! The typist's tiles: which there are in each view, what they show and what they do.

mod access;
mod badges;
mod board;
mod editing;
mod entries;
mod floating;
mod groups;
mod guide;
mod hyphenation;
mod menu;
mod phrases;
mod quick;
mod state;
mod tile;
mod writing;

pub use self::badges::Modes;
pub use self::board::{board, cue};
pub use self::entries::list_of;
pub use self::groups::{COMMANDS, CORNER, KEYS, NOTICE, QUICK, SLOTS};
pub use self::hyphenation::Hyphenation;
pub use self::quick::{pinned, quick_tiles};
pub use self::state::BoardState;
pub use self::tile::{Icon, Tile, TileKind};
pub use self::writing::{key_tiles, slot_tiles};
