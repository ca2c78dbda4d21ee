//! What the typist changes without a helper.

use super::*;
use crate::action::MessageEdit;

fn the_voice_and_the_slots_are_chosen(hand: Hand) {
    let mut user = User::open_for(hand);
    user.choose_all(hand, &["More", "My voice"]);
    user.wait_until(|user| user.shows("Bernd"));
    user.choose(hand, "Bernd");
    user.await_silence();
    let fewer = format!("{}: Decrease", crate::tr!(user.aid.language(), "adjust-slots"));
    user.choose_all(hand, &["Back", "More", "My access", &fewer, "Back"]);
    let user = user.restart();
    assert_eq!((user.aid.voice.manner().voice.as_deref(), user.bar().len()), (Some("bernd"), 6));
}
for_each_hand!(the_voice_and_the_slots_are_chosen);

fn a_change_of_access_goes_back_unless_it_is_kept(hand: Hand) {
    let (name, new_hand) =
        if hand == Hand::Dwell { ("Scanning", Hand::OneSwitch) } else { ("Dwell", Hand::Dwell) };
    let mut user = User::open_for(hand);
    let before = user.settings().access.clone();
    user.choose_all(hand, &["More", "My access", name]);
    assert!(user.settings().access != before && user.shows("As before in 30"));
    assert_eq!(user.aid.saved.settings.access, before);
    user.pass(30_000);
    assert_eq!(user.settings().access, before);
    user.choose(hand, name);
    user.choose(new_hand, "Keep");
    user.pass(60_000);
    assert_ne!(user.restart().settings().access.method, before.method);
}
for_each_hand!(a_change_of_access_goes_back_unless_it_is_kept);

fn a_phrase_is_changed_moved_deleted_and_brought_back(hand: Hand) {
    let mut user = User::open_for(hand);
    let second = |user: &User| user.aid.phrases.book().categories[0].phrases[1].text.clone();
    user.paste("Ich wollte");
    user.set(|settings| settings.pinned_phrases = vec!["Danke.".into()]);
    user.choose_all(hand, &["Phrases", "Change", "Danke", "Change the text"]);
    assert_eq!(user.aid.saved.message, "Ich wollte");
    user.choose_all(
        hand,
        &["Backspace", "Exclamation mark", "Save", "Move forward", "Move forward"],
    );
    assert_eq!(second(&user), "Danke!");
    assert_eq!(user.settings().pinned_phrases, ["Danke!"]);
    user.choose(hand, "Delete");
    assert_eq!(second(&user), "Nein.");
    if !user.shows("Restore") {
        user.choose(hand, "Change");
    }
    user.choose_all(hand, &["Restore", "Back"]);
    assert_eq!((second(&user), user.text()), ("Danke!".into(), "Ich wollte".into()));
    assert!(user.aid.learning.earlier_messages().is_empty());
}
for_each_hand!(a_phrase_is_changed_moved_deleted_and_brought_back);

fn an_abbreviation_is_added_and_one_that_cannot_work_is_mended(hand: Hand) {
    let mut user = User::open_for(hand);
    user.choose_all(hand, &["More", "Change abbreviations", "New"]);
    for text in ["q q", "Quark mit Quitten"] {
        user.paste(text);
        user.choose(hand, "Save");
    }
    assert!(user.shows("cannot be saved") && user.text() == "q q");
    user.edit(MessageEdit::SelectAll);
    for text in ["qq", ""] {
        user.paste(text);
        user.choose(hand, "Save");
    }
    let added = user.aid.phrases.book().abbreviations.last().unwrap();
    assert_eq!((&*added.short, &*added.long), ("qq", "Quark mit Quitten"));
}
for_each_hand!(an_abbreviation_is_added_and_one_that_cannot_work_is_mended);

fn one_stored_message_is_deleted_and_unlearned(hand: Hand) {
    let mut user = User::open_for(hand);
    let secret = "Mein Kennwort ist Quirinella.";
    for text in [secret, "Bis morgen.", secret] {
        user.paste(text);
        user.press("F12");
    }
    user.paste("Mein Kennwort ist Quirin");
    user.wait_until(|user| user.shows(": Quirinella"));
    user.choose_all(hand, &["More", "Earlier messages", "Delete one", secret, "Delete", "Back"]);
    assert_eq!(user.aid.learning.earlier_messages(), ["Bis morgen."]);
    user.wait_until(|user| !user.shows(": Quirinella"));
    let home = user.close();
    for file in walkdir::WalkDir::new(home.path()) {
        let content = fs::read(file.unwrap().path()).unwrap_or_default();
        assert!(!String::from_utf8_lossy(&content).contains("Quirinella"));
    }
}
for_each_hand!(one_stored_message_is_deleted_and_unlearned);
