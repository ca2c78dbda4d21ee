use std::fs;

use tempfile::TempDir;

use super::panel::Panel;
use crate::platform::speech::{Manner, SpeechError};
use crate::ui::voice::Page;

fn heard(panel: &mut Panel) -> Vec<(String, Manner)> {
    panel.settle();
    std::mem::take(&mut panel.voice().record.engine.script().started)
}

fn manner(voice: &str, rate: u32, volume: u32) -> Manner {
    Manner { voice: Some(voice.into()), rate, volume }
}

#[test]
fn what_is_chosen_is_heard_at_once_and_after_a_restart() {
    let mut panel = Panel::open(Page::Voice);
    panel.wait_until(|panel| panel.shows("Voice: Anna"));
    for label in ["Voice: Anna …", "Clara", "Rate +", "Volume −", "Each word", "Try the voice"]
    {
        panel.click(label);
    }
    let manners: Vec<_> = heard(&mut panel).into_iter().map(|(_, manner)| manner).collect();
    assert_eq!(manners, [manner("clara", 100, 80), manner("clara", 110, 70)]);

    panel.voice().turn_rate(-100);
    panel.settle();
    let mut panel = panel.restart();
    panel.voice().edited("Guten Mor", "Guten Morgen ");
    assert_eq!(heard(&mut panel), [("Morgen".into(), manner("clara", 50, 70))]);
}

#[test]
fn the_first_stored_format_still_opens() {
    let home = TempDir::new().unwrap();
    fs::create_dir(home.path().join("profile")).unwrap();
    for name in ["voice.json", "phrases.json"] {
        let fixture = format!("{}/tests/fixtures/voice-v1/{name}", env!("CARGO_MANIFEST_DIR"));
        fs::copy(fixture, home.path().join("profile").join(name)).unwrap();
    }
    let mut panel = Panel::open_in(home, Page::Phrases);
    let shortcuts = panel.voice().take_shortcuts().unwrap();
    assert_eq!(shortcuts.phrases, ["Bitte die Rosen gießen.", "Schön hier."]);
    assert_eq!(shortcuts.abbreviations, [("gm".into(), "guten Morgen".into())]);
    assert_eq!(panel.voice().phrasebook().categories[0].phrases[0].caption(), "Rosen");
    panel.voice().edited("Ja", "Ja.");
    assert_eq!(heard(&mut panel), [("Ja.".into(), manner("bernd", 120, 60))]);
    panel.voice().call();
    assert_eq!(heard(&mut panel), [("Anna, komm bitte!".into(), manner("bernd", 120, 100))]);
}

#[test]
fn a_call_goes_before_all_else_and_leaves_the_message_to_repeat() {
    let mut panel = Panel::open(Page::Voice);
    assert!(!panel.voice().can_repeat());
    panel.voice().say("Eine lange Geschichte.");
    panel.voice().call();
    assert_eq!(heard(&mut panel)[0].0, "Hallo! Ich brauche bitte Hilfe!");
    panel.voice().repeat();
    assert_eq!(heard(&mut panel)[0].0, "Eine lange Geschichte.");
    assert_eq!(panel.voice().calling(), None);
}

#[test]
fn without_sound_the_call_stays_visible_and_the_remedy_is_told_but_not_for_every_word() {
    let mut panel = Panel::open(Page::Voice);
    panel.click("Each word");
    panel.voice().record.engine.script().fault = Some(SpeechError::NoSound);
    panel.voice().call();
    panel.settle();
    assert_eq!(panel.voice().calling(), Some("Hallo! Ich brauche bitte Hilfe!"));
    assert!(panel.notices()[0].contains("Connect one") && panel.shows("Connect one"));
    panel.voice().edited("Ich", "Ich ");
    panel.settle();
    assert_eq!(panel.notices().len(), 1);
    panel.voice().say("Hallo?");
    panel.settle();
    assert_eq!(panel.notices().len(), 2);

    panel.voice().record.engine.script().fault = None;
    panel.click("Try the voice");
    assert!(!panel.shows("Connect one"));
}
