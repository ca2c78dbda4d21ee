use std::time::Duration;

use super::keyboard::{Key, Keyboard};
use super::*;

/// A dot is a key that is switched off.
impl Target for char {
    fn is_enabled(&self) -> bool {
        *self != '.'
    }
}

fn ms(count: u32) -> Duration {
    millis(count)
}

fn board() -> Board<char> {
    let group = |sweep, rows: &[&str]| Group {
        name: "",
        sweep,
        rows: rows.iter().map(|row| row.chars().collect()).collect(),
    };
    let groups = vec![
        group(Sweep::Bar, &["12", "3."]),
        group(Sweep::Rows, &["abc", "..", ".d"]),
        group(Sweep::Group, &["wx", "yz"]),
    ];
    Board { groups, early: None }
}

fn lit(scanner: &Scanner, board: &Board<char>) -> String {
    match scanner.highlight() {
        Some(Highlight::On(span)) => {
            let inside = board.targets().filter(|(place, _)| span.contains(*place));
            inside.map(|(_, key)| *key).filter(char::is_enabled).collect()
        }
        Some(Highlight::WayOut(_)) => "out".into(),
        Some(Highlight::Resting) | None => "rest".into(),
    }
}

/// `>` is the switch that moves on and `!` the one that selects. A chosen key is in brackets.
#[track_caller]
fn check_steps(presses: &str, expected: &str) {
    let (board, mut scanner) = (board(), Scanner::default());
    let settings = Scanning { two_switches: true, ..Scanning::default() };
    scanner.settle(&board);
    let seen = presses.chars().map(|press| {
        if press == '>' {
            scanner.advance(&board, &settings);
        } else if let Some(place) = scanner.select(&board) {
            scanner.settle(&board);
            return format!("[{}]", board.get(place).unwrap());
        }
        lit(&scanner, &board)
    });
    assert_eq!(seen.collect::<Vec<_>>().join(" "), expected);
}

#[test]
fn scanning_goes_by_groups_rows_and_keys_and_passes_what_is_off() {
    check_steps(">>>>", "abc d wxyz 123");
    check_steps("!>>!>", "1 2 3 [3] abc");
    check_steps(">>>!>!>!", "abc d wxyz wx yz y z [z]");
    check_steps(">>!", "abc d [d]");
}

#[test]
fn a_wrongly_chosen_row_has_a_way_out() {
    check_steps(">!>>>!", "abc a b c out 123");
    check_steps(">!>>>>", "abc a b c out a");
    check_steps(">>>!!>>!>>!", "abc d wxyz wx w x out wx yz out 123");
}

/// Each highlight and how long it stays, until the scan rests.
fn unattended(mut scanner: Scanner, settings: &Scanning) -> Vec<(String, u128)> {
    let (board, mut now, mut seen) = (board(), ms(0), Vec::new());
    while let Some(next) = scanner.tick(&board, settings, now) {
        seen.push((lit(&scanner, &board), (next - now).as_millis()));
        now = next;
    }
    seen
}

#[test]
fn one_switch_gives_the_first_step_and_the_bar_more_time_and_rests_after_its_rounds() {
    let settings = Scanning { rounds: 2, ..Scanning::default() };
    let mut scanner = Scanner::default();
    scanner.settle(&board());
    scanner.select(&board());
    let inner = [("1", 1500), ("2", 1200), ("3", 1200), ("out", 1200)];
    let outer = [("123", 1800), ("abc", 1200), ("d", 1200), ("wxyz", 1200)];
    let expected = [inner, inner, outer, outer].concat();
    let expected: Vec<_> = expected.into_iter().map(|(lit, time)| (lit.to_owned(), time)).collect();
    assert_eq!(unattended(scanner, &settings), expected);
}

#[test]
fn the_press_that_ends_a_rest_selects_nothing() {
    let (board, mut scanner) = (board(), Scanner::default());
    let settings = Scanning { rounds: 1, ..Scanning::default() };
    (0..5).for_each(|_| scanner.advance(&board, &settings));
    assert_eq!(scanner.highlight(), Some(Highlight::Resting));
    assert_eq!(scanner.select(&board), None);
    assert_eq!((lit(&scanner, &board), scanner.entered()), ("123".into(), None));
}

#[test]
fn a_late_or_held_scan_skips_no_step() {
    let (board, mut scanner, settings) = (board(), Scanner::default(), Scanning::default());
    scanner.tick(&board, &settings, ms(0));
    assert_eq!(scanner.tick(&board, &settings, ms(60_000)), Some(ms(61_200)));
    scanner.hold();
    assert_eq!(scanner.tick(&board, &settings, ms(90_000)), Some(ms(91_200)));
    assert_eq!(lit(&scanner, &board), "abc");
}

#[test]
fn every_key_stays_within_reach_while_the_board_changes() {
    let mut random = fastrand::Rng::with_seed(6);
    let (mut scanner, settings) = (Scanner::default(), Scanning::default());
    for _ in 0..300 {
        let mut board = board();
        let keys = board.groups.iter_mut().flat_map(|group| &mut group.rows).flatten();
        keys.filter(|_| random.bool()).for_each(|key| *key = '.');
        scanner.settle(&board);
        let enabled = board.targets().filter(|(_, key)| key.is_enabled());
        let Some((goal, _)) = random.choice(enabled.collect::<Vec<_>>()) else { continue };
        let reached = (0..40).find_map(|_| match scanner.highlight() {
            Some(Highlight::On(span)) if !span.contains(goal) => {
                scanner.advance(&board, &settings);
                None
            }
            _ => scanner.select(&board),
        });
        assert_eq!(reached, Some(goal));
        scanner.settle(&board);
        (0..random.u8(..4)).for_each(|_| scanner.advance(&board, &settings));
        scanner.select(&board);
    }
}

/// The pointer is on each key for so long, or on none for a dot. Returns what it selects, and when.
fn dwell_over(path: &[(char, u32)]) -> Vec<(char, u32)> {
    let (board, mut dwell) = (board(), Dwell::default());
    let (mut now, mut selected) = (0, Vec::<(char, u32)>::new());
    for &(key, time) in path {
        let over = board.targets().find(|(_, other)| **other == key && key.is_enabled());
        for _ in 0..time / 50 {
            let on_last = selected.last().is_some_and(|last| last.0 == key);
            let over = over.map(|found| found.0);
            if dwell.update(over, on_last, Dwelling::default(), ms(now)).is_some() {
                selected.push((key, now));
            }
            now += 50;
        }
    }
    selected
}

#[test]
fn dwell_forgives_jitter_and_does_not_repeat_until_the_pointer_has_left() {
    assert_eq!(dwell_over(&[('a', 950), ('.', 2000)]), []);
    assert_eq!(dwell_over(&[('a', 9000)]), [('a', 1000)]);
    assert_eq!(dwell_over(&[('a', 600), ('b', 300), ('a', 600)]), [('a', 1300)]);
    assert_eq!(dwell_over(&[('a', 600), ('.', 800), ('a', 1100)]), [('a', 2400)]);
    assert_eq!(dwell_over(&[('a', 1100), ('b', 100), ('a', 5000)]), [('a', 1000)]);
    assert_eq!(dwell_over(&[('a', 1100), ('.', 300), ('a', 1100)]), [('a', 1000), ('a', 2400)]);
    assert_eq!(dwell_over(&[('b', 900), ('a', 1050), ('b', 500)]), [('a', 1900)]);
}

/// A small letter is that key going down and a capital its release. Returns the keys that count.
fn filtered(settings: Tremor, events: &[(char, u32)]) -> (String, Option<Verdict>) {
    let (mut filter, mut counted) = (Filter::default(), String::new());
    for &(key, time) in events {
        counted.extend(filter.ripe(settings, ms(time)));
        if key.is_lowercase() {
            counted.extend(filter.press(key, key, key == 'r', settings, ms(time)));
        } else {
            filter.release(&key.to_ascii_lowercase(), ms(time));
        }
    }
    (counted, filter.last_verdict())
}

#[test]
fn the_filter_wants_a_hold_and_a_pause_and_says_which_was_missing() {
    let shaky = Tremor { hold_ms: 100, pause_ms: 300, key_repeat: false };
    let check = |events: &[_], keys: &str, verdict| {
        assert_eq!(filtered(shaky, events), (keys.to_owned(), Some(verdict)));
    };
    check(&[('a', 0), ('A', 100)], "a", Verdict::Counted);
    check(&[('a', 0), ('A', 60)], "", Verdict::TooShort(ms(60)));
    check(&[('a', 0), ('A', 60), ('a', 70), ('A', 200)], "a", Verdict::Counted);
    check(&[('a', 0), ('A', 900), ('b', 950), ('B', 2000)], "a", Verdict::TooSoon(ms(50)));
    check(&[('a', 0), ('b', 10), ('A', 200), ('B', 210)], "a", Verdict::TooSoon(ms(10)));
    check(&[('a', 0), ('A', 100), ('a', 400), ('A', 500)], "aa", Verdict::Counted);
}

#[test]
fn a_held_key_counts_once_unless_it_may_repeat_or_its_release_was_lost() {
    let (plain, repeating) = (Tremor::default(), Tremor { key_repeat: true, ..Tremor::default() });
    let held = |key| [(key, 0), (key, 600), (key, 1200), (key, 1800)];
    assert_eq!(filtered(plain, &held('r')).0, "r");
    assert_eq!(filtered(repeating, &held('r')).0, "rrrr");
    assert_eq!(filtered(repeating, &held('a')).0, "a");
    assert_eq!(filtered(plain, &[('a', 0), ('a', 5000)]).0, "aa");
}

#[test]
fn every_order_has_each_letter_once_and_the_second_page_has_the_digits() {
    let sorted = |order| {
        let mut keys = Keyboard::default().rows(order).concat();
        keys.sort();
        keys
    };
    let keys = sorted(Order::Qwertz);
    assert!(keys.windows(2).all(|pair| pair[0] != pair[1]));
    assert!(('a'..='z').chain("äöüß .,?!".chars()).all(|sign| keys.contains(&Key::Char(sign))));
    assert_eq!(sorted(Order::Alphabetical), keys);
    assert_eq!(sorted(Order::Frequency), keys);
    let second = Keyboard { digits: true, ..Keyboard::default() }.rows(Order::Qwertz).concat();
    assert!(('0'..='9').map(Key::Char).chain([Key::Page]).all(|key| second.contains(&key)));
}

#[test]
fn shift_lasts_for_one_letter_and_digits_until_a_space() {
    let mut keyboard = Keyboard::default();
    let (small, sharp) = (Key::Char('ä'), Key::Char('ß'));
    let written = [Key::Shift, small, small, Key::Shift, sharp].map(|key| keyboard.press(key));
    assert_eq!(written, [None, Some(Key::Char('Ä')), Some(small), None, Some(sharp)]);
    let pages = [Key::Page, Key::Char('1'), Key::Char(' ')].map(|key| {
        keyboard.press(key);
        keyboard.digits
    });
    assert_eq!(pages, [true, true, false]);
}
