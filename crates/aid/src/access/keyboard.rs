//! The keys of the on-screen keyboard, in their three orders.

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
}

const QWERTZ: [&str; 4] = ["qwertzuiopü", "asdfghjklöä", "⇧yxcvbnmß-⌫", "⇄, .?!\n"];
const ALPHABETICAL: [&str; 5] = [" abcdefg", "hijklmno", "pqrstuvw", "xyzäöüß⌫", "⇧.,?!-\n⇄"];
/// By how often a typist who takes the suggestions needs each key on the training text; see
/// docs/access.md. That typist makes no mistakes, so Backspace is placed by judgement.
const BY_FREQUENCY: &str = "⇧.aesihgb⌫mwdnrflkutov,z?p!cj äüö⇄-yßqx\n";
const DIGITS_AND_MARKS: [&str; 4] = ["⇄1234567⌫", "890.,:;- ", "\"'()/@€%&", "„“–+=é_←→"];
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
}

impl Keyboard {
    pub fn rows(self, order: Order) -> Vec<Vec<Key>> {
        match order {
            _ if self.digits => DIGITS_AND_MARKS.map(keys).into(),
            Order::Qwertz => QWERTZ.map(keys).into(),
            Order::Alphabetical => ALPHABETICAL.map(keys).into(),
            Order::Frequency => by_frequency(),
        }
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
            Key::Page => *self = Self { shift: false, digits: !self.digits },
            Key::Char(sign) => {
                let cased = self.cased(sign);
                *self = Self { shift: false, digits: self.digits && sign != ' ' };
                return Some(Key::Char(cased));
            }
            Key::Backspace | Key::Left | Key::Right => return Some(key),
        }
        None
    }
}
