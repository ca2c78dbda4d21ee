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
    AnyCut = -4.69,
    WordFrequency = -0.12,
    WordListed = 0.43,
    /// The word is not listed, but follows articles.
    WordNoun = 0.81,
    WordName = -0.51,
    WordSmall = -0.15,
    /// A capitalised word is also common without its capital: `Angestellte`.
    WordAlsoSmall = -1.45,
    /// A small word looks like an infinitive.
    WordVerb = -0.73,
    /// The corpus has the word again and again, the lexicon cannot vouch for its head, and its
    /// start is seldom a modifier: `Ararat`.
    WordLexicalized = -2.00,
    /// The word is a known one with a suffix, and that one is not cut here.
    WordSuffixed = -3.82,
    /// The word is a known one with a prefix, and that one is not cut here.
    WordPrefixed = -0.75,
    /// Word and head are listed, and share gender and plural.
    SameDeclension = 0.41,
    OtherPlural = -1.33,
    OtherGender = -2.23,
    /// Steiner's sum of the parts' frequencies in the best document.
    SharedDocument = 0.05,

    HeadFrequency = 0.12,
    HeadProductivity = 0.04,
    HeadByChance = -0.52,
    HeadListed = 1.46,
    HeadNoun = -0.43,
    /// The head is an inflected form, and the word is not.
    HeadInflected = -1.22,
    /// A noun ends in a word that is mostly written small.
    HeadSmall = 0.63,
    HeadName = 0.28,
    HeadCompound = -0.26,
    /// The head was never seen, but consists of known parts.
    HeadComposed = -1.83,
    HeadUnknown = -1.92,
    HeadLength = 0.55,
    HeadTwoLetters = -4.27,
    HeadStartsWithVowel = -0.24,
    /// Gender or linker show that a head which looks like a suffix is none: `Hühnerei`.
    HeadNoSuffix = 7.00,

    ModifierFrequency = 0.00,
    ModifierProductivity = 0.09,
    ModifierByChance = -0.42,
    ModifierUnproductive = -1.22,
    ModifierListed = 2.30,
    /// Its signature makes it a noun stem.
    ModifierStem = -0.41,
    ModifierName = -0.14,
    ModifierVerb = 1.37,
    ModifierAdjective = 1.04,
    ModifierOther = -1.59,
    ModifierCompound = 0.74,
    ModifierComposed = -1.08,
    ModifierUnknown = -2.12,
    ModifierLength = 0.28,
    ModifierTwoLetters = -2.03,
    LinkerS = -0.02,
    LinkerOther = -0.09,
    LinkerDrops = -0.81,
    /// The linker gives no form that the word is known to have.
    LinkerIrregular = -1.04,
    /// How much more productive the bare word is than this linked form.
    LinkerUnusual = -0.07,
    /// A noun like `Leitung` lacks its `s`.
    LinkerMissing = -2.00,

    /// Both parts are plain words, and there is no lexicon to list them.
    NoLexicon = 1.07,
    /// The head follows articles, too.
    NoLexiconNoun = 2.19,
    /// The same for each halving of the corpus, which shows ever less productivity.
    SmallCorpus = 0.31,
}
