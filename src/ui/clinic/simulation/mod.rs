//! A perfect typist on any text, with this profile or another, or with any model.

mod finding;
mod job;

use std::path::PathBuf;

use aid::profile::Language;
use aid::session::BarSettings;
use aid::stats::Progress;

use egui::Ui;
use job::{Failure, Finding, Job};

use crate::ui::care::Care;
use crate::ui::care::controls::{main_button, progress, remark, strong};
use crate::ui::care::paths::{PathInput, Pick, claim_dropped};
use crate::ui::widgets;
use crate::ui::work::Task;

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
    running: Option<(Task<Result<Finding, Failure>>, Progress)>,
    outcome: Option<Result<Finding, Failure>>,
}

impl Default for SimulationPage {
    fn default() -> Self {
        let (text, against, elsewhere) = Default::default();
        Self { text, most_words: 1000, against, elsewhere, running: None, outcome: None }
    }
}

impl Drop for SimulationPage {
    fn drop(&mut self) {
        self.running.iter().for_each(|(_, progress)| progress.cancel());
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
    pub fn poll(&mut self) {
        if let Some(answer) = self.running.as_ref().and_then(|(task, _)| task.poll()) {
            (self.running, self.outcome) = (None, Some(answer.unwrap_or(Err(Failure::Died))));
        }
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.running.is_some()
    }

    fn choose_elsewhere(
        &mut self,
        ui: &mut Ui,
        care: &Care,
        language: Language,
    ) -> Option<PathBuf> {
        let profiles = care.other_profiles(language).into_iter();
        let profiles: Vec<_> = profiles.map(|(name, folder)| (folder, name)).collect();
        if let Some(folder) = widgets::choice(ui, &profiles, self.elsewhere.path().as_deref()) {
            self.elsewhere.fill(&[folder.to_owned()]);
        }
        let label = language
            .pick("Modelldatei oder Ordner eines Profils", "A model's file or a profile's folder");
        path_choice(ui, &mut self.elsewhere, label, language)
    }

    fn form(&mut self, ui: &mut Ui, care: &Care, bar: BarSettings, language: Language) {
        remark(ui, language.pick(
            "Das Programm schreibt einen Text ohne Fehler ab und nimmt jeden passenden Vorschlag. Kein Profil wird dabei verändert.",
            "The program copies a text without a mistake, and takes every fitting suggestion. No profile is changed.",
        ));
        let label = language.pick("Text: Datei oder Ordner", "Text: a file or a folder");
        let text = path_choice(ui, &mut self.text, label, language);
        let lengths = [
            (1000, language.pick("1.000 Wörter", "1,000 words")),
            (5000, language.pick("5.000 Wörter", "5,000 words")),
            (u64::MAX, language.pick("Ganzer Text", "All of it")),
        ];
        self.most_words =
            widgets::choice(ui, &lengths, Some(self.most_words)).unwrap_or(self.most_words);
        let againsts = [
            (Against::ThisProfile, language.pick("Mit diesem Profil", "With this profile")),
            (Against::Elsewhere, language.pick("Mit einem anderen", "With another")),
        ];
        self.against = widgets::choice(ui, &againsts, Some(self.against)).unwrap_or(self.against);
        let elsewhere =
            (self.against == Against::Elsewhere).then(|| self.choose_elsewhere(ui, care, language));

        let ready = text.zip(care.model()).filter(|_| elsewhere != Some(None));
        if main_button(
            ui,
            ready.is_some(),
            language.pick("Simulation starten", "Start the simulation"),
        ) && let Some((text, model)) = ready
        {
            let (model, personal) = (model.clone(), care.personal().cloned());
            let job = Job {
                text,
                most_words: self.most_words,
                elsewhere: elsewhere.flatten(),
                model,
                personal,
                bar,
            };
            let progress = Progress::default();
            let watched = progress.clone();
            (self.running, self.outcome) =
                (Some((Task::start(ui, move || job.run(&progress)), watched)), None);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, care: &Care, bar: BarSettings, language: Language) {
        let dropped = claim_dropped(ui);
        self.text.fill(&dropped);
        self.outcome.take_if(|_| !dropped.is_empty());
        match (&self.running, &self.outcome) {
            (Some((_, running)), _) => {
                let stage = language.pick("Der Text wird geschrieben", "Typing the text");
                if progress(ui, stage, running.fraction(), language) {
                    // Reading a large file cannot be stopped, and need not be waited for.
                    running.cancel();
                    (self.running, self.outcome) = (None, Some(Err(Failure::Cancelled)));
                }
            }
            (None, Some(Ok(finding))) => {
                let again =
                    main_button(ui, true, language.pick("Neue Simulation", "New simulation"));
                finding.show(ui, language);
                self.outcome.take_if(|_| again);
            }
            (None, outcome) => {
                if let Some(Err(failure)) = outcome {
                    widgets::card(ui, |ui| strong(ui, &failure.words(language)));
                }
                self.form(ui, care, bar, language);
            }
        }
    }
}
