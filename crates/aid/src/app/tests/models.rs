//! Training and loading base models.

use super::*;

const STORED: &str = "profile/trained.wfm";

impl User {
    fn trained() -> Self {
        let mut user = Self::open();
        user.train_on("letter.txt", LETTER.repeat(30).as_bytes());
        user
    }

    fn train_on(&mut self, name: &str, content: &[u8]) {
        let path = self.file(name);
        fs::write(&path, content).unwrap();
        self.aid.learning.base_models.train(vec![path]);
        self.settle();
    }

    /// Whether the model in use is the one that has read the letter.
    fn knows_the_visitor(&mut self) -> bool {
        self.press("F12");
        self.paste("Heute kommt Qui");
        self.key_for("Quirinella").is_some()
    }
}

#[test]
fn a_failed_training_names_the_file_and_leaves_the_earlier_model() {
    let mut user = User::trained();
    let earlier = fs::read(user.file(STORED)).unwrap();
    user.train_on("photo.txt", &[0, 159, 146, 150, 0, 0, 1, 2]);
    assert!(user.shows("photo.txt: it is binary data"));
    assert!(user.knows_the_visitor());
    assert_eq!(fs::read(user.file(STORED)).unwrap(), earlier);
}

#[test]
fn a_refused_model_is_named_and_the_built_in_one_goes_on() {
    let whole = fs::read(User::trained().file(STORED)).unwrap();
    let mut flipped = whole.clone();
    flipped[whole.len() / 2] ^= 1;
    for (content, reason) in [
        (&whole[..whole.len() / 2], "is cut short"),
        (&flipped[..], "is damaged"),
        (LETTER.as_bytes(), "is not a Wortflink model"),
    ] {
        let home = TempDir::new().unwrap();
        let path = home.path().join("given.wfm");
        fs::write(&path, content).unwrap();
        let user = User::open_in(home, Some(path.clone()));
        assert!(user.shows(&format!("given.wfm {reason}")), "{reason}");
        assert!(user.shows("Going on with the built-in model") && user.has_suggestions());
        assert_eq!(fs::read(path).unwrap(), content);
    }
}

#[test]
fn a_damaged_stored_model_is_set_aside_and_reported_once() {
    let home = User::trained().close();
    fs::write(home.path().join(STORED), "torn").unwrap();
    let user = User::open_in(home, None);
    assert!(user.shows("kept as trained.wfm.kept-1") && user.has_suggestions());
    assert_eq!(fs::read(user.file("profile/trained.wfm.kept-1")).unwrap(), b"torn");
    assert!(!user.restart().shows("Going on with"));
}
