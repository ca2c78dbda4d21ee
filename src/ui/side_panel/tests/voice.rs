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

#[test]
fn a_pronunciation_is_tried_kept_changed_and_deleted() {
    let mut panel = Panel::open_at(VoiceTab::Pronunciations);
    let said = |panel: &mut Panel| {
        panel.aid().voice.say("Hallo Siobhan");
        heard(panel).pop().unwrap().0
    };
    panel.fill("Written as", "Siobhan");
    assert!(panel.is_disabled("Save"));
    panel.fill("Spoken as", "Schiwon");
    panel.click("Listen");
    assert_eq!(heard(&mut panel)[0].0, "Schiwon");
    assert_eq!(said(&mut panel), "Hallo Siobhan");
    panel.click("Save");

    let mut panel = panel.restart();
    assert_eq!(said(&mut panel), "Hallo Schiwon");
    panel.click("Siobhan: Schiwon");
    panel.fill("Spoken as", "Schiwoon");
    panel.click("Save");
    panel.click("Siobhan: Schiwoon");
    panel.click("Delete the entry");
    assert_eq!(said(&mut panel), "Hallo Siobhan");
    panel.click("Save");
    assert_eq!(said(&mut panel), "Hallo Schiwoon");
}

#[test]
fn the_piper_voices_of_a_chosen_folder_are_offered() {
    let mut panel = Panel::open_at(VoiceTab::Voice);
    let folder = panel.home.path().join("Stimmen");
    fs::create_dir(&folder).unwrap();
    panel.click("Add natural voices …");
    panel.fill("Folder with the voices", folder.to_str().unwrap());
    panel.enter();
    panel.wait_until(|panel| panel.shows("no Piper voice"));
    let file = folder.join("de_DE-thorsten-medium.onnx");
    fs::write(&file, "").unwrap();
    panel.click("Look for voices");
    panel.wait_until(|panel| panel.shows("thorsten-medium (Piper)"));
    panel.click("thorsten-medium (Piper)");
    assert_eq!(heard(&mut panel)[0].1.voice, Some(format!("piper:{}", file.display())));
    panel.restart().wait_until(|panel| panel.shows("Voice: thorsten-medium (Piper)"));
}

#[test]
fn a_phrase_gets_a_recording_in_its_form() {
    let sounds = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/sounds");
    let mut panel = Panel::open_at(VoiceTab::Phrases);
    panel.aid().phrases.keep_phrase("Grüß Gott!");
    panel.settle();
    for label in ["Eigene (1)", "Grüß Gott!", "Add a recording …"] {
        panel.click(label);
    }
    for (name, outcome) in [("gone.mp3", "gone.mp3 cannot be read"), ("tagged.mp3", "Listen")] {
        panel.fill("Path of the recording", &format!("{sounds}/{name}"));
        panel.enter();
        panel.wait_until(|panel| panel.shows(outcome));
    }
    panel.click("Listen");
    panel.click("Save");
    assert!(panel.shows("🔊 Grüß Gott!"));
    panel.aid().voice.say("grüß Gott");
    assert_eq!(heard(&mut panel), []);
    assert_eq!(panel.engine().script().played.len(), 2);
}
