//! German words and their parts: stems, linkers, splits, trees, inflection and ellipses.
//!
//! One dictionary holds what the noun table and the corpus say about each
//! string, and one splitter serves everything else. `docs/morphology.md`
//! describes the methods.
//!
//! Each stage builds only on those before it: `lexicon`, `split`, `inflection`, `evidence`,
//! `linkers`, `analysis`, `ellipsis`. At training, `learn` fills the tables of them all.

mod analysis;
mod ellipsis;
mod evidence;
mod grammar;
mod inflection;
mod learn;
mod lexicon;
mod linkers;
mod spelling;
mod split;
#[cfg(test)]
mod tests;

pub use analysis::affixes::AffixKind;
pub use analysis::tree::Tree;
pub use analysis::user_text::UserText;
pub use analysis::word::{Affix, Analysis, Declined, WordPart};
pub use ellipsis::{Completion, Decider};
pub use evidence::survey::Evidence;
pub(crate) use grammar::ADJECTIVE_ENDINGS;
pub use inflection::cascade::ReadingMethod;
pub use learn::corrections::Corrections;
pub use lexicon::declension::CELL_NAMES;
pub use lexicon::noun_table::NounTable;
pub(crate) use lexicon::tsv::TsvError;
pub use lexicon::word_forms::WordForms;
pub use linkers::shares::{LinkerShare, LinkerSource};
pub use split::fit::{SplitLabel, fit_split_weights};
pub use split::linker::PartOfSpeech;

use self::inflection::{endings, guesser, left_context};
use self::lexicon::{declension, dictionary, training_scale};
use crate::store::table_of_fields;

/// The immutable tables of the morphology.
pub struct Morphology {
    dictionary: dictionary::Dictionary,
    declensions: declension::Declensions,
    /// Absent without a noun table.
    ending_rules: Option<endings::EndingRules>,
    /// Absent without a large noun table, and in older models.
    class_guesser: Option<guesser::ClassGuesser>,
    left_contexts: left_context::LeftContexts,
    linkers: linkers::shares::LinkerShares,
    setting: training_scale::TrainingScale,
}
table_of_fields!(Morphology {
    dictionary,
    declensions,
    ending_rules,
    class_guesser,
    left_contexts,
    linkers,
    setting
});
