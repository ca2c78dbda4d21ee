use aid::locale::tr;

use super::hands::{Hand, for_each_hand};
use super::*;
use aid::guide::Guide;

fn a_guide_is_opened_paged_through_and_closed(hand: Hand) {
    let mut window = Window::open_for(hand);
    window.burst([Event::Paste("Bis gleich".into())]);
    window.choose_all(hand, &["More", "Guide", "For carers"]);
    let title =
        |window: &Window| window.harness.get_by_label("For relatives and carers").rect().top();
    let start = title(&window);
    window.choose(hand, "Next page");
    window.settle();
    assert!(title(&window) < start - 200.0);
    window.choose(hand, "Previous page");
    window.settle();
    assert_eq!(title(&window), start);
    window.choose(hand, "Back");
    assert!(window.shows("Backspace") && window.text() == "Bis gleich");
}
for_each_hand!(a_guide_is_opened_paged_through_and_closed);

#[test]
fn every_guide_is_read_to_its_end_by_keys_in_both_languages() {
    let mut window = Window::open();
    for language in [Language::German, Language::English] {
        window.set(|settings| settings.language = Some(language));
        window.click(tr!(language, "panel-guide"));
        let next = tr!(language, "tile-next-page");
        for guide in Guide::ALL {
            window.choose(Hand::Pointer, guide.title(language));
            window.settle();
            assert!(!window.shows("**") && !window.shows("](") && !window.shows("|"), "{guide:?}");
            let pages = (1..40).find(|_| {
                window.press(Key::PageDown);
                window.tile(next).accesskit_node().is_disabled()
            });
            assert!(pages > Some(1), "{guide:?}");
        }
        window.press(Key::Escape);
        assert!(!window.shows(next));
    }
}

#[test]
fn a_page_of_the_side_panel_opens_its_own_guide() {
    let mut window = Window::open();
    window.open_page("Copy task");
    window.click("Guide");
    let toggled = window.tile("For clinicians").accesskit_node().toggled();
    assert_eq!(toggled, Some(egui::accesskit::Toggled::True));
}
