//! The counting and the clinician's pages, in the whole window.

use std::fs;

use aid::session::BarSettings;
use aid::stats::{Comparison, Counts, History, Period, Progress, Simulation, simulate};
use language::model::Model;
use language::personal::Personal;

use super::hands::{Hand, for_each_hand};
use super::*;

impl Window {
    fn await_clinic(&mut self) {
        self.wait_until(|window| !window.harness.state().clinic.is_busy());
        self.settle();
    }

    /// As another program reads it while the window is open.
    fn history(&mut self) -> History {
        self.await_clinic();
        History::read(&self.file("profile")).unwrap().0
    }

    fn counted(&mut self) -> Counts {
        self.history().total(Period::ALL)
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

    /// The slot that gets furthest in `line` if it replaces all from `start` on, going by its name.
    fn furthest_slot(&self, line: &str, start: usize) -> Option<(Key, usize, bool)> {
        let reach = |(key, name): (Key, String)| {
            let modifier = name.strip_suffix("_, word part");
            let rest = line[start..].strip_prefix(modifier.unwrap_or(&name))?;
            let is_open = modifier.is_some();
            (rest.starts_with(char::is_alphanumeric) == is_open).then_some((
                key,
                line.len() - rest.len(),
                is_open,
            ))
        };
        self.bar().into_iter().filter_map(reach).min_by_key(|slot| std::cmp::Reverse(slot.1))
    }

    fn write_perfectly(&mut self, line: &str) {
        let (mut caret, mut start) = (0, 0);
        while let Some(next) = line[caret..].chars().next() {
            let slot = self
                .furthest_slot(line, start)
                .filter(|slot| next.is_alphabetic() && slot.1 > caret);
            if let Some((key, end, is_open)) = slot {
                self.press(key);
                caret = end + usize::from(!is_open && line[end..].starts_with(' '));
            } else {
                self.write(&next.to_string());
                caret += next.len_utf8();
            }
            if slot.is_some() || !next.is_alphabetic() {
                start = caret;
            }
        }
        assert_eq!(self.text().trim_end(), line);
        self.press(Key::F12);
    }
}

#[test]
fn a_perfect_typist_in_the_window_gets_the_figure_of_the_simulation() {
    let lines = [
        "Kommt Xaverl heute mit dem Giraffenkostüm?",
        "Ja, ich glaube schon",
        "Kommt Xaverl heute mit dem Giraffenkostüm?",
    ];
    let mut window = Window::open();
    lines.iter().for_each(|line| window.write_perfectly(line));
    let counts = window.counted();

    let model = Model::built_in().unwrap();
    let personal = Some(Personal::new(&model));
    let simulation = Simulation { personal, ..Simulation::new(model, BarSettings::default()) };
    let outcome = simulate(&simulation, &lines.map(String::from), &Progress::default()).unwrap();
    let tally = outcome.tally;
    let [typed, selections, needed] =
        [tally.typed, tally.selections, tally.needed].map(|n| n as i64);
    assert_eq!([counts.typed, counts.selections, counts.needed], [typed, selections, needed]);
    // Had the comparison learned a message first, it would have needed fewer keys for the name.
    assert_eq!([counts.perfect_keys, counts.perfect_needed], [typed + selections, needed]);
    assert_eq!((counts.corrections, counts.passed_over), (0, 0));
    assert!(window.shows(&format!("Today: {}", Language::English.percent(tally.ksr().unwrap()))));
}

#[test]
fn figures_start_as_dashes_follow_the_keys_and_outlast_a_restart() {
    let mut window = Window::open();
    assert!(window.shows("Message: –") && window.shows("Today: –"));
    window.write("ichx");
    window.press(Key::Backspace);
    assert!(window.shows("Message: −67%"));
    window.open_page("Figures");
    window.click("This message");
    window.await_clinic();
    // A perfect typist takes `Ich` from the first bar.
    assert!(window.shows("Keystrokes saved: −66.7%") && window.shows("Possible savings: 66.7%"));

    let mut window = window.restart();
    window.await_clinic();
    assert!(window.shows("Message: –") && window.shows("Today: −67%"));
}

#[test]
fn without_slots_no_word_counts_as_offered() {
    let mut window = Window::open();
    window.set(|settings| settings.slots = 0);
    window.write("ich bin da.");
    window.press(Key::F12);
    let counts = window.counted();
    assert_eq!((counts.typed, counts.offered), (11, 0));
}

#[test]
fn a_changed_setting_is_marked_in_the_trend() {
    let mut window = Window::open();
    window.write("ja");
    window.set(|settings| settings.phrases = false);
    window.await_clinic();
    window.open_page("Trend");
    assert!(window.shows("Several words in a slot: no instead of yes"));
}

fn a_copy_task_is_paused_finished_and_not_learned(hand: Hand) {
    let mut window = Window::open_for(hand);
    fs::write(window.file("sentences.txt"), "Xy\nQz\n").unwrap();
    window.choose(hand, "a");
    window.open_page("Copy task");
    window.click("Your own file");
    window.fill_in_path("File with one sentence a line", "sentences.txt");
    window.click("Start the task");
    window.await_clinic();

    assert!(window.shows("Xy") && window.text().is_empty());
    window.choose_all(hand, &["x", "Pause task"]);
    assert_eq!(window.text(), "A");
    window.choose_all(hand, &["To the task", "y", "Finish"]);
    assert!(!window.shows("F1: "), "the second condition has no prediction");
    window.choose_all(hand, &["q", "Finish"]);
    assert_eq!(window.text(), "A");

    let history = window.history();
    let Comparison { trials, .. } = history.copy_tasks(Period::ALL).next().unwrap();
    let found = trials.each_ref().map(|trial| (trial.slots, trial.counts.typed, trial.errors));
    assert_eq!(found, [(7, 2, 0), (0, 1, 1)]);
    assert_eq!(
        trials[0].counts.switch_presses > 0,
        matches!(hand, Hand::OneSwitch | Hand::TwoSwitches)
    );
    assert_eq!(trials[0].counts.dwell_selections > 0, hand == Hand::Dwell);
    assert_eq!(history.total(Period::ALL).typed, 1);
    assert!(
        window.shows("Errors left") && window.harness.state().care.earlier_messages().is_empty()
    );
}
for_each_hand!(a_copy_task_is_paused_finished_and_not_learned);

#[test]
fn the_simulation_names_a_missing_file_warns_of_a_learned_text_and_can_be_cancelled() {
    let (mut window, field) = (Window::open(), "Text: a file or a folder");
    window.burst([Event::Text("Ich bin da.".into())]);
    window.press(Key::F12);
    window.open_page("Simulation");
    window.fill_in_path(field, "text.txt");
    window.click("Start the simulation");
    window.await_clinic();
    assert!(window.shows("text.txt: it does not exist"));

    fs::write(window.file("text.txt"), "Ich bin da.\n".repeat(5000)).unwrap();
    window.click("All of it");
    window.click("Start the simulation");
    window.click("Cancel");
    assert!(window.shows("The simulation was cancelled."));

    fs::write(window.file("text.txt"), "Ich bin da.").unwrap();
    window.click("Start the simulation");
    window.await_clinic();
    for part in [
        "the profile seems to have learned",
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
    let dropped = std::sync::Arc::new(crate::ui::care::tests::Dropped(window.file("text.txt")));
    window.harness.input_mut().dropped_files.push(dropped);
    window.settle();
    window.click("Start the simulation");
    window.await_clinic();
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
    window.await_clinic();
    assert!(window.shows("Word log on"));
    window.write("q");
    window.await_clinic();
    window.open_page("Report");
    for _ in 0..2 {
        window.click("Save the report");
        window.await_clinic();
    }
    let files = fs::read_dir(window.file("reports")).unwrap().flatten();
    let logs: Vec<String> = files.map(|file| fs::read_to_string(file.path()).unwrap()).collect();
    assert_eq!(logs.len(), 2, "a report replaces no earlier one");
    assert!(logs[0].ends_with(" SPE \"q\"\n") && logs[0].matches("SPE").count() == 1);

    window.open_page("Word log");
    window.click("Revoke and delete …");
    window.click("Yes, delete it");
    window.await_clinic();
    assert!(!window.shows("Word log on") && !window.file("profile/statistics/words").exists());
}

#[test]
fn a_damaged_file_is_reported_and_the_typing_is_counted_on() {
    let home = TempDir::new().unwrap();
    let folder = home.path().join("profile/statistics");
    fs::create_dir_all(&folder).unwrap();
    let name = aid::stats::wall_clock().strftime("%Y-%m.log").to_string();
    fs::write(folder.join(&name), b"\xff\x00").unwrap();
    let mut window = Window::open_in(home, None);
    window.write("ja");
    assert_eq!((window.counted().typed, window.text()), (2, "Ja".into()));
    assert!(window.shows(&name));
}
