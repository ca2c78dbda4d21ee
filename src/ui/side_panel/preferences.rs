//! The pages for the looks and for writing.

use aid::locale::{Language, tr};
use aid::number_setting::NumberSetting;
use aid::profile::Settings;
use aid::session::OfferAgain;
use aid::wording;
use egui::Ui;

use crate::ui::controls::{choose, number_stepper};
use crate::ui::widgets::{choice, heading};

pub(super) fn looks(ui: &mut Ui, settings: &mut Settings, language: Language) {
    heading(ui, tr!(language, "looks-colours"));
    choose(ui, &mut settings.looks.theme, &wording::themes(language));
    heading(ui, tr!(language, "looks-key-size"));
    choose(ui, &mut settings.looks.key_size, &wording::key_sizes(language));
    number_stepper(ui, NumberSetting::TextSize, settings, language);
    ui.checkbox(&mut settings.looks.full_screen, tr!(language, "looks-full-screen"));

    heading(ui, tr!(language, "looks-language"));
    let languages = Language::ALL.map(|language| (language, tr!(language, "language-name")));
    settings.language = choice(ui, &languages, Some(language)).or(settings.language);
}

pub(super) fn writing(ui: &mut Ui, settings: &mut Settings, language: Language) {
    number_stepper(ui, NumberSetting::Slots, settings, language);
    for (value, label) in [
        (&mut settings.private, tr!(language, "writing-private")),
        (&mut settings.clear_after_speaking, tr!(language, "writing-clear")),
        (&mut settings.phrases, tr!(language, "writing-phrases")),
        (&mut settings.hold_back_grave_words, tr!(language, "writing-grave-words")),
    ] {
        ui.checkbox(value, label);
    }

    heading(ui, tr!(language, "writing-passed-over"));
    for (when, label) in [
        (OfferAgain::Never, tr!(language, "writing-again-never")),
        (OfferAgain::Overlooked, tr!(language, "writing-again-overlooked")),
        (OfferAgain::Always, tr!(language, "writing-again-always")),
    ] {
        ui.radio_value(&mut settings.offer_again, when, label);
    }
}
