//! The page that learns texts in three steps: choose, look at what was read, see what it brought.

use aid::learning::{Learning, Preview, TextLearning, TextProgress};
use aid::profile::Language;
use aid::wording::{MESSAGES, counted};
use egui::{Event, Id, Margin, ScrollArea, TextEdit, Ui};

use super::summary;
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
    shown_skipped: Portion<5>,
    times_learned: u32,
}

impl LearnPage {
    pub fn show(&mut self, ui: &mut Ui, learning: &mut Learning, language: Language) {
        let texts = &mut learning.texts;
        if self.times_learned != texts.times_learned() {
            *self = Self { times_learned: texts.times_learned(), ..Self::default() };
        }
        if let Some(progress) = texts.learning() {
            let stage = language.pick("Lernen und messen", "Learning and measuring");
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
            if button(ui, language.pick("Weitere Texte lernen", "Learn more texts")) {
                texts.report = None;
            }
        } else {
            self.show_form(ui, texts, language);
        }
    }

    fn show_reading(ui: &mut Ui, texts: &mut TextLearning, language: Language) {
        let fraction = texts.reading().map_or(0.0, TextProgress::fraction);
        if controls::progress(ui, language.pick("Lesen", "Reading"), fraction, language) {
            texts.go_back();
        }
    }

    fn show_form(&mut self, ui: &mut Ui, texts: &mut TextLearning, language: Language) {
        ui.label(language.pick(
            "Aus eigenen Briefen, E-Mails und WhatsApp-Chats lernt Wortflink Namen und Redeweisen. Ziehen Sie Dateien ins Fenster oder wählen Sie sie hier.",
            "Wortflink learns names and habits of speech from your own letters, mail and WhatsApp chats. Drag files into the window, or choose them here.",
        ));
        let picked = self.paths.pickers(ui, &[Pick::Files, Pick::Folder], language);
        texts.add(picked);
        let label =
            language.pick("Oder Pfad zu Datei oder Ordner", "Or the path to a file or folder");
        let entered = self.paths.field(ui, label);

        Self::paste_field(ui, &mut texts.input.pasted, language);
        let has_input = self.paths.path().is_some() || !texts.input.pasted.trim().is_empty();
        let next = language.pick("Weiter zur Vorschau", "Go on to the preview");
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
            strong(ui, language.pick("Ein langer Text ist eingefügt.", "A long text is pasted."));
            if button(ui, language.pick("Eingefügten Text verwerfen", "Discard the pasted text")) {
                pasted.clear();
            }
            return;
        }
        let label = ui.label(language.pick("Oder Text einfügen", "Or paste text"));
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
        strong(ui, language.pick("Wer schreibt mit Wortflink?", "Who types with Wortflink?"));
        remark(
            ui,
            language.pick(
                "Gelernt wird nur von angekreuzten Absendern.",
                "Only the ticked senders' messages are learned.",
            ),
        );
        let (chosen, mut changed) = (texts.chosen_senders(), None);
        for (name, messages) in senders.iter().take(self.shown_senders.length()) {
            let mut is_chosen = chosen.iter().flatten().any(|chosen| chosen == name);
            let label = format!("{name} ({})", counted(*messages as u64, MESSAGES, language));
            if ui.checkbox(&mut is_chosen, label).changed() {
                let others = chosen.iter().flatten().filter(|chosen| *chosen != name);
                changed = Some(others.chain(is_chosen.then_some(name)).cloned().collect());
            }
        }
        self.shown_senders.offer_more(ui, senders.len(), language);
        if chosen.is_none() && button(ui, language.pick("Niemand davon", "None of these")) {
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
        if !preview.senders.is_empty() {
            widgets::card(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                self.choose_senders(ui, &preview.senders, texts, language);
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
            if button(&mut columns[0], language.pick("Verwerfen", "Discard")) {
                texts.go_back();
            }
            main_button(
                &mut columns[1],
                texts.can_learn(),
                language.pick("Jetzt lernen", "Learn now"),
            )
        });
        summary::show_skipped(ui, &preview.skipped, &mut self.shown_skipped, language);
        learns
    }
}
