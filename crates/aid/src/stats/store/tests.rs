use std::fs;

use jiff::civil::date;
use tempfile::TempDir;

use super::*;
use crate::access::{Access, Method};
use crate::locale::Language;
use crate::session::OfferAgain;
use crate::stats::{ModelKind, Trend, TrendStep};

fn typed(day: i8, typed: i64) -> Entry {
    let counts = Box::new(Counts { typed, ..Counts::default() });
    Entry::Day { date: date(2026, 3, day), counts }
}

fn keep(profile: &Path, entries: impl IntoIterator<Item = Entry>) {
    let mut writer = StatsWriter::start(Some(profile.into()), || ());
    entries.into_iter().for_each(|entry| writer.send(StatsChange::Entry(entry)));
}

fn read(profile: &Path) -> (i64, usize) {
    let (history, errors) = History::read(profile).unwrap();
    (history.total(Period::ALL).typed, errors.len())
}

fn settle(writer: &mut StatsWriter) -> Vec<ProfileError> {
    let mut errors = Vec::new();
    while writer.is_busy() {
        std::thread::sleep(std::time::Duration::from_millis(5));
        errors.extend(writer.poll());
    }
    errors
}

#[test]
fn two_writers_lose_nothing_and_a_reader_never_sees_half_a_file() {
    let profile = TempDir::new().unwrap();
    let write = || (0..25).for_each(|_| keep(profile.path(), [typed(2, 1), typed(3, 1)]));
    std::thread::scope(|scope| {
        let writers = [scope.spawn(write), scope.spawn(write)];
        while !writers.iter().all(|writer| writer.is_finished()) {
            assert_eq!(read(profile.path()).1, 0);
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
    });
    assert_eq!(read(profile.path()), (100, 0));
    let month = fs::read_to_string(profile.path().join("statistics/2026-03.log")).unwrap();
    assert_eq!(month.lines().count(), 2);
}

#[test]
fn any_damaged_byte_costs_at_most_the_days_that_it_touches() {
    let profile = TempDir::new().unwrap();
    keep(profile.path(), [typed(1, 1), typed(2, 10), typed(3, 100)]);
    let path = profile.path().join("statistics/2026-03.log");
    let whole = fs::read(&path).unwrap();
    let line = |at: usize| whole[..at].iter().filter(|&&byte| byte == b'\n').count();
    for at in (0..whole.len()).filter(|&at| whole[at] != b'\n') {
        let mut damaged = whole.clone();
        damaged[at] ^= 0x01;
        fs::write(&path, damaged).unwrap();
        assert_eq!(read(profile.path()), ([110, 101, 11][line(at)], 1), "byte {at}");
    }
}

#[test]
fn writing_goes_on_beside_lines_that_cannot_be_read_and_keeps_them() {
    let profile = TempDir::new().unwrap();
    keep(profile.path(), [typed(1, 1)]);
    let path = profile.path().join("statistics/2026-03.log");
    let foreign = b"2 00000000 {\"newer\":true}\n\xff\x00 cut sh";
    fs::write(&path, [&fs::read(&path).unwrap()[..], foreign].concat()).unwrap();
    keep(profile.path(), [typed(1, 2)]);
    assert_eq!(read(profile.path()), (3, 1));
    assert!(fs::read(&path).unwrap().trim_ascii_end().ends_with(foreign));
}

#[test]
fn counts_that_cannot_be_written_are_shown_reported_once_and_written_later() {
    let profile = TempDir::new().unwrap();
    let blocking_file = profile.path().join("statistics");
    fs::write(&blocking_file, "").unwrap();
    let mut writer = StatsWriter::start(Some(profile.path().into()), || ());
    for notices in [1, 0] {
        writer.send(StatsChange::Entry(typed(1, 2)));
        assert_eq!(settle(&mut writer).len(), notices);
    }
    assert_eq!(writer.state.history.total(Period::ALL).typed, 4);
    fs::remove_file(blocking_file).unwrap();
    drop(writer);
    assert_eq!(read(profile.path()), (4, 0));
}

#[test]
fn a_window_logs_no_more_words_once_another_has_revoked() {
    let (profile, at) = (TempDir::new().unwrap(), date(2026, 3, 2).at(9, 0, 0, 0));
    let mut first = StatsWriter::start(Some(profile.path().into()), || ());
    first.send(StatsChange::Consent(at));
    settle(&mut first);
    StatsWriter::start(Some(profile.path().into()), || ()).send(StatsChange::Revoke);
    first.send(StatsChange::Word(at, Event::Spelled('x')));
    settle(&mut first);
    assert_eq!((first.state.consent, first.state.has_word_log), (None, false));
}

#[test]
fn the_steps_of_one_change_make_one_mark_and_weeks_start_on_monday() {
    let setup = |day, minute, time_ms| {
        let mut access = Access { method: Method::Dwell, ..Access::default() };
        access.dwell.time_ms = time_ms;
        let (offer_again, model) = (OfferAgain::Never, ModelKind::BuiltIn);
        let setup = Setup { access, slots: 7, offer_again, phrases: true, model, model_words: 9 };
        Entry::Setup { at: date(2026, 3, day).at(9, minute, 0, 0), setup }
    };
    let mut history = History::default();
    let steps = [setup(1, 0, 900), setup(3, 0, 900), setup(3, 0, 800), setup(3, 1, 700)];
    let tried = [setup(4, 0, 600), setup(4, 1, 700)];
    let training = Entry::Training { at: date(2026, 3, 9).at(9, 0, 0, 0) };
    let days = [typed(1, 1), typed(3, 10), typed(8, 100), typed(9, 1000), training];
    steps.into_iter().chain(tried).chain(days).for_each(|entry| history.add(entry));

    let period = Period { from: date(2026, 3, 3), to: date(2026, 3, 31) };
    let trend = Trend::new(&history, period, TrendStep::Week, Language::English);
    let weeks: Vec<_> = trend.steps.iter().map(|(day, sum)| (day.day(), sum.typed)).collect();
    assert_eq!(weeks, [(3, 110), (9, 1000)]);
    let marks: Vec<_> =
        trend.marks.iter().map(|mark| (mark.date.day(), mark.changes.concat())).collect();
    let dwell = "Dwell time: 700\u{a0}ms instead of 900\u{a0}ms";
    assert_eq!(marks, [(3, dwell.to_owned()), (9, "Texts learned".to_owned())]);
}

#[test]
fn a_restore_keeps_consent_but_never_brings_it_back() {
    use crate::profile::{back_up, finish_restore, stage_backup};
    let (profile, stick) = (TempDir::new().unwrap(), TempDir::new().unwrap());
    let (profile, since) = (profile.path(), date(2026, 3, 1).at(9, 0, 0, 0));
    WordLog::of(profile).begin(since).unwrap();
    let backup = back_up(profile, stick.path()).unwrap();
    for expected in [Some(since), None] {
        stage_backup(&backup, profile).unwrap();
        assert!(finish_restore(profile).unwrap());
        assert_eq!(WordLog::of(profile).consent(), expected);
        WordLog::delete_all(profile).unwrap();
    }
}
