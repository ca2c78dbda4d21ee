//! The parts of German words: one lexicon and one splitter.
