//! The highlight that moves over groups, rows and keys.

use std::time::Duration;

use super::{Board, Place, Scanning, Span, Sweep, Target, millis};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Highlight {
    On(Span),
    /// The last step of a round inside this span. It leads back out.
    WayOut(Span),
    /// All rounds went by without a press. The next one starts them again.
    Resting,
}

/// Where in the scan a press of the switch came.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ScanPress {
    /// Since the highlight got there.
    pub after: Duration,
    /// It is the first step of its round.
    pub is_first: bool,
    pub is_way_out: bool,
    /// Inside a row or group, the highlight had gone past once already.
    pub is_in_later_round: bool,
    /// How many rows and groups had been entered.
    pub depth: usize,
    pub chooses_key: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Scanner {
    /// What has been chosen so far, the outermost first.
    entered: Vec<Span>,
    /// Without one, the next look at the board starts a round.
    at: Option<Highlight>,
    round: u32,
    /// When this step began. There is no such time while the scan is held.
    since: Option<Duration>,
    /// The highlight is on the last key once more, and starts over from there.
    is_repeat: bool,
}

impl Scanner {
    pub fn highlight(&self) -> Option<Highlight> {
        self.at
    }

    /// The row or group whose parts are being scanned.
    pub fn entered(&self) -> Option<Span> {
        self.entered.last().copied()
    }

    pub fn restart(&mut self) {
        *self = Self::default();
    }

    /// Offers this key for one more step, before the scan starts over.
    pub fn offer_again(&mut self, Place { group, row, key }: Place) {
        let row = Span { group, row: Some(row), key: None };
        let at = Some(Highlight::On(Span { key: Some(key), ..row }));
        *self = Self { entered: vec![row], at, is_repeat: true, ..Self::default() };
    }

    /// Puts the highlight on something that the board has, which may have changed.
    pub fn settle(&mut self, board: &Board<impl Target>) {
        let steps = board.steps(self.entered());
        let is_offered = matches!(self.at, Some(Highlight::On(span)) if steps.contains(&span));
        if (steps.is_empty() && !self.entered.is_empty()) || (self.is_repeat && !is_offered) {
            self.restart();
            return self.settle(board);
        }
        match self.at {
            _ if is_offered => {}
            Some(Highlight::WayOut(_) | Highlight::Resting) => {}
            _ => self.move_to(steps.first().map_or(Highlight::Resting, |&at| Highlight::On(at))),
        }
    }

    /// The second switch, or the end of a step.
    pub fn advance(&mut self, board: &Board<impl Target>, settings: &Scanning) {
        match self.at {
            _ if self.is_repeat => self.restart(),
            Some(Highlight::On(span)) => {
                let is_later = |&step: &Span| board.turn_of(step) > board.turn_of(span);
                let next = board.steps(self.entered()).into_iter().find(is_later);
                match next.map(Highlight::On).or(self.entered().map(Highlight::WayOut)) {
                    Some(next) => self.move_to(next),
                    None => self.end_round(settings),
                }
            }
            Some(Highlight::WayOut(_)) => self.end_round(settings),
            Some(Highlight::Resting) | None => self.restart(),
        }
        self.settle(board);
    }

    /// The switch. Returns the key, once one is chosen; scanning then starts over.
    pub fn select(&mut self, board: &Board<impl Target>) -> Option<Place> {
        match self.at {
            Some(Highlight::On(mut span)) => {
                // A choice among one is not worth a press.
                while let (None, &[only]) = (span.key, &board.steps(Some(span))[..]) {
                    span = only;
                }
                if let Some(place) = span.place() {
                    self.restart();
                    return Some(place);
                }
                self.entered.push(span);
                (self.at, self.round) = (None, 0);
            }
            Some(Highlight::WayOut(_)) => self.leave(),
            Some(Highlight::Resting) | None => self.restart(),
        }
        self.settle(board);
        None
    }

    /// What a press would be now, if anything is under the highlight.
    pub fn press_now(&self, board: &Board<impl Target>, after: Duration) -> Option<ScanPress> {
        let at = self.at.filter(|&at| at != Highlight::Resting)?;
        let first = board.steps(self.entered()).first().copied().map(Highlight::On);
        Some(ScanPress {
            after,
            is_first: self.is_repeat || first == Some(at),
            is_way_out: matches!(at, Highlight::WayOut(_)),
            is_in_later_round: self.round > 0 && !self.entered.is_empty(),
            depth: self.entered.len(),
            chooses_key: self.clone().select(board).is_some(),
        })
    }

    /// Stops the clock. The step is given in full once `tick` is called again.
    pub fn hold(&mut self) {
        self.since = None;
    }

    /// Moves on when it is time, and returns when to call again. However late the call
    /// comes, no step is skipped or cut short.
    pub fn tick(
        &mut self,
        board: &Board<impl Target>,
        settings: &Scanning,
        now: Duration,
    ) -> Option<Duration> {
        self.settle(board);
        if now >= *self.since.get_or_insert(now) + self.step_time(board, settings)? {
            self.advance(board, settings);
        }
        Some(*self.since.get_or_insert(now) + self.step_time(board, settings)?)
    }

    /// How long the highlight stays where it is, if it moves by itself.
    pub fn step_time(&self, board: &Board<impl Target>, settings: &Scanning) -> Option<Duration> {
        let extra = match self.at.filter(|_| !settings.two_switches)? {
            Highlight::Resting => return None,
            _ if self.is_repeat => settings.first_ms,
            Highlight::On(Span { group, row: None, .. })
                if board.groups.get(group)?.sweep == Sweep::Bar =>
            {
                settings.bar_ms
            }
            Highlight::On(span) if board.steps(self.entered()).first() == Some(&span) => {
                settings.first_ms
            }
            _ => 0,
        };
        Some(millis(settings.step_ms) + millis(extra))
    }

    fn move_to(&mut self, highlight: Highlight) {
        (self.at, self.since) = (Some(highlight), None);
    }

    fn leave(&mut self) {
        self.entered.pop();
        (self.at, self.round) = (None, 0);
    }

    fn end_round(&mut self, settings: &Scanning) {
        self.round += 1;
        if settings.two_switches || self.round < settings.rounds {
            self.at = None;
        } else if self.entered.is_empty() {
            self.move_to(Highlight::Resting);
        } else {
            self.leave();
        }
    }
}
