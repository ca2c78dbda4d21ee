use super::*;

/// Each category is its name and its phrases, separated by commas.
pub(super) fn book(categories: &[&str], abbreviations: &[(&str, &str)]) -> Phrasebook {
    let category = |line: &&str| {
        let mut parts = line.split(',');
        let name = parts.next().unwrap().to_owned();
        Category { name, phrases: parts.map(|text| Phrase::new(text, "")).collect() }
    };
    Phrasebook {
        categories: categories.iter().map(category).collect(),
        abbreviations: abbreviations.iter().map(|(a, b)| Abbreviation::new(a, b)).collect(),
    }
}

#[test]
fn the_starter_set_has_the_essentials_and_fits_on_tiles() {
    let starter = Phrasebook::default();
    let first: Vec<_> = starter.phrases().take(3).map(Phrase::caption).collect();
    assert_eq!(first, ["Ja", "Nein", "Moment, ich schreibe"]);
    for need in ["Schmerzen", "Durst", "Luft", "linke Seite", "Toilette"] {
        assert!(starter.phrases().any(|phrase| phrase.text.contains(need)), "{need}");
    }
    assert!(starter.categories.iter().all(|category| category.phrases.len() <= 12));
    assert!(starter.phrases().all(|phrase| phrase.caption().chars().count() <= 20));
    assert!(starter.abbreviations.iter().all(Abbreviation::is_usable));
    assert_eq!(Phrasebook::empty().merge(starter).known, 0, "nothing is in it twice");
}

#[test]
fn merging_keeps_what_is_there_and_can_be_taken_back() {
    let present = book(&["Essen,Durst,Hunger", "Leer"], &[("lg", "liebe Grüße"), ("vd", "danke")]);
    let other = book(
        &["Neu,Hallo,Hallo", "ESSEN,Tee,Durst"],
        &[("LG", "Landgericht"), ("vd", "danke"), ("gm", "guten Morgen")],
    );
    let mut merged = present.clone();
    let Merged { added, known, clashes } = merged.merge(other);
    let abbreviations = [("lg", "liebe Grüße"), ("vd", "danke"), ("gm", "guten Morgen")];
    assert_eq!(merged, book(&["Essen,Durst,Hunger,Tee", "Leer", "Neu,Hallo"], &abbreviations));
    assert_eq!((added.phrases().count(), known, clashes), (2, 3, 1));
    merged.take_back(Change::Added(added, Vec::new()));
    assert_eq!(merged, present);
}

#[test]
fn any_run_of_deletions_can_be_taken_back() {
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..50 {
        let mut book = Phrasebook::default();
        let mut delete = |_| match (random.u8(..4), random.usize(..12), random.usize(..14)) {
            (0, index, _) => book.delete_category(index),
            (1, index, _) => book.delete_abbreviation(index),
            (_, category, index) => book.delete_phrase(category, index),
        };
        let changes: Vec<_> = (0..40).filter_map(&mut delete).collect();
        assert_ne!(book, Phrasebook::default());
        changes.into_iter().rev().for_each(|change| book.take_back(change));
        assert_eq!(book, Phrasebook::default());
    }
}

#[test]
fn taking_back_keeps_what_was_added_since() {
    let mut present = book(&["Essen,Durst"], &[]);
    let deleted = present.delete_category(0).unwrap();
    present.merge(book(&["Essen,Tee"], &[]));
    present.take_back(deleted);
    assert_eq!(present, book(&["Essen,Tee,Durst"], &[]));
}
