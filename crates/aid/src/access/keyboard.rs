//! The keys of the on-screen keyboard, in their orders.

use super::Order;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Char(char),
    Backspace,
    Left,
    Right,
    /// Makes the next letter a capital.
    Shift,
    /// Changes between letters and the page of digits and marks.
    Page,
    /// Opens a group of the large keys, or goes back to all of them.
    Group(Option<u8>),
}

const QWERTZ: [&str; 4] = ["qwertzuiopü", "asdfghjklöä", "⇧yxcvbnmß-⌫", "⇄, .?!\n"];
const ALPHABETICAL: [&str; 5] = [" abcdefg", "hijklmno", "pqrstuvw", "xyzäöüß⌫", "⇧.,?!-\n⇄"];
/// By how often a typist who takes the suggestions needs each key on the training text; see
/// docs/access.md. That typist makes no mistakes, so Backspace is placed by judgement.
const BY_FREQUENCY: &str = "⇧.aesihgb⌫mwdnrflkutov,z?p!cj äüö⇄-yßqx\n";
const DIGITS_AND_MARKS: [&str; 4] = ["⇄1234567⌫", "890.,:;- ", "\"'()/@€%&", "„“–+=é_←→"];
const LETTER_GROUPS: [&str; 6] = ["abcdef", "ghijkl", "mnopqr", "stuvwx", "yzäöüß", ".,?!-\n⇄"];
const DIGIT_GROUPS: [&str; 5] = ["012345", "6789.,", ":;\"'()/", "@€%&+=_", "„“–é-"];
/// The large keys lie in two rows of so many.
const LARGE_COLUMNS: usize = 4;
/// Rows and columns of the frequency order.
const GRID: (usize, usize) = (5, 8);

fn keys(signs: &str) -> Vec<Key> {
    let key = |sign| match sign {
        '⌫' => Key::Backspace,
        '←' => Key::Left,
        '→' => Key::Right,
        '⇧' => Key::Shift,
        '⇄' => Key::Page,
        other => Key::Char(other),
    };
    signs.chars().map(key).collect()
}

/// The more often a key is needed, the fewer steps lead to it.
fn by_frequency() -> Vec<Vec<Key>> {
    let (rows, columns) = GRID;
    let mut cells: Vec<usize> = (0..rows * columns).collect();
    cells.sort_by_key(|cell| cell / columns + cell % columns);
    let mut grid = vec![Vec::new(); rows];
    for (cell, key) in cells.into_iter().zip(keys(BY_FREQUENCY)) {
        grid[cell / columns].push(key);
    }
    grid
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Keyboard {
    pub shift: bool,
    pub digits: bool,
    /// The open group of the large keys.
    pub group: Option<u8>,
}

impl Keyboard {
    pub fn rows(self, order: Order) -> Vec<Vec<Key>> {
        match order {
            Order::Large => self.large_keys().chunks(LARGE_COLUMNS).map(<[Key]>::to_vec).collect(),
            _ if self.digits => DIGITS_AND_MARKS.map(keys).into(),
            Order::Qwertz => QWERTZ.map(keys).into(),
            Order::Alphabetical => ALPHABETICAL.map(keys).into(),
            Order::Frequency => by_frequency(),
        }
    }

    fn groups(self) -> &'static [&'static str] {
        if self.digits { &DIGIT_GROUPS } else { &LETTER_GROUPS }
    }

    pub fn group_signs(self, group: u8) -> &'static str {
        self.groups().get(usize::from(group)).copied().unwrap_or_default()
    }

    fn large_keys(self) -> Vec<Key> {
        let Some(group) = self.group else {
            let groups = (0..).zip(self.groups()).map(|(group, _)| Key::Group(Some(group)));
            return groups.chain(keys(if self.digits { "⇄ ⌫" } else { " ⌫" })).collect();
        };
        let signs = self.group_signs(group);
        let shift = signs.starts_with(char::is_alphabetic).then_some(Key::Shift);
        keys(signs).into_iter().chain(shift).chain([Key::Group(None)]).collect()
    }

    /// What the key of this character writes. No word starts with ß, so it stays small.
    pub fn cased(self, sign: char) -> char {
        let mut upper = sign.to_uppercase();
        if self.shift && upper.len() == 1 { upper.next().unwrap_or(sign) } else { sign }
    }

    /// Returns the key as the message is to get it, unless it only changes the keyboard.
    pub fn press(&mut self, key: Key) -> Option<Key> {
        match key {
            Key::Shift => self.shift = !self.shift,
            Key::Page => *self = Self { shift: false, digits: !self.digits, group: None },
            Key::Group(group) => self.group = group,
            Key::Char(sign) => {
                let cased = self.cased(sign);
                *self = Self { shift: false, digits: self.digits && sign != ' ', group: None };
                return Some(Key::Char(cased));
            }
            Key::Backspace | Key::Left | Key::Right => return Some(key),
        }
        None
    }
}
