//! What speaks for and against a split, and how much. A split must score above zero.
//!
//! The weights are those of a conditional logit over all cuts of a word and
//! "no cut"; `wortflink fit-splits` prints them. Frequencies enter
//! as levels, which have two steps for each doubling.

macro_rules! weights {
    ($($(#[$note:meta])* $name:ident = $weight:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum SplitFeature { $($(#[$note])* $name,)+ }

        impl SplitFeature {
            pub const ALL: &[Self] = &[$(Self::$name,)+];

            pub fn weight(self) -> f32 {
                match self { $(Self::$name => $weight,)+ }
            }
        }
    };
}

weights! {
    AnyCut = -4.44,
    WordFrequency = -0.14,
    WordListed = -0.93,
    /// The word is not listed, but follows articles.
    WordNoun = -0.83,
    WordName = -3.83,
    WordSmall = -1.48,
    /// A capitalised word is also common without its capital: `Angestellte`.
    WordAlsoSmall = -0.80,
    /// A small word looks like an infinitive.
    WordVerb = -1.03,
    /// The corpus has the word again and again, the lexicon cannot vouch for its head, and its
    /// start is seldom a modifier: `Ararat`.
    WordLexicalized = -2.00,
    /// The word is a known one with a suffix, and that one is not cut here.
    WordSuffixed = -2.21,
    /// The word is a known one with a prefix, and that one is not cut here.
    WordPrefixed = -1.39,
    /// Word and head are listed, and share gender and plural.
    SameDeclension = 1.33,
    OtherPlural = -0.77,
    OtherGender = -0.93,
    /// Steiner's sum of the parts' frequencies in the best document.
    SharedDocument = 0.05,

    HeadFrequency = 0.07,
    HeadProductivity = 0.05,
    HeadByChance = -0.58,
    HeadListed = 1.04,
    HeadNoun = 0.04,
    /// The head is an inflected form, and the word is not.
    HeadInflected = -1.44,
    /// A noun ends in a word that is mostly written small.
    HeadSmall = -0.31,
    HeadName = 0.38,
    HeadCompound = 0.55,
    /// The head was never seen, but consists of known parts.
    HeadComposed = -2.56,
    HeadUnknown = -2.51,
    HeadLength = 0.62,
    HeadTwoLetters = -5.28,
    HeadStartsWithVowel = 0.06,
    /// Gender or linker show that a head which looks like a suffix is none: `Hühnerei`.
    HeadNoSuffix = 7.00,

    ModifierFrequency = 0.01,
    ModifierProductivity = 0.13,
    ModifierByChance = -0.31,
    ModifierUnproductive = -0.65,
    ModifierListed = 1.82,
    /// Its signature makes it a noun stem.
    ModifierStem = -0.52,
    ModifierName = -0.43,
    ModifierVerb = 1.29,
    ModifierAdjective = 0.99,
    ModifierOther = -1.06,
    ModifierCompound = 2.01,
    ModifierComposed = -1.00,
    ModifierUnknown = -2.24,
    ModifierLength = 0.26,
    ModifierTwoLetters = -2.28,
    LinkerS = -0.09,
    LinkerOther = 0.30,
    LinkerDrops = -0.11,
    /// The linker gives no form that the word is known to have.
    LinkerIrregular = -1.72,
    /// How much more productive the bare word is than this linked form.
    LinkerUnusual = 0.01,
    /// A noun like `Leitung` lacks its `s`.
    LinkerMissing = -2.00,

    /// Both parts are plain words, and there is no lexicon to list them.
    NoLexicon = 1.07,
    /// The head follows articles, too.
    NoLexiconNoun = 2.19,
    /// The same for each halving of the corpus, which shows ever less productivity.
    SmallCorpus = 0.31,
}
