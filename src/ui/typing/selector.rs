//! From presses and the pointer's rest to tiles, by the access method in use. It reads the
//! board as it was last drawn, so that what was shown is what is done.

use std::time::Duration;

use aid::access::{Access, Dwell, Highlight, Method, Place, Scanner, Span, Target};
use egui::{Context, Pos2, Rect};

use super::action::Action;
use super::layout::Placed;
use super::now;
use super::paint::Marks;
use super::presses::Press;
use super::views::SLOTS;
use crate::ui::theme;

/// Often enough for a dwell's progress to look steady.
const DWELL_FRAME: Duration = Duration::from_millis(30);

/// A tile that the pointer has gone down on. It is taken on release.
struct Armed {
    place: Place,
    action: Action,
    /// Drifting this far still counts; going further takes the press back.
    reach: Rect,
}

/// A pointer that only happens to lie on a tile when dwelling begins selects nothing.
#[derive(Clone, Copy, Default, PartialEq)]
enum Pointer {
    #[default]
    Unseen,
    Parked(Pos2),
    Moved,
}

#[derive(Default)]
pub(super) struct Selector {
    scanner: Scanner,
    dwell: Dwell,
    pointer: Pointer,
    /// Where the pointer last selected something.
    last_selected: Option<Rect>,
    armed: Option<Armed>,
    /// Only ending the pause and calling can be dwelt on.
    pub dwell_paused: bool,
}

impl Selector {
    pub fn press(&mut self, press: Press, shown: &Placed, access: &Access) -> Option<Action> {
        match press {
            Press::Key(action) => return Some(action),
            Press::Select => {
                return shown.board.get(self.scanner.select(&shown.board)?)?.action.clone();
            }
            Press::Next => self.scanner.advance(&shown.board, &access.scan),
            Press::PointerDown(at) => self.armed = self.arm(at, shown),
            Press::PointerUp(at) => {
                let armed = self.armed.take().filter(|armed| armed.reach.contains(at))?;
                self.dwell.selected();
                return Some(armed.action);
            }
        }
        None
    }

    fn arm(&mut self, at: Pos2, shown: &Placed) -> Option<Armed> {
        let (place, tile, rect) = shown.tile_at(at)?;
        self.last_selected = Some(rect);
        let drift = Rect::from_center_size(at, egui::Vec2::splat(2.0 * theme::TARGET));
        Some(Armed { place, action: tile.action.clone()?, reach: rect.union(drift) })
    }

    pub fn dwell(&mut self, context: &Context, shown: &Placed, access: &Access) -> Option<Action> {
        if access.method != Method::Dwell {
            (self.dwell, self.pointer, self.dwell_paused) = Default::default();
            return None;
        }
        let pointer = context.pointer_hover_pos();
        self.pointer = match (self.pointer, pointer) {
            (Pointer::Unseen, Some(at)) => Pointer::Parked(at),
            (Pointer::Parked(before), Some(at)) if at != before => Pointer::Moved,
            (unchanged, _) => unchanged,
        };
        let pointer = pointer.filter(|_| self.pointer == Pointer::Moved);
        let on_last = pointer.zip(self.last_selected).is_some_and(|(at, last)| last.contains(at));
        let over = pointer.and_then(|at| shown.tile_at(at)).filter(|(_, tile, _)| {
            let is_awake = matches!(tile.action, Some(Action::PauseDwell(_) | Action::Call));
            tile.is_enabled() && self.armed.is_none() && (is_awake || !self.dwell_paused)
        });
        let selected =
            self.dwell.update(over.map(|over| over.0), on_last, access.dwell, now(context));
        if self.dwell.is_running() {
            context.request_repaint_after(DWELL_FRAME);
        }
        let (_, tile, rect) = selected.and(over)?;
        self.last_selected = Some(rect);
        tile.action.clone()
    }

    /// Moves the scan on over the board that is about to be drawn, unless it is `held`.
    pub fn scan(&mut self, context: &Context, placed: &Placed, access: &Access, held: bool) {
        let now = now(context);
        if access.method != Method::Scan {
            self.scanner.restart();
        } else if held {
            self.scanner.settle(&placed.board);
            self.scanner.hold();
        } else if let Some(next) = self.scanner.tick(&placed.board, &access.scan, now) {
            // egui wakes a frame early, and would then spin until it is time.
            let early = Duration::from_secs_f32(context.input(|input| input.predicted_dt));
            context.request_repaint_after(next.saturating_sub(now) + early);
        }
    }

    /// Something was done, so other tiles may lie where these did.
    pub fn start_over(&mut self) {
        self.scanner.restart();
        self.dwell.reset();
    }

    /// Whether new suggestions have to wait. A bar that `fits` the text waits for the whole
    /// scan; one that has fallen behind only while the typist is already choosing from it.
    pub fn holds_slots(&self, fits: bool) -> bool {
        let is_scanning = self.highlight().is_some_and(|at| at != Highlight::Resting);
        self.armed.as_ref().is_some_and(|armed| armed.place.group == SLOTS)
            || self.dwell.is_locked_on(SLOTS)
            || self.entered().is_some_and(|span| span.group == SLOTS)
            || (is_scanning && fits)
    }

    /// New suggestions get their full time to be read.
    pub fn slots_changed(&mut self) {
        self.dwell.reset_group(SLOTS);
        if self.entered().is_none() && self.highlight() != Some(Highlight::Resting) {
            self.scanner.restart();
        }
    }

    pub fn highlight(&self) -> Option<Highlight> {
        self.scanner.highlight()
    }

    pub fn entered(&self) -> Option<Span> {
        self.scanner.entered()
    }

    pub fn marks(&self, place: Place, access: &Access) -> Marks {
        Marks {
            lit: matches!(self.highlight(), Some(Highlight::On(span)) if span.contains(place)),
            pressed: self.armed.as_ref().is_some_and(|armed| armed.place == place),
            dwell: self.dwell.progress(place, access.dwell),
        }
    }
}
