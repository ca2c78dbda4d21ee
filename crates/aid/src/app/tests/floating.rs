//! Writing into another program.

use super::*;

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

    assert_eq!(user.program.text(), "ÜberÖ");
    user.choose(hand, "Large window");
    assert_eq!(user.text(), "Mein Entwurf");
}
for_each_hand!(the_floating_window_writes_into_another_program_and_keeps_the_message);
