//! From presses and the pointer's rest to tiles, by the access method in use. It reads the
//! board as it was last drawn, so that what was shown is what is done.

use std::time::Duration;

use super::layout::{Area, Layout, Point};
use crate::access::{
    Access, Board, Dwell, Highlight, Method, Place, ScanPress, Scanner, Span, Target,
};
use crate::action::Action;
use crate::tiles::{SLOTS, Tile};

/// Often enough for a dwell's progress to look steady.
const DWELL_FRAME: Duration = Duration::from_millis(30);

/// How far the pointer may drift during a press: the size of the smallest tile.
const DRIFT: f32 = 44.0;

/// How the access method marks a tile.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    /// The scan has it under the highlight.
    pub lit: bool,
    pub pressed: bool,
    /// The progress of a dwell, from 0 to 1.
    pub dwell: Option<f32>,
}

/// A tile that the pointer has gone down on. It is taken on release.
struct Armed {
    place: Place,
    action: Action,
    /// Drifting this far still counts; going further takes the press back.
    reach: Area,
}

/// A pointer that only happens to lie on a tile when dwelling begins selects nothing.
#[derive(Clone, Copy, Default, PartialEq)]
enum Pointer {
    #[default]
    Unseen,
    Parked(Point),
    Moved,
}

#[derive(Default)]
pub struct Selector {
    scanner: Scanner,
    dwell: Dwell,
    pointer: Pointer,
    /// Where the pointer last selected something.
    last_selected: Option<Area>,
    armed: Option<Armed>,
    /// The tile that the scan has just chosen.
    scanned: Option<Place>,
    /// The highlight on screen, and since when it is there.
    lit: Option<(Highlight, Duration)>,
    /// Only ending the pause and calling can be dwelt on.
    pub dwell_paused: bool,
}

impl Selector {
    /// Also returns where in the scan the press came.
    pub fn select(
        &mut self,
        board: &Board<Tile>,
        access: &Access,
        now: Duration,
    ) -> (Option<Action>, Option<ScanPress>) {
        // The scan has stood still since the switch went down.
        let down = now.saturating_sub(Duration::from_millis(access.tremor.hold_ms.into()));
        let after = self.lit.take().map(|(_, since)| down.saturating_sub(since));
        let press = after.and_then(|after| self.scanner.press_now(board, after));
        self.scanned = self.scanner.select(board);
        (self.scanned.and_then(|place| board.get(place)?.action.clone()), press)
    }

    pub fn next(&mut self, board: &Board<Tile>, access: &Access) {
        self.scanner.advance(board, &access.scan);
    }

    pub fn pointer_down(&mut self, at: Point, board: &Board<Tile>, layout: &dyn Layout) {
        self.armed = layout.tile_at(at).and_then(|(place, area)| {
            self.last_selected = Some(area);
            let action = board.get(place)?.action.clone()?;
            Some(Armed { place, action, reach: area.with_surroundings(at, DRIFT) })
        });
    }

    pub fn pointer_up(&mut self, at: Point) -> Option<Action> {
        let armed = self.armed.take().filter(|armed| armed.reach.contains(at))?;
        self.dwell.selected();
        Some(armed.action)
    }

    pub fn dwell(
        &mut self,
        pointer: Option<Point>,
        board: &Board<Tile>,
        layout: &dyn Layout,
        access: &Access,
        now: Duration,
    ) -> Option<Action> {
        if access.method != Method::Dwell {
            (self.dwell, self.pointer, self.dwell_paused) = Default::default();
            return None;
        }

        self.pointer = match (self.pointer, pointer) {
            (Pointer::Unseen, Some(at)) => Pointer::Parked(at),
            (Pointer::Parked(before), Some(at)) if at != before => Pointer::Moved,
            (unchanged, _) => unchanged,
        };
        let pointer = pointer.filter(|_| self.pointer == Pointer::Moved);
        let on_last = pointer.zip(self.last_selected).is_some_and(|(at, last)| last.contains(at));
        let over = pointer.and_then(|at| layout.tile_at(at));
        let over = over.and_then(|(place, area)| Some((place, board.get(place)?, area))).filter(
            |(_, tile, _)| {
                let is_awake = matches!(
                    tile.action,
                    Some(Action::PauseDwell(_) | Action::Call | Action::EndCall)
                );
                tile.is_enabled() && self.armed.is_none() && (is_awake || !self.dwell_paused)
            },
        );
        let selected = self.dwell.update(over.map(|over| over.0), on_last, access.dwell, now);

        let (_, tile, area) = selected.and(over)?;
        self.last_selected = Some(area);
        tile.action.clone()
    }

    /// How soon a running dwell has to be drawn again.
    pub fn next_dwell_frame(&self) -> Option<Duration> {
        self.dwell.is_running().then_some(DWELL_FRAME)
    }

    /// Moves the scan on over the board that is about to be drawn, unless it is `held`. Returns
    /// when its next step is due.
    pub fn scan(
        &mut self,
        board: &Board<Tile>,
        access: &Access,
        held: bool,
        now: Duration,
    ) -> Option<Duration> {
        let mut next_step = None;
        if access.method != Method::Scan {
            self.scanner.restart();
        } else if held {
            self.scanner.settle(board);
            self.scanner.hold();
        } else {
            next_step = self.scanner.tick(board, &access.scan, now);
        }
        if self.lit.map(|(highlight, _)| highlight) != self.highlight() {
            self.lit = self.highlight().map(|highlight| (highlight, now));
        }
        next_step
    }

    /// Something was done, so other tiles may lie where these did.
    pub fn start_over(&mut self) {
        self.scanner.restart();
        self.dwell.reset();
        self.scanned = None;
    }

    /// Lets the tile that was just chosen be chosen again, by one press or by resting on.
    pub fn offer_again(&mut self) {
        if let Some(place) = self.scanned.take() {
            self.scanner.offer_again(place);
        }
        self.dwell = Dwell::default();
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
