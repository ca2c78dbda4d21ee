//! What the shipped model offers.

mod support;

use language::text::open_word;
use support::Server;

#[track_caller]
fn check_offers(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let bar = Server::start(&[]).predict(text);
        assert!(
            bar.iter().any(|label| label == expected),
            "no {expected} after {text:?} in {bar:?}"
        );
    }
}

#[track_caller]
fn check_within(letters: usize, before: &str, word: &str) {
    let typed: String = word.chars().take(letters).collect();
    let bar = Server::start(&[]).spell(&format!("{before}{typed}"));
    assert!(bar.contains(&word.into()), "no {word} after {before}{typed} in {bar:?}");
}

#[track_caller]
fn check_order(cases: &[(&str, &str, &str)]) {
    let mut server = Server::start(&["--slots", "60", "--offer-again=always"]);
    for (text, earlier, later) in cases {
        let bar = server.predict(text);
        let slot = |word| bar.iter().position(|label| label == word).unwrap_or(usize::MAX);
        assert!(
            slot(earlier) < slot(later),
            "{earlier} is not before {later} after {text:?} in {bar:?}"
        );
    }
}

#[test]
fn words_follow_their_context() {
    check_offers(&[
        ("Ich möchte einen Apfelku", "Apfelkuchen"),
        ("Wie geht ", "es"),
        ("Ich habe Kopfsch", "Kopfschmerzen"),
    ]);
}

#[test]
fn a_sentence_is_not_led_back_to_its_own_words() {
    check_order(&[
        ("Ich habe Schmerzen in der Sch", "Schulter", "Schmerzen"),
        ("Ich habe einen Krampf in der rechten K", "Kniekehle", "Krampf"),
        ("Die Kinder spielen im Ki", "Kino", "Kinder"),
    ]);
}

#[test]
fn two_capitals_bring_letter_words_and_whole_words_in_capitals() {
    check_offers(&[("Die PE", "PEG"), ("Ich habe AL", "ALS"), ("ICH HABE SCHM", "SCHMERZEN")]);
}

#[test]
fn any_long_noun_can_open_a_compound_but_no_head_repeats_it() {
    assert!(Server::start(&[]).predict("Das Mirabellenkomp").contains(&"Mirabellenkompott".into()));
    let bar = Server::start(&["--slots", "30"]).predict("Mein Krankenhaus");
    assert!(!bar.contains(&"Krankenhaushaus".into()), "{bar:?}");
}

#[test]
fn urgent_needs_are_within_two_letters() {
    for (before, word) in [
        ("Ich bekomme keine ", "Luft"),
        ("Ich kriege schlecht ", "Luft"),
        ("Ich kann nicht ", "atmen"),
        ("Ich habe ", "Atemnot"),
        ("Bitte ", "absaugen"),
        ("Ich habe ", "Schmerzen"),
        ("Ich habe Schmerzen im ", "Rücken"),
        ("Ich habe Schmerzen in der ", "Brust"),
        ("Mein Bein tut ", "weh"),
        ("Ich muss auf die ", "Toilette"),
        ("Ich muss aufs ", "Klo"),
        ("Ich habe ", "Durst"),
        ("Ich möchte etwas ", "trinken"),
        ("Mir ist ", "kalt"),
        ("Mir ist ", "warm"),
        ("Mir ist zu ", "heiß"),
        ("Mir ist ", "übel"),
        ("Ich ", "friere"),
        ("Ich ", "schwitze"),
    ] {
        check_within(2, before, word);
    }
    check_offers(&[("Ich bekomme keine ", "Luft"), ("Mir ist ", "kalt")]);
    check_order(&[("Ich habe Schmerzen im ", "Bauch", "Garten")]);
}

#[test]
fn the_words_of_care_are_offered_before_they_are_mostly_typed() {
    for (before, word) in [
        ("Wo ist die ", "Trachealkanüle"),
        ("Das geht über die ", "PEG"),
        ("Hol bitte den ", "Lifter"),
        ("Wir brauchen neue ", "Sondenkost"),
        ("Kannst du mich ", "umlagern"),
        ("Ich nehme ", "Riluzol"),
        ("Ich nehme ", "Baclofen"),
        ("Wir beantragen ", "Verhinderungspflege"),
    ] {
        check_within(word.chars().count().div_ceil(2).min(5), before, word);
    }
}

#[test]
fn after_a_greeting_first_names_lead_once_their_first_letters_are_typed() {
    for (text, names) in [
        ("Liebe An", ["Anna", "Andrea", "Anja"]),
        ("Lieber An", ["Andreas", "Anton", "André"]),
        ("Hallo Pe", ["Peter", "Petra", "Peggy"]),
        ("Guten Morgen Mo", ["Monika", "Moritz", "Mohammed"]),
    ] {
        let bar = Server::start(&[]).predict(text);
        assert!(names.contains(&bar[0].as_str()), "{text}: {bar:?}");
    }
    assert_eq!(Server::start(&[]).predict("Liebe Gr")[0], "Grüße");
    assert!(!Server::start(&[]).predict("Hallo ").contains(&"Anna".into()));
}

#[test]
fn the_head_of_a_new_compound_suits_its_modifier() {
    check_order(&[
        ("Die Quitten", "Quittenmarmelade", "Quittenpolitik"),
        ("Die Aprikosens", "Aprikosensorte", "Aprikosensitzung"),
        ("Die Brexits", "Brexitsitzung", "Brexitsorte"),
    ]);
}

#[test]
fn sentences_start_with_a_capital_and_abbreviations_end_none() {
    check_offers(&[
        ("", "Ich"),
        ("Danke. ", "Ich"),
        ("Danke. bit", "Bitte"),
        ("Er sagte: „", "Ich"),
        ("Das geht z. B. ni", "nicht"),
    ]);
}

#[test]
fn a_typist_who_starts_sentences_small_is_followed() {
    let mut server = Server::start(&[]);
    for message in ["das ist gut.", "wir gehen jetzt.", "und dann?"] {
        server.commit(message);
    }
    assert_eq!(server.predict("ic")[0], "ich");
}

#[test]
fn modifiers_chain_and_heads_join_in_lower_case() {
    let mut server = Server::start(&["--no-phrases"]);
    server.predict("Mein ");
    server.type_until("Kranke", "Kranken_");
    server.type_until("hau", "haus_");
    server.type_until("bet", "bett");
    assert_eq!(server.text, "Mein Krankenhausbett ");
}

#[test]
fn a_modifier_typed_by_hand_gets_heads() {
    check_offers(&[
        ("Wo ist die Giraffenta", "Giraffentasche"),
        ("Wo ist die Zyprianka-Tas", "Zyprianka-Tasche"),
        ("Der Tee ist giraffengel", "giraffengelb"),
        ("Er hat ihn herausgestre", "herausgestreckt"),
    ]);
}

#[test]
fn a_modifier_takes_the_linker_of_its_noun() {
    check_offers(&[("Die Arb", "Arbeits_"), ("Die Trübsinnig", "Trübsinnigkeits_")]);
    assert!(!Server::start(&["--slots", "50"]).predict("Die Zeitu").contains(&"Zeitung_".into()));
}

#[test]
fn forms_agree_with_their_article() {
    check_order(&[
        ("Er kam mit dem rostig", "rostigen", "rostige"),
        ("Das ist eine rostig", "rostige", "rostigen"),
        ("Er spielt mit den Giraffenkind", "Giraffenkindern", "Giraffenkind"),
        ("Dort steht ein kleines Giraffenkin", "Giraffenkind", "Giraffenkindern"),
        ("Ich habe gestern den ganzen Tag im Garten ge", "gearbeitet", "gehen"),
    ]);
}

#[test]
fn both_spellings_live_on_and_context_ranks_them() {
    check_order(&[
        ("Wo bleibt das ess", "Essen", "essen"),
        ("Ich möchte etwas ess", "essen", "Essen"),
    ]);
}

#[test]
fn neither_shift_nor_umlauts_nor_a_steady_hand_are_needed() {
    check_offers(&[
        ("medik", "Medikamente"),
        ("Ich brauche meine medik", "Medikamente"),
        ("Ich moech", "möchte"),
        ("Zum fruhst", "Frühstück"),
        ("Auf der Strass", "Straße"),
        ("Ich brauche meine Medok", "Medikamente"),
        ("Ich brauche meine Meddik", "Medikamente"),
        ("Ich brauche meine Mdika", "Medikamente"),
        ("Ich brauche meine Meidka", "Medikamente"),
    ]);
}

#[test]
fn a_slip_gets_its_correction_and_no_invention() {
    let mut server = Server::start(&[]);
    for (slip, meant) in [
        ("Schmrz", "Schmerzen"),
        ("Ich habe Schmerzn", "Schmerzen"),
        ("Kafe", "Kaffee"),
        ("Tiol", "Toilette"),
        ("Ich möchte Wassr", "Wasser"),
        ("Mein Rolsltu", "Rollstuhl"),
    ] {
        let bar = server.predict(slip);
        assert!(bar.contains(&meant.into()), "{slip}: {bar:?}");
        assert!(!bar.iter().any(|label| label.starts_with(open_word(slip))), "{slip}: {bar:?}");
    }
    for letters in ["Xqzta", "Der Pfrmlhau"] {
        assert_eq!(server.predict(letters), [""; 0]);
    }
}

#[test]
fn exact_matches_come_before_loose_ones() {
    check_order(&[("Das ist sehr scho", "schon", "schön"), ("Das ist fur", "furchtbar", "für")]);
}

#[test]
fn a_word_right_after_punctuation_brings_its_own_space() {
    let mut server = Server::start(&[]);
    for (text, label, expected) in [
        ("Danke.", "Ich", "Danke. Ich "),
        ("Ich weiß,", "dass", "Ich weiß, dass "),
        ("Er rief: \"", "Ich", "Er rief: \"Ich "),
    ] {
        server.predict(text);
        server.take(label);
        assert_eq!(server.text, expected);
    }
}

#[test]
fn what_follows_a_word_shares_its_slot_unless_the_setting_says_otherwise() {
    check_offers(&[
        ("Viele", "Vielen Dank"),
        ("Ich kann nicht glaub", "glauben, dass"),
        ("Ich glaub", "glaube,"),
    ]);
    assert!(
        Server::start(&["--no-phrases"])
            .predict("Ich glaub")
            .iter()
            .all(|label| !label.contains([' ', ',']))
    );
}

#[test]
fn the_mark_after_a_word_follows_from_the_whole_sentence() {
    check_order(&[
        ("Wann hast du gestern mit deiner Mutter gespr", "gesprochen?", "gesprochen."),
        ("Ich habe gestern mit meiner Mutter gespr", "gesprochen.", "gesprochen?"),
        ("Wenn du morgen mit deiner Mutter spr", "sprichst,", "sprichst."),
    ]);
}

#[test]
fn the_word_just_written_is_not_volunteered_again() {
    let bar = Server::start(&[]).predict("Heute kommt Zyprianka ");
    assert!(!bar.contains(&"Zyprianka".into()), "{bar:?}");
}

#[test]
fn what_was_said_earlier_comes_sooner() {
    check_offers(&[
        ("Zyprianka kommt heute. Ich freue mich auf Z", "Zyprianka"),
        ("Das ist eine Zorbelung. Es gibt viele Zorb", "Zorbelungen"),
    ]);
    let mut server = Server::start(&[]);
    assert!(!server.predict("Wo ist die Z").contains(&"Zither".into()));
    server.commit("Ich spiele gern Zither.");
    assert!(server.predict("Wo ist die Z").contains(&"Zither".into()));
}

#[test]
fn after_an_ellipsis_the_head_fits_both_parts() {
    check_offers(&[
        ("Die Kuh- und Ziegenh", "Ziegenherden"),
        ("Die Bergsteiger und -fü", "führer"),
    ]);
    let bar = Server::start(&[]).predict("Die Sonn- und F");
    assert!(bar[0].starts_with("Feiertag"), "{bar:?}");
}

#[test]
fn after_a_title_only_the_users_own_names_are_volunteered() {
    let names = |server: &mut Server, text| {
        let is_name = |label: &String| label.starts_with(char::is_uppercase);
        let mut bar = server.predict(text);
        bar.retain(|label| {
            is_name(label)
                && !["Dr.", "Doktor", "Herr", "Herren", "Frau", "Frauen"].contains(&&**label)
        });
        bar
    };
    let mut server = Server::start(&["--slots", "20", "--no-phrases"]);
    for text in ["Herr ", "Frau "] {
        assert_eq!(names(&mut server, text), [""; 0], "{text}");
    }
    server.commit("Morgen kommt Frau Schneider.");
    assert!(names(&mut server, "Wo ist Frau ").contains(&"Schneider".into()));
}

#[test]
fn the_quirks_of_the_corpus_are_not_volunteered() {
    let quirks = [
        "Tom",
        "Toms",
        "Maria",
        "Mary",
        "Präsident",
        "Präsidentin",
        "Kolleginnen",
        "Damen",
        "Neger",
        "Zigeuner",
    ];
    for text in [
        "",
        "T",
        "M",
        "Ich habe ",
        "Ich glaube, dass ",
        "Peter und ",
        "Liebe ",
        "Meine ",
        "Sehr geehrter Herr ",
        "Frau ",
        "Die Zig",
        "Der Ne",
    ] {
        let bar = Server::start(&[]).predict(text);
        assert!(
            !bar.iter()
                .flat_map(|label| label.split([' ', ',', '_']))
                .any(|word| quirks.contains(&word)),
            "{text:?}: {bar:?}"
        );
    }
    check_offers(&[
        ("Ich rufe Mari", "Maria"),
        ("Das Wort Zigeun", "Zigeuner"),
        ("Liebe Kollegi", "Kolleginnen"),
    ]);
}
