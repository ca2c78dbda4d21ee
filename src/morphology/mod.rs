//! German words and their parts: stems, linkers, splits, trees, inflection and ellipses.
//!
//! One dictionary holds what the noun table and the corpus say about each
//! string, and one splitter serves everything else. `docs/morphology.md`
//! describes the methods.

mod affixes;
mod analysis;
mod corrections;
mod declension;
mod dictionary;
mod documents;
mod ellipsis;
mod endings;
mod features;
mod grammar;
mod inflection;
mod learn;
mod left_context;
mod linker;
mod linker_filters;
mod linker_shares;
mod noun_table;
mod paradigms;
mod productivity;
mod setting;
mod signatures;
mod spelling;
mod splitter;
mod survey;
#[cfg(test)]
mod tests;
mod tree;
mod tsv;
mod unlisted;
mod user_text;
mod weights;
mod word_map;

pub(crate) use affixes::AffixKind;
pub(crate) use analysis::{Affix, Analysis, Declined, Part};
pub(crate) use corrections::Corrections;
pub(crate) use declension::CELL_NAMES;
pub(crate) use ellipsis::{Completion, Decider};
pub(crate) use grammar::ADJECTIVE_ENDINGS;
pub(crate) use inflection::Method;
pub(crate) use linker::PartOfSpeech;
pub(crate) use linker_shares::{LinkerShare, LinkerSource};
pub(crate) use noun_table::NounTable;
pub(crate) use survey::Evidence;
pub(crate) use tree::Tree;
pub(crate) use tsv::TsvError;
pub(crate) use user_text::UserText;

use crate::store::table_of_fields;

/// The immutable tables of the morphology.
pub(crate) struct Morphology {
    dictionary: dictionary::Dictionary,
    declensions: declension::Declensions,
    /// Absent without a noun table.
    ending_rules: Option<endings::EndingRules>,
    left_contexts: left_context::LeftContexts,
    linkers: linker_shares::LinkerShares,
    setting: setting::Setting,
}
table_of_fields!(Morphology {
    dictionary,
    declensions,
    ending_rules,
    left_contexts,
    linkers,
    setting
});
