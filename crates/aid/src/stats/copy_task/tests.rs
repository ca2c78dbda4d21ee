use jiff::civil::date;
use language::model::Model;

use super::*;
use crate::session::BarSettings;
use crate::stats::{Progress, Simulation, simulate};

fn task(earlier: usize) -> CopyTask {
    let pairs = [["eins", "zwei"], ["drei", "vier"]].map(|pair| pair.map(String::from));
    CopyTask::new(pairs.into(), [7, 0], earlier, date(2026, 3, 2).at(10, 30, 0, 0))
}

#[test]
fn the_order_is_balanced_within_a_task_and_over_four() {
    let order = |earlier| {
        let (mut task, mut order) = (task(earlier), Vec::new());
        while let Some((sentence, slots)) = task.step() {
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
