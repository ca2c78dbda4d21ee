//! The targets on screen, in groups and rows. Drawing, scanning, dwell, screen readers and the
//! simulation all read this one model.

pub trait Target {
    /// One that is not keeps its place, but scanning and dwell pass it by.
    fn is_enabled(&self) -> bool;
}

/// How a group is scanned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sweep {
    /// The group, with time to read it, and then its keys.
    Bar,
    /// The group, then its rows, then their keys.
    Group,
    /// Each row is a step of the outermost round, which saves a press.
    Rows,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group<T> {
    pub name: &'static str,
    pub sweep: Sweep,
    pub rows: Vec<Vec<T>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Board<T> {
    /// In the order of scanning.
    pub groups: Vec<Group<T>>,
    /// A group that is scanned out of turn, right after the first.
    pub early: Option<usize>,
}

impl<T> Default for Board<T> {
    fn default() -> Self {
        Self { groups: Vec::new(), early: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    pub group: usize,
    pub row: usize,
    pub key: usize,
}

/// A group, a row or a key: what one step of scanning offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub group: usize,
    pub row: Option<usize>,
    pub key: Option<usize>,
}

impl Span {
    pub fn contains(self, place: Place) -> bool {
        self.group == place.group
            && self.row.is_none_or(|row| row == place.row)
            && self.key.is_none_or(|key| key == place.key)
    }

    pub(super) fn place(self) -> Option<Place> {
        Some(Place { group: self.group, row: self.row?, key: self.key? })
    }
}

impl<T: Target> Board<T> {
    pub fn targets(&self) -> impl Iterator<Item = (Place, &T)> {
        self.groups.iter().enumerate().flat_map(|(group, Group { rows, .. })| {
            rows.iter().enumerate().flat_map(move |(row, keys)| {
                keys.iter()
                    .enumerate()
                    .map(move |(key, target)| (Place { group, row, key }, target))
            })
        })
    }

    pub fn get(&self, place: Place) -> Option<&T> {
        self.groups.get(place.group)?.rows.get(place.row)?.get(place.key)
    }

    /// The steps of one round inside `outer`, or of the outermost round.
    pub(super) fn steps(&self, outer: Option<Span>) -> Vec<Span> {
        let step_of = |Place { group, row, key }| {
            let (row, key) = match (outer, self.groups[group].sweep) {
                (None, Sweep::Bar | Sweep::Group) => (None, None),
                (None, Sweep::Rows) | (Some(Span { row: None, .. }), Sweep::Group) => {
                    (Some(row), None)
                }
                (Some(_), _) => (Some(row), Some(key)),
            };
            Span { group, row, key }
        };
        let inside = self.targets().filter(|(place, target)| {
            target.is_enabled() && outer.is_none_or(|outer| outer.contains(*place))
        });
        let mut steps: Vec<Span> = inside.map(|(place, _)| step_of(place)).collect();
        steps.dedup();
        steps.sort_by_key(|&step| self.turn_of(step));
        steps
    }

    /// Sorts in the order of scanning.
    pub(super) fn turn_of(&self, span: Span) -> (bool, Span) {
        (span.group > 0 && Some(span.group) != self.early, span)
    }
}
