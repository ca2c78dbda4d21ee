//! The page of settings.

use egui::Ui;

use super::{either, heading};
use crate::profile::{Language, Settings};
use crate::session::OfferAgain;

pub(super) fn show(ui: &mut Ui, settings: &mut Settings, language: Language) {
    heading(ui, language.pick("Vorschläge", "Suggestions"));
    let phrases =
        language.pick("Auch zwei Wörter auf einmal vorschlagen", "Also offer two words at once");
    ui.checkbox(&mut settings.phrases, phrases);

    heading(ui, language.pick("Übergangene Wörter", "Words passed over"));
    for (when, german, english) in [
        (OfferAgain::Never, "Nicht noch einmal zeigen", "Never show them again"),
        (OfferAgain::Overlooked, "Zeigen, wenn wohl übersehen", "Show them if likely missed"),
        (OfferAgain::Always, "Immer wieder zeigen", "Always show them again"),
    ] {
        ui.radio_value(&mut settings.offer_again, when, language.pick(german, english));
    }

    heading(ui, language.pick("Sprache des Fensters", "Language of the window"));
    let languages = [(Language::German, "Deutsch"), (Language::English, "English")];
    settings.language = either(ui, languages, Some(language)).or(settings.language);
}
