//! What was read and what it brought, in plain words.

use aid::learning::{Gain, LEAST_WORDS, LearnReport, Preview};
use aid::profile::Language;
use aid::say;
use aid::wording::{PASTED, TEXTS, WORDS, counted, read_error};
use egui::{RichText, Ui};
use language::corpus::CorpusError;

use crate::ui::controls::{Portion, remark, strong};
use crate::ui::{theme, widgets};

const LISTED_NEW_WORDS: usize = 40;
const FILES: [[&str; 2]; 2] = [["Datei", "Dateien"], ["file", "files"]];

pub(super) fn show_preview(ui: &mut Ui, preview: &Preview, language: Language) {
    let texts = |count: usize| counted(count as u64, TEXTS, language);
    if preview.sources.is_empty() {
        strong(
            ui,
            language
                .pick("Hier gibt es nichts Neues zu lernen", "There is nothing new to learn here"),
        );
    } else {
        let (texts, words) =
            (texts(preview.sources.len()), counted(preview.words, WORDS, language));
        strong(ui, &say!(language, "Gelesen: {texts}, {words}", "Read: {texts}, {words}"));
    }
    if !preview.excerpt.is_empty() {
        widgets::card(ui, |ui| remark(ui, &preview.excerpt));
    }
    if preview.learned_before > 0 {
        let texts = texts(preview.learned_before);
        remark(
            ui,
            &say!(
                language,
                "Doppelt oder schon gelernt: {texts}.",
                "Duplicate or learned before: {texts}."
            ),
        );
    }
    if let skipped @ 1.. = preview.skipped.len() {
        let files = counted(skipped as u64, FILES, language);
        remark(
            ui,
            &say!(language, "Ausgelassen: {files}, siehe unten.", "Left out: {files}, see below."),
        );
    }
    if preview.repeated_words > 0 {
        let words = counted(preview.repeated_words, WORDS, language);
        remark(
            ui,
            &say!(
                language,
                "Nicht mitgezählt, weil die Stellen schon in anderen Texten stehen: {words}.",
                "Not counted, as other texts have the same passages: {words}.",
            ),
        );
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
    widgets::heading(ui, language.pick("Ausgelassene Dateien", "Files that were left out"));
    for CorpusError { path, fault } in skipped.iter().take(shown.length()) {
        widgets::card(ui, |ui| {
            let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy();
            strong(ui, if name.is_empty() { language.pick(PASTED[0], PASTED[1]) } else { &name });
            remark(ui, &language::text::capitalized(&read_error(fault, language)));
        });
    }
    shown.offer_more(ui, skipped.len(), language);
}

fn show_gain(ui: &mut Ui, Gain { before, after, words }: Gain, language: Language) {
    strong(ui, language.pick("Gesparte Tastendrücke", "Keystrokes saved"));
    let figures =
        [(language.pick("vorher", "before"), before), (language.pick("nachher", "after"), after)];
    ui.columns(2, |columns| {
        for (ui, (when, ksr)) in columns.iter_mut().zip(figures) {
            ui.label(
                RichText::new(format!("{when} {}", language.fine_percent(ksr)))
                    .font(theme::strong(20.0)),
            );
        }
    });
    let words = language.count(words);
    remark(
        ui,
        &say!(
            language,
            "Gemessen an {words} Wörtern, die dafür beim Lernen beiseitelagen. Jetzt sind auch sie gelernt.",
            "Measured on {words} words that were held out of the learning. They are now learned too.",
        ),
    );
}

pub(super) fn show_report(ui: &mut Ui, report: &LearnReport, language: Language) {
    let words = counted(report.words, WORDS, language);
    widgets::heading(ui, &say!(language, "{words} gelernt", "{words} learned"));
    widgets::card(ui, |ui| match report.gain {
        Some(gain) => show_gain(ui, gain, language),
        None => {
            let least = language.count(LEAST_WORDS);
            ui.label(say!(
                language,
                "Das ist zu wenig Text, um den Nutzen zu messen; dafür braucht es {least} Wörter. Gelernt ist er trotzdem.",
                "That is too little text to measure the gain, which takes {least} words. It is learned all the same.",
            ));
        }
    });
    let count = language.count(report.new_words.len() as u64);
    strong(ui, &say!(language, "Neue Wörter: {count}", "New words: {count}"));
    let listed = &report.new_words[..report.new_words.len().min(LISTED_NEW_WORDS)];
    if !listed.is_empty() {
        ui.label(listed.join(", ") + if listed.len() < report.new_words.len() { " …" } else { "" });
        remark(
            ui,
            language.pick(
                "In der Wortliste können Sie Wörter berichtigen oder vergessen lassen.",
                "The word list lets you correct words, or have them forgotten.",
            ),
        );
    }
}
