//! The recording in the form of a phrase.

use aid::locale::{Language, tr};
use aid::notice::Notice;
use aid::phrase_library::{PhraseForm, PhraseLibrary};
use aid::speech::Voice;
use egui::Ui;

use super::phrase_files::ask;
use crate::platform::file_picker::Pick;
use crate::ui::controls::{button, remark, strong};
use crate::ui::path_input::PathInput;
use crate::ui::widgets::card;

#[derive(Default)]
pub(super) struct RecordingField {
    source: PathInput,
    is_unfolded: bool,
    failure: Option<Notice>,
}

impl RecordingField {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        form: &mut PhraseForm,
        (library, voice): (&mut PhraseLibrary, &mut Voice),
        language: Language,
    ) {
        self.failure = library.take_recording(form).or(self.failure.take());
        if let Some(file) = library.recordings.file(&form.recording) {
            card(ui, |ui| {
                strong(ui, tr!(language, "recording-present"));
                ui.columns(2, |columns| {
                    if button(&mut columns[0], tr!(language, "voice-listen")) {
                        voice.try_recording(&form.texts[0], file);
                    }
                    if button(&mut columns[1], tr!(language, "recording-remove")) {
                        form.recording.clear();
                    }
                });
            });
        } else if self.is_unfolded {
            card(ui, |ui| self.source_form(ui, library, language));
        } else {
            self.is_unfolded = button(ui, tr!(language, "recording-add"));
        }
    }

    fn source_form(&mut self, ui: &mut Ui, library: &mut PhraseLibrary, language: Language) {
        match &self.failure {
            Some(failure) => strong(ui, &failure.words(language).1),
            None => remark(ui, tr!(language, "recording-explanation")),
        }
        let labels = [tr!(language, "recording-path"), tr!(language, "recording-use")];
        ui.add_enabled_ui(!library.is_adding_recording(), |ui| {
            if let Some(path) = ask(ui, &mut self.source, &[Pick::File], labels, language) {
                self.failure = None;
                library.add_recording(path);
            }
        });
    }
}
