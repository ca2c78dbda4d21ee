//! The texts that were read: what each was taken for, whose words it holds, and a few of them.

use aid::learning::{Preview, TextLearning};
use aid::locale::{Language, tr};
use aid::profile::ReadText;
use egui::{RichText, Ui};
use language::corpus::Format;
use language::text::capitalized;

use crate::ui::controls::{Portion, remark};
use crate::ui::{theme, widgets};

const LISTED_AUTHORS: usize = 3;

fn format_name(format: Format, language: Language) -> &'static str {
    match format {
        Format::Text => tr!(language, "learn-format-text"),
        Format::Document => tr!(language, "learn-format-document"),
        Format::Pdf => tr!(language, "learn-format-pdf"),
        Format::WebPage => tr!(language, "learn-format-web-page"),
        Format::Mail => tr!(language, "learn-format-mail"),
        Format::Chat => tr!(language, "learn-format-chat"),
        Format::Telegram => tr!(language, "learn-format-telegram"),
        Format::Messenger => tr!(language, "learn-format-messenger"),
        Format::Sms => tr!(language, "learn-format-sms"),
        Format::Contacts => tr!(language, "learn-format-contacts"),
        Format::Dictionary => tr!(language, "learn-format-dictionary"),
        Format::Table => tr!(language, "learn-format-table"),
    }
}

fn description(text: &ReadText, language: Language) -> String {
    let format = capitalized(format_name(text.format, language));
    let words = tr!(language, "amount-words", count = text.source.about.words);
    let (listed, more) = text.authors.split_at(text.authors.len().min(LISTED_AUTHORS));
    let authors = listed.join("; ") + if more.is_empty() { "" } else { "; …" };
    match listed {
        [] => format!("{format}, {words}"),
        _ => tr!(language, "learn-text-by", format, authors, words),
    }
}

pub(super) fn show(
    ui: &mut Ui,
    preview: &Preview,
    texts: &mut TextLearning,
    shown: &mut Portion<10>,
    language: Language,
) {
    for (text, sample) in preview.found.texts.iter().take(shown.length()) {
        widgets::card(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            let name = text.source.about.name.as_deref().unwrap_or(tr!(language, "learn-pasted"));
            let mut is_ticked = texts.is_ticked(&text.path);
            let tick = ui.checkbox(&mut is_ticked, RichText::new(name).font(theme::strong(16.0)));
            if tick.changed() {
                texts.tick(&text.path, is_ticked);
            }
            ui.label(description(text, language));
            sample.iter().for_each(|line| remark(ui, line));
        });
    }
    shown.offer_more(ui, preview.found.texts.len(), language);
}
