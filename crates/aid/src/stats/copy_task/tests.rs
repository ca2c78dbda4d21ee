use jiff::civil::date;
use language::model::Model;

use super::*;
use crate::session::BarSettings;
use crate::stats::{Progress, Simulation, simulate};

fn plan(has_practice: bool) -> CopyPlan {
    let pairs = [["eins", "zwei"], ["drei", "vier"]].map(|pair| pair.map(String::from)).into();
    let conditions = [7, 0].map(|slots| Condition { access: Access::default(), slots });
    CopyPlan { pairs, conditions, has_practice, replaces: None }
}

fn task(earlier: usize) -> CopyTask {
    CopyTask::new(plan(false), earlier, date(2026, 3, 2).at(10, 30, 0, 0))
}

#[test]
fn practice_and_attempts_that_were_begun_anew_do_not_count() {
    let mut task = CopyTask::new(plan(true), 0, date(2026, 3, 2).at(10, 30, 0, 0));
    let copy = |task: &mut CopyTask, typed| {
        let step = task.step().unwrap();
        task.counts.typed += typed;
        task.sentence_done(&step.sentence);
        (step.number, step.slots)
    };
    assert_eq!([copy(&mut task, 100), copy(&mut task, 100)], [(None, 0), (None, 7)]);
    assert_eq!(copy(&mut task, 100), (Some(1), 7));
    task.redo(true);
    assert_eq!(copy(&mut task, 1), (Some(1), 7));
    task.counts.typed += 100;
    task.redo(false);
    assert_eq!(copy(&mut task, 2), (Some(2), 0));
    assert_eq!(task.result().unwrap().totals().map(|total| total.counts.typed), [1, 2]);
}

#[test]
fn set_ups_are_compared_pair_by_pair_with_their_spread() {
    // 30 characters each. A takes 30, 36 and 24 seconds, so 12, 10 and 15 words a minute, and B
    // a minute, so 6. A takes 15, 12 and 18 keys, which saves 50%, 60% and 40%, and B 30.
    let pairs = SentenceSet::Short.pairs()[..3].into();
    let mut task =
        CopyTask::new(CopyPlan { pairs, ..plan(false) }, 0, date(2026, 3, 2).at(9, 0, 0, 0));
    for (seconds, typed) in [(30, 15), (60, 30), (60, 30), (36, 12), (24, 18), (60, 30)] {
        let active_ms = seconds * 1000;
        task.counts =
            Counts { typed, needed: 30, timed_characters: 30, active_ms, ..Counts::default() };
        task.sentence_done(&task.step().unwrap().sentence);
    }
    let mut run = task.result().unwrap();
    // The differences −6, −4 and −9 have a deviation of 2.517, and 4.303 × 2.517 / √3 is 6.25.
    let rows = run.summary(Language::English).rows;
    assert_eq!(rows[0], ["Words a minute", "12.3 ± 2.5", "6.0 ± 0.0", "−6.3 (−12.6 to −0.1)"]);
    assert_eq!(rows[1][1..], ["50.0 ± 10.0%", "0.0 ± 0.0%", "−50.0 (−74.8 to −25.2)"]);
    let findings = run.findings(Language::English);
    assert!(
        findings[0].contains("A is better") && findings[2].contains("no difference"),
        "{findings:?}"
    );
    assert_eq!(
        run.sentences(Language::English).rows[0],
        ["1A  Mein Bett ist noch warm.", "12.0", "50.0%", "0.0%"]
    );

    run.toggle_pair(2);
    assert_eq!(run.summary(Language::English).rows[0][1..], ["11.0 ± 1.4", "6.0 ± 0.0", "−5.0"]);
    assert_eq!(run.totals().map(|total| total.counts.typed), [27, 60]);
    assert!(run.findings(Language::English)[0].contains("fewer than three"));
    assert!(run.sentences(Language::English).rows[5][0].ends_with("(not counted)"));
}

#[test]
fn the_order_is_balanced_within_a_task_and_over_four() {
    let order = |earlier| {
        let (mut task, mut order) = (task(earlier), Vec::new());
        while let Some(CopyStep { sentence, slots, .. }) = task.step() {
            order.push(format!("{sentence} {slots}"));
            task.sentence_done("x");
        }
        order.join(", ")
    };
    assert_eq!(order(0), "eins 7, zwei 0, vier 0, drei 7");
    assert_eq!(order(1), "zwei 0, eins 7, drei 7, vier 0");
    assert_eq!(order(2), "zwei 7, eins 0, drei 0, vier 7");
    assert_eq!(order(3), "eins 0, zwei 7, vier 7, drei 0");
}

#[test]
fn errors_and_keys_go_to_the_condition_of_their_sentence() {
    let mut task = task(0);
    for (copy, typed) in [("eins ", 1), ("zwo", 3), ("vierr", 5)] {
        task.counts.typed += typed;
        task.sentence_done(copy);
    }
    task.counts.typed += 100;
    let result = task.result().unwrap();
    let [with, without] = &result.trials;
    assert_eq!((with.counts.typed, with.error_percent()), (1, Some(0.0)));
    // Two edits turn zwo into zwei, and one vierr into vier; the longer ones have 4 + 5 letters.
    assert_eq!((without.counts.typed, without.errors, without.compared), (8, 3, 9));
    assert_eq!(
        result.title(Language::English),
        "2 Mar 2026, 10:30: stopped after 3 of 4 sentences"
    );
}

#[test]
fn one_condition_alone_is_no_result() {
    let mut task = task(0);
    task.sentence_done("eins");
    assert_eq!(task.result(), None);
}

#[test]
fn the_lines_of_a_file_are_paired_by_length() {
    let lines = ["aaaa", &"x".repeat(121), "b", "ccccc", "dd", "odd"].map(String::from);
    assert_eq!(pairs_of(&lines, 8), [["b", "dd"], ["ccccc", "aaaa"]]);
    assert_eq!(pairs_of(&lines, 1), [["b", "aaaa"]]);
    assert!(pairs_of(&lines[..2], 8).is_empty());
}

#[test]
fn the_halves_of_each_set_match_in_length_and_in_what_prediction_saves() {
    let simulation = Simulation::new(Model::built_in().unwrap(), BarSettings::default());
    for set in SentenceSet::ALL {
        let pairs = set.pairs();
        for [first, second] in &pairs {
            assert_eq!(first.split(' ').count(), second.split(' ').count(), "{first}");
            assert!(first.chars().count().abs_diff(second.chars().count()) <= 2, "{first}");
        }
        let [first, second] = [0, 1].map(|side| {
            let half: Vec<String> = pairs.iter().map(|pair| pair[side].clone()).collect();
            simulate(&simulation, &half, &Progress::default()).unwrap().tally.ksr().unwrap()
        });
        assert!((first - second).abs() < 5.0, "{set:?}: {first} and {second}");
    }
}
