use std::fs;
use std::sync::Arc;

use super::*;

const STORED: &str = "profile/trained.wfm";
const LETTER: &str = "Heute kommt Quirinella zu Besuch.\nIch mag Quirinella sehr.\n";

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        fs::read(&self.0).map_err(|error| error.to_string())
    }
}

impl Window {
    fn trained() -> Self {
        let mut window = Self::open();
        window.train_on("letter.txt", LETTER.repeat(30).as_bytes());
        window
    }

    fn train_on(&mut self, name: &str, content: &[u8]) {
        let path = self.file(name);
        fs::write(&path, content).unwrap();
        self.open_page("Base model");
        self.harness.input_mut().dropped_files.push(Arc::new(Dropped(path)));
        self.settle();
        self.click("Start training");
        self.click("Deselect");
    }

    /// Whether the model in use is the one that has read the letter.
    fn knows_the_visitor(&mut self) -> bool {
        self.press(Key::F12);
        self.burst([Event::Paste("Heute kommt Qui".into())]);
        self.key_for("Quirinella").is_some()
    }
}

#[test]
fn a_trained_model_is_swapped_in_kept_and_left_in_one_step() {
    let mut window = Window::trained();
    assert!(window.shows("The new model is in use"));
    assert!(window.knows_the_visitor());

    let mut window = window.restart();
    assert!(window.knows_the_visitor());
    window.open_page("Base model");
    window.click("Built-in");
    assert!(!window.knows_the_visitor());

    let mut window = window.restart();
    assert!(!window.knows_the_visitor());
    window.open_page("Base model");
    window.click("Your own");
    assert!(window.knows_the_visitor());
}

#[test]
fn a_failed_training_names_the_file_and_leaves_the_earlier_model() {
    let mut window = Window::trained();
    let earlier = fs::read(window.file(STORED)).unwrap();
    window.train_on("photo.txt", &[0, 159, 146, 150, 0, 0, 1, 2]);
    assert!(window.shows("photo.txt: it is binary data"));
    assert!(window.knows_the_visitor());
    assert_eq!(fs::read(window.file(STORED)).unwrap(), earlier);
}

#[test]
fn the_path_field_takes_the_keys_only_until_enter() {
    let mut window = Window::open();
    window.open_page("Base model");
    window.harness.get_by_role(Role::TextInput).click();
    window.settle();
    window.burst([Event::Text(window.file("missing.txt").display().to_string())]);
    window.press(Key::Enter);
    assert!(window.shows("missing.txt: it does not exist"));
    window.write("weiter");
    assert_eq!(window.text(), "Weiter");
}

#[test]
fn a_refused_model_is_named_and_the_built_in_one_goes_on() {
    let whole = fs::read(Window::trained().file(STORED)).unwrap();
    let mut flipped = whole.clone();
    flipped[whole.len() / 2] ^= 1;
    for (content, fault) in [
        (&whole[..whole.len() / 2], "is cut short"),
        (&flipped[..], "is damaged"),
        (LETTER.as_bytes(), "is not a Wortflink model"),
    ] {
        let home = TempDir::new().unwrap();
        let path = home.path().join("given.wfm");
        fs::write(&path, content).unwrap();
        let window = Window::open_in(home, Some(path.clone()));
        assert!(window.shows(&format!("given.wfm {fault}")), "{fault}");
        assert!(window.shows("Going on with the built-in model") && window.has_suggestions());
        assert_eq!(fs::read(path).unwrap(), content);
    }
}

#[test]
fn a_damaged_stored_model_is_set_aside_and_reported_once() {
    let home = Window::trained().close();
    fs::write(home.path().join(STORED), "torn").unwrap();
    let window = Window::open_in(home, None);
    assert!(window.shows("kept as trained.wfm.kept-1") && window.has_suggestions());
    assert_eq!(fs::read(window.file("profile/trained.wfm.kept-1")).unwrap(), b"torn");
    assert!(!window.restart().shows("Going on with"));
}
