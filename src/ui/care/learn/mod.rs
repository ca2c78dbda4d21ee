//! The page that learns texts in three steps: choose, look at what was read, see what it brought.

mod held_out;
mod summary;
mod work;

use std::path::PathBuf;
use std::sync::Arc;

use egui::{Checkbox, Context, Margin, ScrollArea, TextEdit, Ui};
use work::{Input, Job, Preview, Report, Stop};

use super::controls::{self, MESSAGES, Portion, button, counted, main_button, remark, strong};
use super::paths::{PathInput, Pick};
use crate::model::Model;
use crate::profile::Language;
use crate::ui::notice::Notice;
use crate::ui::widgets;
use crate::ui::work::Died;

const PASTE_HEIGHT: f32 = 96.0;

pub(super) struct LearnPage {
    window: Context,
    folder: Option<PathBuf>,
    paths: PathInput,
    input: Input,
    /// Dropped while a training ran, and read after it.
    waiting: Vec<PathBuf>,
    reading: Option<Job<Option<Preview>>>,
    preview: Option<Arc<Preview>>,
    shown_senders: Portion<6>,
    shown_skipped: Portion<5>,
    learning: Option<Job<Result<Report, Stop>>>,
    report: Option<Report>,
}

impl LearnPage {
    pub fn new(window: &Context, folder: Option<PathBuf>) -> Self {
        Self {
            window: window.clone(),
            folder,
            paths: PathInput::default(),
            input: Input::default(),
            waiting: Vec::new(),
            reading: None,
            preview: None,
            shown_senders: Portion::default(),
            shown_skipped: Portion::default(),
            learning: None,
            report: None,
        }
    }

    pub fn add(&mut self, paths: Vec<PathBuf>) {
        self.waiting.extend(paths);
        if self.learning.is_none() && !self.waiting.is_empty() {
            self.input.paths.append(&mut self.waiting);
            (self.preview, self.report) = (None, None);
            self.read();
        }
    }

    fn read(&mut self) {
        let (input, folder) = (self.input.clone(), self.folder.clone());
        let read = move |watch: &_| work::read(input, folder.as_deref(), watch);
        self.reading = Some(Job::start(&self.window, read));
        self.window.request_repaint();
    }

    /// Leaves what was typed or pasted, as it may only need a small change.
    fn go_back(&mut self) {
        (self.reading, self.preview) = (None, None);
        self.input.paths.clear();
        self.input.senders.clear();
    }

    /// Says whether texts were learned.
    pub fn poll(&mut self, notices: &mut Vec<Notice>) -> bool {
        match Job::finish(&mut self.reading) {
            Some(Ok(preview)) => self.preview = preview.map(Arc::new),
            Some(Err(Died)) => {
                self.go_back();
                notices.push(summary::died());
            }
            None => {}
        }
        let mut has_learned = false;
        match Job::finish(&mut self.learning) {
            Some(Ok(Ok(report))) => {
                notices.push(summary::learned(&report));
                let (waiting, fresh) = (
                    std::mem::take(&mut self.waiting),
                    Self::new(&self.window, self.folder.take()),
                );
                *self = Self { report: Some(report), waiting, ..fresh };
                has_learned = true;
            }
            Some(Ok(Err(Stop::Failed(problem)))) => notices.push(Notice::Profile(problem)),
            Some(Err(Died)) => notices.push(summary::died()),
            Some(Ok(Err(Stop::Cancelled))) | None => {}
        }
        self.add(Vec::new());
        has_learned
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.reading.is_some() || self.learning.is_some()
    }

    pub fn show(&mut self, ui: &mut Ui, model: Option<&Model>, language: Language) {
        if let Some(Job { watch, .. }) = &self.learning {
            let stage = language.pick("Lernen und messen", "Learning and measuring");
            if controls::progress(ui, stage, watch.fraction(), language) {
                watch.cancel();
            }
        } else if let Some(preview) = self.preview.clone() {
            self.show_preview(ui, preview, model, language);
        } else if self.reading.is_some() {
            self.show_reading(ui, language);
        } else if let Some(report) = &self.report {
            summary::show_report(ui, report, language);
            if button(ui, language.pick("Weitere Texte lernen", "Learn more texts")) {
                self.report = None;
            }
        } else {
            self.show_form(ui, language);
        }
    }

    fn show_reading(&mut self, ui: &mut Ui, language: Language) {
        let fraction = self.reading.as_ref().map_or(0.0, |job| job.watch.fraction());
        if controls::progress(ui, language.pick("Lesen", "Reading"), fraction, language) {
            self.go_back();
        }
    }

    fn show_form(&mut self, ui: &mut Ui, language: Language) {
        ui.label(language.pick(
            "Aus eigenen Briefen, E-Mails und WhatsApp-Chats lernt Wortflink Namen und Redeweisen. Ziehen Sie Dateien ins Fenster oder wählen Sie sie hier.",
            "Wortflink learns names and habits of speech from your own letters, mail and WhatsApp chats. Drag files into the window, or choose them here.",
        ));
        let picked = self.paths.pickers(ui, &[Pick::Files, Pick::Folder], language);
        self.add(picked);
        let label =
            language.pick("Oder Pfad zu Datei oder Ordner", "Or the path to a file or folder");
        let entered = self.paths.field(ui, label);

        let label = ui.label(language.pick("Oder Text einfügen", "Or paste text"));
        ScrollArea::vertical().id_salt("pasted").max_height(PASTE_HEIGHT).show(ui, |ui| {
            let field = TextEdit::multiline(&mut self.input.pasted).desired_rows(3);
            let field = field.desired_width(f32::INFINITY).margin(Margin::symmetric(10, 6));
            let field = ui.add(field).labelled_by(label.id);
            if field.clicked_elsewhere() {
                field.surrender_focus();
            }
        });
        let has_input = self.paths.path().is_some() || !self.input.pasted.trim().is_empty();
        let next = language.pick("Weiter zur Vorschau", "Go on to the preview");
        if (main_button(ui, has_input, next) || entered) && has_input {
            self.input.paths.extend(self.paths.path());
            self.read();
        }
    }

    fn choose_senders(&mut self, ui: &mut Ui, senders: &[(String, usize)], language: Language) {
        strong(ui, language.pick("Wer schreibt mit Wortflink?", "Who types with Wortflink?"));
        remark(
            ui,
            language.pick(
                "Gelernt werden nur die Nachrichten der angekreuzten Absender.",
                "Only the messages of the ticked senders are learned.",
            ),
        );
        for (name, messages) in senders.iter().take(self.shown_senders.length()) {
            let mut is_chosen = self.input.senders.contains(name);
            let label = format!("{name} ({})", counted(*messages as u64, MESSAGES, language));
            if ui.add(Checkbox::new(&mut is_chosen, label)).changed() {
                self.input.senders.retain(|chosen| chosen != name);
                self.input.senders.extend(is_chosen.then(|| name.clone()));
                self.read();
            }
        }
        self.shown_senders.offer_more(ui, senders.len(), language);
    }

    fn show_preview(
        &mut self,
        ui: &mut Ui,
        preview: Arc<Preview>,
        model: Option<&Model>,
        language: Language,
    ) {
        let has_choice = preview.senders.len() > 1;
        if has_choice {
            widgets::card(ui, |ui| self.choose_senders(ui, &preview.senders, language));
        }
        if self.reading.is_some() {
            return self.show_reading(ui, language);
        }
        let is_settled = !has_choice || !self.input.senders.is_empty();
        if is_settled {
            summary::show_preview(ui, &preview, language);
        }
        ui.columns(2, |columns| {
            if button(&mut columns[0], language.pick("Verwerfen", "Discard")) {
                self.go_back();
            }
            let can_learn = is_settled && !preview.sources.is_empty();
            if main_button(&mut columns[1], can_learn, language.pick("Jetzt lernen", "Learn now")) {
                let (preview, folder, model) =
                    (preview.clone(), self.folder.clone(), model.cloned());
                self.learning = Some(Job::start(&self.window, move |watch| {
                    work::learn(&preview.sources, folder.as_deref(), model.as_ref(), watch)
                }));
            }
        });
        summary::show_skipped(ui, &preview.skipped, &mut self.shown_skipped, language);
    }
}
