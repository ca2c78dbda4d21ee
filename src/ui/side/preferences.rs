//! The page of settings.

use egui::Ui;

use super::{either, heading};
use crate::profile::{Language, Settings};
use crate::ui::theme;

pub(super) fn show(ui: &mut Ui, settings: &mut Settings, language: Language) {
    heading(ui, language.pick("Vorschläge", "Suggestions"));
    let phrases =
        language.pick("Auch zwei Wörter auf einmal vorschlagen", "Also offer two words at once");
    ui.checkbox(&mut settings.phrases, phrases);
    let repeat = language
        .pick("Übergangene Wörter erneut vorschlagen", "Offer words again that were passed over");
    ui.checkbox(&mut settings.repeat_passed_over, repeat);

    heading(ui, language.pick("Sprache des Fensters", "Language of the window"));
    let languages = [(Language::German, "Deutsch"), (Language::English, "English")];
    settings.language = either(ui, languages, Some(language)).or(settings.language);

    ui.add_space(4.0);
    ui.label(theme::remark(language.pick(
        "Ein Vorschlag mit _ ist ein Wortteil. Das Wort geht danach weiter: Apfel_ und kuchen ergeben Apfelkuchen.",
        "A suggestion with _ is part of a word, which then goes on: Apfel_ and kuchen make Apfelkuchen.",
    )));
}
