//! The groups of a board, and their rows.

use super::tile::Tile;
use crate::access::{Group, Sweep};

// Every board has these groups, in this order, though some may be empty.
pub const SLOTS: usize = 0;
pub const KEYS: usize = 1;
pub const QUICK: usize = 2;
pub const COMMANDS: usize = 3;
pub const CORNER: usize = 4;
pub const NOTICE: usize = 5;

/// The slots, the keys and the commands of a view.
pub type Parts = (Group<Tile>, Group<Tile>, Vec<Tile>);

pub fn rows(name: &'static str, rows: Vec<Vec<Tile>>) -> Group<Tile> {
    Group { name, sweep: Sweep::Rows, rows }
}

/// So many rows and columns, with empty places after the last tile.
pub fn grid(
    tiles: impl IntoIterator<Item = Tile>,
    (rows, columns): (usize, usize),
) -> Vec<Vec<Tile>> {
    let mut tiles = tiles.into_iter().chain(std::iter::repeat_with(Tile::default));
    (0..rows).map(|_| tiles.by_ref().take(columns).collect()).collect()
}
