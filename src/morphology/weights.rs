//! What speaks for and against a split, and how much. A split must score above zero.
//!
//! The weights are those of a conditional logit over all cuts of a word and
//! "no cut"; `docs/morphology.md` says how they were fitted. Frequencies enter
//! as levels, which have two steps for each doubling.

macro_rules! weights {
    ($($(#[$note:meta])* $name:ident = $weight:literal,)+) => {
        #[derive(Clone, Copy)]
        pub(super) enum Feature { $($(#[$note])* $name,)+ }

        impl Feature {
            pub fn weight(self) -> f32 {
                match self { $(Self::$name => $weight,)+ }
            }
        }
    };
}

weights! {
    AnyCut = -4.34,
    WordFrequency = -0.14,
    WordListed = 0.54,
    /// The word is not listed, but follows articles.
    WordNoun = 0.93,
    WordName = -0.27,
    WordSmall = -0.23,
    /// A capitalised word is also common without its capital: `Angestellte`.
    WordAlsoSmall = -1.62,
    /// A small word looks like an infinitive.
    WordVerb = -0.04,
    /// The word is a known one with a suffix, and that one is not cut here.
    WordSuffixed = -2.17,
    /// The word is a known one with a prefix, and that one is not cut here.
    WordPrefixed = -0.77,
    /// Word and head are listed, and share gender and plural.
    SameDeclension = 0.67,
    OtherPlural = -1.31,
    OtherGender = -2.23,
    /// Steiner's sum of the parts' frequencies in the best document.
    SharedDocument = 0.04,

    HeadFrequency = 0.11,
    HeadProductivity = 0.05,
    HeadByChance = -0.54,
    HeadListed = 1.30,
    HeadNoun = -0.70,
    /// The head is an inflected form, and the word is not.
    HeadInflected = -0.26,
    /// A noun ends in a word that is mostly written small.
    HeadSmall = 0.06,
    HeadName = 0.10,
    HeadCompound = 0.42,
    /// The head was never seen, but consists of known parts.
    HeadComposed = -2.55,
    HeadUnknown = -2.12,
    HeadLength = 0.58,
    HeadTwoLetters = -1.95,
    HeadStartsWithVowel = -0.34,

    ModifierFrequency = -0.00,
    ModifierProductivity = 0.08,
    ModifierByChance = -0.48,
    ModifierUnproductive = -1.35,
    ModifierListed = 2.53,
    /// Its signature makes it a noun stem.
    ModifierStem = -0.73,
    ModifierName = -0.17,
    ModifierVerb = 1.43,
    ModifierAdjective = 0.88,
    ModifierOther = -2.03,
    ModifierCompound = 1.28,
    ModifierComposed = -1.04,
    ModifierUnknown = -2.46,
    ModifierLength = 0.25,
    ModifierTwoLetters = -1.96,
    LinkerS = 0.10,
    LinkerOther = -0.19,
    LinkerDrops = -0.91,
    /// The linker gives no form that the word is known to have.
    LinkerIrregular = -1.03,
    /// How much more productive the bare word is than this linked form.
    LinkerUnusual = -0.07,
    /// A noun like `Leitung` lacks its `s`.
    LinkerMissing = -2.00,

    /// Both parts are plain words, in a corpus too small to show productivity; for each halving.
    SmallCorpus = 0.30,
    /// Both parts are plain words, and there is no lexicon to list them.
    NoLexicon = 2.00,
}
