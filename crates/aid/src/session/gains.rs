//! The keys that each kind of offer is expected to save. `docs/model.md` says how they were fitted.

language::tunable! {
    Gains:
    /// Keys that a modifier saves when one, two, or more of its letters are missing.
    modifier_gain_one = 0.1,
    modifier_gain_two = 0.6,
    modifier_gain = 1.5,
    /// How much of a likely word's probability the modifiers of it lose.
    modifier_overlap = 0.8,
    /// Keys that a word saves when only one letter is missing.
    last_letter_gain = 0.85,
    /// What each further missing letter adds to a word's gain.
    letter_gain = 0.028,
    /// Keys that a second word saves.
    phrase_gain = 1.0,
    /// What it saves more for each letter that the typist writes before they look.
    unread_letter_gain = 1.0,
}
