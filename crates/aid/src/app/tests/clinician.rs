//! Set-ups of a copy task, measured reactions, and advice.

use super::*;
use crate::access::{Access, Method, Order};
use crate::number_setting::NumberSetting;
use crate::stats::Period;
use crate::stats::advice::Adjustment;
use crate::stats::copy_task::{Condition, CopyPlan, SentenceSet};
use crate::stats::timing::Pace;

/// A is the typist's own, and B dwells on alphabetical keys.
fn comparing_with_dwell() -> User {
    let mut user = User::open();
    let access =
        Access { method: Method::Dwell, order: Some(Order::Alphabetical), ..Access::default() };
    let conditions = [Condition::of(user.settings()), Condition { access, slots: 3 }];
    let pairs = SentenceSet::Short.pairs()[..1].into();
    user.aid.assessment.start_copy_task(CopyPlan {
        pairs,
        conditions,
        has_practice: false,
        replaces: None,
    });
    user.settle();
    user.write("m");
    user.press("F12");
    user
}

#[test]
fn a_set_up_holds_for_its_sentence_only_and_marks_no_change() {
    let mut user = comparing_with_dwell();
    assert_eq!((user.settings().access.method, user.bar().len()), (Method::Dwell, 3));
    user.choose_all(Hand::Dwell, &["m", "Finish"]);
    assert_eq!(user.settings().access, Access::default());
    let history = user.history();
    let run = history.copy_tasks(Period::ALL).next().unwrap();
    assert_eq!(run.trials.each_ref().map(|trial| trial.counts.dwell_selections), [0, 2]);
    let setups = run.setups(crate::locale::Language::English).rows;
    assert_eq!(setups[0], ["Access method", "direct", "dwelling"]);
    assert_eq!(history.last_change(Period::ALL), None);
}

#[test]
fn nobody_is_left_with_a_set_up_that_they_cannot_work() {
    assert_eq!(comparing_with_dwell().restart().settings().access, Access::default());
    let mut user = comparing_with_dwell();
    user.pass(119_000);
    assert_eq!(user.settings().access.method, Method::Dwell);
    user.pass(1000);
    assert!(user.shows("Task paused") && user.settings().access == Access::default());
}

#[test]
fn a_reaction_runs_from_the_highlight_to_the_switch_going_down() {
    let mut user = User::open_for(Hand::OneSwitch);
    user.set(|settings| settings.access.tremor.hold_ms = 200);
    let react = |user: &mut User, steps, ms| {
        (0..steps).for_each(|_| user.await_step());
        user.pass(ms);
        user.hold_switch(true);
        user.pass(200);
        user.hold_switch(false);
    };
    react(&mut user, 2, 400);
    react(&mut user, 1, 640);
    let (pace, counts) = user.history().timings(Period::ALL)[0];
    assert_eq!(
        (pace, counts.reactions, counts.mean_reaction_ms()),
        (Pace::StepMs(1200), 2, Some(520.0))
    );
}

#[test]
fn a_faster_scan_goes_back_unless_the_typist_writes_with_it() {
    let step = |user: &User| user.settings().access.scan.step_ms;
    let mut user = User::open_for(Hand::OneSwitch);
    user.aid.apply_advice(Adjustment::Number(NumberSetting::Step, 800));
    user.pass(30_000);
    assert!(step(&user) == 1200 && user.aid.applied_advice().is_none());

    user.aid.apply_advice(Adjustment::Number(NumberSetting::Step, 800));
    user.choose_all(Hand::OneSwitch, &["e", "n", "e"]);
    user.pass(30_000);
    assert_eq!(step(&user), 800);
    user.aid.take_advice_back();
    assert_eq!(step(&user), 1200);

    user.aid.apply_advice(Adjustment::Number(NumberSetting::Step, 1600));
    user.settle();
    assert_eq!(step(&user.restart()), 1600, "more time needs no trial");
}
