use super::*;

fn slot(delete: usize, label: &str) -> Suggestion {
    let (kind, insert) = match label.strip_suffix('_') {
        Some(modifier) => (Kind::Modifier, modifier.to_owned()),
        None => (Kind::Word, format!("{label} ")),
    };
    Suggestion::new(kind, label.to_owned(), delete, insert)
}

/// Plays a script. `[2Wort]` takes a slot that deletes two characters, `{text}` pastes,
/// `⌫ ⌦ ⇤` delete left, right and a word, `← → ⇐` move, `⇠` selects, `↶` undoes, `∅` clears.
fn play(message: &mut Message, script: &str) {
    let mut keys = script.chars();
    while let Some(key) = keys.next() {
        let mut up_to = |end| keys.by_ref().take_while(|&c| c != end).collect::<String>();
        match key {
            '[' => {
                let entry = up_to(']');
                message.take(&slot(entry[..1].parse().unwrap(), &entry[1..]));
            }
            '{' => message.paste(&up_to('}')),
            '⌫' => message.delete(Motion::Left),
            '⌦' => message.delete(Motion::Right),
            '⇤' => message.delete(Motion::WordLeft),
            '←' => message.move_caret(Motion::Left),
            '→' => message.move_caret(Motion::Right),
            '⇐' => message.move_caret(Motion::WordLeft),
            '⇠' => message.select(Motion::WordLeft),
            '↶' => message.undo(),
            '∅' => message.clear(),
            _ => message.type_char(key),
        }
    }
}

fn played(script: &str) -> Message {
    let mut message = Message::default();
    play(&mut message, script);
    message
}

/// `|` marks the caret.
#[track_caller]
fn check(script: &str, expected: &str) {
    let message = played(script);
    let (before, after) = message.text().split_at(message.caret());
    assert_eq!(format!("{before}|{after}"), expected, "after {script}");
}

#[test]
fn the_space_after_a_slot_is_provisional() {
    check("[0Ja]bitte", "Ja bitte|");
    check("[0Ja] bitte", "Ja bitte|");
    check("[0Ja], [0bitte]!", "Ja, bitte!|");
    check("[0Kuh]- und", "Kuh- und|");
    check("[0Bergsteiger][0und]-[0führer]", "Bergsteiger und -führer |");
    check("[0Geht]'s", "Geht's|");
    check("[0Ja] - nein", "Ja - nein|");
    check("[0Ja]\nnein", "Ja\nNein|");
    check("[0Sag]\"[0ja]\"", "Sag \"ja\"|");
    check("[0Sag]»[0ja]«", "Sag »ja«|");
    check("[0Tee]([0heiß])", "Tee (heiß)|");
    check("[0Ja]→.", "Ja.|");
    check("ja .", "Ja .|");
}

#[test]
fn sentences_start_with_a_capital() {
    check("ja. über dich? gut", "Ja. Über dich? Gut|");
    check("„ja", "„Ja|");
    check("obst, z. B. äpfel", "Obst, z. B. äpfel|");
    check("auf beispiel.de", "Auf beispiel.de|");
    check("ß", "ß|");
}

#[test]
fn a_letter_typed_again_keeps_its_case() {
    check("i⌫iPad", "iPad|");
    check("i↶iPad", "iPad|");
    check("u⌫ich", "Ich|");
    check("ic⌫⌫ich", "Ich|");
    check("[0Bahn_]C⌫Card", "BahnCard|");
}

#[test]
fn heads_join_in_lower_case() {
    check("[0Kranken_][0haus_]Bett", "Krankenhausbett|");
    check("[0Apfel_]L⌫Kuchen", "Apfelkuchen|");
    check("[0Apfel_] Kuchen", "Apfel Kuchen|");
    check("[0US-_]Armee", "US-Armee|");
    check("apfelku[7Apfelkuchen]", "Apfelkuchen |");
    check("öl[9Ölpreis]", "Ölpreis |");
}

#[test]
fn a_slot_fits_into_the_middle_of_the_text() {
    check("ich ha Durst⇐←[2habe]", "Ich habe |Durst");
    check("ich Durst⇐ha[2habe]", "Ich habe |Durst");
    check("ich Durst⇐[0habe]", "Ich habe |Durst");
    check("ja bitte⇐←[2Ja],", "Ja, |bitte");
    check("ja bitte⇐←[2Ja], ", "Ja, |bitte");
    check("ich ha.←[2habe]", "Ich habe|.");
    check("kafee←←←[2Kaffee]", "Kaffee |");
    check("ein kuchen⇐[0Apfel_]", "Ein Apfel|kuchen");
    check("ein Tee⇠[0Saft]", "Ein Saft |");
}

#[test]
fn a_slot_replaces_the_whole_word_that_the_caret_stands_in() {
    check("{Die Schmrezen sind}⇐⇐→→→→[4Schmerzen]", "Die Schmerzen |sind");
    check("{Die Schmrezen.}←←←←←←e[5Schmerzen]", "Die Schmerzen|.");
    check("{Die Abendstizung}⇐→→→[3Abend_]", "Die Abend|");
    check("{Die Schmrezen}⇐→→[2Schmerzen]↶", "Die Sc|hmrezen");
    check("{Das ist gut}⇐se[2sehr]", "Das ist sehr |gut");
    check("{Das ist gut}⇐sx⌫[1sehr]", "Das ist sehr |gut");
}

#[test]
fn a_smiley_keeps_the_space_before_it() {
    for smiley in [":)", ":-)", ";)", ";-(", ":D", ":'(", "😀", "<3"] {
        check(&format!("[0Danke]{smiley}"), &format!("Danke {smiley}|"));
    }
    check("{Ja du}⇐←[2Ja]:)", "Ja :) |du");
    check("[0Merke]: (a)", "Merke: (a)|");
    check("[0Danke]:)↶", "Danke:|");
}

#[test]
fn addresses_are_typed_as_they_are() {
    for address in ["anna.berg@web.de", "www.beispiel.de/?a=b", "https://a.de/b!c", "Anna@web.de"] {
        check(address, &format!("{address}|"));
    }
    check("[0An][0anna]@web.de. danke", "An anna@web.de. Danke|");
    check("du @anna", "Du @anna|");
}

#[test]
fn a_letter_goes_on_in_lower_case_after_its_greeting() {
    check("hallo Anna,\n\nwie geht es?\ngut", "Hallo Anna,\n\nwie geht es?\nGut|");
}

#[test]
fn deleting_takes_whole_graphemes_and_words() {
    check("{a👨‍👩‍👧}⌫", "a|");
    check("aq\u{308}←⌦", "A|");
    check("ich [0möchte]⇤", "Ich |");
    check("ich will?!⇤", "Ich will|");
    check("eins zwei drei⇠⇠x", "Eins x|");
    check("⌫⌦⇤↶∅", "|");
}

#[test]
fn one_undo_takes_back_one_action() {
    check("ich mö[2möchte]↶", "Ich mö|");
    check("[0Ja].↶!", "Ja!|");
    check("ich will∅↶", "Ich will|");
    check("ich will⇐⇤→→↶", "Ich |will");
    check("ab{ viel Text}↶↶", "A|");
}

#[test]
fn undo_reaches_back_a_fixed_number_of_steps() {
    let mut message = played(&format!("ja{}", "x⌫".repeat(MOST_UNDO_STEPS / 2)));
    play(&mut message, &"↶".repeat(MOST_UNDO_STEPS + 2));
    assert_eq!(message.text(), "Ja");
}

#[test]
fn pasted_text_is_cleaned_but_not_recased() {
    check("{ba\u{308}r\r\nzwei\tdrei\u{0}}", "bär\nzwei drei|");
    check("a\u{7}", "A|");
}

#[test]
fn presses_are_counted_against_written_characters() {
    for (script, typed, corrections, selections, needed) in [
        ("[0Ich]m[1möchte]", 1, 0, 2, 10),
        ("[0Ich]m[1möchte].", 2, 0, 2, 11),
        ("[0Apfel_][0kuchen]", 0, 0, 2, 11),
        ("[0Ja] ", 1, 0, 1, 3),
        ("jo⌫a", 3, 1, 0, 2),
        ("jaa←←⌦→→", 3, 4, 0, 2),
        ("[0Nein]↶[0Ja]", 0, 1, 2, 2),
        ("{Guten Tag}!", 1, 0, 0, 1),
        ("{Apfelku}[7Apfelkuchen]", 0, 0, 1, 4),
        ("ja{ bitte}⇤", 2, 1, 0, 2),
        ("[0Ja]∅[0Nein]", 0, 0, 2, 6),
        ("[0Ja]∅↶", 0, 1, 1, 2),
        ("n[1Nein]∅↶↶", 1, 2, 1, 4),
    ] {
        let expected = Keys { typed, corrections, selections, needed, ..Keys::default() };
        assert_eq!(played(script).keys(), expected, "after {script}");
    }
    assert_eq!(Message::resumed("Von gestern").keys(), Keys::default());
}

#[test]
fn a_correction_is_charged_to_what_is_written_next() {
    let written = played("{A }jo⌫a t[1Tee]").written();
    assert_eq!(written.text, "A ja Tee");
    let keys = [None, None, Some(1), Some(3), Some(1), Some(2), Some(0), Some(0)];
    assert_eq!(written.keys, keys);
}

#[test]
fn random_actions_keep_the_counts_and_can_all_be_undone() {
    let actions: Vec<&str> =
        "a|Ü|ß| |.|\"|-|\n|\u{308}|😀|[0Öl]|[3Bär_]|[9so ein]|⌫|⌦|⇤|←|→|⇐|⇠|∅".split('|').collect();
    let state = |message: &Message| {
        (message.text().to_owned(), message.caret(), message.selection(), message.keys().needed)
    };
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..300 {
        let mut message = Message::default();
        let mut earlier = Vec::new();
        let mut cleared = 0;
        for _ in 0..40 {
            if random.u8(..10) == 0 {
                message.move_caret(Motion::To(random.usize(..30)));
            }
            let action = actions[random.usize(..actions.len())];
            let (before, keys, cursor) = (state(&message), message.keys(), message.cursor);
            play(&mut message, action);
            let edited = message.history.len() > earlier.len();
            assert!(edited || message.text() == before.0);
            earlier.extend(edited.then_some(before));

            let now = message.keys();
            let counts = (edited || message.cursor != cursor) && action != "∅";
            assert_eq!(now.presses() - keys.presses(), i64::from(counts));
            if action == "∅" && edited {
                cleared = keys.needed;
                // Undo does not take back that these were said.
                earlier.iter_mut().for_each(|state| state.3 = cleared);
            }
            let on_screen = message.text().chars().count() as i64;
            let unconfirmed = cleared + on_screen - now.needed;
            assert!((0..=i64::from(message.text().ends_with(' '))).contains(&unconfirmed));
        }
        while let Some(expected) = earlier.pop() {
            message.undo();
            assert_eq!(state(&message), expected);
        }
        assert!(!message.can_undo());
    }
}
