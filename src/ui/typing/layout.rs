//! Where the message and the tiles lie. No tile moves while the typist writes.

use crate::ui::theme::{BASE_SIZE, GAP, MARGIN, TARGET};
use aid::access::{Board, Place};
use aid::action::View;
use aid::profile::{KeySize, Settings};
use aid::tiles::KEYS;
use aid::tiles::{COMMANDS, CORNER, NOTICE, QUICK, SLOTS, Tile};
use egui::{Pos2, Rect, Vec2, vec2};

const KEY_GAP: f32 = 4.0;
const CORNER_WIDTH: f32 = 116.0;
/// With less, the quick answers lie in a row, as the keys beside them would be too narrow.
const LEAST_WIDTH_FOR_COLUMN: f32 = 660.0;
/// The slots and the large keys lie in so many rows.
const LARGE_ROWS: usize = 3;
const CLOSE_WIDTH: f32 = 92.0;
/// What the message keeps below a notice or a sentence to copy: one row.
const LEAST_MESSAGE: f32 = 50.0;
const TALLEST_BANNER: f32 = 120.0;

/// The board as it lies on screen.
#[derive(Clone)]
pub(super) struct Placed {
    pub board: Board<Tile>,
    /// One for each of the board's targets, in their order.
    rects: Vec<Rect>,
    pub message: Rect,
    /// Above the message, for a notice, a sentence to copy or a guide.
    pub banner: Option<Rect>,
}

/// What the layout depends on, besides the board.
#[derive(Clone, Copy)]
pub(super) struct Shape<'a> {
    pub settings: &'a Settings,
    pub view: View,
    pub floating: bool,
    pub has_banner: bool,
    /// The banner is a notice, and the message needs its room.
    pub is_banner_low: bool,
    pub is_calling: bool,
}

impl Default for Placed {
    fn default() -> Self {
        Self { board: Board::default(), rects: Vec::new(), message: Rect::NOTHING, banner: None }
    }
}

fn least(rows: usize) -> f32 {
    (rows as f32 * (TARGET + KEY_GAP) - KEY_GAP).max(0.0)
}

/// The size of the floating window, whose rows are all as low as they may be.
pub(in crate::ui) fn floating_size() -> Vec2 {
    vec2(840.0, 3.0 * (TARGET + GAP) + least(5) + 2.0 * MARGIN)
}

/// The heights of the slots, the keys and the commands.
fn heights(board: &Board<Tile>, shape: Shape, height: f32) -> [f32; 3] {
    let rows = [SLOTS, KEYS, COMMANDS].map(|group| board.groups[group].rows.len());
    if shape.is_calling {
        return [0.0, 0.0, (0.18 * height).floor()];
    }
    if shape.floating && shape.view != View::Writing {
        let row = (height - 2.0 * TARGET - 3.0 * GAP) / (rows[0] + rows[1]).max(1) as f32;
        return [row * rows[0] as f32, row * rows[1] as f32, TARGET].map(f32::floor);
    }
    if shape.floating {
        return [TARGET, (height - 3.0 * (TARGET + GAP)).max(least(rows[1])), TARGET];
    }
    let [slots, keys, commands] = match shape.settings.looks.key_size {
        _ if shape.settings.access.has_large_keys() => [106.0, 220.0, 106.0],
        KeySize::Small => [92.0, 0.0, 48.0],
        KeySize::Medium => [112.0, 246.0, 58.0],
        KeySize::Large => [72.0, 320.0, 66.0],
    };
    let wanted = match shape.view {
        View::Partner => [0.0, 0.0, commands],
        View::Guide(_) => [TARGET, 0.0, commands],
        View::Writing if rows[1] == 0 => [1.5 * slots, 0.0, commands],
        View::Writing | View::Editing => [slots, keys, commands],
        _ => {
            let row = f32::max(slots + keys, 300.0) / (rows[0] + rows[1]).max(1) as f32;
            [row * rows[0] as f32, row * rows[1] as f32, commands]
        }
    };
    let scale = height / (BASE_SIZE.y - 2.0 * MARGIN);
    [0, 1, 2].map(|part| (wanted[part] * scale).floor().max(least(rows[part])))
}

/// Cuts a strip off the bottom of `area`.
fn cut_bottom(area: &mut Rect, height: f32) -> Rect {
    let strip = area.with_min_y(area.bottom() - height);
    if height > 0.0 {
        area.max.y = (strip.top() - GAP).max(area.top());
    }
    strip
}

fn cut_right(area: &mut Rect, width: f32) -> Rect {
    let strip = area.with_min_x(area.right() - width);
    area.max.x = strip.left() - GAP;
    strip
}

/// Splits `area` along an axis, in proportion to the weights.
fn split(area: Rect, axis: usize, weights: Vec<f32>) -> impl Iterator<Item = Rect> {
    let unit = (area.size()[axis] + KEY_GAP) / weights.iter().sum::<f32>();
    weights.into_iter().scan(0.0, move |before, weight| {
        let mut part = area;
        part.min[axis] = area.min[axis] + (*before * unit).round();
        *before += weight;
        part.max[axis] = area.min[axis] + (*before * unit).round() - KEY_GAP;
        Some(part)
    })
}

impl Placed {
    pub fn new(board: Board<Tile>, shape: Shape, mut area: Rect) -> Self {
        let mut areas = vec![Rect::NOTHING; board.groups.len()];
        let heights = heights(&board, shape, area.height());
        let has_column = area.width() >= LEAST_WIDTH_FOR_COLUMN && heights[1] > 0.0;
        for (group, height) in [SLOTS, KEYS, COMMANDS].into_iter().zip(heights).rev() {
            areas[group] = cut_bottom(&mut area, height);
        }
        let is_large = shape.settings.access.has_large_keys() && !shape.floating;
        let answers = board.groups[QUICK].rows.iter().map(Vec::len).sum::<usize>();
        let in_a_column = if is_large { LARGE_ROWS } else { answers.max(1) };
        let columns = answers.div_ceil(in_a_column);
        if answers > 0 {
            areas[QUICK] = if has_column {
                let width = columns as f32 * (CORNER_WIDTH + KEY_GAP) - KEY_GAP;
                let keys = cut_right(&mut areas[KEYS], width);
                cut_right(&mut areas[SLOTS], width).union(keys)
            } else {
                cut_bottom(&mut area, TARGET)
            };
        }
        let corner_tiles = board.groups[CORNER].rows.concat().len();
        let is_stacked = area.height() >= least(corner_tiles) && !is_large;
        let beside = if is_large { CORNER_WIDTH + KEY_GAP / 2.0 } else { CLOSE_WIDTH };
        let width = if is_stacked { CORNER_WIDTH } else { corner_tiles as f32 * beside };
        if corner_tiles > 0 {
            let corner = cut_right(&mut area, width);
            areas[CORNER] = corner.with_max_y(corner.bottom().min(corner.top() + 180.0));
        }

        let is_guide = matches!(shape.view, View::Guide(_));
        let banner = (shape.has_banner || is_guide).then(|| {
            let tallest = match (is_guide, shape.is_banner_low) {
                (true, _) => f32::INFINITY,
                (false, true) => TARGET,
                (false, false) => TALLEST_BANNER,
            };
            let spare = area.height() - LEAST_MESSAGE - KEY_GAP;
            let mut banner = area.with_max_y(area.top() + spare.clamp(TARGET, tallest));
            if spare < TARGET - GAP {
                let half = (area.width() / 2.0).floor();
                banner = cut_right(&mut area, half);
            } else {
                area.min.y = banner.bottom() + KEY_GAP;
            }
            if !board.groups[NOTICE].rows.is_empty() {
                areas[NOTICE] = cut_right(&mut banner, CLOSE_WIDTH);
                banner.max.x += GAP - KEY_GAP;
            }
            banner
        });

        let mut rects = Vec::new();
        for (index, (group, area)) in board.groups.iter().zip(areas).enumerate() {
            if index == QUICK && has_column {
                let columns = split(area, 0, vec![1.0; columns]);
                rects.extend(
                    columns
                        .flat_map(|column| split(column, 1, vec![1.0; in_a_column]))
                        .take(answers),
                );
                continue;
            }
            let axis = usize::from(index == CORNER && is_stacked);
            for (tiles, row) in group.rows.iter().zip(split(area, 1, vec![1.0; group.rows.len()])) {
                let weights = tiles.iter().map(|tile| 1.0 + tile.extra_width);
                rects.extend(split(row, axis, weights.collect()));
            }
        }
        Self { board, rects, message: area, banner }
    }

    pub fn tiles(&self) -> impl Iterator<Item = (Place, &Tile, Rect)> {
        self.board.targets().zip(&self.rects).map(|((place, tile), rect)| (place, tile, *rect))
    }

    /// The gaps belong to the tiles beside them, so that no press and no look is lost there.
    pub fn tile_at(&self, pointer: Pos2) -> Option<(Place, &Tile, Rect)> {
        let mut widened =
            self.tiles().map(|(place, tile, rect)| (place, tile, rect.expand(KEY_GAP / 2.0)));
        widened.find(|(.., rect)| rect.contains(pointer))
    }

    /// The frame around some of the tiles.
    pub fn area(&self, is_inside: impl Fn(Place) -> bool) -> Option<Rect> {
        let inside = self.tiles().filter(|(place, ..)| is_inside(*place));
        inside.map(|(.., rect)| rect).reduce(Rect::union)
    }
}
