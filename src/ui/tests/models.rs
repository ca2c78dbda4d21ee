use std::fs;
use std::sync::Arc;

use super::*;

const LETTER: &str = "Heute kommt Quirinella zu Besuch.\nIch mag Quirinella sehr.\n";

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
