//! Scripts of acts, with their figures worked out on paper.

use std::path::Path;

use jiff::SignedDuration;
use jiff::civil::date;
use language::model::Model;
use tempfile::TempDir;

mod language_use;
mod timing;
mod word_log;

use super::*;
use crate::access::Access;
use crate::session::{BarSettings, Kind, Motion, Suggestion};
use crate::stats::copy_task::{Condition, CopyPlan};
use crate::stats::figures::{self, Figure};
use crate::stats::report::{Format, ReportRequest};
use crate::stats::{History, LoggedWords, Period, Reviewer, WordLog};

struct Rig {
    recorder: Recorder,
    message: Message,
    now: Moment,
    /// What the bar holds from slot 1 on, whatever is typed. `_` ends a modifier, `!` an expansion.
    bar: Vec<&'static str>,
    written: Vec<(Written, Option<Receipt>)>,
    profile: TempDir,
}

fn suggestion(label: &str, before_caret: &str) -> Suggestion {
    let word = label.trim_end_matches(['_', '!']);
    let (kind, insert) = match &label[word.len()..] {
        "_" => (Kind::Modifier, word.to_owned()),
        "!" => (Kind::Abbreviation, format!("{word} ")),
        _ => (Kind::Word, format!("{word} ")),
    };
    let open = language::text::open_word(before_caret);
    let is_head = kind == Kind::Word && !word.starts_with(open);
    let delete = if is_head { 0 } else { open.chars().count() };
    Suggestion::new(kind, word.to_owned(), delete, insert)
}

impl Rig {
    fn new(bar: &[&'static str]) -> Self {
        let profile = TempDir::new().unwrap();
        Self {
            recorder: Recorder::new(StatsWriter::start(Some(profile.path().into()), || ())),
            message: Message::default(),
            now: Moment { wall: date(2026, 3, 2).at(12, 0, 0, 0), elapsed: Duration::ZERO },
            bar: bar.into(),
            written: Vec::new(),
            profile,
        }
    }

    fn wait(&mut self, seconds: u64) {
        self.now.elapsed += Duration::from_secs(seconds);
        self.now.wall += Duration::from_secs(seconds);
    }

    /// Each act takes a second. A digit takes a slot, `⌫ ↶ ∅ ←` delete, undo, discard and go left,
    /// `¶` pastes five characters, `§` adds a phrase of ten,
    /// `° ^` are a switch and a dwell, `⏎` finishes.
    fn play(&mut self, script: &str) -> &mut Self {
        for key in script.chars() {
            self.wait(1);
            let Self { recorder, message, now, .. } = self;
            let before_caret = message.before_caret().to_owned();
            let suggestions = self.bar.iter().map(|label| suggestion(label, &before_caret));
            let seen = Bar {
                suggestions: suggestions.map(Some).collect(),
                before_caret,
                ..Bar::default()
            };
            let act = match key {
                '1'..='7' => Act::Slot(key as usize - '1' as usize),
                '⌫' | '↶' | '∅' | '←' => Act::Correction,
                '¶' => Act::Paste,
                '§' => Act::Phrase("Bis bald !"),
                _ => Act::Letter(key),
            };
            recorder.before_edit(*now, message);
            match (key, act) {
                ('°', _) => recorder.input(*now, MeterInput::SwitchPress),
                ('^', _) => recorder.input(*now, MeterInput::DwellSelection),
                ('⏎', _) if recorder.running_task().is_some() => recorder.sentence_done(message),
                ('⏎', _) => self.written.push(recorder.finish(*now, message)),
                ('⌫', _) => message.delete(Motion::Left),
                ('←', _) => message.move_caret(Motion::Left),
                ('↶', _) => message.undo(),
                ('∅', _) => message.discard(),
                (_, Act::Slot(slot)) => message.take(seen.get(slot).unwrap()),
                (_, Act::Phrase(phrase)) => message.add_phrase(phrase),
                (_, Act::Paste) => message.paste("Hallo"),
                _ => message.type_char(key),
            }
            match key {
                '⏎' => message.clear(),
                '°' | '^' => {}
                _ => recorder.act(*now, act, message, &seen),
            }
        }
        self
    }

    fn start_task(&mut self) {
        let conditions = [7, 0].map(|slots| Condition { access: Access::default(), slots });
        let pairs = vec![["Nein".into(), "Doch".into()]];
        let plan = CopyPlan { pairs, conditions, has_practice: false, replaces: None };
        self.recorder.start_task(self.now, plan);
    }

    fn consent(&mut self) {
        self.recorder.writer.send(StatsChange::Consent(self.now.wall));
        self.settle();
    }

    /// The lines of the LAM log, without their times.
    fn lam(&mut self) -> Vec<String> {
        self.settle();
        let request =
            ReportRequest::new(Format::Lam, crate::locale::Language::English, self.now.wall.date());
        let log = String::from_utf8(request.make(self.profile.path()).unwrap().bytes).unwrap();
        let events = log.lines().skip_while(|line| !line.contains("YY-MM-DD")).skip(1);
        events.map(|line| line["12:00:00 ".len()..].to_owned()).collect()
    }

    fn settle(&mut self) {
        while self.recorder.writer.is_busy() {
            std::thread::sleep(Duration::from_millis(5));
            assert!(self.recorder.writer.poll().is_empty());
        }
    }

    /// Closes the window, and reads the profile as another program would.
    fn close(self) -> (History, TempDir) {
        drop(self.recorder);
        (History::read(self.profile.path()).unwrap().0, self.profile)
    }
}

fn counted(bar: &[&'static str], script: &str) -> Counts {
    let mut rig = Rig::new(bar);
    rig.play(script);
    rig.close().0.total(Period::ALL)
}

fn value(figure: &Figure, counts: &Counts) -> Option<f64> {
    (figure.value)(counts).map(crate::stats::rounded)
}

fn all_text(folder: &Path) -> String {
    let files = walkdir::WalkDir::new(folder).into_iter().flatten();
    files.filter_map(|file| std::fs::read_to_string(file.path()).ok()).collect()
}

#[test]
fn savings_come_from_the_keys_really_pressed() {
    let bar = ["Ich", "möchte", "Apfel_", "kuchen", "Vielen Dank!"];
    // Typed, selections, corrections, needed, and 1 − keys / needed.
    for (script, expected, ksr) in [
        ("", [0, 0, 0, 0], None),
        ("ja", [2, 0, 0, 2], Some(0.0)),
        // The space after a slot counts once something follows it, and never before a stop.
        ("1", [0, 1, 0, 3], Some(66.67)),
        ("1m", [1, 1, 0, 5], Some(60.0)),
        ("1m2.", [2, 2, 0, 11], Some(63.64)),
        ("1m2⏎", [1, 2, 0, 10], Some(70.0)),
        ("34", [0, 2, 0, 11], Some(81.82)),
        ("2↶1", [0, 2, 1, 3], Some(0.0)),
        ("jo⌫a", [3, 0, 1, 2], Some(-100.0)),
        ("j⌫", [1, 0, 1, 0], None),
        ("ja∅1", [2, 1, 1, 3], Some(-33.33)),
        ("¶", [0, 0, 0, 0], None),
        ("¶ 2", [1, 1, 0, 7], Some(71.43)),
        ("1⏎↶⏎", [0, 1, 1, 3], Some(33.33)),
        // The three keys of the abbreviation and the press for the phrase stand apart.
        ("vd5", [2, 1, 0, 0], None),
        ("1vd5§", [2, 2, 0, 4], Some(75.0)),
        ("vd5↶", [2, 1, 1, 2], Some(-100.0)),
    ] {
        let counts = counted(&bar, script);
        let found = [counts.typed, counts.selections, counts.corrections, counts.needed];
        assert_eq!((found, value(&figures::SAVINGS, &counts)), (expected, ksr), "after {script}");
    }
}

#[test]
fn stored_text_slots_and_messages_have_their_own_counts() {
    let mut rig = Rig::new(&["Ich", "Vielen Dank!"]);
    rig.play("vd2§⏎⏎11⏎");
    rig.recorder.phrase_said(rig.now, "Hilfe");
    let counts = rig.close().0.total(Period::ALL);
    // 11 letters, a space and 10 in the message, and 5 said; 3 keys, 1 and 1.
    assert_eq!([counts.shortcuts, counts.shortcut_characters, counts.shortcut_keys], [3, 27, 5]);
    assert_eq!((counts.slots, counts.messages), ([2, 1, 0, 0, 0, 0, 0], 2));
}

#[test]
fn a_word_is_passed_over_if_it_was_in_the_bar_and_the_typing_went_on() {
    for (script, offered, passed_over) in [
        ("1", 1, 0),
        ("I1", 1, 1),
        ("Ich ", 1, 1),
        ("Ich⏎", 1, 1),
        ("Ich, Ich.1", 3, 2),
        ("Ichs ", 0, 0),
        ("Du ", 0, 0),
    ] {
        let counts = counted(&["Ich"], script);
        assert_eq!([counts.offered, counts.passed_over], [offered, passed_over], "after {script}");
    }
}

#[test]
fn speed_leaves_out_pauses_and_what_was_written_at_their_end() {
    let mut rig = Rig::new(&["möchte"]);
    // After the first press, 3 + 6 characters in 4 seconds. Then 2 more in 2, and 1 in 4.
    rig.play("ich 1").wait(60);
    rig.play("Tee⏎").wait(20);
    rig.play("j").wait(3);
    rig.play("a");
    let counts = rig.close().0.total(Period::ALL);
    assert_eq!([counts.timed_characters, counts.active_ms], [12, 10_000]);
    assert_eq!(value(&figures::SPEED, &counts), Some(14.4));
}

#[test]
fn switch_presses_and_dwells_are_set_against_what_they_wrote() {
    let counts = counted(&["möchte"], "ich°° °°°1^.^⏎");
    // 5 presses for a space and 6 letters; 2 dwells for a stop. The 3 typed letters are neither's.
    assert_eq!(value(&figures::SWITCH_PRESSES, &counts), Some(0.71));
    assert_eq!(value(&figures::DWELL_SELECTIONS, &counts), Some(2.0));

    let mut rig = Rig::new(&[]);
    rig.play("a").wait(49);
    rig.play("°").wait(49);
    rig.play("b");
    assert_eq!(rig.recorder.message().active_ms, 100_000, "a press between is no pause");
}

#[test]
fn midnight_and_a_clock_set_back_move_counts_to_their_day_and_leave_the_time_alone() {
    let mut rig = Rig::new(&[]);
    rig.now.wall = date(2026, 3, 31).at(23, 59, 57, 0);
    rig.play("abcde");
    rig.now.wall -= SignedDuration::from_hours(1);
    rig.play("f");
    assert_eq!(rig.recorder.message().typed, 6);
    let days = rig.close().0.days(Period::ALL);
    let days: Vec<_> = days.iter().map(|(&day, sum)| (day, sum.typed, sum.active_ms)).collect();
    assert_eq!(days, [(date(2026, 3, 31), 3, 2000), (date(2026, 4, 1), 3, 3000)]);
}

#[test]
fn a_review_sets_compounds_apart_and_leaves_pasted_text_out() {
    let mut rig = Rig::new(&["Apfel_", "kuchen"]);
    rig.play("¶, 12mit Tea⌫e⏎");
    let model = Model::built_in().unwrap();
    let mut reviewer = Reviewer::new(model.clone());
    reviewer.equip(&model, BarSettings { slots: 0, ..BarSettings::default() }, None);
    let (written, receipt) = rig.written.remove(0);
    rig.recorder.reviewed(receipt.unwrap(), reviewer.review(&written));
    let counts = *rig.recorder.message();
    assert_eq!([counts.compound_keys, counts.compound_letters], [2, 11]);
    assert_eq!([counts.other_keys, counts.other_letters], [8, 6]);
    // Without slots, even a perfect typist types all of `, Apfelkuchen mit Tee`.
    assert_eq!([counts.perfect_keys, counts.perfect_needed], [21, 21]);
    let (history, profile) = rig.close();
    assert_eq!(history.total(Period::ALL), counts);
    assert!(!all_text(profile.path()).contains("pfel"));
}

#[test]
fn private_mode_stores_nothing_then_or_later() {
    let mut rig = Rig::new(&["Geheimnis"]);
    rig.recorder.writer.send(StatsChange::Consent(rig.now.wall));
    rig.settle();
    rig.recorder.private = true;
    rig.play("°1⏎1");
    rig.recorder.phrase_said(rig.now, "Geheimnis");
    rig.recorder.private = false;
    rig.play("x⏎");
    let (written, receipt) = rig.written.remove(1);
    let review = Reviewer::new(Model::built_in().unwrap()).review(&written);
    rig.recorder.reviewed(receipt.unwrap(), review);
    let (history, profile) = rig.close();
    let counts = history.total(Period::ALL);
    assert_eq!([counts.needed, counts.selections, counts.switch_presses], [1, 0, 0]);
    assert!(!all_text(profile.path()).contains("eheim"));
}

#[test]
fn words_are_logged_from_consent_on_and_deleted_with_it() {
    let mut rig = Rig::new(&["Kaffee"]);
    rig.play("a ");
    rig.recorder.writer.send(StatsChange::Consent(rig.now.wall));
    rig.settle();
    rig.play("1K1⌫⏎");
    let expected = [
        "CTL *[BEGIN=2]*",
        "WPR \"Kaffee \"",
        "SPE \"K\"",
        "CTL *[REPLACE=1]*",
        "WPR \"Kaffee \"",
        "CTL *[DELETE=1]*",
        "CTL *[FINISH]*",
    ];
    assert_eq!(rig.lam(), expected);
    let word = || "Kaffee ".to_owned();

    let earlier = WordLog::of(&rig.profile.path().join("before-restore-1"));
    earlier.begin(rig.now.wall).unwrap();
    earlier.append(rig.now.wall.date(), &[(rig.now.wall, Event::NextWord(word()))]).unwrap();
    rig.play("1").recorder.writer.send(StatsChange::Revoke);
    rig.play("1").settle();
    assert!(!rig.recorder.is_logging_words());
    let (history, profile) = rig.close();
    assert!(!all_text(profile.path()).contains("Kaffee"));
    assert_eq!(history.total(Period::ALL).selections, 4);
}

#[test]
fn a_copy_task_keeps_its_counts_apart_and_a_pause_costs_it_no_time() {
    let mut rig = Rig::new(&["Nein"]);
    rig.start_task();
    rig.play("⏎1⏎do").recorder.pause_task(true);
    let copy = std::mem::take(&mut rig.message);
    rig.play("au").recorder.pause_task(false);
    rig.message = copy;
    rig.play("ck⏎");
    assert!(rig.recorder.task().is_none());
    let history = rig.close().0;
    assert_eq!(history.total(Period::ALL).typed, 2);
    let [with, without] = &history.copy_tasks(Period::ALL).next().unwrap().trials;
    assert_eq!((with.counts.keys(), with.errors), (1.0, 0));
    assert_eq!((without.counts.keys(), without.errors, without.counts.active_ms), (4.0, 1, 2000));
}

#[test]
fn a_key_that_does_nothing_neither_starts_nor_extends_the_time() {
    let time = |before: &str, between: &str| {
        let mut rig = Rig::new(&[]);
        rig.play(before).wait(30);
        rig.play("ab←←").wait(40);
        rig.play(between).wait(40);
        rig.play("c").recorder.message().active_ms
    };
    // Three seconds from a to the second step left. The 80 before c are a pause.
    for (before, between) in
        [("", ""), ("⌫", ""), ("↶∅←", ""), ("", "⌫"), ("", "°°←"), ("^⌫", "^←")]
    {
        assert_eq!(time(before, between), 3000, "{before} and {between}");
    }
}

#[test]
fn a_passed_over_word_costs_the_keys_beyond_the_one_that_would_have_taken_it() {
    // `Ich ` is four keys for one; before a stop or the end, the slot's space is no gain.
    for (script, keys) in
        [("1", 0), ("I1", 1), ("Ic1", 2), ("Ich ", 3), ("Ich.", 2), ("Ich⏎", 2), ("Du ", 0)]
    {
        assert_eq!(counted(&["Ich"], script).passed_over_keys, keys, "after {script}");
    }
}

#[test]
fn a_run_is_excluded_replaced_and_deleted_for_good() {
    let mut rig = Rig::new(&["Nein"]);
    let stored = |rig: &mut Rig| {
        rig.settle();
        let history = History::read(rig.profile.path()).unwrap().0;
        let mut runs: Vec<_> =
            history.copy_tasks(Period::ALL).map(|run| (run.at, run.excluded)).collect();
        runs.sort();
        runs.into_iter().map(|run| run.1).collect::<Vec<_>>()
    };
    rig.start_task();
    rig.play("a⏎b⏎");
    let first = rig.recorder.runs()[0].clone();
    for excluded in [true, false] {
        rig.recorder.change_run(first.at, |run| run.excluded = excluded);
        assert_eq!(stored(&mut rig), [excluded]);
    }
    let again = crate::assessment::plan_to_redo(&first, &rig.recorder, &Access::default());
    rig.recorder.start_task(rig.now, again.clone());
    rig.recorder.stop_task();
    assert_eq!(stored(&mut rig), [false], "a run that came to nothing replaces none");
    rig.recorder.start_task(rig.now, again);
    rig.play("x⏎y⏎a⏎b⏎");
    assert_eq!(stored(&mut rig), [true, false]);

    rig.recorder.delete_run(first.at);
    assert_eq!((stored(&mut rig), rig.recorder.runs().len()), (vec![false], 1));
    assert!(!all_text(rig.profile.path()).contains("Doch"), "a file's sentences are not stored");

    rig.recorder.private = true;
    rig.start_task();
    rig.play("a⏎b⏎").recorder.private = false;
    let secret = rig.recorder.runs()[0].at;
    rig.recorder.change_run(secret, |run| run.excluded = true);
    assert_eq!((stored(&mut rig), rig.recorder.runs().len()), (vec![false], 2));
}
