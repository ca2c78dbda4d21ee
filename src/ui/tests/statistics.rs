//! The clinician's pages, in the whole window.

use std::fs;

use aid::stats::timing::{Pace, TimingCounts};
use aid::stats::{Entry, StatsChange};

use super::*;

impl Window {
    fn await_assessment(&mut self) {
        self.wait_until(|window| !window.aid().assessment.is_busy());
        self.settle();
    }

    fn fill_in(&mut self, label: &str, text: &str) {
        self.click(label);
        let modifiers = Modifiers::COMMAND;
        let all =
            Event::Key { key: Key::A, physical_key: None, pressed: true, repeat: false, modifiers };
        self.burst([all, key_event(Key::A, false), Event::Text(text.into())]);
    }

    fn fill_in_path(&mut self, label: &str, name: &str) {
        self.fill_in(label, &self.file(name).display().to_string());
    }
}

#[test]
fn figures_start_as_dashes_follow_the_keys_and_outlast_a_restart() {
    let mut window = Window::open();
    assert!(window.shows("Message: –") && window.shows("Today: –"));
    window.write("ichx");
    window.press(Key::Backspace);
    assert!(window.shows("Message: –"), "three characters are too few");
    window.open_page("Figures");
    window.click("This message");
    window.await_assessment();
    // A perfect typist takes `Ich` from the first bar.
    assert!(window.shows("Keystrokes saved: −66.7%") && window.shows("Possible savings: 66.7%"));
    window.write(" bin heute hier.");

    let mut window = window.restart();
    window.await_assessment();
    assert!(window.shows("Message: –") && window.shows("Today: −11%"));
    for _ in 0..10 {
        window.write("x");
        window.press(Key::Backspace);
    }
    window.await_assessment();
    assert!(window.shows("Today: –"), "most presses went into corrections");
}

#[test]
fn a_changed_setting_is_marked_in_the_trend() {
    let mut window = Window::open();
    window.write("ja");
    window.set(|settings| settings.phrases = false);
    window.await_assessment();
    window.open_page("Trend");
    assert!(window.shows("Several words in a slot: no instead of yes"));
}

#[test]
fn the_simulation_names_a_missing_file_warns_of_a_learned_text_and_can_be_cancelled() {
    let (mut window, field) = (Window::open(), "Text: a file or a folder");
    window.burst([Event::Text("Ich bin da.".into())]);
    window.press(Key::F12);
    window.open_page("Simulation");
    window.fill_in_path(field, "text.txt");
    window.click("Start the simulation");
    window.await_assessment();
    assert!(window.shows("text.txt: it does not exist"));

    fs::write(window.file("text.txt"), "Ich bin da.\n".repeat(5000)).unwrap();
    window.click("All of it");
    window.click("Start the simulation");
    window.click("Cancel");
    assert!(window.shows("The simulation was cancelled."));

    fs::write(window.file("text.txt"), "Ich bin da.").unwrap();
    window.click("Start the simulation");
    window.await_assessment();
    for part in [
        "the profile seems to have learned",
        "three bars in ten: ",
        "two letters: ",
        "Without compounds: ",
        "Without learning: ",
        "7 slots",
    ] {
        assert!(window.shows(part), "{part}");
    }
}

#[test]
fn a_file_dropped_on_the_simulation_is_typed_and_not_offered_for_learning() {
    let mut window = Window::open();
    fs::write(window.file("text.txt"), "Ich bin da.").unwrap();
    window.open_page("Simulation");
    let dropped = std::sync::Arc::new(Dropped(window.file("text.txt")));
    window.harness.input_mut().dropped_files.push(dropped);
    window.settle();
    window.click("Start the simulation");
    window.await_assessment();
    assert!(window.shows("these 3 words"));
}

#[test]
fn a_lam_log_takes_consent_which_shows_and_is_revoked_with_deletion() {
    let mut window = Window::open();
    fs::create_dir(window.file("reports")).unwrap();
    window.write("vorher ");
    window.open_page("Report");
    window.click("LAM log");
    window.fill_in_path("Folder for the report", "reports");
    assert!(window.harness.get_by_label("Save the report").accesskit_node().is_disabled());

    window.open_page("Word log");
    window.click("I write with this profile, and I consent");
    window.click("Turn the word log on");
    window.await_assessment();
    assert!(window.shows("Word log on"));
    window.write("q");
    window.await_assessment();
    window.open_page("Report");
    for _ in 0..2 {
        window.click("Save the report");
        window.await_assessment();
    }
    let files = fs::read_dir(window.file("reports")).unwrap().flatten();
    let logs: Vec<String> = files.map(|file| fs::read_to_string(file.path()).unwrap()).collect();
    assert_eq!(logs.len(), 2, "a report replaces no earlier one");
    assert!(logs[0].ends_with(" SPE \"q\"\n") && logs[0].matches("SPE").count() == 1);

    window.open_page("Word log");
    window.click("Revoke and delete …");
    window.click("Yes, delete it");
    window.await_assessment();
    assert!(!window.shows("Word log on") && !window.file("profile/statistics/words").exists());
}

#[test]
fn a_copy_task_is_started_on_its_page_which_then_shows_the_result() {
    let mut window = Window::open();
    fs::write(window.file("sentences.txt"), "Xy\nQz\n").unwrap();
    window.open_page("Copy task");
    window.click("Your own file");
    window.fill_in_path("File with one sentence a line", "sentences.txt");
    window.click("Start the task");
    window.await_assessment();
    for sentence in ["Jetzt übe ich", "zum Üben", "Xy", "Qz"] {
        assert!(window.shows(sentence));
        window.write("x");
        window.press(Key::F12);
    }
    assert!(window.shows("Errors left, A: 50.0%, B: 100.0%") && window.shows("1B  Your own file"));
    window.click("Exclude");
    assert!(window.shows("(excluded)"));
    window.click("Delete …");
    window.click("Yes, delete the run");
    window.await_assessment();
    assert!(window.shows("Start the task") && !window.shows("Results ("));
}

#[test]
fn a_costly_word_is_added_from_the_simulation() {
    let mut window = Window::open();
    fs::write(window.file("text.txt"), "Ich warte auf Quirinella.").unwrap();
    window.open_page("Simulation");
    window.fill_in_path("Text: a file or a folder", "text.txt");
    window.click("Start the simulation");
    window.await_assessment();
    assert!(window.shows("Quirinella: saves ") && !window.shows("Add: Ich"));
    window.click("Add: Quirinella");
    window.write("und Qui");
    assert!(window.shows("Added") && window.key_for("Quirinella").is_some());
}

#[test]
fn advice_is_applied_with_one_press_and_taken_back() {
    let mut window = Window::open();
    window.set(|settings| settings.access.method = Method::Dwell);
    let counts = TimingCounts { choices: 50, undone: 10, ..TimingCounts::default() };
    let entry =
        Entry::Timing { date: window.aid().assessment.today(), pace: Pace::DwellMs(1000), counts };
    window.harness.state_mut().aid.assessment.recorder.writer.send(StatsChange::Entry(entry));
    window.await_assessment();
    window.open_page("Advice");
    assert!(window.shows("Undone at once: 20.0%"));
    window.click("Apply: Dwell time: 1,200\u{a0}ms");
    assert!(window.settings().access.dwell.time_ms == 1200 && window.shows("0 of 50"));
    window.click("Back to Dwell time: 1,000\u{a0}ms");
    assert_eq!(window.settings().access.dwell.time_ms, 1000);
}

#[test]
fn a_pdf_is_saved_with_its_notes_and_can_then_be_opened() {
    let mut window = Window::open();
    fs::create_dir(window.file("reports")).unwrap();
    window.open_page("Report");
    window.fill_in("Clinician", "Frau Süß");
    window.fill_in("Notes", "Nachmittags müde.");
    window.fill_in_path("Folder for the report", "reports");
    window.click("Compare with an earlier period");
    assert!(window.shows("Days of use, Before: 0") && !window.shows("Open the report"));
    window.click("Save the report");
    window.await_assessment();
    assert!(window.shows("Open the report"));
    let text = aid::stats::read_lines(&[window.file("reports")]).unwrap().0.concat().join(" ");
    assert!(
        ["Frau Süß", "Nachmittags müde.", "Before and after"]
            .iter()
            .all(|part| text.contains(part)),
        "{text}"
    );
}

#[test]
fn the_pages_get_the_larger_half_while_the_typist_can_write_call_and_read_a_notice() {
    let mut window = Window::open();
    window.open_page("Language use");
    window.harness.set_size(egui::vec2(1280.0, 750.0));
    window.write("ja gern");
    window.press(Key::F12);
    window.await_assessment();
    assert!(window.shows("Words in an utterance: 2.0") && window.shows("Total words: 2"));
    let width = window.harness.ctx.content_rect().width();
    assert!(window.tile("Call").rect().right() < 0.45 * width);
    window.harness.state_mut().aid.notices.push(aid::notice::Notice::PredictionFailed);
    window.settle();
    let details = aid::notice::Notice::PredictionFailed.words(Language::English).1;
    assert!(
        window.harness.get_by_label(&details).rect().left() > window.tile("Call").rect().right()
    );
    window.click_at(window.tile("Call").rect().center());
    assert!(window.aid().voice.calling().is_some());
}
