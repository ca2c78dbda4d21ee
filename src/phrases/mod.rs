//! Phrases in categories, abbreviations, and Open Board Format.
