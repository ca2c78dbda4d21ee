//! The words of bodily needs, which cannot wait as others can.

/// Breathing, pain, toilet, thirst, heat and cold.
#[rustfmt::skip]
const URGENT: [&str; 24] = [
    "Luft", "atmen", "Atemnot", "absaugen", "Schleim", "ersticke", "verschluckt",
    "Schmerzen", "weh", "Krampf", "übel", "schwindelig",
    "Toilette", "Klo", "Bettpfanne", "Urinflasche",
    "Durst", "durstig", "trinken",
    "kalt", "friere", "warm", "heiß", "schwitze",
];
/// With fewer, they would crowd bars that have nothing to do with them.
const LEAST_LETTERS: usize = 2;

/// Those that start with the typed letters, which are in lower case.
pub fn starting_with(folded: &str) -> impl Iterator<Item = &'static str> {
    let is_enough = folded.chars().count() >= LEAST_LETTERS;
    URGENT.into_iter().filter(move |word| {
        let mut letters = word.chars().map(|letter| letter.to_ascii_lowercase());
        is_enough && folded.chars().all(|typed| letters.next() == Some(typed))
    })
}
