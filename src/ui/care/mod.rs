//! The caretaker's pages: texts, learned words, profiles and the base model.
