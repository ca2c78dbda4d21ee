use super::hands::Hand;
use super::*;

#[test]
fn a_keyboard_alone_speaks_stops_calls_and_leaves_the_floating_window() {
    let mut window = Window::open();
    window.engine.script().holds = true;
    window.write("hallo");
    window.press(Key::F11);
    window.press(Key::Escape);
    assert!(!window.aid().voice.is_speaking());
    window.press(Key::Escape);
    window.press(Key::Enter);
    assert_eq!(window.spoken(), ["Hallo", window.aid().voice.calling().unwrap()]);
    window.press(Key::Escape);
    window.press(Key::Enter);
    assert_eq!((window.text().as_str(), window.spoken().len()), ("Hallo\n", 2));

    window.choose_all(Hand::Pointer, &["More", "Into other programs"]);
    assert!(window.aid().typing.is_floating());
    window.press(Key::Escape);
    assert!(!window.aid().typing.is_floating());
}

#[test]
fn speech_goes_on_while_the_window_is_hidden() {
    let mut window = Window::open();
    let (context, app) = (window.harness.ctx.clone(), window.harness.state_mut());
    ["Eins.", "Zwei."].into_iter().for_each(|text| app.aid.voice.say(text));
    aid::pretend::eventually(|| {
        eframe::App::logic(app, &context, &mut eframe::Frame::_new_kittest());
        !app.aid.voice.is_speaking()
    });
}

#[test]
fn the_partner_view_shows_the_message_in_much_larger_type() {
    let mut window = Window::open();
    window.write("hallo");
    let height = |window: &Window| window.harness.get_by_role(Role::TextRun).rect().height();
    let usual = height(&window);
    window.choose_all(Hand::Pointer, &["More", "Partner view"]);
    window.write(" du");
    assert!(height(&window) > 3.0 * usual);
    window.press(Key::Escape);
    assert_eq!((height(&window), window.text().as_str()), (usual, "Hallo du"));
}

#[test]
fn the_partner_view_shrinks_a_long_message_and_scrolls_a_longer_one() {
    let mut window = Window::open();
    let paste = |times| [Event::Paste("Das ist ein langer Brief an dich. ".repeat(times))];
    window.burst(paste(20));
    window.choose_all(Hand::Pointer, &["More", "Partner view"]);
    assert!(window.harness.ctx.content_rect().contains_rect(window.message_area().rect()));
    window.burst(paste(40));
    window.settle();
    assert!(window.message_area().rect().top() < 0.0);
    window.choose_all(Hand::Pointer, &["Scroll up"; 4]);
    window.settle();
    assert!(window.message_area().rect().top() >= 0.0);
}
