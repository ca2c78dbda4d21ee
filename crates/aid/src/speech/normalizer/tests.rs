//! Each line of a table is a text, `=>`, and what is said. A line without `=>` stays as it is.

use std::sync::LazyLock;

use language::model::Model;

use super::{Pronunciation, spoken_words};

static MODEL: LazyLock<Model> = LazyLock::new(|| Model::built_in().unwrap());

#[track_caller]
fn check_with(table: &str, pronunciations: &[Pronunciation], model: Option<&Model>) {
    let mut wrong = Vec::new();
    for line in table.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let (text, expected) = line.split_once(" => ").unwrap_or((line, line));
        let said = spoken_words(text, pronunciations, model);
        if said != expected {
            wrong.push(format!("{text}\n   is {said}\n  not {expected}"));
        }
    }
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

macro_rules! tables {
    ($($test:ident: $file:literal,)*) => {$(
        #[test]
        fn $test() {
            let table = include_str!(concat!("../../../../../tests/fixtures/spoken/", $file));
            check_with(table, &[], Some(&MODEL));
        }
    )*};
}

tables! {
    ordinals_take_their_case_and_a_number_can_end_a_sentence: "ordinals.txt",
    dates_times_and_years_are_said_as_such: "dates.txt",
    amounts_agree_with_what_they_count: "amounts.txt",
    phone_numbers_and_codes_are_said_digit_by_digit: "digits.txt",
    short_forms_are_said_in_full_and_letter_words_are_spelled: "letters.txt",
    addresses_emoji_and_signs_have_names: "signs.txt",
}

#[test]
fn without_a_model_endings_tell_the_gender() {
    let table = "1 Tasse um 1 Uhr => eine Tasse um ein Uhr
        nach der 2. Sitzung mit ALS => nach der zweiten Sitzung mit A L S";
    check_with(table, &[], None);
}

#[test]
fn the_users_pronunciations_come_first_and_hold_for_whole_words() {
    let list = [("Siobhan", "Schiwon"), ("Dr. Ng", "Doktor Eng"), ("Ng", "Ing"), ("PEG", "Pegg")];
    let list = list.into_iter().chain([("ALS", "die Krankheit"), ("", "nichts"), ("Anna", " ")]);
    let entry = |(written, spoken): (&str, &str)| Pronunciation {
        written: written.into(),
        spoken: spoken.into(),
    };
    let table = "Wo ist Siobhan? SIOBHAN! siobhan => Wo ist Schiwon? Schiwon! Schiwon
        Siobhans Tasche => Schiwons Tasche
        Dr. Ng und Frau Ng => Doktor Eng und Frau Ing
        die PEG-Sonde, der Pegel => die Pegg-Sonde, der Pegel
        mehr als ALS => mehr als die Krankheit
        Anna Nguyen";
    check_with(table, &list.map(entry).collect::<Vec<_>>(), Some(&MODEL));
}

#[test]
fn no_text_keeps_a_digit_or_loses_a_word() {
    let mut random = fastrand::Rng::with_seed(17);
    let parts: Vec<_> = "1|0|3|12|30|007|1985|99999999999999999999999|.|.|,|:|-|/|+|(|)| | | |€|½|\
        am |der |Mai|Uhr|mg|x|ALS|z.|B|So|@|www|😀|\u{200d}|İ|ß| Quirinella "
        .split('|')
        .collect();
    for _ in 0..3000 {
        let text: String =
            (0..random.usize(..12)).map(|_| parts[random.usize(..parts.len())]).collect();
        let said = spoken_words(&text, &[], Some(&MODEL));
        assert!(
            !said.contains(|c: char| c.is_ascii_digit()) || text.contains('\u{200d}'),
            "{text}: {said}"
        );
        assert_eq!(
            said.matches("Quirinella").count(),
            text.matches("Quirinella").count(),
            "{text}"
        );
    }
}
