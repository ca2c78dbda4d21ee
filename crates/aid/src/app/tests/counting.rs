//! The statistics and the copy task.

use language::model::Model;
use language::personal::Personal;

use super::*;
use crate::session::BarSettings;
use crate::stats::copy_task::{Condition, CopyPlan};
use crate::stats::figures::SAVINGS;
use crate::stats::{Comparison, Counts, History, Period, Progress, Simulation, simulate};

impl User {
    fn await_assessment(&mut self) {
        self.wait_until(|user| !user.aid.assessment.is_busy());
        self.settle();
    }

    /// As another program reads it while the window is open.
    pub(super) fn history(&mut self) -> History {
        self.await_assessment();
        History::read(&self.file("profile")).unwrap().0
    }

    fn counted(&mut self) -> Counts {
        self.history().total(Period::ALL)
    }

    /// The slot that gets furthest in `line` if it replaces all from `start` on, going by its name.
    fn furthest_slot(&self, line: &str, start: usize) -> Option<(&'static str, usize, bool)> {
        let reach = |(key, name): (&'static str, String)| {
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
        self.press("F12");
    }
}

#[test]
fn a_perfect_typist_gets_the_figure_of_the_simulation() {
    let lines = [
        "Kommt Xaverl heute mit dem Giraffenkostüm?",
        "Ja, ich glaube schon",
        "Kommt Xaverl heute mit dem Giraffenkostüm?",
    ];
    let mut user = User::open();
    lines.iter().for_each(|line| user.write_perfectly(line));
    let counts = user.counted();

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
    assert_eq!((SAVINGS.value)(&counts), tally.ksr());
}

#[test]
fn without_slots_no_word_counts_as_offered() {
    let mut user = User::open();
    user.set(|settings| settings.slots = 0);
    user.write("ich bin da.");
    user.press("F12");
    let counts = user.counted();
    assert_eq!((counts.typed, counts.offered), (11, 0));
}

fn a_copy_task_is_paused_finished_and_not_learned(hand: Hand) {
    let mut user = User::open_for(hand);
    fs::write(user.file("sentences.txt"), "Xy\nQz\n").unwrap();
    user.choose(hand, "a");
    let conditions = [7, 0].map(|slots| Condition { slots, ..Condition::of(user.settings()) });
    let plan = CopyPlan { pairs: Vec::new(), conditions, has_practice: false, replaces: None };
    user.aid.assessment.start_copy_task_from(user.file("sentences.txt"), 4, plan);
    user.await_assessment();

    assert!(user.shows("Xy") && user.text().is_empty());
    user.choose_all(hand, &["x", "Pause task"]);
    assert_eq!(user.text(), "A");
    user.choose_all(hand, &["To the task", "y", "Finish"]);
    assert!(!user.shows("F1: "), "the second condition has no prediction");
    user.choose_all(hand, &["q", "Finish"]);
    assert_eq!(user.text(), "A");

    let history = user.history();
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
        user.aid.assessment.recorder.runs().len() == 1
            && user.aid.learning.earlier_messages().is_empty()
    );
}
for_each_hand!(a_copy_task_is_paused_finished_and_not_learned);

#[test]
fn a_damaged_file_is_reported_and_the_typing_is_counted_on() {
    let home = TempDir::new().unwrap();
    let folder = home.path().join("profile/statistics");
    fs::create_dir_all(&folder).unwrap();
    let name = crate::stats::wall_clock().strftime("%Y-%m.log").to_string();
    fs::write(folder.join(&name), b"\xff\x00").unwrap();
    let mut user = User::open_in(home, None);
    user.write("ja");
    assert_eq!((user.counted().typed, user.text()), (2, "Ja".into()));
    assert!(user.shows(&name));
}
