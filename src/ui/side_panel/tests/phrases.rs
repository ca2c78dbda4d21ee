use aid::phrases::{Phrase, Phrasebook};

use super::*;

const DRINKS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/boards/drinks.obf");

fn book(panel: &mut Panel) -> Phrasebook {
    panel.aid().phrases.book().clone()
}

fn click_all(panel: &mut Panel, labels: &[&str]) {
    labels.iter().for_each(|label| panel.click(label));
}

#[test]
fn a_new_category_with_phrases_is_kept_in_the_chosen_order() {
    let mut panel = Panel::open_at(VoiceTab::Phrases);
    panel.click("New category …");
    panel.fill("Name", "schnell");
    panel.click("Save");
    assert!(panel.shows("exists already"));
    panel.fill("Name", " Garten ");
    click_all(&mut panel, &["Place −", "Save", "New phrase …", "Save"]);
    assert!(panel.shows("fill in"));
    panel.fill("What is spoken", "Bitte die Rosen gießen.");
    panel.fill("Short label (optional)", "Rosen");
    panel.enter();
    panel.click("New phrase …");
    panel.fill("What is spoken", "Schön hier.");
    click_all(&mut panel, &["Save", "Schön hier.", "Place −", "Save", "Schön hier."]);
    panel.fill("What is spoken", "Vertippt");
    panel.click("Cancel");

    let garden = book(&mut panel.restart()).categories.remove(9);
    assert_eq!(garden.name, "Garten");
    let expected =
        [Phrase::new("Schön hier.", ""), Phrase::new("Bitte die Rosen gießen.", "Rosen")];
    assert_eq!(garden.phrases, expected);
}

#[test]
fn deleted_phrases_and_categories_can_be_brought_back() {
    let mut panel = Panel::open_at(VoiceTab::Phrases);
    click_all(&mut panel, &["Schnell (10)", "Nein.", "Delete the phrase"]);
    assert!(!panel.shows("Nein."));
    click_all(&mut panel, &["Edit category …", "Delete with its phrases"]);
    assert_eq!(book(&mut panel).categories[0].name, "Atmung");
    click_all(&mut panel, &["Bring back: Schnell", "Bring back: Nein"]);
    assert_eq!(book(&mut panel.restart()), Phrasebook::default());
}

#[test]
fn a_new_abbreviation_goes_to_the_bar() {
    let mut panel = Panel::open_at(VoiceTab::Phrases);
    assert!(panel.offers_after("Ja, mfg", "mit freundlichen Grüßen"));
    click_all(&mut panel, &["Abbreviations", "New abbreviation …"]);
    panel.fill("Stands for", "guten Morgen");
    for (letters, objection) in [("g. m.", "one word"), ("MfG", "exists already")] {
        panel.fill("Letters", letters);
        panel.click("Save");
        assert!(panel.shows(objection), "{letters}");
    }
    assert_eq!(book(&mut panel), Phrasebook::default());
    panel.fill("Letters", "gm");
    panel.enter();
    assert!(panel.offers_after("Ja, gm", "guten Morgen"));
}

#[test]
fn kept_messages_are_stored_once_and_a_long_list_comes_in_sheets() {
    let mut panel = Panel::open_at(VoiceTab::Phrases);
    (1..=30)
        .chain([1])
        .for_each(|number| _ = panel.aid().phrases.keep_phrase(&format!("Satz {number}.\n")));
    panel.settle();
    let mut panel = panel.restart();
    panel.click("Eigene (30)");
    assert!(panel.shows("Satz 25.") && !panel.shows("Satz 26."));
    click_all(&mut panel, &["Next", "Satz 26.", "Delete the phrase"]);
    assert!(panel.shows("Bring back: Satz 26.") && panel.shows("Satz 27."));
}

#[test]
fn an_import_says_what_it_left_out_and_can_be_taken_back() {
    let mut panel = Panel::open_at(VoiceTab::Phrases);
    panel.click("Files");
    panel.fill("Path of the file or folder", &format!("{DRINKS}.missing"));
    panel.enter();
    assert!(panel.shows("drinks.obf.missing cannot be read (not found)"));
    panel.fill("Path of the file or folder", &format!("\"{DRINKS}\""));
    click_all(&mut panel, &["Import phrases", "Add these"]);
    for line in ["New phrases: 3", "Pictures: 3", "sounds: 1", "spell: 2", "outside the file: 1"] {
        assert!(panel.shows(line), "{line}");
    }
    assert_eq!(book(&mut panel).categories[..10], Phrasebook::default().categories);
    assert_eq!(book(&mut panel).categories[10].name, "Getränke");
    panel.click("Import phrases");
    assert!(panel.shows("Already there: 3"));
    panel.click("Take the import back");
    assert_eq!(book(&mut panel), Phrasebook::default());
}

#[test]
fn an_export_carries_the_phrases_to_another_profile() {
    let (mut old, mut new) = (Panel::open_at(VoiceTab::Phrases), Panel::open_at(VoiceTab::Phrases));
    old.aid().phrases.keep_phrase("Grüß Gott!");
    let name = old.home.path().join("Meine Sätze").display().to_string();
    click_all(&mut old, &["Files", "One board (.obf)"]);
    old.fill("Folder or new file", &name);
    old.click("Export phrases");
    assert!(old.shows("Meine Sätze.obf"));
    old.click("Export phrases");
    assert!(old.shows("exists already"));

    new.click("Files");
    new.fill("Path of the file or folder", &format!("{name}.obf"));
    new.enter();
    new.click("Add these");
    assert_eq!(book(&mut new.restart()), book(&mut old));
}

#[test]
fn an_import_shows_its_phrases_first_and_adds_only_the_ticked_categories() {
    let mut panel = Panel::open_at(VoiceTab::Phrases);
    let path = panel.home.path().join("list.txt");
    fs::write(&path, "# Garten\nGieß die Rosen.\n# Auto\nFahr langsam.").unwrap();
    panel.click("Files");
    panel.fill("Path of the file or folder", path.to_str().unwrap());
    panel.enter();
    assert!(panel.shows("Phrases to add: 2") && panel.shows("Gieß die Rosen."));
    panel.click("Discard");
    assert_eq!(book(&mut panel), Phrasebook::default());
    click_all(&mut panel, &["Import phrases", "Auto (1)", "Add these"]);
    let book = book(&mut panel.restart());
    assert!(book.find_category("Garten").is_some() && book.find_category("Auto").is_none());
}
