//! What speaks for and against a split, and how much. A split must score above zero.
//!
//! The weights are those of a conditional logit over all cuts of a word and
//! "no cut"; `docs/morphology.md` says how they were fitted. Frequencies enter
//! as levels, which have two steps for each doubling.

macro_rules! weights {
    ($($(#[$note:meta])* $name:ident = $weight:literal,)+) => {
        #[derive(Clone, Copy, Debug)]
        pub(super) enum Feature { $($(#[$note])* $name,)+ }

        impl Feature {
            pub fn weight(self) -> f32 {
                match self { $(Self::$name => $weight,)+ }
            }
        }
    };
}

weights! {
    Cut = -6.0,
    WordFrequency = -0.1,
    WordListed = 0.0,
    /// The word is also a known stem with a derivational suffix.
    WordDerived = -1.0,
    /// Word and head are listed, and share gender and plural.
    SameDeclension = 2.0,
    OtherGender = -3.0,
    OtherPlural = -1.0,
    /// Steiner's sum of the parts' frequencies in the best document.
    SharedDocument = 0.1,

    HeadFrequency = 0.1,
    HeadProductivity = 0.2,
    HeadListed = 1.0,
    /// The head is an inflected form, and the word is not.
    HeadInflected = -2.0,
    /// A noun ends in a word that is mostly written small.
    HeadSmall = -1.0,
    HeadName = -1.0,
    HeadCompound = 0.0,
    /// The head was never seen, but consists of known parts.
    HeadComposed = 0.0,
    HeadUnknown = -2.0,
    HeadTwoLetters = -3.0,
    HeadThreeLetters = -1.5,
    HeadLength = 0.2,
    HeadStartsWithVowel = -0.5,

    ModifierFrequency = 0.1,
    ModifierProductivity = 0.2,
    ModifierUnproductive = 0.0,
    ModifierListed = 1.0,
    ModifierStem = 0.0,
    ModifierVerb = 0.0,
    ModifierAdjective = 0.0,
    ModifierOther = -1.0,
    ModifierCompound = 0.0,
    ModifierComposed = 0.0,
    ModifierUnknown = -2.0,
    ModifierTwoLetters = -3.0,
    ModifierThreeLetters = -1.0,
    ModifierLength = 0.2,
    LinkerS = 0.0,
    LinkerOther = 0.0,
    LinkerDrops = -1.0,
    LinkerIrregular = -2.0,
    /// How much more productive the bare word is than this linked form.
    LinkerUnusual = -0.1,
    /// A noun like `Leitung` lacks its `s`.
    LinkerMissing = -2.0,
    /// Both parts are nouns, in a corpus too small to show productivity; for each halving.
    SmallCorpus = 0.3,
    WordName = -3.0,
    WordSmall = -1.0,
}
