//! The page on which the voice is chosen and tried.

use aid::profile::Language;
use egui::{Button, RichText, Ui};

use super::{Echo, STEP, USUAL_CALL, VoiceSettings, words};
use crate::platform::speech::{RATES, Speaker, VOLUMES, VoiceChoice};
use crate::ui::theme;
use crate::ui::widgets::{card, choice, heading, stepper, text_field, wide};

const SAMPLE: &str = "Guten Tag! So klingt meine Stimme.";

#[derive(Default)]
pub(super) struct SettingsPage {
    has_asked_for_voices: bool,
    shows_voices: bool,
}

impl SettingsPage {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        settings: &mut VoiceSettings,
        speaker: &mut Speaker,
        language: Language,
    ) {
        if !std::mem::replace(&mut self.has_asked_for_voices, true) {
            speaker.look_for_voices();
        }
        if let Some(fault) = speaker.fault() {
            let (title, remedy) = words::fault(fault, language);
            card(ui, |ui| {
                ui.label(RichText::new(title).font(theme::strong(16.0)));
                ui.label(remedy);
            });
        }
        let manner = &mut settings.manner;
        let voices = speaker.voices().unwrap_or_default();
        let has_voices = !voices.is_empty();
        let is_new_voice = self.voice_choice(ui, voices, &mut manner.voice, language);
        let percent = |value: u32| language.percent(value.into());
        stepper(ui, language.pick("Tempo", "Rate"), &mut manner.rate, (RATES, STEP), percent);
        let volume = language.pick("Lautstärke", "Volume");
        stepper(ui, volume, &mut manner.volume, (VOLUMES, STEP), percent);
        let try_out = Button::new(language.pick("Probe hören", "Try the voice"));
        if wide(ui, try_out).clicked() || is_new_voice {
            speaker.stop();
            // A voice may have been installed since.
            self.has_asked_for_voices = has_voices;
            speaker.say(SAMPLE, manner);
        }

        heading(ui, language.pick("Wann gesprochen wird", "When to speak"));
        let moments = [
            (Echo::Nothing, language.pick("Auf Wunsch", "On demand")),
            (Echo::Words, language.pick("Jedes Wort", "Each word")),
            (Echo::Sentences, language.pick("Jeder Satz", "Each sentence")),
        ];
        settings.echo = choice(ui, &moments, Some(settings.echo)).unwrap_or(settings.echo);

        heading(ui, language.pick("Ruf", "Call for attention"));
        text_field(ui, language.pick("Eigener Wortlaut", "Your own wording"), &mut settings.call);
        ui.label(theme::remark(language.pick(
            format!("Sonst: „{USUAL_CALL}“ Der Ruf ist immer so laut wie möglich."),
            format!("Otherwise: “{USUAL_CALL}” The call is always at full volume."),
        )));
    }

    /// The present voice, which unfolds to all of them. Returns whether another was chosen.
    fn voice_choice(
        &mut self,
        ui: &mut Ui,
        voices: &[VoiceChoice],
        chosen: &mut Option<String>,
        language: Language,
    ) -> bool {
        let is_chosen = |voice: &&VoiceChoice| Some(&voice.id) == chosen.as_ref();
        let Some(current) = voices.iter().find(is_chosen).or(voices.first()) else { return false };
        let label = match self.shows_voices {
            true => language.pick("Liste schließen", "Close the list").to_owned(),
            false => format!("{}: {} …", language.pick("Stimme", "Voice"), current.name),
        };
        self.shows_voices ^= wide(ui, Button::new(label)).clicked();
        if !self.shows_voices {
            return false;
        }
        let options: Vec<_> = voices.iter().map(|voice| (voice, voice.name.as_str())).collect();
        let mut is_new = false;
        for pair in options.chunks(2) {
            if let Some(voice) = choice(ui, pair, Some(current)) {
                (*chosen, is_new) = (Some(voice.id.clone()), true);
            }
        }
        is_new
    }
}
