//! Deep trees: the top-level split, with the known splits of its parts substituted (Steiner, 5.3).

use std::ops::Range;

use super::user_text::UserText;
use crate::morphology::Morphology;
use crate::morphology::lexicon::dictionary::{KnownSplit, LONGEST_WORD};
use crate::morphology::spelling::unfolded_offset;
use crate::morphology::split::linker::PartOfSpeech;
use crate::morphology::split::splitter::Case;
use crate::text::{fold, starts_upper};

/// The parts of a word, as ranges of bytes.
#[derive(Debug, PartialEq, Eq)]
pub enum Tree {
    Leaf(Range<usize>),
    /// A modifier with its linker, and a head.
    Compound(Box<[Tree; 2]>),
}

impl Tree {
    fn range(&self) -> Range<usize> {
        match self {
            Self::Leaf(range) => range.clone(),
            Self::Compound(parts) => parts[0].range().start..parts[1].range().end,
        }
    }

    /// Modifier and head, or the word alone.
    pub fn top_level<'a>(&self, word: &'a str) -> Vec<&'a str> {
        match self {
            Self::Leaf(_) => vec![word],
            Self::Compound(parts) => parts.iter().map(|part| &word[part.range()]).collect(),
        }
    }

    pub(crate) fn leaves(&self) -> Vec<Range<usize>> {
        match self {
            Self::Leaf(range) => vec![range.clone()],
            Self::Compound(parts) => parts.iter().flat_map(Self::leaves).collect(),
        }
    }
}

pub(crate) fn case_of(word: &str) -> Case {
    if starts_upper(word) || word.contains('-') { Case::Capital } else { Case::Small }
}

impl Morphology {
    fn head_in(&self, folded: &str, case: Case, text: Option<&UserText>) -> Option<usize> {
        text.and_then(|text| text.head_of(folded, case, self))
            .or_else(|| self.head_of(folded, case))
    }

    /// Where the head of a modifier starts. The dictionary knows `Fremdenverkehr`, not `Fremdenverkehrs`.
    fn head_in_modifier(&self, modifier: &str, text: Option<&UserText>) -> Option<usize> {
        let bare = modifier.trim_end_matches('-');
        let own = self.dictionary.profile(bare);
        let base = self
            .dictionary
            .base(bare, own)
            .filter(|base| base.part_of_speech == PartOfSpeech::Noun && base.is_regular);
        let at = match base {
            Some(base) => self.head_in(&base.lemma, Case::Capital, text),
            None if own.verdict != KnownSplit::Open => self.head_in(bare, Case::Capital, text),
            // Never seen alone: as it stands, or else without a linker.
            None => ["", "s", "n", "en"]
                .iter()
                .find_map(|linker| self.head_in(bare.strip_suffix(linker)?, Case::Capital, text)),
        };
        at.filter(|&at| at < bare.len() && bare.is_char_boundary(at))
    }

    fn subtree(&self, word: &str, range: Range<usize>, text: Option<&UserText>) -> Tree {
        let part = &word[range.clone()];
        let folded = fold(part);
        let head = if range.end == word.len() {
            self.head_in(&folded, case_of(word), text)
        } else {
            self.head_in_modifier(&folded, text)
        };
        let Some(at) = head
            .map(|at| range.start + unfolded_offset(part, &folded, at))
            .filter(|&at| range.start < at && at < range.end)
        else {
            return Tree::Leaf(range);
        };
        Tree::Compound(Box::new(
            [range.start..at, at..range.end].map(|range| self.subtree(word, range, text)),
        ))
    }

    pub(crate) fn tree(&self, word: &str, text: Option<&UserText>) -> Tree {
        if word.len() > LONGEST_WORD {
            Tree::Leaf(0..word.len())
        } else {
            self.subtree(word, 0..word.len(), text)
        }
    }

    /// The byte offset of a compound's head. The modifier keeps its linker and its hyphen.
    pub fn split(&self, word: &str) -> Option<usize> {
        self.split_with(word, None)
    }

    /// The same, with the user's own text as evidence.
    pub fn split_with(&self, word: &str, text: Option<&UserText>) -> Option<usize> {
        if word.len() > LONGEST_WORD {
            return None;
        }
        let folded = fold(word);
        self.head_in(&folded, case_of(word), text).map(|at| unfolded_offset(word, &folded, at))
    }

    /// The byte offsets of all boundaries between the parts of a compound, in order.
    pub(crate) fn boundaries(&self, word: &str) -> Vec<usize> {
        self.tree(word, None).leaves().iter().skip(1).map(|leaf| leaf.start).collect()
    }
}
