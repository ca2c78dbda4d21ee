//! What is learned and kept, and backups of it.

use super::*;
use crate::profile::{Memory, WordEdit};

const NAME: &str = "Quirinella";

impl User {
    fn folder(&self) -> PathBuf {
        self.file("profile")
    }

    fn finish(&mut self, message: &str) {
        self.aid.learning.finished(message);
        self.settle();
    }

    fn restore(&mut self, backup: PathBuf) {
        assert_eq!(self.aid.drop_files(vec![backup]), Some(DroppedAs::Backup));
        let backup = self.aid.profiles.proposed_backup.take().unwrap();
        self.aid.profiles.start(crate::profile_manager::ProfileJob::Restore(backup));
        self.settle();
    }

    /// Whether the word is in the bar when three letters of it are missing.
    fn offers(&mut self, word: &str) -> bool {
        let prediction = &mut self.aid.prediction;
        prediction.ask("", "", Duration::ZERO);
        prediction.ask(&format!("Da ist {}", &word[..word.len() - 3]), "", Duration::ZERO);
        loop {
            if let Some(bar) = prediction.reply(Duration::ZERO) {
                return bar.offers().any(|suggestion| suggestion.label == word);
            }
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}

#[test]
fn finished_messages_are_learned_kept_and_can_be_erased() {
    let mut user = User::open();
    ["Da ist Quirinella.", "Danke.", "Da ist Quirinella."]
        .iter()
        .for_each(|text| user.finish(text));
    assert!(user.offers(NAME));
    user.aid.learning.finished("Zuletzt.");

    let mut user = user.restart();
    assert_eq!(user.aid.learning.earlier_messages(), ["Zuletzt.", "Da ist Quirinella.", "Danke."]);
    assert!(user.offers(NAME));
    user.aid.prediction.finish(LETTER);
    let copy = user.folder().join("messages.log.kept-1");
    fs::write(&copy, NAME).unwrap();
    user.aid.learning.erase_messages();
    user.settle();
    assert!(user.aid.learning.learned().messages == 0 && !user.offers(NAME) && !copy.exists());
}

#[test]
fn a_message_that_cannot_be_stored_is_learned_and_stored_later() {
    let mut user = User::open();
    let (folder, journal) = (user.folder(), user.folder().join("messages.log"));
    fs::create_dir_all(&journal).unwrap();
    user.finish(LETTER);
    assert!(user.shows("messages.log") && user.offers(NAME));
    fs::remove_dir(journal).unwrap();
    user.wait_until(|_| Memory::look_at(&folder).messages().eq([LETTER]));
}

#[test]
fn the_aid_follows_another_program_on_its_profile() {
    let mut user = User::open();
    let mut other = Memory::open(Some(&user.folder()));
    other.store_message(LETTER).unwrap();
    user.wait_until(|user| user.offers(NAME));
    other.store_edits(vec![WordEdit::Forget { word: NAME.into() }]).unwrap();
    user.wait_until(|user| !user.offers(NAME));
}

#[test]
fn typing_does_not_wait_for_the_history() {
    let mut user = User::open();
    user.finish(LETTER);
    let (folder, home) = (user.folder(), user.close());
    // A torn journal is mended under the lock, so holding that holds up the history.
    let journal = folder.join("messages.log");
    fs::write(&journal, [fs::read(&journal).unwrap(), b"torn".into()].concat()).unwrap();
    let lock = fs::File::open(folder.join(".lock")).unwrap();
    lock.lock().unwrap();

    let mut user = User::unsettled_in(home, None, None);
    user.wait_until(|user| user.aid.learning.model().is_some());
    assert!(user.offers("Krankenhaus") && !user.offers(NAME));
    drop(lock);
    user.settle();
    assert!(user.offers(NAME) && user.shows("kept as messages.log.kept-1"));
}

#[test]
fn a_file_that_is_no_backup_is_named_and_changes_nothing() {
    let mut user = User::open();
    user.finish(LETTER);
    fs::write(user.file("letter.wortflink"), LETTER).unwrap();
    user.restore(user.file("letter.wortflink"));
    assert!(user.shows("letter.wortflink is damaged or is no backup") && user.offers(NAME));
}

#[test]
fn timings_that_nobody_could_use_are_brought_within_limits() {
    let home = TempDir::new().unwrap();
    let stored = r#"{"version":1,"access":{"method":"scan","scan":{"step_ms":0,"rounds":0},
        "tremor":{"hold_ms":4000000000}},"looks":{"text_percent":0}}"#;
    std::fs::create_dir(home.path().join("profile")).unwrap();
    std::fs::write(home.path().join("profile/settings.json"), stored).unwrap();
    let user = User::open_in(home, None);
    let Settings { access, looks, .. } = user.settings();
    assert_eq!((access.method, access.scan.step_ms, access.scan.rounds), (Method::Scan, 200, 1));
    assert_eq!((access.tremor.hold_ms, looks.text_percent), (3000, 80));
}

#[test]
fn a_restore_leaves_the_message_that_is_being_written() {
    let mut user = User::open();
    user.write("alt");
    let mut user = user.restart();
    let backup = crate::profile::back_up(&user.file("profile"), user.home.path()).unwrap();
    user.write(" und neu");
    user.restore(backup);
    user.wait_until(|user| user.shows("The profile is restored"));
    assert_eq!(user.restart().text(), "Alt und neu");
}
