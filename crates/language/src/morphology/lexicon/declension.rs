//! Inflection classes: a gender, and the rewrites that give the eight case forms.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::OnceLock;

use bytes::Bytes;

use crate::morphology::spelling::Rewrite;
use crate::store::{Archive, ArchiveError, Packed, Table};

pub const CELL_NAMES: [&str; 8] =
    ["nom_sg", "gen_sg", "dat_sg", "acc_sg", "nom_pl", "gen_pl", "dat_pl", "acc_pl"];
pub(crate) const GENITIVE: usize = 1;
pub(crate) const PLURAL: usize = 4;
const DATIVE_PLURAL: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Gender {
    Masculine,
    Feminine,
    Neuter,
}

impl Gender {
    pub(crate) const ALL: [Self; 3] = [Self::Masculine, Self::Feminine, Self::Neuter];

    pub fn letter(self) -> &'static str {
        ["m", "f", "n"][self as usize]
    }

    pub(crate) fn parse(letter: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|gender| gender.letter().eq_ignore_ascii_case(letter))
    }

    /// Spreads a set of the eight cells over the columns m, f, n and plural.
    pub(crate) fn agreement(self, cells: u8) -> u16 {
        u16::from(cells & 0xf) << (4 * self as u16) | u16::from(cells >> 4) << 12
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Declension {
    pub gender: Gender,
    /// The variants of each case form, the usual one first.
    pub cells: [Vec<Rewrite<String>>; 8],
}

impl Declension {
    /// The classes of `Kosten` and of `Leute`. Their gender means nothing.
    pub fn plural_only() -> [Self; 2] {
        ["", "n"].map(|dative| {
            let cell = |cell| match cell {
                ..PLURAL => Vec::new(),
                DATIVE_PLURAL => vec![Rewrite { add: dative.to_owned(), ..Rewrite::default() }],
                _ => vec![Rewrite::default()],
            };
            Self { gender: Gender::Feminine, cells: std::array::from_fn(cell) }
        })
    }

    pub fn has_singular(&self) -> bool {
        self.cells[..PLURAL].iter().any(|variants| !variants.is_empty())
    }

    pub fn plural(&self) -> Option<&Rewrite<String>> {
        self.cells[PLURAL].first()
    }

    /// Whether the class gives pronounceable forms for a lemma, a plural among them.
    pub fn fits(&self, lemma: &str) -> bool {
        [GENITIVE, PLURAL]
            .iter()
            .all(|&cell| self.cells[cell].first().is_some_and(|rewrite| rewrite.fits(lemma)))
    }

    /// The distinct rewrites, each with the set of cells that it fills.
    fn slots(&self) -> Vec<(Rewrite<String>, u8)> {
        let mut slots: Vec<(Rewrite<String>, u8)> = Vec::new();
        for (cell, variants) in self.cells.iter().enumerate() {
            for rewrite in variants {
                match slots.iter_mut().find(|(known, _)| known == rewrite) {
                    Some((_, cells)) => *cells |= 1 << cell,
                    None => slots.push((rewrite.clone(), 1 << cell)),
                }
            }
        }
        slots
    }

    /// The class as dictionaries name it, by genitive and plural: `n, -es, ¨-er`.
    pub fn name(&self) -> String {
        let shown = |cell: usize| match self.cells[cell].first() {
            None => "none".to_owned(),
            Some(Rewrite { umlaut: true, add, .. }) => format!("¨-{add}"),
            Some(Rewrite { strip, add, .. }) if strip.is_empty() => format!("-{add}"),
            Some(Rewrite { strip, add, .. }) => format!("-{strip}>-{add}"),
        };
        if !self.has_singular() {
            return "plural only".to_owned();
        }
        format!("{}, {}, {}", self.gender.letter(), shown(GENITIVE), shown(PLURAL))
    }

    fn parse(line: &str) -> Option<Self> {
        let mut fields = line.split('\t');
        let gender = Gender::parse(fields.next()?)?;
        let rewrite = |text: &str| {
            let (umlaut, change) = text.split_at_checked(1)?;
            let (strip, add) = change.split_once('\r')?;
            Some(Rewrite { umlaut: umlaut == "1", strip: strip.to_owned(), add: add.to_owned() })
        };
        let cell = |_| fields.next().unwrap_or_default().split('/').filter_map(rewrite).collect();
        Some(Self { gender, cells: std::array::from_fn(cell) })
    }
}

/// The stored line. Its separators cannot be part of a form in the noun table.
impl fmt::Display for Declension {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.gender.letter())?;
        for variants in &self.cells {
            out.write_str("\t")?;
            for Rewrite { umlaut, strip, add } in variants {
                write!(
                    out,
                    "{}{}\r{}/",
                    u8::from(*umlaut),
                    strip.replace('\t', " "),
                    add.replace('\t', " ")
                )?;
            }
        }
        Ok(())
    }
}

pub(crate) struct Class {
    pub number: u32,
    pub declension: Declension,
    pub slots: Vec<(Rewrite<String>, u8)>,
}

impl Class {
    pub fn readings(&self) -> impl Iterator<Item = Reading<'_>> {
        (0..self.slots.len().min(MOST_SLOTS)).map(|slot| Reading { class: self, slot })
    }

    /// The distinct forms of a lemma, each with its reading.
    pub fn forms<'a>(&'a self, lemma: &str) -> impl Iterator<Item = (String, Reading<'a>)> {
        self.readings().filter_map(move |reading| Some((reading.rewrite().apply(lemma)?, reading)))
    }
}

const MOST_SLOTS: usize = 16;

/// One way to read a word as a noun form: a class, and which of its rewrites gave the word.
#[derive(Clone, Copy)]
pub(crate) struct Reading<'a> {
    pub class: &'a Class,
    slot: usize,
}

impl<'a> Reading<'a> {
    pub fn code(self) -> u32 {
        self.class.number * MOST_SLOTS as u32 + self.slot as u32
    }

    pub fn rewrite(self) -> &'a Rewrite<String> {
        &self.class.slots[self.slot].0
    }

    pub fn is_lemma(self) -> bool {
        self.rewrite().changes_nothing()
    }

    pub fn cells(self) -> u8 {
        self.class.slots[self.slot].1
    }

    pub fn gender(self) -> Gender {
        self.class.declension.gender
    }

    pub fn agreement(self) -> u16 {
        self.gender().agreement(self.cells())
    }
}

/// Numbers the distinct sets of reading codes. Set 0 is empty.
pub(crate) struct ReadingSets {
    numbers: BTreeMap<Vec<u32>, u32>,
    starts: Vec<u32>,
    codes: Vec<u32>,
}

impl Default for ReadingSets {
    fn default() -> Self {
        Self { numbers: BTreeMap::from([(Vec::new(), 0)]), starts: vec![0, 0], codes: Vec::new() }
    }
}

impl ReadingSets {
    pub fn number(&mut self, set: Vec<u32>) -> u32 {
        *self.numbers.entry(set).or_insert_with_key(|set| {
            self.codes.extend(set);
            self.starts.push(self.codes.len() as u32);
            self.starts.len() as u32 - 2
        })
    }
}

pub(crate) struct Declensions {
    /// One class a line.
    lines: Bytes,
    parsed: OnceLock<Vec<Class>>,
    set_starts: Packed,
    set_codes: Packed,
}

impl Declensions {
    pub fn new<'a>(classes: impl Iterator<Item = &'a Declension>) -> Self {
        let lines: String = classes.map(|class| format!("{class}\n")).collect();
        let empty = Packed::new(&[]);
        Self {
            lines: lines.into(),
            parsed: OnceLock::new(),
            set_starts: empty.clone(),
            set_codes: empty,
        }
    }

    pub fn store_sets(&mut self, sets: &ReadingSets) {
        (self.set_starts, self.set_codes) = (Packed::new(&sets.starts), Packed::new(&sets.codes));
    }

    pub fn classes(&self) -> &[Class] {
        self.parsed.get_or_init(|| {
            let class = |(declension, number): (Declension, u32)| Class {
                number,
                slots: declension.slots(),
                declension,
            };
            let lines = String::from_utf8_lossy(&self.lines);
            lines.split('\n').map_while(Declension::parse).zip(0..).map(class).collect()
        })
    }

    /// The class that a word without a singular would have. [`Declension::plural_only`] come last.
    pub fn plural_only(&self, word: &str) -> Option<&Class> {
        let [plain, with_n] = self.classes().last_chunk()?;
        Some(if word.ends_with(['e', 'r', 'l']) { with_n } else { plain })
            .filter(|class| !class.declension.has_singular())
    }

    pub fn readings(&self, set: u32) -> impl Iterator<Item = Reading<'_>> + Clone {
        let end = (self.set_starts.at(set as usize + 1) as usize).min(self.set_codes.len());
        (self.set_starts.at(set as usize) as usize..end).filter_map(|index| {
            let code = self.set_codes.at(index) as usize;
            let (class, slot) = (self.classes().get(code / MOST_SLOTS)?, code % MOST_SLOTS);
            (slot < class.slots.len()).then_some(Reading { class, slot })
        })
    }
}

impl Table for Declensions {
    fn put(&self, archive: &mut Archive, name: &str) {
        self.lines.put(archive, &format!("{name}.lines"));
        self.set_starts.put(archive, &format!("{name}.set_starts"));
        self.set_codes.put(archive, &format!("{name}.set_codes"));
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        Ok(Self {
            lines: Table::get(archive, &format!("{name}.lines"))?,
            parsed: OnceLock::new(),
            set_starts: Table::get(archive, &format!("{name}.set_starts"))?,
            set_codes: Table::get(archive, &format!("{name}.set_codes"))?,
        })
    }
}
