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

fn named(name: &str) -> Panel {
    let mut panel = Panel::open();
    panel.turn_to(LearningTab::Profiles);
    panel.fill("Name for this profile or a new one", name);
    panel.click("Rename this one");
    panel
}

#[test]
fn another_persons_backup_says_so_and_the_kept_copy_can_be_erased() {
    let (mut anna, stick) = (named("Anna"), TempDir::new().unwrap());
    assert!(anna.shows("No backup noted yet"));
    anna.click("Back up");
    anna.fill("Into this folder", stick.path().to_str().unwrap());
    anna.click("Back up now");
    assert!(anna.shows("Last backup: "));
    let backup = fs::read_dir(&stick).unwrap().next().unwrap().unwrap().path();
    anna.drop_path(backup.clone());
    assert!(anna.shows("This is a backup of “Anna”"));

    let mut panel = named("Jörg");
    panel.finish("Da ist Zwackelmann.");
    panel.drop_path(backup);
    assert!(panel.shows("belongs to “Anna”, but “Jörg” is open"));
    panel.click("Restore now");
    assert!(panel.shows("In use: Anna") && panel.shows("Last backup: "));
    let copy = panel.folder().join("before-restore-1");
    let kept = ["messages.log", "message.json"].map(|name| copy.join(name));
    fs::write(&kept[1], "Da ist Zwackelmann").unwrap();
    assert!(kept[0].exists());
    panel.aid().learning.erase_messages();
    panel.settle();
    assert!(copy.exists() && !kept.iter().any(|file| file.exists()));
    panel.click("Erase this copy: Jörg");
    panel.click("Yes, erase");
    assert!(!copy.exists() && !panel.shows("Kept before a restore"));
}
