use super::*;

#[test]
fn profiles_keep_their_words_apart_and_the_last_one_opens() {
    let mut panel = Panel::open();
    panel.finish(LETTER);
    panel.turn_to(LearningTab::Profiles);
    panel.fill("Name for this profile or a new one", "Anna");
    panel.click("Rename this one");
    panel.fill("Name for this profile or a new one", "Jörg");
    panel.click("Create a new one");
    assert!(panel.shows("In use: Jörg") && !panel.offers(NAME));

    let mut panel = panel.restart();
    let second = panel.folder();
    panel.turn_to(LearningTab::Profiles);
    panel.click("Open: Anna");
    assert!(panel.offers(NAME));
    panel.click("Delete: Jörg");
    assert!(second.exists());
    panel.click("Yes, delete");
    assert!(!second.exists() && !panel.shows("Jörg"));
}

#[test]
fn a_restored_backup_applies_at_once_says_what_it_brought_and_can_be_undone() {
    let (mut panel, stick) = (Panel::open(), TempDir::new().unwrap());
    panel.learn("letter.txt", LETTER);
    panel.finish("Danke.");
    panel.turn_to(LearningTab::Profiles);
    panel.click("Back up");
    panel.fill("Into this folder", stick.path().to_str().unwrap());
    panel.click("Back up now");
    let backup = fs::read_dir(&stick).unwrap().next().unwrap().unwrap().path();
    assert!(panel.has_told(backup.to_str().unwrap()));

    let mut panel = Panel::open();
    panel.finish("Da ist Zwackelmann. Da ist Zwackelmann.");
    panel.drop_path(backup);
    panel.click("Restore now");
    assert!(panel.has_told("restored. 1 message, 1 text"));
    assert!(panel.offers(NAME) && !panel.offers("Zwackelmann"));
    panel.click("Back to before the restore");
    assert!(!panel.offers(NAME) && panel.offers("Zwackelmann"));
}
