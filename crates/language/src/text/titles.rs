//! The words that stand before a person's name.

pub const TITLES: [&str; 6] = ["Herr", "Herrn", "Frau", "Dr.", "Kollege", "Kollegin"];
/// What follows a title in the place of a name, and every user has occasion for.
pub const DOCTOR: [&str; 2] = ["Doktor", "Dr."];
