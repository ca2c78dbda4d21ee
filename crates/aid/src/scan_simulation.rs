//! A typist with one switch who makes no mistakes, on the aid's own tiles, scanner and message.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::access::keyboard::{Key, Keyboard};
use crate::access::{Access, Board, Highlight, Method, Order, Scanner};
use crate::action::{Action, MessageEdit};
use crate::function_keys::SLOT_KEYS;
use crate::locale::Language;
use crate::session::{Bar, Kind, Message, Motion, Suggester, Suggestion};
use crate::tiles::{QUICK, Tile, key_tiles, quick_tiles, slot_tiles};

/// The usual alphabetical board is about square, which makes its ways shortest.
const BASELINE_COLUMNS: usize = 6;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Effort {
    pub characters: u64,
    /// Highlights shown, the chosen ones included.
    pub steps: u64,
    pub presses: u64,
    /// If each press comes at the very end of its step.
    pub time: Duration,
    /// How often each key of the keyboard was chosen, by name.
    pub keys: BTreeMap<String, u64>,
}

pub struct ScanningTypist {
    access: Access,
    suggester: Option<Suggester>,
    is_baseline: bool,
    pub effort: Effort,
}

/// The message and the keyboard that writes it.
#[derive(Clone, Default)]
struct Writing {
    message: Message,
    keyboard: Keyboard,
}

impl Writing {
    fn press(&mut self, key: Key) {
        match self.keyboard.press(key) {
            Some(Key::Char(sign)) => self.message.type_char(sign),
            Some(Key::Backspace) => self.message.delete(Motion::Left),
            _ => {}
        }
    }

    /// How many bytes of the line are written, if nothing wrong is. A slot's space may yet go.
    fn progress(&self, line: &str) -> Option<usize> {
        let text = self.message.text();
        if line.starts_with(text) {
            return Some(text.len());
        }
        let word = text.strip_suffix(' ')?;
        (!line.strip_prefix(word)?.starts_with(char::is_alphanumeric)).then_some(word.len())
    }

    /// The fewest keys that write the next character, if the keyboard has it.
    fn keys_for_next(&self, line: &str, written: usize) -> Option<Vec<Key>> {
        let sign = Key::Char(line[written..].chars().next()?.to_lowercase().next()?);
        let has_sign = |digits| {
            Keyboard { digits, ..Keyboard::default() }.rows(Order::Qwertz).concat().contains(&sign)
        };
        let digits = [self.keyboard.digits, !self.keyboard.digits]
            .into_iter()
            .find(|&page| has_sign(page))?;
        let page = if digits == self.keyboard.digits { &[][..] } else { &[Key::Page] };
        // The longer ways undo a space or a capital that came by itself.
        let ways = [
            &[sign][..],
            &[Key::Shift, sign],
            &[Key::Backspace, sign],
            &[sign, Key::Backspace, sign],
        ];
        // This one keeps a space that the sign would take back. A space leads to the letters.
        let spaced = [&[Key::Char(' ')][..], if digits { &[Key::Page] } else { &[] }, &[sign]];
        ways.into_iter().map(|way| [page, way].concat()).chain([spaced.concat()]).find(|way| {
            let mut tried = self.clone();
            way.iter().for_each(|&key| tried.press(key));
            tried.progress(line) > Some(written)
        })
    }

    /// The first of the slots that get furthest.
    fn best_slot(&self, line: &str, written: usize, bar: &Bar) -> Option<usize> {
        let reach = |offer: &Suggestion| {
            let mut tried = self.clone();
            tried.message.take(offer);
            let reach = tried.progress(line).filter(|&reach| reach > written)?;
            (offer.kind != Kind::Modifier || line[reach..].starts_with(char::is_alphabetic))
                .then_some(reach)
        };
        let reaches =
            (0..bar.suggestions.len()).filter_map(|slot| Some((reach(bar.get(slot)?)?, slot)));
        reaches.min_by_key(|&(reach, slot)| (std::cmp::Reverse(reach), slot)).map(|(_, slot)| slot)
    }
}

/// Whether the keyboard can write this line.
pub fn can_write(line: &str) -> bool {
    ScanningTypist::baseline().write(line).is_some()
}

impl ScanningTypist {
    /// Scans as the window does with these settings; without a suggester the bar stays empty.
    pub fn new(access: Access, suggester: Option<Suggester>) -> Self {
        let access = Access { method: Method::Scan, ..access };
        Self { access, suggester, is_baseline: false, effort: Effort::default() }
    }

    /// Alphabetical row-column scanning without prediction, at its best: the space comes
    /// first, and capitals cost nothing.
    pub fn baseline() -> Self {
        let access = Access { order: Some(Order::Alphabetical), ..Access::default() };
        Self { is_baseline: true, ..Self::new(access, None) }
    }

    /// Gives up at a character that the keyboard lacks.
    pub fn write(&mut self, line: &str) -> Option<()> {
        let mut writing = Writing::default();
        let mut bar = self.suggest(&writing);
        while let written = writing.progress(line)?
            && written < line.len()
        {
            if let Some(slot) = writing.best_slot(line, written, &bar) {
                self.scan_to(&MessageEdit::Take(slot).into(), &bar, &writing)?;
                writing.message.take(bar.get(slot)?);
                self.suggester.as_mut()?.taken(bar.get(slot)?);
                bar = self.suggest(&writing);
                continue;
            }
            for key in writing.keys_for_next(line, written)? {
                if !(self.is_baseline && key == Key::Shift) {
                    let name = self.scan_to(&Action::Key(key), &bar, &writing)?;
                    *self.effort.keys.entry(name.to_lowercase()).or_default() += 1;
                }
                writing.press(key);
                if !matches!(key, Key::Shift | Key::Page) {
                    bar = self.suggest(&writing);
                }
            }
        }
        self.suggester.iter_mut().for_each(|suggester| suggester.finish(line));
        self.effort.characters += line.chars().count() as u64;
        Some(())
    }

    fn suggest(&mut self, writing: &Writing) -> Bar {
        let suggest = |suggester: &mut Suggester| {
            suggester.suggest(writing.message.before_caret(), "").clone()
        };
        self.suggester.as_mut().map(suggest).unwrap_or_default()
    }

    /// The commands are left out: they are scanned after these, and so cost nothing here.
    fn board(&self, bar: &Bar, writing: &Writing) -> Board<Tile> {
        let mut keys = key_tiles(writing.keyboard, &self.access, Language::English);
        if self.is_baseline {
            keys.rows = keys.rows.concat().chunks(BASELINE_COLUMNS).map(<[Tile]>::to_vec).collect();
        }
        let slots = slot_tiles(bar, SLOT_KEYS.len(), false, Language::English);
        let quick = quick_tiles(std::iter::empty(), Language::English);
        let is_early = !self.is_baseline && writing.message.text().is_empty();
        Board { groups: vec![slots, keys, quick], early: is_early.then_some(QUICK) }
    }

    /// Returns the name of the tile.
    fn scan_to(&mut self, action: &Action, bar: &Bar, writing: &Writing) -> Option<String> {
        let (board, mut scanner) = (self.board(bar, writing), Scanner::default());
        let (goal, tile) =
            board.targets().find(|(_, tile)| tile.action.as_ref() == Some(action))?;
        scanner.settle(&board);
        while let Some(Highlight::On(span)) = scanner.highlight() {
            self.effort.steps += 1;
            self.effort.time += scanner.step_time(&board, &self.access.scan).unwrap_or_default();
            if !span.contains(goal) {
                scanner.advance(&board, &self.access.scan);
                continue;
            }
            self.effort.presses += 1;
            if scanner.select(&board).is_some() {
                return Some(tile.name.clone());
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_baseline_costs_what_its_rows_and_columns_add_up_to() {
        // Rows of six from the space on: a is 1+2, b 1+3, the space 1+1, f 2+1 and z 5+3.
        let mut typist = ScanningTypist::baseline();
        typist.write("Ab Fz").unwrap();
        let Effort { characters, steps, presses, .. } = typist.effort;
        assert_eq!((characters, steps, presses), (5, 3 + 4 + 2 + 3 + 8, 10));
    }

    #[test]
    fn a_slots_space_is_kept_or_dropped_as_the_line_needs() {
        let suggester =
            Suggester::new(language::model::Model::built_in().unwrap(), Default::default());
        let mut typist = ScanningTypist::new(Access::default(), Some(suggester));
        for line in ["Das ist 'gut'.", "Ich - nicht", "Das ist(gut) , oder / und"] {
            assert!(typist.write(line).is_some(), "{line}");
        }
    }

    #[test]
    fn only_lines_with_foreign_characters_cannot_be_written() {
        for line in ["um 10:30 Uhr, „ÖL“ & Café!", "Ja. nein - doch ?", "ß"] {
            assert!(can_write(line), "{line}");
        }
        for line in ["Señor", "a\tb", "İ", "ẞ"] {
            assert!(!can_write(line), "{line}");
        }
    }
}
