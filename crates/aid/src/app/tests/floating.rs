//! Writing into another program.

use super::*;
use crate::floating::DesktopRights;

#[test]
fn text_comes_back_from_a_floating_window_that_is_out_of_reach() {
    let mut user = User::open();
    user.write("hallo");
    user.choose_all(Hand::ScreenReader, &["More", "Into other programs"]);
    user.write("bis bald");
    user.set(|settings| {
        settings.access.method = crate::access::Method::Scan;
        settings.access.scan.select = crate::access::Switch::Mouse(2);
    });
    user.pointer = None;
    user.settle();
    user.pass(31_000);
    assert!(!user.aid.typing.is_floating());
    assert_eq!(user.text(), "Hallo\nBis bald");
}

fn the_floating_window_writes_into_another_program_and_keeps_the_message(hand: Hand) {
    let mut user = User::open_for(hand);
    user.paste("Mein Entwurf");
    user.choose_all(Hand::ScreenReader, &["More", "Into other programs"]);
    user.settle();
    user.choose_word(hand, "uber", "Über");
    user.choose_all(hand, &["Question mark", "Finish", "Backspace", "ö"]);

    assert_eq!(user.program.text(), "Überö");
    user.choose(hand, "Large window");
    assert_eq!(user.text(), "Mein Entwurf");
}
for_each_hand!(the_floating_window_writes_into_another_program_and_keeps_the_message);

fn floating(hand: Hand, own_message: &str) -> User {
    let mut user = User::open_for(hand);
    user.paste(own_message);
    user.choose_all(Hand::ScreenReader, &["More", "Into other programs"]);
    user
}

fn a_mail_is_written_with_tab_arrows_paste_phrases_and_the_own_message(hand: Hand) {
    let mut user = floating(hand, "Mein Entwurf.");
    user.choose_all(hand, &["a", "More", "Tab", "b", "Finish", "c", "More", "Send my message"]);
    user.choose_all(hand, &["Phrases", "Danke", "More", "Up", "Paste"]);
    assert_eq!(user.program.text(), "A<Tab>B C Mein Entwurf. Danke. <Up><Paste>");
    assert!(!user.has_suggestions() && user.spoken().is_empty());
}
for_each_hand!(a_mail_is_written_with_tab_arrows_paste_phrases_and_the_own_message);

#[test]
fn no_slot_is_inserted_after_letters_that_the_bar_has_not_seen() {
    let mut user = floating(Hand::Pointer, "");
    user.program.type_in("Schm");
    user.press("F1");
    assert!(!user.has_suggestions());
    user.choose_all(Hand::Pointer, &["u", "Space", "x"]);
    assert_eq!(user.program.text(), "Schmu x");
    user.choose(Hand::Pointer, "Delete word");
    assert!(user.has_suggestions());
    user.choose(Hand::Pointer, "Delete word");
    assert_eq!((user.program.text().as_str(), user.has_suggestions()), ("Schmu", false));
    user.choose(Hand::Pointer, "Begin here");
    assert!(user.has_suggestions());
}

#[test]
fn a_followed_keyboard_is_predicted_for_and_leaves_no_trace() {
    let mut user = floating(Hand::Pointer, "");
    user.choose_all(Hand::Pointer, &["More", "Follow the keyboard"]);
    assert!(user.shows("Reading the keyboard"));
    user.program.type_in("xylo Schmer");
    user.settle();
    user.press(user.key_for("Schmerzen").unwrap());
    user.program.type_in(".");
    user.settle();
    assert_eq!(user.program.text(), "xylo Schmerzen.");
    user.choose_all(Hand::Pointer, &["Finish", "Large window", "More", "Into other programs"]);
    assert!(!user.shows("Reading the keyboard") && user.aid.learning.earlier_messages().is_empty());
    assert_eq!(user.aid.assessment.recorder.message().keys(), 0.0);
    let home = user.close();
    for file in walkdir::WalkDir::new(home.path()) {
        let content = fs::read(file.unwrap().path()).unwrap_or_default();
        let content = String::from_utf8_lossy(&content);
        assert!(!content.contains("xylo") && !content.contains("Schmer"));
    }
}

#[test]
fn the_menu_offers_only_the_floating_that_the_desktop_allows() {
    for (desktop, offered) in [
        (DesktopRights::All, [true, false]),
        (DesktopRights::NoTyping, [false, true]),
        (DesktopRights::Few, [false, false]),
    ] {
        let mut user = User::open();
        user.aid.ports.desktop = desktop;
        user.choose(Hand::ScreenReader, "More");
        assert_eq!(["Into other programs", "Small window"].map(|name| user.shows(name)), offered);
    }
}

#[test]
fn a_small_window_that_cannot_type_keeps_the_message_for_the_clipboard() {
    let mut user = User::open();
    user.aid.ports.desktop = DesktopRights::NoTyping;
    user.paste("Mein Entwur");
    user.choose_all(Hand::ScreenReader, &["More", "Small window", "f"]);
    assert_eq!((user.text(), user.program.text()), ("Mein Entwurf".into(), String::new()));
    assert!(user.shows("Copy") && user.shows("Large window") && user.aid.notice().is_none());
}
