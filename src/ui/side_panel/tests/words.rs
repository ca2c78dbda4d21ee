use super::*;

const SEARCH: &str = "Find a word";

fn with_letter() -> Panel {
    let mut panel = Panel::open();
    panel.learn("letter.txt", LETTER);
    panel.turn_to(LearningTab::Words);
    panel
}

#[test]
fn a_word_is_found_and_stays_forgotten_until_that_is_taken_back() {
    let mut panel = with_letter();
    panel.fill(SEARCH, "RINE");
    assert!(panel.shows("Learned: 1 word") && !panel.shows("Besuch"));
    panel.click("Quirinella, 2×");
    panel.click("Forget");
    assert!(!panel.offers(NAME) && panel.shows("Learned: 0 words"));

    let mut panel = panel.restart();
    panel.learn("more.txt", "Da ist Quirinella schon wieder.");
    assert!(!panel.offers(NAME));
    panel.turn_to(LearningTab::Words);
    panel.click("Suggest again: Quirinella");
    assert!(panel.offers(NAME) && panel.shows("Quirinella, 3×"));
}

#[test]
fn a_correction_moves_the_count_and_can_be_taken_back() {
    let mut panel = with_letter();
    panel.click("Quirinella, 2×");
    panel.fill("Correct spelling", "Kwirinella");
    panel.click("Correct");
    assert!(panel.shows("Kwirinella, 2×") && panel.offers("Kwirinella") && !panel.offers(NAME));
    panel.click("Suggest again: Quirinella");
    assert!(panel.shows("Quirinella, 2×") && !panel.shows("Kwirinella"));
}

#[test]
fn a_word_can_be_added_and_one_of_the_base_model_forgotten() {
    let mut panel = with_letter();
    panel.fill(SEARCH, "Ropinirolum");
    panel.click("Add: Ropinirolum");
    assert!(panel.shows("Ropinirolum, added") && panel.offers("Krankenhaus"));
    panel.fill(SEARCH, "Krankenhaus");
    panel.click("Never suggest: Krankenhaus");

    let mut panel = panel.restart();
    assert!(panel.offers("Ropinirolum") && !panel.offers("Krankenhaus"));
    panel.aid().learning.take_back("Krankenhaus ");
    panel.aid().learning.forget("Ropinirolum ");
    panel.settle();
    assert!(!panel.offers("Ropinirolum") && panel.offers("Krankenhaus"));
}

#[test]
fn enter_adds_a_list_and_the_field_takes_the_next_entry() {
    let mut panel = with_letter();
    panel.fill(
        "Names and medicines, one to a line. Enter adds them.",
        "Dr. Öztürk\r\nHaus am Quirlsee\n\n",
    );
    panel.enter();
    assert!(panel.shows("Added (2): Dr. Öztürk, Haus am Quirlsee"));
    let enter = Event::Key {
        key: Key::Enter,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers: Modifiers::NONE,
    };
    for word in ["Ropinirolum", "Zwackelmann"] {
        panel.harness.input_mut().events.extend([Event::Text(word.into()), enter.clone()]);
    }
    panel.settle();
    assert!(panel.shows("Ropinirolum, added") && panel.shows("Zwackelmann, added"));

    let mut panel = panel.restart();
    assert!(
        panel.offers_after("Ruf Dr. ", "Öztürk") && panel.offers_after("Im Haus am ", "Quirlsee")
    );
}
