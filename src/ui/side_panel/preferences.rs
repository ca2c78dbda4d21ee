//! The pages for the looks and for writing.

use aid::number_setting::NumberSetting;
use aid::profile::{Language, Settings};
use aid::session::OfferAgain;
use aid::wording;
use egui::Ui;

use crate::ui::controls::{choose, number_stepper};
use crate::ui::widgets::{choice, heading};

pub(super) fn looks(ui: &mut Ui, settings: &mut Settings, language: Language) {
    heading(ui, language.pick("Farben", "Colours"));
    choose(ui, &mut settings.looks.theme, &wording::themes(language));
    heading(ui, language.pick("Größe der Tasten", "Size of the keys"));
    choose(ui, &mut settings.looks.key_size, &wording::key_sizes(language));
    number_stepper(ui, NumberSetting::TextSize, settings, language);
    ui.checkbox(&mut settings.looks.full_screen, language.pick("Vollbild", "Full screen"));

    heading(ui, language.pick("Sprache des Fensters", "Language of the window"));
    let languages = [(Language::German, "Deutsch"), (Language::English, "English")];
    settings.language = choice(ui, &languages, Some(language)).or(settings.language);
}

pub(super) fn writing(ui: &mut Ui, settings: &mut Settings, language: Language) {
    number_stepper(ui, NumberSetting::Slots, settings, language);
    for (value, german, english) in [
        (
            &mut settings.private,
            "Privat: nichts lernen und nichts speichern",
            "Private: learn and store nothing",
        ),
        (
            &mut settings.clear_after_speaking,
            "Nach dem Sprechen neu anfangen",
            "Start afresh after speaking",
        ),
        (
            &mut settings.phrases,
            "Auch mehrere Wörter auf einmal vorschlagen",
            "Also offer several words at once",
        ),
    ] {
        ui.checkbox(value, language.pick(german, english));
    }

    heading(ui, language.pick("Übergangene Wörter", "Words passed over"));
    for (when, german, english) in [
        (OfferAgain::Never, "Nicht noch einmal zeigen", "Never show them again"),
        (OfferAgain::Overlooked, "Zeigen, wenn wohl übersehen", "Show them if likely missed"),
        (OfferAgain::Always, "Immer wieder zeigen", "Always show them again"),
    ] {
        ui.radio_value(&mut settings.offer_again, when, language.pick(german, english));
    }
}
