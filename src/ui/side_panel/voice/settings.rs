//! The page on which the voice is chosen and tried.

use std::path::PathBuf;

use aid::locale::{Language, tr};
use aid::speech::{
    AutoSpeak, PERCENT_STEP, RATES, USUAL_CALL, VOLUMES, Voice, VoiceChoice, piper_file,
    speech_error,
};
use egui::{Button, RichText, Ui};

use super::phrase_files::ask;
use crate::platform::file_picker::Pick;
use crate::ui::controls::{button, remark, strong};
use crate::ui::path_input::PathInput;
use crate::ui::theme;
use crate::ui::widgets::{card, choice, heading, stepper, text_field, wide};

#[derive(Default)]
pub(super) struct SettingsPage {
    has_asked_for_voices: bool,
    shows_voices: bool,
    /// Is there while the form for the folder of Piper voices is unfolded.
    folder: Option<PathInput>,
}

impl SettingsPage {
    pub fn show(&mut self, ui: &mut Ui, voice: &mut Voice, language: Language) {
        if !std::mem::replace(&mut self.has_asked_for_voices, true) {
            voice.look_for_voices();
        }
        if let Some(error) = voice.speaker().error() {
            let (title, remedy) = speech_error(error, language);
            card(ui, |ui| {
                ui.label(RichText::new(title).font(theme::strong(16.0)));
                ui.label(remedy);
            });
        }
        let mut settings = voice.settings.clone();
        let manner = &mut settings.manner;
        let voices = voice.speaker().voices().unwrap_or_default();
        let has_voices = !voices.is_empty();
        let is_new_voice = self.voice_choice(ui, voices, &mut manner.voice, language);
        let percent = |value: u32| language.percent(value.into());
        stepper(ui, tr!(language, "voice-rate"), &mut manner.rate, (RATES, PERCENT_STEP), percent);
        let volume = tr!(language, "voice-volume");
        stepper(ui, volume, &mut manner.volume, (VOLUMES, PERCENT_STEP), percent);
        let try_out = Button::new(tr!(language, "voice-try"));
        let tries = wide(ui, try_out).clicked() || is_new_voice;
        let folder = self.folder_form(ui, voice, language);

        heading(ui, tr!(language, "voice-when"));
        let moments = [
            (AutoSpeak::Nothing, tr!(language, "voice-on-demand")),
            (AutoSpeak::Words, tr!(language, "voice-each-word")),
            (AutoSpeak::Sentences, tr!(language, "voice-each-sentence")),
        ];
        settings.auto_speak =
            choice(ui, &moments, Some(settings.auto_speak)).unwrap_or(settings.auto_speak);

        heading(ui, tr!(language, "voice-call"));
        text_field(ui, tr!(language, "voice-call-text"), &mut settings.call);
        ui.label(theme::remark(tr!(language, "voice-call-explanation", call = USUAL_CALL)));
        if std::mem::replace(&mut voice.settings, settings) != voice.settings {
            ui.request_repaint();
        }
        if let Some(folder) = folder {
            voice.choose_voice_folder(folder);
            self.shows_voices = true;
        }
        if tries {
            // A voice may have been installed since.
            self.has_asked_for_voices = has_voices;
            voice.try_out();
        }
    }

    /// Returns a folder once it is chosen.
    fn folder_form(&mut self, ui: &mut Ui, voice: &Voice, language: Language) -> Option<PathBuf> {
        let Some(input) = &mut self.folder else {
            if button(ui, tr!(language, "voice-add-piper")) {
                self.folder
                    .insert(PathInput::default())
                    .fill(voice.settings.voice_folder.as_slice());
            }
            return None;
        };
        card(ui, |ui| {
            remark(ui, tr!(language, "voice-piper-explanation"));
            let labels = [tr!(language, "voice-folder"), tr!(language, "voice-look")];
            let chosen = ask(ui, input, &[Pick::Folder], labels, language);
            input.fill(chosen.as_slice());
            if let (Some(_), Some(voices)) =
                (&voice.settings.voice_folder, voice.speaker().voices())
            {
                let count = voices.iter().filter(|voice| piper_file(&voice.id).is_some()).count();
                strong(ui, &tr!(language, "voice-piper-found", count));
            }
            chosen
        })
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
            true => tr!(language, "voice-close-list").to_owned(),
            false => tr!(language, "voice-choose", name = current.name),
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
