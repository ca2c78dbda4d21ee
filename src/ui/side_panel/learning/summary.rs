//! What was read and what it brought, in plain words.

use aid::learning::{Gain, LEAST_WORDS, LearnReport, Preview};
use aid::locale::{Language, tr};
use aid::stats::Reading;
use aid::wording::read_error;
use egui::{RichText, Ui};
use language::corpus::CorpusError;

use crate::ui::controls::{Portion, remark, strong};
use crate::ui::{theme, widgets};

const LISTED_NEW_WORDS: usize = 40;

pub(super) fn show_preview(ui: &mut Ui, preview: &Preview, language: Language) {
    let texts = |count: usize| tr!(language, "amount-texts", count);
    if preview.sources.is_empty() {
        strong(ui, tr!(language, "learn-nothing-new"));
    } else {
        let (texts, words) =
            (texts(preview.sources.len()), tr!(language, "amount-words", count = preview.words));
        strong(ui, &tr!(language, "learn-read", texts, words));
    }
    if preview.learned_before > 0 {
        let texts = texts(preview.learned_before);
        remark(ui, &tr!(language, "learn-duplicates", texts));
    }
    if let skipped @ 1.. = preview.found.skipped.len() {
        let files = tr!(language, "amount-files", count = skipped);
        remark(ui, &tr!(language, "learn-left-out", files));
    }
    if preview.repeated_words > 0 {
        let words = tr!(language, "amount-words", count = preview.repeated_words);
        remark(ui, &tr!(language, "learn-overlap", words));
    }
}

pub(super) fn show_skipped(
    ui: &mut Ui,
    skipped: &[CorpusError],
    shown: &mut Portion<5>,
    language: Language,
) {
    if skipped.is_empty() {
        return;
    }
    widgets::heading(ui, tr!(language, "learn-skipped-files"));
    for CorpusError { path, cause } in skipped.iter().take(shown.length()) {
        widgets::card(ui, |ui| {
            let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy();
            strong(ui, if name.is_empty() { tr!(language, "learn-pasted") } else { &name });
            remark(ui, &language::text::capitalized(&read_error(cause, language)));
        });
    }
    shown.offer_more(ui, skipped.len(), language);
}

fn show_gain(ui: &mut Ui, Gain { savings, words }: Gain, language: Language) {
    let [before, after] = savings[0];
    strong(ui, tr!(language, "learn-savings"));
    let figures = [(tr!(language, "learn-before"), before), (tr!(language, "learn-after"), after)];
    ui.columns(2, |columns| {
        for (ui, (when, ksr)) in columns.iter_mut().zip(figures) {
            ui.label(
                RichText::new(format!("{when} {}", language.fine_percent(ksr)))
                    .font(theme::strong(20.0)),
            );
        }
    });
    for (reading, savings) in Reading::TYPISTS.into_iter().zip(savings) {
        if let Some([typist, _]) = aid::wording::typist(reading, language) {
            let [before, after] = savings.map(|ksr| language.fine_percent(ksr));
            ui.label(tr!(language, "learn-savings-of-typist", typist, before, after));
        }
    }
    let words = language.count(words);
    remark(ui, &tr!(language, "learn-measured", words));
}

pub(super) fn show_report(ui: &mut Ui, report: &LearnReport, language: Language) {
    widgets::heading(ui, &tr!(language, "learn-learned", count = report.words));
    widgets::card(ui, |ui| match report.gain {
        Some(gain) => show_gain(ui, gain, language),
        None => {
            let least = language.count(LEAST_WORDS);
            ui.label(tr!(language, "learn-too-little", least));
        }
    });
    let count = language.count(report.new_words.len() as u64);
    strong(ui, &tr!(language, "learn-new-words", number = count));
    let listed = &report.new_words[..report.new_words.len().min(LISTED_NEW_WORDS)];
    if !listed.is_empty() {
        ui.label(listed.join(", ") + if listed.len() < report.new_words.len() { " …" } else { "" });
        remark(ui, tr!(language, "learn-new-words-hint"));
    }
}
