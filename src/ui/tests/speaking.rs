use super::hands::{Hand, for_each_hand};
use super::*;

impl Window {
    fn earlier(&self) -> &[String] {
        self.harness.state().care.earlier_messages()
    }

    fn hold_speech(&mut self, held: bool) {
        self.harness.state_mut().voice.hold_speech(held);
    }

    fn await_silence(&mut self) {
        self.wait_until(|window| !window.harness.state().voice.is_speaking());
        self.settle();
    }
}

fn phrases_earlier_messages_and_the_call_leave_the_message_alone(hand: Hand) {
    let mut window = Window::open_for(hand);
    window.burst([Event::Paste("Bis morgen.".into())]);
    window.choose(hand, "Finish");
    window.burst([Event::Paste("Ich wollte".into())]);
    let category = window.harness.state().voice.phrasebook().categories[1].clone();
    let phrase = &category.phrases[0];
    for tile in
        ["Phrases", &category.name, phrase.caption(), "Phrases", "Earlier messages", "Bis morgen."]
    {
        window.choose(hand, tile);
        window.await_silence();
    }
    assert_eq!(window.spoken(), [&phrase.text, "Bis morgen."]);
    window.choose_all(hand, &["More", "Call"]);
    assert!(window.shows(window.harness.state().voice.calling().unwrap()));
    assert_eq!(window.text(), "Ich wollte");
    window.await_silence();
    window.choose(hand, "Back");
    window.await_silence();
    window.choose_all(hand, &["More", "Earlier messages", "Into the message", "Bis morgen."]);
    assert_eq!((window.text().as_str(), window.spoken().len()), ("Ich wollte Bis morgen. ", 3));
}
for_each_hand!(phrases_earlier_messages_and_the_call_leave_the_message_alone);

fn speech_can_be_stopped_and_repeated(hand: Hand) {
    let mut window = Window::open_for(hand);
    window.burst([Event::Paste("Guten Tag.".into())]);
    window.hold_speech(true);
    window.choose(hand, "Speak");
    match hand {
        Hand::OneSwitch => window.press_space(),
        _ => window.choose(hand, "Stop"),
    }
    window.await_silence();
    window.choose_all(hand, &["More", "Repeat"]);
    assert_eq!(window.spoken(), ["Guten Tag.", "Guten Tag."]);
    assert_eq!(window.text(), "Guten Tag.");
}
for_each_hand!(speech_can_be_stopped_and_repeated);

#[test]
fn a_keyboard_alone_speaks_stops_calls_and_leaves_the_floating_window() {
    let mut window = Window::open();
    window.hold_speech(true);
    window.write("hallo");
    window.press(Key::F11);
    window.press(Key::Escape);
    assert!(!window.harness.state().voice.is_speaking());
    window.press(Key::Escape);
    window.press(Key::Enter);
    assert_eq!(window.spoken(), ["Hallo", window.harness.state().voice.calling().unwrap()]);
    window.press(Key::Escape);
    window.press(Key::Enter);
    assert_eq!((window.text().as_str(), window.spoken().len()), ("Hallo\n", 2));

    let context = window.harness.ctx.clone();
    window.harness.state_mut().typing.pretend_floating(&context);
    window.press(Key::Escape);
    assert!(!window.harness.state().typing.is_compact());
}

#[test]
fn text_comes_back_from_a_floating_window_that_is_out_of_reach() {
    let mut window = Window::open();
    window.write("hallo");
    let context = window.harness.ctx.clone();
    window.harness.state_mut().typing.pretend_floating(&context);
    window.write("bis bald");
    window.set(|settings| {
        settings.access.method = aid::access::Method::Scan;
        settings.access.scan.select = aid::access::Switch::Mouse(2);
    });
    window.pass(31_000);
    assert!(!window.harness.state().typing.is_compact());
    assert_eq!(window.text(), "Hallo\nBis bald");
}

#[test]
fn speech_goes_on_while_the_window_is_hidden() {
    let mut window = Window::open();
    let (context, app) = (window.harness.ctx.clone(), window.harness.state_mut());
    ["Eins.", "Zwei."].into_iter().for_each(|text| app.voice.say(text));
    crate::platform::testing::eventually(|| {
        eframe::App::logic(app, &context, &mut eframe::Frame::_new_kittest());
        !app.voice.is_speaking()
    });
}

#[test]
fn typing_and_speech_go_on_when_the_voice_and_the_predictor_die() {
    let mut window = Window::open();
    window.harness.state().voice.break_speech(true);
    window.write("ich");
    window.press(Key::F11);
    window.wait_until(|window| window.shows("The voice has failed"));
    window.harness.state().voice.break_speech(false);
    window.harness.state_mut().predictor.kill_worker();
    window.wait_until(|window| window.shows("The suggestions have failed"));
    window.write(" bin da");
    window.press(Key::F11);
    window.await_silence();
    assert_eq!(window.harness.state().voice.heard(), ["Ich bin da"]);
    assert!(window.has_suggestions());
}

#[test]
fn scanning_and_its_cues_pause_during_speech() {
    let mut window = Window::open_for(Hand::OneSwitch);
    window.set(|settings| settings.access.scan.spoken_cues = true);
    window.burst([Event::Paste("Guten Tag.".into())]);
    window.hold_speech(true);
    window.choose(Hand::OneSwitch, "Speak");
    let (lit, cued) = (window.lit(), window.harness.state().voice.cued());
    assert_eq!(cued[cued.len() - 2..], ["Befehle", "Sprechen"]);
    (0..3).for_each(|_| window.pass(5000));
    assert_eq!((window.lit(), window.harness.state().voice.cued()), (lit.clone(), cued));
    window.hold_speech(false);
    window.await_silence();
    assert_eq!(window.harness.state().voice.cued().last().unwrap(), "Vorschläge");
    window.await_step();
    assert_ne!(window.lit(), lit);
}

#[test]
fn a_message_is_learned_once_and_a_discarded_one_never() {
    let mut window = Window::open();
    window.write("ja.");
    window.click("Speak");
    window.write(" gut.");
    [Key::F12, Key::F8, Key::F12].into_iter().for_each(|key| window.press(key));
    window.write("unsinn");
    window.choose_all(Hand::Pointer, &["More", "Discard"]);
    assert_eq!(window.earlier(), ["Gut.", "Ja."]);
    window.press(Key::F8);
    assert_eq!(window.text(), "Unsinn");
}

#[test]
fn what_is_written_in_private_is_never_stored_even_if_it_is_finished_later() {
    let mut window = Window::open();
    let toggle = |window: &mut Window| window.choose_all(Hand::Pointer, &["More", "Private"]);
    toggle(&mut window);
    assert!(window.shows("Private: nothing is stored"));
    window.write("xylo");
    window.press(Key::F12);
    toggle(&mut window);
    window.write("a");
    window.press(Key::F8);
    window.press(Key::F8);
    assert!(window.shows("This message stays private"));
    window.write(" zwei");
    window.click("Speak");
    window.write(" drei");
    assert_eq!((window.text().as_str(), window.earlier()), ("Xylo zwei drei", &[][..]));
    let home = window.close();
    for file in walkdir::WalkDir::new(home.path()) {
        let content = std::fs::read(file.unwrap().path()).unwrap_or_default();
        assert!(!String::from_utf8_lossy(&content).to_lowercase().contains("xylo"));
    }
}

#[test]
fn what_was_said_in_private_is_neither_offered_nor_repeated_afterwards() {
    let mut window = Window::open();
    let is_offered = |window: &mut Window| {
        window.burst([Event::Paste("Da ist der Z".into())]);
        let is_offered = window.shows(": Zeppelin");
        window.choose_all(Hand::Pointer, &["More", "Discard"]);
        is_offered
    };
    window.set(|settings| (settings.private, settings.clear_after_speaking) = (true, true));
    window.burst([Event::Paste("Wo ist der Zeppelin?".into())]);
    window.press(Key::F11);
    window.await_silence();
    assert!(is_offered(&mut window));
    window.set(|settings| settings.private = false);
    assert!(!is_offered(&mut window) && !window.harness.state().voice.can_repeat());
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

fn the_floating_window_writes_into_another_program_and_keeps_the_message(hand: Hand) {
    let mut window = Window::open_for(hand);
    window.burst([Event::Paste("Mein Entwurf".into())]);
    let context = window.harness.ctx.clone();
    window.harness.state_mut().typing.pretend_floating(&context);
    window.settle();
    window.choose_word(hand, "uber", "Über");
    window.choose_all(hand, &["Question mark", "Finish", "Backspace", "ö"]);
    window.wait_until(|window| {
        window.harness.state().typing.floating().unwrap().typed().len() == "ÜberÖ".len()
    });
    assert_eq!(window.harness.state().typing.floating().unwrap().typed(), "ÜberÖ");
    window.choose(hand, "Large window");
    assert_eq!(window.text(), "Mein Entwurf");
}
for_each_hand!(the_floating_window_writes_into_another_program_and_keeps_the_message);
