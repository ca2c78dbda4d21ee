//! What the bar offers once it has learned.

use language::model::Model;

use super::{BarSettings, Suggester};

/// Learns without a conversation, as after a restart.
fn taught(messages: &[&str]) -> Suggester {
    let mut suggester = Suggester::new(Model::built_in().unwrap(), BarSettings::default());
    suggester.personal_mut().learn_all(messages.iter().copied());
    suggester
}

fn bar(suggester: &mut Suggester, text: &str) -> Vec<String> {
    suggester.suggest("", "");
    suggester.suggest(text, "").offers().map(|suggestion| suggestion.label.clone()).collect()
}

fn slot(suggester: &mut Suggester, text: &str, label: &str) -> usize {
    bar(suggester, text).iter().position(|offered| offered == label).unwrap_or(usize::MAX)
}

#[test]
fn words_pairs_and_parts_are_offered_only_once_they_are_learned() {
    for (messages, text, label) in [
        (&["Heute kommt Zyprianka."][..], "Wo ist Zy", "Zyprianka"),
        (&["Ich nehme Riluzol."; 2], "Ich nehme ", "Riluzol"),
        (&["Gib mir die Zither.", "Hol die Zither."], "Wo ist die ", "Zither"),
        (&["Das ist die Giraffentasse."; 2], "Der Gi", "Giraffen_"),
        (&["Das ist die Giraffenzither."; 2], "Die Igelz", "Igelzither"),
        (&["Bitte dreh mich nach links."; 30], "Bitte dr", "dreh mich nach links."),
    ] {
        let before = bar(&mut taught(&[]), text);
        let after = bar(&mut taught(messages), text);
        let has = |bar: &[String]| bar.iter().any(|offered| offered == label);
        assert!(!has(&before) && has(&after), "{label}: {before:?}, then {after:?}");
    }
}

#[test]
fn a_typo_ranks_low_until_it_recurs() {
    let (text, typo) = ("Ich brauche meine Medikam", "Medikamnete");
    let message = "Ich brauche meine Medikamnete.";
    let mut suggester = taught(&[message]);
    assert_eq!(slot(&mut suggester, text, "Medikamente"), 0);
    assert_eq!(slot(&mut suggester, "Ich brauche meine ", typo), usize::MAX);
    assert!(slot(&mut taught(&[message; 4]), text, typo) < slot(&mut suggester, text, typo));
}

#[test]
fn later_use_outranks_equal_earlier_use() {
    for [earlier, later] in [["Zyprianka", "Zyprianko"], ["Zyprianko", "Zyprianka"]] {
        let [old, new] = [earlier, later].map(|name| format!("Heute kommt {name}."));
        let between = ["Das Wetter ist schön."; 200];
        let mut suggester =
            taught(&[&[old.as_str(); 3][..], &between, &[new.as_str(); 3]].concat());
        let text = "Heute kommt Zy";
        assert!(slot(&mut suggester, text, later) < slot(&mut suggester, text, earlier));
    }
}

#[test]
fn an_added_word_is_offered_without_being_written() {
    let mut suggester = taught(&[]);
    suggester.personal_mut().add("Zyprianka");
    assert_eq!(slot(&mut suggester, "Wo ist Zypri", "Zyprianka"), 0);
}

#[test]
fn a_forgotten_word_leaves_every_kind_of_slot() {
    for (word, text) in [
        ("Zyprianka", "Heute kommt "),
        ("Zyprianka", "Heute ko"),
        ("Apfelkuchen", "Ein Apfelku"),
        ("Dank", "Viele"),
    ] {
        let mut suggester = taught(&["Heute kommt Zyprianka."; 30]);
        let has_word = |suggester: &mut Suggester| {
            let bar = bar(suggester, text);
            bar.iter().flat_map(|label| label.split([' ', ',', '.', '!', '?'])).any(|w| w == word)
        };
        assert!(has_word(&mut suggester), "{word} after {text:?}");
        suggester.personal_mut().forget(word);
        assert!(!has_word(&mut suggester), "{word} after {text:?}");
    }
}

#[test]
fn what_was_learned_carries_over_to_another_model() {
    let small = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/fixtures/model-v1.wfm");
    let mut suggester =
        Suggester::new(Model::open(std::path::Path::new(small)).unwrap(), BarSettings::default());
    suggester.set_personal(taught(&["Ich nehme Riluzol mit Joghurt."; 2]).personal_mut().clone());
    assert_eq!(slot(&mut suggester, "Ich nehme Ri", "Riluzol"), 0);
    assert_eq!(slot(&mut suggester, "mit Jo", "Joghurt"), 0);
}
