//! Speaking what is new, the open phrase page, and a Stop that comes late.

use super::*;

fn speak_says_what_is_new_and_all_when_asked(hand: Hand) {
    let mut user = User::open_for(hand);
    for (added, tiles) in [
        ("Ich habe Durst", &["Speak"][..]),
        (" und Hunger", &["Speak"]),
        (". Danke.", &["Speak"]),
        ("", &["Speak"]),
        (" Ja.", &["More", "Speak all"]),
    ] {
        user.paste(added);
        user.choose_all(hand, tiles);
        user.await_silence();
    }
    let all = "Ich habe Durst und Hunger. Danke.";
    assert_eq!(
        user.spoken(),
        ["Ich habe Durst", "und Hunger", "Danke.", all, &format!("{all} Ja.")]
    );
}
for_each_hand!(speak_says_what_is_new_and_all_when_asked);

fn the_phrase_page_can_stay_open_and_shows_what_was_said(hand: Hand) {
    let mut user = User::open_for(hand);
    user.press("Insert");
    user.choose(hand, "Stay open");
    for tile in ["Weiß nicht", "Später"] {
        user.choose(hand, tile);
        user.await_silence();
    }
    assert_eq!(user.aid.shown_phrase(), Some("Jetzt nicht, bitte später."));
    user.choose(hand, "Back");
    assert_eq!((user.spoken().len(), user.aid.shown_phrase()), (2, None));
}
for_each_hand!(the_phrase_page_can_stay_open_and_shows_what_was_said);

fn a_stop_that_comes_late_starts_nothing(hand: Hand) {
    let mut user = User::open_for(hand);
    user.paste("Guten Tag.");
    user.engine.script().holds = true;
    user.choose(hand, "Speak");
    user.engine.script().holds = false;
    user.wait_until(|user| !user.aid.voice.is_speaking());
    // The words in the slots change whenever the message has been learned, so only their keys count.
    let lit_tiles = |user: &User| -> Vec<String> {
        user.lit().iter().filter_map(|name| name.split(':').next()).map(String::from).collect()
    };
    let lit = lit_tiles(&user);
    match hand {
        Hand::OneSwitch => user.press("Space"),
        Hand::Dwell => user.choose(hand, "Speak"),
        _ => user.choose(hand, "Repeat"),
    }
    assert_eq!(lit_tiles(&user), lit);
    assert_eq!(user.spoken(), ["Guten Tag."]);
}
for_each_hand!(a_stop_that_comes_late_starts_nothing);

fn writing_goes_on_where_it_was_after_scrolling_for_a_partner(hand: Hand) {
    let mut user = User::open_for(hand);
    user.paste("Guten Ta");
    user.choose_all(hand, &["More", "Partner view", "Scroll up", "Back", "g"]);
    assert_eq!(user.text(), "Guten Tag");
}
for_each_hand!(writing_goes_on_where_it_was_after_scrolling_for_a_partner);
