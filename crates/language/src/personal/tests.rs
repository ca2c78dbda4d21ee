//! Which words the user's text teaches, and how a caretaker edits them.

use super::*;

fn learned(messages: &[&str]) -> Personal {
    let mut personal = Personal::new(&Model::built_in().unwrap());
    messages.iter().for_each(|message| personal.learn(message));
    personal
}

fn listed(personal: &Personal) -> Vec<(String, u32)> {
    let mut words: Vec<_> = personal.words().map(|word| (word.text, word.count)).collect();
    words.sort();
    words
}

#[track_caller]
fn check_words(personal: &Personal, expected: &[(&str, u32)]) {
    let words = listed(personal);
    let words: Vec<_> = words.iter().map(|(text, count)| (text.as_str(), *count)).collect();
    assert_eq!(words, expected);
}

#[test]
fn a_word_is_learned_as_it_is_spelled_inside_a_sentence() {
    for (messages, expected) in [
        (&["Ich ruhe. Und ich"][..], &[("ich", 2), ("ruhe", 1), ("und", 1)][..]),
        (&["ZYPRIANKA HAT KAFFEE"], &[("Kaffee", 1), ("Zyprianka", 1), ("hat", 1)]),
        (&["mehr kaffee, aber SOFORT"], &[("Kaffee", 1), ("aber", 1), ("mehr", 1), ("sofort", 1)]),
        (&["Zorbeln!", "wir zorbeln"], &[("wir", 1), ("zorbeln", 2)]),
        (&["mit Zyprianka", "mit zyprianka"], &[("Zyprianka", 2), ("mit", 2)]),
        (&["fu\u{308}r 3 €", ""], &[("für", 1)]),
    ] {
        check_words(&learned(messages), expected);
    }
}

#[test]
fn a_new_word_is_trusted_once_a_second_message_has_it() {
    for (messages, is_trusted) in
        [(&["mit Zyprianka und Zyprianka"][..], false), (&["mit Zyprianka"; 2], true)]
    {
        let personal = learned(messages);
        assert_eq!(personal.word(personal.number("Zyprianka").unwrap()).is_trusted(), is_trusted);
    }
}

#[test]
fn a_correction_takes_over_the_uses_of_the_wrong_word() {
    let mut personal = learned(&["mit Zyprianak", "mit Zyprianak", "mit Zyprianka"]);
    personal.correct("Zyprianak", "Zyprianka");
    check_words(&personal, &[("Zyprianka", 3), ("mit", 3)]);
    assert!(personal.is_forgotten("zyprianak"));
}

#[test]
fn a_forgotten_word_stays_forgotten_until_that_is_taken_back() {
    let mut personal = learned(&["mit Zyprianka"]);
    personal.forget(" ZYPRIANKA ");
    personal.learn("mit Zyprianka");
    check_words(&personal, &[("mit", 2)]);
    personal.unforget("Zyprianka");
    check_words(&personal, &[("Zyprianka", 2), ("mit", 2)]);
}

#[test]
fn learning_at_once_equals_learning_one_by_one() {
    let words = ["Tee", "die", "Zyprianka", "Giraffentasse", "zorbelt", ",", ".", "ich", "BITTE"];
    let mut random = fastrand::Rng::with_seed(1);
    let mut message = |length| -> String {
        (0..length).flat_map(|_| [words[random.usize(..words.len())], " "]).collect()
    };
    let messages: Vec<String> = (0..60).map(|number| message(number % 9)).collect();
    let messages: Vec<&str> = messages.iter().map(String::as_str).collect();
    let (one_by_one, mut at_once) = (learned(&messages), learned(&[]));
    at_once.learn_all(messages);
    assert_eq!(listed(&at_once), listed(&one_by_one));
    for (ours, theirs) in [(&at_once.known, &one_by_one.known), (&at_once.heads, &one_by_one.heads)]
    {
        assert_eq!(ours.keys, theirs.keys);
        assert!(ours.weights.iter().zip(&theirs.weights).all(|(a, b)| (a / b - 1.0).abs() < 1e-4));
    }
}

#[test]
fn a_long_history_teaches_the_same_at_once_as_one_by_one() {
    let words = ["Zorbeln", "zorbeln", "KAFFEE", "kaffee", "Essen", "essen", "Apfelmus", "3.", "!"];
    let mut random = fastrand::Rng::with_seed(1);
    let mut message =
        |_| Vec::from_iter((0..random.usize(..20)).filter_map(|_| random.choice(words))).join(" ");
    let messages = Vec::from_iter((0..3000).map(&mut message));
    let messages = Vec::from_iter(messages.iter().map(String::as_str));
    let (one_by_one, mut at_once) = (learned(&messages), learned(&[]));
    assert_eq!(Reading::in_parts(at_once.model.tables(), &messages).len(), 2);
    at_once.learn_all(messages);
    assert_eq!(listed(&at_once), listed(&one_by_one));
    let context = ["Essen", "Kaffee"].map(|word| at_once.number(word).unwrap());
    assert_eq!(at_once.context_matches(&context), one_by_one.context_matches(&context));
}
