use aid::speech::{Manner, SpeechError};

use super::*;

fn heard(panel: &mut Panel) -> Vec<(String, Manner)> {
    panel.settle();
    std::mem::take(&mut panel.engine().script().started)
}

fn manner(voice: &str, rate: u32, volume: u32) -> Manner {
    Manner { voice: Some(voice.into()), rate, volume }
}

#[test]
fn what_is_chosen_is_heard_at_once_and_after_a_restart() {
    let mut panel = Panel::open_at(VoiceTab::Voice);
    panel.wait_until(|panel| panel.shows("Voice: Anna"));
    for label in ["Voice: Anna …", "Clara", "Rate +", "Volume −", "Each word", "Try the voice"]
    {
        panel.click(label);
    }
    let manners: Vec<_> = heard(&mut panel).into_iter().map(|(_, manner)| manner).collect();
    assert_eq!(manners, [manner("clara", 100, 80), manner("clara", 110, 70)]);

    panel.aid().voice.turn_rate(-100);
    panel.settle();
    let mut panel = panel.restart();
    panel.aid().voice.edited("Guten Mor", "Guten Morgen ");
    assert_eq!(heard(&mut panel), [("Morgen".into(), manner("clara", 50, 70))]);
}

#[test]
fn without_sound_the_call_stays_visible_and_the_remedy_is_told_but_not_for_every_word() {
    let mut panel = Panel::open_at(VoiceTab::Voice);
    panel.click("Each word");
    panel.engine().script().error = Some(SpeechError::NoSound);
    panel.aid().voice.call();
    panel.settle();
    assert_eq!(panel.aid().voice.calling(), Some("Hallo! Ich brauche bitte Hilfe!"));
    assert!(panel.notices()[0].contains("Connect one") && panel.shows("Connect one"));
    panel.aid().voice.edited("Ich", "Ich ");
    panel.settle();
    assert_eq!(panel.notices().len(), 1);
    panel.aid().voice.say("Hallo?");
    panel.settle();
    assert_eq!(panel.notices().len(), 2);

    panel.engine().script().error = None;
    panel.click("Try the voice");
    assert!(!panel.shows("Connect one"));
}
