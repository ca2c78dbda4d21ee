//! Moving the caret and deleting, by tiles.

use super::*;

fn a_word_ten_words_back_is_replaced(hand: Hand) {
    let mut user = User::open_for(hand);
    user.paste("Ich mag am Samstag mit dir und den Kindern in den Zoo");
    user.choose_all(hand, &["Edit", "5 words back", "5 words back", "Replace word"]);
    user.choose_word(hand, "möchte", "möchte");
    assert_eq!(user.text(), "Ich möchte am Samstag mit dir und den Kindern in den Zoo");
}
for_each_hand!(a_word_ten_words_back_is_replaced);

fn sentences_are_passed_and_deleted_whole(hand: Hand) {
    let mut user = User::open_for(hand);
    user.paste("Ja. Frag Dr. Berg am 3. Mai! Tschüß. ");
    user.choose_all(
        hand,
        &["Edit", "Sentence back", "Sentence back", "Word on", "Delete sentence"],
    );
    assert_eq!(user.text(), "Ja. Tschüß. ");
    user.choose_all(hand, &["Sentence on", "Delete sentence"]);
    assert_eq!(user.text(), "Ja. ");
    user.choose(hand, "Undo");
    assert_eq!(user.text(), "Ja. Tschüß. ");
}
for_each_hand!(sentences_are_passed_and_deleted_whole);

#[test]
fn a_move_is_offered_for_one_more_step_and_repeats_under_a_resting_pointer() {
    let mut user = User::open_for(Hand::OneSwitch);
    user.paste("Eins zwei drei");
    user.choose_all(Hand::OneSwitch, &["Edit", "Word back"]);
    assert_eq!(user.lit(), ["Word back"]);
    user.await_step();
    assert!(user.lit()[0].starts_with("F1: "));

    let mut user = User::open_for(Hand::Dwell);
    user.paste("Eins zwei drei");
    user.choose_all(Hand::Dwell, &["Edit", "Word back"]);
    user.pass(1001);
    assert_eq!(user.aid.typing.message().before_caret(), "Eins");
}
