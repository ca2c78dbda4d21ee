//! The line protocol.

mod support;

use support::{Offer, Server};

#[test]
fn a_word_ends_with_a_space_and_a_modifier_stays_open() {
    let mut server = Server::start(&[]);
    server.predict("Die Abe");
    let offer = |kind: &str, label: &str, insert: &str| Offer {
        kind: kind.into(),
        label: label.into(),
        delete: 3,
        insert: insert.into(),
        delete_after: 0,
    };
    assert!(server.bar.contains(&offer("modifier", "Abend_", "Abend")), "{:?}", server.bar);
    server.predict("Guten Abe");
    assert_eq!(server.bar[0], offer("word", "Abend", "Abend "));
}

#[test]
fn delete_counts_scalar_values_as_they_were_sent() {
    let mut server = Server::start(&[]);
    for typed in ["Frühstü", "Fru\u{308}hstu\u{308}"] {
        server.predict(&format!("😀 Zum {typed}"));
        server.take("Frühstück");
        assert_eq!(server.text, "😀 Zum Frühstück ");
    }
}

#[test]
fn a_word_taken_inside_another_replaces_all_of_it() {
    let mut server = Server::start(&[]);
    for (text, after, label, expected) in [
        ("Ich habe Schm", "rezen", "Schmerzen", "Ich habe Schmerzen "),
        ("Ich habe S", "chmrezen im Fuß", "Schmerzen", "Ich habe Schmerzen im Fuß"),
        ("Viele Gr", "üßee!", "Grüße", "Viele Grüße!"),
        ("Die Abe", "ndstizung war", "Abend_", "Die Abend war"),
        ("Ich ha", "Durst", "habe", "Ich habe Durst"),
        ("Das ist ", "gut", "nicht", "Das ist nicht gut"),
        ("Das ist s", "gut", "sehr", "Das ist sehr gut"),
    ] {
        // Only the step before tells a new word from the start of the old one.
        if after == "gut" {
            server.predict_inside("Das ist ", after);
        }
        let bar = server.predict_inside(text, after);
        let slot = bar.iter().position(|offered| offered == label);
        let removed = server.bar[slot.unwrap_or_else(|| panic!("{label}: {bar:?}"))].delete_after;
        server.take(label);
        assert_eq!(
            server.text.clone() + &after.chars().skip(removed).collect::<String>(),
            expected
        );
    }
    let reply = server.send(br#"{"op":"predict","text":"Die Abe"}"#);
    assert_eq!(reply["suggestions"][0].get("delete_after"), None);
}

#[test]
fn the_bar_has_as_many_slots_as_asked_for() {
    assert_eq!(Server::start(&[]).predict("").len(), 7);
    assert_eq!(Server::start(&["--slots", "3"]).predict("Ich ha").len(), 3);
    assert_eq!(Server::start(&["--slots", "40"]).predict("Ich ha").len(), 40);
}

#[test]
fn a_bad_request_gets_an_error_and_the_next_is_served() {
    let mut server = Server::start(&[]);
    let too_long = vec![b'x'; 17 << 20];
    for request in [
        &br#"{"op":"select","slot":0}"#[..],
        b"",
        b"Hallo",
        b"\xff\xfe",
        br#"["predict","Ich"]"#,
        br#"{"op":"sing"}"#,
        br#"{"op":"predict"}"#,
        br#"{"op":"predict","text":7}"#,
        br#"{"op":"select","slot":-1}"#,
        br#"{"op":"select","slot":7}"#,
        &too_long,
    ] {
        assert!(
            server.send(request)["error"].is_string(),
            "{:?}",
            &request[..request.len().min(40)]
        );
        assert_eq!(server.predict("Vielen Da")[0], "Dank");
    }
}

#[test]
fn without_a_profile_a_finished_message_teaches_no_word() {
    let mut server = Server::start(&[]);
    for _ in 0..3 {
        server.commit("Heute kommt Zyprianka zu Besuch.");
    }
    assert!(!server.predict("Heute kommt Zypri").contains(&"Zyprianka".into()));
}

#[test]
fn every_bar_for_random_text_is_well_formed() {
    let pieces = [
        "Abend", "haus", "s", "ü", "ß", "ẞ", "İ", "-", "'", " ", " ", ". ", ": „", "\n", "7",
        "\u{308}", "\u{ad}", "\0", "\u{1}", "中", "und ", "Kuh- ",
    ];
    let mut server = Server::start(&[]);
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..1500 {
        let labels = match (random.u8(..10), random.choice(server.labels())) {
            (0, _) => server.predict(&random.choice(pieces).unwrap().repeat(random.usize(..300))),
            (1..=3, Some(label)) => server.take(&label),
            _ => server.predict(&format!("{}{}", server.text, random.choice(pieces).unwrap())),
        };
        for (slot, offer) in server.bar.iter().enumerate() {
            assert!(offer.delete <= server.text.chars().count() && !offer.insert.trim().is_empty());
            assert_eq!(offer.kind == "modifier", !offer.insert.ends_with(' '), "{offer:?}");
            assert!(
                !offer.label.contains(char::is_control) && !labels[..slot].contains(&offer.label),
                "{labels:?}"
            );
        }
    }
}
