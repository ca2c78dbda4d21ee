//! The page that learns texts in three steps: choose, look at what was read, see what it brought.

mod held_out;
mod summary;
mod work;

use std::path::PathBuf;
use std::sync::Arc;

use aid::profile::Language;
use language::model::Model;

use egui::{Context, Event, Id, Margin, ScrollArea, TextEdit, Ui};
use work::{Input, Job, Preview, Report, Stop};

use super::controls::{self, MESSAGES, Portion, button, counted, main_button, remark, strong};
use super::paths::{PathInput, Pick};
use crate::ui::notice::Notice;
use crate::ui::widgets;
use crate::ui::work::Died;

const PASTE_HEIGHT: f32 = 96.0;
/// In bytes. Laying out more than this in the field would hold up the window.
const LONGEST_SHOWN: usize = 20_000;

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
            // The new files may have other senders.
            (self.preview, self.report, self.input.senders) = (None, None, None);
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
        self.input.senders = None;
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

        self.paste_field(ui, language);
        let has_input = self.paths.path().is_some() || !self.input.pasted.trim().is_empty();
        let next = language.pick("Weiter zur Vorschau", "Go on to the preview");
        if (main_button(ui, has_input, next) || entered) && has_input {
            self.input.paths.extend(self.paths.path());
            self.read();
        }
    }

    fn paste_field(&mut self, ui: &mut Ui, language: Language) {
        let (id, pasted) = (Id::unique("pasted text"), &mut self.input.pasted);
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

    fn choose_senders(&mut self, ui: &mut Ui, senders: &[(String, usize)], language: Language) {
        strong(ui, language.pick("Wer schreibt mit Wortflink?", "Who types with Wortflink?"));
        remark(
            ui,
            language.pick(
                "Gelernt wird nur von angekreuzten Absendern.",
                "Only the ticked senders' messages are learned.",
            ),
        );
        // A lone sender is ticked from the start.
        let lone = (senders.len() == 1).then(|| vec![senders[0].0.clone()]);
        let (chosen, mut changed) = (self.input.senders.clone().or(lone), None);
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
        if changed.is_some() {
            self.input.senders = changed;
            self.read();
        }
    }

    fn show_preview(
        &mut self,
        ui: &mut Ui,
        preview: Arc<Preview>,
        model: Option<&Model>,
        language: Language,
    ) {
        if !preview.senders.is_empty() {
            widgets::card(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                self.choose_senders(ui, &preview.senders, language);
            });
        }
        if self.reading.is_some() {
            return self.show_reading(ui, language);
        }
        let is_settled = preview.senders.len() < 2 || self.input.senders.is_some();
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
