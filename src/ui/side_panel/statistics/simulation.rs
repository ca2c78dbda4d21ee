//! A perfect typist on any text, with this profile or another, or with any model.

use std::path::PathBuf;

use aid::Aid;
use aid::assessment::SimulationRequest;
use aid::locale::{Language, tr};
use aid::profile_manager::ProfileManager;
use egui::Ui;

use super::simulation_result::show_result;
use super::teaching::TeachingList;
use crate::platform::file_picker::Pick;
use crate::ui::controls::{main_button, progress, remark, strong};
use crate::ui::path_input::{PathInput, claim_dropped};
use crate::ui::widgets;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Against {
    #[default]
    ThisProfile,
    Elsewhere,
}

pub(super) struct SimulationPage {
    text: PathInput,
    most_words: u64,
    against: Against,
    elsewhere: PathInput,
}

impl Default for SimulationPage {
    fn default() -> Self {
        let (text, against, elsewhere) = Default::default();
        Self { text, most_words: 1000, against, elsewhere }
    }
}

fn path_choice(
    ui: &mut Ui,
    input: &mut PathInput,
    label: &str,
    language: Language,
) -> Option<PathBuf> {
    input.field(ui, label);
    let picked = input.pickers(ui, &[Pick::File, Pick::Folder], language);
    input.fill(&picked);
    input.path()
}

impl SimulationPage {
    fn choose_elsewhere(
        &mut self,
        ui: &mut Ui,
        profiles: &ProfileManager,
        language: Language,
    ) -> Option<PathBuf> {
        let profiles = profiles.others(language);
        let profiles: Vec<_> = profiles.map(|(name, folder)| (folder, name)).collect();
        if let Some(folder) = widgets::choice(ui, &profiles, self.elsewhere.path().as_deref()) {
            self.elsewhere.fill(&[folder.to_owned()]);
        }
        let label = tr!(language, "simulation-other-path");
        path_choice(ui, &mut self.elsewhere, label, language)
    }

    fn form(&mut self, ui: &mut Ui, aid: &mut Aid, language: Language) {
        remark(ui, tr!(language, "simulation-explanation"));
        let label = tr!(language, "simulation-text");
        let text = path_choice(ui, &mut self.text, label, language);
        let lengths = [
            (1000, tr!(language, "simulation-short")),
            (5000, tr!(language, "simulation-medium")),
            (u64::MAX, tr!(language, "simulation-whole")),
        ];
        self.most_words =
            widgets::choice(ui, &lengths, Some(self.most_words)).unwrap_or(self.most_words);
        let againsts = [
            (Against::ThisProfile, tr!(language, "simulation-this-profile")),
            (Against::Elsewhere, tr!(language, "simulation-other-profile")),
        ];
        self.against = widgets::choice(ui, &againsts, Some(self.against)).unwrap_or(self.against);
        let elsewhere = (self.against == Against::Elsewhere)
            .then(|| self.choose_elsewhere(ui, &aid.profiles, language));

        let ready = text.filter(|_| aid.learning.model().is_some() && elsewhere != Some(None));
        if main_button(ui, ready.is_some(), tr!(language, "simulation-start"))
            && let Some(text) = ready
        {
            let request = SimulationRequest {
                text,
                most_words: self.most_words,
                elsewhere: elsewhere.flatten(),
            };
            aid.assessment.simulate(request, &aid.learning);
        }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        teaching: &mut TeachingList,
        aid: &mut Aid,
        language: Language,
    ) {
        let dropped = claim_dropped(ui);
        self.text.fill(&dropped);
        let simulator = &mut aid.assessment.simulator;
        simulator.outcome.take_if(|_| !dropped.is_empty());
        match (simulator.progress(), &simulator.outcome) {
            (Some(fraction), _) => {
                let stage = tr!(language, "simulation-running");
                if progress(ui, stage, fraction, language) {
                    simulator.cancel();
                }
            }
            (None, Some(Ok(result))) => {
                let again = main_button(ui, true, tr!(language, "simulation-again"));
                show_result(ui, result, language);
                teaching.show(ui, &result.teachable, &mut aid.learning, language);
                simulator.outcome.take_if(|_| again);
            }
            (None, outcome) => {
                if let Some(Err(error)) = outcome {
                    widgets::card(ui, |ui| strong(ui, &error.words(language)));
                }
                self.form(ui, aid, language);
            }
        }
    }
}
