use super::*;

const SEARCH: &str = "Find or add a word";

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
