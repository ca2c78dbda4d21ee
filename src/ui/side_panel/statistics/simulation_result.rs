//! The result of a simulation.

use aid::assessment::SimulationResult;
use aid::profile::Language;
use aid::say;
use aid::stats::copy_task::condition_name;
use aid::stats::{CostlyWord, Tally, TrainedOn};
use egui::Ui;

use super::parts::{bars, explained, named_value, tight};
use crate::ui::controls::{remark, strong};
use crate::ui::widgets;

fn savings(tally: Tally, language: Language) -> String {
    tally.ksr().map_or("–".to_owned(), |ksr| language.fine_percent(ksr))
}

fn warnings(ui: &mut Ui, result: &SimulationResult, language: Language) {
    if let Some(trained_on) = result.study.trained_on {
        let learner = match trained_on {
            TrainedOn::Model => language.pick("Das Modell", "the model"),
            TrainedOn::Profile => language.pick("Das Profil", "the profile"),
        };
        strong(
            ui,
            &say!(
                language,
                "Achtung: {learner} hat diesen Text offenbar schon gelernt, darum sind die Werte zu hoch. Messen Sie an einem neuen Text.",
                "Caution: {learner} seems to have learned this text, so the figures are too high. Measure on a new text.",
            ),
        );
    }
    if let skipped @ 1.. = result.skipped {
        remark(
            ui,
            &say!(
                language,
                "Nicht lesbare Dateien im Ordner: {skipped}",
                "Files in the folder that could not be read: {skipped}"
            ),
        );
    }
}

fn overview(ui: &mut Ui, result: &SimulationResult, language: Language) {
    let study = &result.study;
    let words = language.count(study.outcome.words);
    let basis = say!(
        language,
        "So viel spart bei diesen {words} Wörtern, wer sich nie vertippt und jeden passenden Vorschlag sofort nimmt.",
        "What is saved on these {words} words by never mistyping, and taking every fitting suggestion at once.",
    );
    let name = language.pick("Mögliche Ersparnis", "Possible savings");
    explained(ui, [name, &savings(study.outcome.tally, language), &basis], 24.0);
    if let Some([low, high]) = study.interval {
        let value = format!(
            "{} {} {}",
            language.decimal(low, 1),
            language.pick("bis", "to"),
            language.fine_percent(high)
        );
        let [name, explanation] = language.pick(
                ["95-%-Intervall", "In diesem Bereich liegt der Wert wahrscheinlich für Texte dieser Art. Mehr Text macht ihn enger."],
                ["95% interval", "Where the figure probably lies for text of this kind. More text makes it narrower."],
            );
        explained(ui, [name, &value, explanation], 16.0);
    }
    let comparisons = [
        (
            study.without_compounds,
            language.pick(
                [
                    "Ohne Komposita",
                    "Wenn nur ganze Wörter vorgeschlagen werden und keine Wortteile.",
                ],
                ["Without compounds", "If only whole words are offered, and no parts of words."],
            ),
        ),
        (
            study.without_personal,
            language.pick(
                ["Ohne Gelerntes", "Wenn das Profil nichts gelernt hat und auch nichts dazulernt."],
                [
                    "Without learning",
                    "If the profile has learned nothing, and learns nothing on the way.",
                ],
            ),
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
    widgets::heading(ui, language.pick("Nach Zahl der Vorschläge", "By the number of slots"));
    remark(
        ui,
        language.pick(
            "Mehr Vorschläge sparen mehr Tasten, kosten aber Zeit zum Lesen.",
            "More slots save more keys, but take time to read.",
        ),
    );
    let row = |&(slots, tally): &(usize, Tally)| {
        (condition_name(slots, language), tally.ksr().unwrap_or(0.0), savings(tally, language))
    };
    bars(ui, &result.study.curve.iter().map(row).collect::<Vec<_>>());
    if !result.costliest.is_empty() {
        widgets::heading(
            ui,
            language.pick("Wörter mit dem größten Aufwand", "The words that cost most"),
        );
        remark(
            ui,
            language.pick(
                "Für sie lohnt ein Eintrag in der Wortliste oder ein Kürzel.",
                "They are worth an entry in the word list, or an abbreviation.",
            ),
        );
    }
    tight(ui, |ui| {
        for CostlyWord { word, cost } in &result.costliest {
            let keys = format!("{} {}", language.count(cost.keys), language.pick("Tasten", "keys"));
            named_value(ui, &format!("{word} ({}×)", language.count(cost.times)), &keys, 16.0);
        }
    });
}
