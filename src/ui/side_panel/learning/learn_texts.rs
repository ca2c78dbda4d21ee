//! The page that learns texts in three steps: choose, look at what was read, see what it brought.

use aid::floating::DesktopRights;
use aid::learning::{Learning, Preview, TextLearning, TextProgress};
use aid::locale::{Language, tr};
use egui::{Event, Id, Margin, ScrollArea, TextEdit, Ui};

use super::{summary, text_list};
use crate::platform::file_picker::Pick;
use crate::ui::controls::{self, Portion, button, main_button, remark, strong};
use crate::ui::path_input::PathInput;
use crate::ui::widgets;

const PASTE_HEIGHT: f32 = 96.0;
/// In bytes. Laying out more than this in the field would hold up the window.
const LONGEST_SHOWN: usize = 20_000;

#[derive(Default)]
pub(super) struct LearnPage {
    paths: PathInput,
    shown_senders: Portion<6>,
    shown_texts: Portion<10>,
    shown_skipped: Portion<5>,
    times_learned: u32,
}

impl LearnPage {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        learning: &mut Learning,
        desktop: DesktopRights,
        language: Language,
    ) {
        let texts = &mut learning.texts;
        if self.times_learned != texts.times_learned() {
            *self = Self { times_learned: texts.times_learned(), ..Self::default() };
        }
        if let Some(progress) = texts.learning() {
            let stage = tr!(language, "learn-measuring");
            if controls::progress(ui, stage, progress.fraction(), language) {
                progress.cancel();
            }
        } else if let Some(preview) = texts.preview().cloned() {
            if self.show_preview(ui, &preview, texts, language) {
                learning.learn_texts();
            }
        } else if texts.reading().is_some() {
            Self::show_reading(ui, texts, language);
        } else if let Some(report) = &texts.report {
            summary::show_report(ui, report, language);
            if button(ui, tr!(language, "learn-more")) {
                texts.report = None;
            }
        } else {
            self.show_form(ui, texts, desktop, language);
        }
    }

    fn show_reading(ui: &mut Ui, texts: &mut TextLearning, language: Language) {
        let fraction = texts.reading().map_or(0.0, TextProgress::fraction);
        if controls::progress(ui, tr!(language, "learn-reading"), fraction, language) {
            texts.go_back();
        }
    }

    fn show_form(
        &mut self,
        ui: &mut Ui,
        texts: &mut TextLearning,
        desktop: DesktopRights,
        language: Language,
    ) {
        let how = match desktop {
            DesktopRights::Few => tr!(language, "learn-how-pick"),
            _ => tr!(language, "learn-how-drag"),
        };
        ui.label(format!("{} {how}", tr!(language, "learn-explanation")));
        let picked = self.paths.pickers(ui, &[Pick::Files, Pick::Folder], language);
        texts.add(picked);
        let label = tr!(language, "learn-path");
        let entered = self.paths.field(ui, label);

        Self::paste_field(ui, &mut texts.input.pasted, language);
        let has_input = self.paths.path().is_some() || !texts.input.pasted.trim().is_empty();
        let next = tr!(language, "learn-preview");
        if (main_button(ui, has_input, next) || entered) && has_input {
            texts.input.paths.extend(self.paths.path());
            texts.read();
        }
    }

    fn paste_field(ui: &mut Ui, pasted: &mut String, language: Language) {
        let id = Id::unique("pasted text");
        if ui.memory(|memory| memory.has_focus(id)) {
            ui.input_mut(|input| {
                input.events.retain(|event| match event {
                    Event::Paste(text) if text.len() > LONGEST_SHOWN => {
                        pasted.extend(["\n", text]);
                        false
                    }
                    _ => true,
                });
            });
        }
        if pasted.len() > LONGEST_SHOWN {
            strong(ui, tr!(language, "learn-long-paste"));
            if button(ui, tr!(language, "learn-discard-paste")) {
                pasted.clear();
            }
            return;
        }
        let label = ui.label(tr!(language, "learn-paste"));
        ScrollArea::vertical().id_salt("pasted").max_height(PASTE_HEIGHT).show(ui, |ui| {
            let field = TextEdit::multiline(pasted).id(id).desired_rows(3);
            let field = field.desired_width(f32::INFINITY).margin(Margin::symmetric(10, 6));
            let field = ui.add(field).labelled_by(label.id);
            if field.clicked_elsewhere() {
                field.surrender_focus();
            }
        });
    }

    fn choose_senders(
        &mut self,
        ui: &mut Ui,
        senders: &[(String, usize)],
        texts: &mut TextLearning,
        language: Language,
    ) {
        strong(ui, tr!(language, "learn-whose"));
        remark(ui, tr!(language, "learn-whose-explanation"));
        let (chosen, mut changed) = (texts.chosen_senders(), None);
        for (name, messages) in senders.iter().take(self.shown_senders.length()) {
            let mut is_chosen = chosen.iter().flatten().any(|chosen| chosen == name);
            let label = format!("{name} ({})", tr!(language, "amount-messages", count = *messages));
            if ui.checkbox(&mut is_chosen, label).changed() {
                let others = chosen.iter().flatten().filter(|chosen| *chosen != name);
                changed = Some(others.chain(is_chosen.then_some(name)).cloned().collect());
            }
        }
        self.shown_senders.offer_more(ui, senders.len(), language);
        if chosen.is_none() && button(ui, tr!(language, "learn-nobody")) {
            changed = Some(Vec::new());
        }
        if let Some(senders) = changed {
            texts.choose_senders(senders);
        }
    }

    /// Says whether it is to be learned.
    fn show_preview(
        &mut self,
        ui: &mut Ui,
        preview: &Preview,
        texts: &mut TextLearning,
        language: Language,
    ) -> bool {
        if !preview.found.senders.is_empty() {
            widgets::card(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                self.choose_senders(ui, &preview.found.senders, texts, language);
            });
        }
        if texts.reading().is_some() {
            Self::show_reading(ui, texts, language);
            return false;
        }
        if texts.chosen_senders().is_some() {
            summary::show_preview(ui, preview, language);
        }
        let learns = ui.columns(2, |columns| {
            if button(&mut columns[0], tr!(language, "learn-discard")) {
                texts.go_back();
            }
            main_button(&mut columns[1], texts.can_learn(), tr!(language, "learn-start"))
        });
        if texts.chosen_senders().is_some() {
            text_list::show(ui, preview, texts, &mut self.shown_texts, language);
        }
        summary::show_skipped(ui, &preview.found.skipped, &mut self.shown_skipped, language);
        learns
    }
}
