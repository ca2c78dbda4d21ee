use super::*;

fn diary() -> String {
    let mut random = fastrand::Rng::with_seed(3);
    let mut line = |_| {
        let name = random.choice([NAME, "Zwackelmann", "Fridolinchen"]).unwrap();
        format!("Heute bringt {name} mir {} Tropfen Ropinirolum vorbei.\n", random.u8(..))
    };
    (0..150).map(&mut line).collect()
}

#[test]
fn what_was_read_is_shown_before_it_is_used() {
    let mut panel = Panel::open();
    panel.drop_file("letter.txt", LETTER);
    panel.drop_file("photo.jpg", [0, 159, 146, 150, 0, 0, 1, 2]);
    for text in ["Read: 1 text, 9 words", "Heute kommt Quirinella", "photo.jpg", "binary data"] {
        assert!(panel.shows(text), "{text}");
    }
    assert!(!panel.offers(NAME));

    panel.click("Learn now");
    assert!(panel.shows("too little text to measure") && panel.shows("New words: 1"));
    assert!(panel.offers(NAME) && panel.restart().offers(NAME));
}

#[test]
fn a_text_counts_once_and_removing_it_takes_back_its_effect() {
    let mut panel = Panel::open();
    panel.fill("Or paste text", LETTER);
    panel.click("Go on to the preview");
    panel.click("Learn now");
    panel.click("Learn more texts");
    let path = panel.home.path().join("copy.txt");
    fs::write(&path, LETTER.replace('\n', "\r\n")).unwrap();
    panel.fill("Or the path to a file or folder", path.to_str().unwrap());
    panel.click("Go on to the preview");
    assert!(panel.shows("learned before: 1 text") && panel.is_disabled("Learn now"));

    panel.turn_to(LearningTab::Sources);
    panel.click("Remove: Pasted text");
    panel.click("No, keep it");
    assert!(panel.offers(NAME));
    panel.click("Remove: Pasted text");
    panel.click("Yes, remove");
    assert!(panel.shows("No texts yet") && !panel.offers(NAME));
    assert!(!fs::read_to_string(panel.folder().join("sources.log")).unwrap().contains(NAME));
}

#[test]
fn a_long_paste_is_not_laid_out_but_learned_whole() {
    let mut panel = Panel::open();
    panel.fill("Or paste text", &diary().repeat(4));
    assert!(panel.shows("A long text is pasted") && !panel.shows("Or paste text"));
    panel.click("Go on to the preview");
    assert!(panel.shows("Read: 1 text, 4,200 words"));
}

#[test]
fn of_a_chat_only_the_ticked_sender_is_learned() {
    let mut panel = Panel::open();
    let chat = "01.03.25, 10:00 - Oma: Da ist Quirinella\n01.03.25, 10:01 - Oma Helga: Da ist Zwackelmann\n";
    panel.drop_file("chat.txt", chat.repeat(2));
    assert!(panel.is_disabled("Learn now"));
    panel.click("Oma (2 messages)");
    panel.click("Learn now");
    assert!(panel.offers(NAME) && !panel.offers("Zwackelmann"));
}

#[test]
fn pasted_text_is_read_like_a_file() {
    let mut panel = Panel::open();
    let chat = "01.03.25, 10:00 - Oma: Da ist Zwackelmann\n01.03.25, 10:01 - Jan: Wer?\n";
    panel.fill("Or paste text", chat);
    panel.click("Go on to the preview");
    panel.click("Oma (1 message)");
    assert!(panel.shows("Read: 1 text, 3 words"));
    panel.click("Discard");
    panel.fill("Or paste text", "12 + 3");
    panel.click("Go on to the preview");
    assert!(panel.shows("Pasted text") && panel.is_disabled("Learn now"));
}

#[test]
fn other_peoples_messages_can_be_left_out_altogether() {
    let mut panel = Panel::open();
    panel.drop_file("letter.txt", LETTER);
    panel.drop_file("mail.eml", "From: Praxis <p@example.org>\nSubject: Termin\nDate: Sat, 1 Mar 2025 10:00:00 +0100\n\nBis Montag\n");
    assert!(panel.shows("Read: 2 texts"));
    panel.click("Praxis <p@example.org> (1 message)");
    assert!(panel.shows("Read: 1 text"));
    panel.drop_file("chat.txt", "01.03.25, 10:00 - Oma: Da ist Zwackelmann\n".repeat(2));
    assert!(panel.is_disabled("Learn now"));
    panel.click("None of these");
    assert!(panel.shows("Read: 1 text") && panel.shows("Left out: 2 files"));
}

#[test]
fn a_training_can_be_cancelled_and_else_shows_its_gain_on_held_out_text() {
    let mut panel = Panel::open();
    panel.drop_file("diary.txt", diary());
    panel.harness.get_by_label("Learn now").click();
    panel.harness.run_steps(2);
    panel.click("Cancel");
    assert!(!panel.offers(NAME) && !panel.folder().join("sources.log").exists());

    panel.click("Learn now");
    let [before, after] = ["before ", "after "].map(|when| {
        let figure = panel.harness.get_by_label_contains(when).value().unwrap();
        figure[when.len()..].trim_end_matches('%').parse::<f64>().unwrap()
    });
    assert!(after > before, "{before} {after}");
    assert!(panel.shows("three bars in ten: from") && panel.shows("two letters: from"));
    assert!(panel.shows("held out") && panel.shows("Ropinirolum, "));
}

#[test]
fn the_messages_are_erased_after_a_yes() {
    let mut panel = Panel::open();
    panel.finish(LETTER);
    panel.turn_to(LearningTab::Sources);
    panel.click("Erase the messages");
    assert!(panel.shows("1 message"));
    panel.click("Yes, erase");
    assert!(panel.shows("0 messages"));
}

#[test]
fn each_file_is_described_and_an_unticked_one_is_not_learned() {
    let mut panel = Panel::open();
    panel.drop_file("letter.txt", LETTER);
    panel.drop_file("chat.txt", "01.03.25, 10:00 - Oma: Da ist Zwackelmann\n".repeat(2));
    for text in ["Text, 9 words", "copied chat, by Oma, 6 words", "Da ist Zwackelmann"] {
        assert!(panel.shows(text), "{text}");
    }
    panel.click("letter.txt");
    panel.click("chat.txt");
    assert!(panel.is_disabled("Learn now"));
    panel.click("letter.txt");
    assert!(panel.shows("Read: 1 text, 9 words"));
    panel.click("Learn now");
    assert!(panel.offers(NAME) && !panel.offers("Zwackelmann"));
}
