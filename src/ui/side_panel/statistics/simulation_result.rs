//! The result of a simulation.

use aid::assessment::SimulationResult;
use aid::locale::{Language, tr};
use aid::stats::copy_task::condition_name;
use aid::stats::{Tally, TrainedOn};
use aid::wording;
use egui::Ui;

use super::parts::{bars, explained};
use crate::ui::controls::{remark, strong};
use crate::ui::widgets;

fn savings(tally: Tally, language: Language) -> String {
    tally.ksr().map_or("–".to_owned(), |ksr| language.fine_percent(ksr))
}

fn warnings(ui: &mut Ui, result: &SimulationResult, language: Language) {
    if let Some(trained_on) = result.study.trained_on {
        let warning = match trained_on {
            TrainedOn::Model => tr!(language, "simulation-known-to-model"),
            TrainedOn::Profile => tr!(language, "simulation-known-to-profile"),
        };
        strong(ui, warning);
    }
    if let skipped @ 1.. = result.skipped {
        remark(ui, &tr!(language, "simulation-skipped", skipped));
    }
}

fn overview(ui: &mut Ui, result: &SimulationResult, language: Language) {
    let study = &result.study;
    let words = language.count(study.outcome.words);
    let basis = tr!(language, "simulation-explanation-of-result", words);
    let name = tr!(language, "simulation-possible-savings");
    explained(ui, [name, &savings(study.outcome.tally, language), &basis], 24.0);
    if let Some([low, high]) = study.interval {
        let (low, high) = (language.decimal(low, 1), language.fine_percent(high));
        let value = tr!(language, "simulation-interval-range", low, high);
        let [name, explanation] = [
            tr!(language, "simulation-interval"),
            tr!(language, "simulation-interval-explanation"),
        ];
        explained(ui, [name, &value, explanation], 16.0);
    }
    for &(reading, tally) in &study.typists {
        if let Some([name, explanation]) = wording::typist(reading, language) {
            explained(ui, [name, &savings(tally, language), explanation], 20.0);
        }
    }
    let comparisons = [
        (
            study.without_compounds,
            [
                tr!(language, "simulation-without-compounds"),
                tr!(language, "simulation-without-compounds-explanation"),
            ],
        ),
        (
            study.without_personal,
            [
                tr!(language, "simulation-without-learning"),
                tr!(language, "simulation-without-learning-explanation"),
            ],
        ),
    ];
    for (tally, [name, explanation]) in comparisons {
        if let Some(tally) = tally {
            explained(ui, [name, &savings(tally, language), explanation], 16.0);
        }
    }
}

pub(super) fn show_result(ui: &mut Ui, result: &SimulationResult, language: Language) {
    warnings(ui, result, language);
    widgets::card(ui, |ui| overview(ui, result, language));
    widgets::heading(ui, tr!(language, "simulation-by-slots"));
    remark(ui, tr!(language, "simulation-by-slots-explanation"));
    let row = |&(slots, tally): &(usize, Tally)| {
        (condition_name(slots, language), tally.ksr().unwrap_or(0.0), savings(tally, language))
    };
    bars(ui, &result.study.curve.iter().map(row).collect::<Vec<_>>());
}
