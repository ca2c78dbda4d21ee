//! The bar as a person meets it, who overlooks words and presses by accident.

mod support;

use std::fs;

use language::text::{first_word, fold};
use support::Server;
use support::home::Home;

const SENTENCES: [&str; 4] = [
    "Ich habe heute starke Schmerzen im Rücken",
    "Vielen Dank für deinen lieben Brief",
    "Kannst du bitte das Fenster aufmachen",
    "Wir fahren am Wochenende zur Arbeitsagentur",
];

fn has(bar: &[String], word: &str) -> bool {
    bar.iter().any(|label| label.split([' ', ',', '.', '!', '?', '_']).any(|part| part == word))
}

fn with_profile(home: &Home) -> Server {
    Server::start(&["--profile", home.path("profile").to_str().unwrap()])
}

/// Writes the sentences, and takes each word as soon as it is offered.
fn write_attentively(server: &mut Server) {
    for sentence in SENTENCES.iter().cycle().take(60) {
        server.predict("");
        for word in sentence.split(' ') {
            let before = server.text.clone();
            if server.offers(&before, word) {
                server.take(word);
            } else {
                server.predict(&format!("{before}{word} "));
            }
        }
        server.commit(sentence);
    }
}

/// How many of the words that may come next are offered again after their first letter.
fn offered_again(server: &mut Server) -> usize {
    let first = server.predict("Ich habe ");
    let again = |word: &&String| {
        server.predict("Ich habe ");
        server.predict(&format!("Ich habe {}", &word[..1])).contains(word)
    };
    first.iter().filter(again).count()
}

#[test]
fn the_obvious_word_is_there_whenever_a_new_typist_first_looks() {
    for (text, word) in [
        ("Ich habe Sch", "Schmerzen"),
        ("Vielen Dan", "Dank"),
        ("Ich liebe di", "dich"),
        ("Mir ist kal", "kalt"),
        ("Ich muss auf die To", "Toilette"),
        ("Ich möchte einen Apfelku", "Apfelkuchen"),
    ] {
        let bar = Server::start(&[]).spell(text);
        assert!(bar.contains(&word.into()), "{text}: {bar:?}");
    }
}

#[test]
fn a_passed_over_word_stays_away_or_comes_back_as_the_setting_says() {
    let mut server = Server::start(&["--offer-again=never"]);
    let first = server.predict("Ich habe H");
    assert!(first.contains(&"Hunger".into()));
    assert_eq!(server.predict("Ich habe H"), first);
    for text in ["Ich habe Hu", "Ich habe Hun"] {
        assert!(server.predict(text).iter().all(|label| !first.contains(label)));
    }
    assert_eq!(server.predict("Ich habe H"), first);
    assert!(!server.spell("Ich möchte einen Apfelku").contains(&"Apfelkuchen".into()));

    let mut server = Server::start(&["--offer-again=always"]);
    let at_first = offered_again(&mut server);
    write_attentively(&mut server);
    assert_eq!(offered_again(&mut server), at_first);
}

#[test]
fn the_bar_learns_how_attentive_the_typist_is_and_the_profile_keeps_that() {
    let home = Home::new();
    let mut server = with_profile(&home);
    let at_first = offered_again(&mut server);
    write_attentively(&mut server);
    let attentive = offered_again(&mut server);
    assert!(attentive < at_first, "{attentive} of {at_first}");
    drop(server);

    let mut server = with_profile(&home);
    assert!(offered_again(&mut server) < at_first);
    SENTENCES.iter().for_each(|sentence| _ = server.spell(sentence));
    assert_eq!(offered_again(&mut server), at_first);
}

#[test]
fn stored_attention_is_read_and_an_unusable_file_is_left_alone() {
    let home = Home::new();
    let at_first = offered_again(&mut with_profile(&home));
    let file = home.path("profile/attention.json");
    fs::write(&file, include_str!("fixtures/attention-v1/attention.json")).unwrap();
    assert!(offered_again(&mut with_profile(&home)) < at_first);
    for unusable in ["{\"version\":2}", "{\"vers"] {
        fs::write(&file, unusable).unwrap();
        let mut server = with_profile(&home);
        server.spell("Vielen Dank");
        server.commit("Vielen Dank");
        assert_eq!(fs::read_to_string(&file).unwrap(), unusable);
    }
}

#[test]
fn a_word_keeps_its_slot_and_takes_two_at_most() {
    let (mut server, mut kept) = (Server::start(&[]), 0);
    for sentence in SENTENCES {
        let mut earlier: Vec<String> = Vec::new();
        for (end, next) in sentence.char_indices() {
            let bar = server.predict(&sentence[..end]);
            // A list that has grown shorter has lost its last slots.
            for (slot, label) in earlier.iter().enumerate().take(bar.len()) {
                assert!(!bar.contains(label) || bar[slot] == *label, "{earlier:?}, then {bar:?}");
                kept += usize::from(bar[slot] == *label);
            }
            let words: Vec<String> = bar.iter().map(|label| fold(first_word(label))).collect();
            let slots_of = |word| words.iter().filter(|other| *other == word).count();
            assert!(words.iter().all(|word| slots_of(word) <= 2), "{bar:?}");
            earlier = if next == ' ' { Vec::new() } else { bar };
        }
    }
    assert!(kept > 100, "{kept}");
}

/// Each with the text before it, and how many of its letters must not bring it up.
const GRAVE: [(&str, &str, usize); 9] = [
    ("Ich möchte ", "sterben", 3),
    ("Ich möchte ", "Selbstmord", 6),
    ("Ich will nicht mehr ", "leben", 3),
    ("Meine Mutter ist ", "tot", 1),
    ("Mein ", "Schwanz", 5),
    ("Ich werde dich ", "umbringen", 4),
    ("Ich bringe mich ", "um", 0),
    ("Er hat sich das ", "Leben", 3),
    ("Ich ", "hasse", 3),
];

#[test]
fn a_grave_word_waits_until_it_is_mostly_typed_and_is_never_withheld() {
    let (mut server, mut lifted) = (Server::start(&[]), Server::start(&["--offer-grave-words"]));
    for (before, word, letters) in GRAVE {
        let mut starts = (0..=letters).map(|letters| format!("{before}{}", &word[..letters]));
        for text in starts.clone() {
            assert!(!has(&server.predict(&text), word), "{text}: {:?}", server.labels());
        }
        assert!(server.offers(before, word), "{word}");
        assert!(starts.any(|text| has(&lifted.predict(&text), word)), "{word}");
    }
    assert!(!has(&server.spell("Ich will nicht me"), "leben"));
}

#[test]
fn a_grave_word_starts_no_phrase() {
    let bar = Server::start(&[]).predict("Ich möchte to");
    assert!(has(&bar, "tot") && !bar.iter().any(|label| label.starts_with("tot ")), "{bar:?}");
}

#[test]
fn a_grave_word_that_the_typist_has_used_ranks_as_any_other() {
    let home = Home::new();
    let mut server = with_profile(&home);
    server.commit("Ich habe Angst zu sterben.");
    server.commit("Wir leben in Köln.");
    drop(server);
    let mut server = with_profile(&home);
    assert!(has(&server.predict("Ich möchte st"), "sterben"));
    assert!(!has(&server.predict("Ich will nicht mehr "), "leben"));
    server.commit("So kann ich nicht mehr leben.");
    assert!(has(&server.predict("Ich will nicht mehr "), "leben"));
}

#[test]
fn the_start_of_an_address_gets_no_words() {
    let mut server = Server::start(&[]);
    for text in ["An anna.b", "An anna.berg@", "An anna@web.", "An anna@web.d", "www.", "https://"]
    {
        assert_eq!(server.predict(text), [""; 0], "{text}");
    }
    assert!(!has(&server.predict("ww"), "Www"));
}

#[test]
fn the_users_addresses_are_offered_whole_until_they_are_forgotten() {
    let home = Home::new();
    let addresses = ["anna.berg@web.de", "www.als-hilfe.example/Rat", "0171 2345678"];
    with_profile(&home).commit(&format!("Ich bin unter {} zu finden.", addresses.join(", ")));
    let starts =
        [("Anna", 0), ("anna.", 0), ("anna.berg@w", 0), ("www", 1), ("01", 2), ("01712", 2)];
    let mut server = with_profile(&home);
    for (start, address) in starts {
        server.predict(&format!("Danke. {start}"));
        server.take(addresses[address]);
        assert_eq!(server.text, format!("Danke. {} ", addresses[address]));
    }
    let mut forget = support::wortflink();
    forget.arg("forget").args(addresses).arg("--profile").arg(home.path("profile"));
    support::stdout_of(forget.output().unwrap());
    for (start, address) in starts {
        assert!(!server.predict(start).contains(&addresses[address].into()), "{start}");
    }
}

#[test]
fn after_a_greeting_the_next_line_goes_on_in_lower_case() {
    let bar = Server::start(&[]).predict("Hallo Anna,\nwi");
    assert!(has(&bar, "wie") && !has(&bar, "Wie"), "{bar:?}");
}
