//! The side panel: the live savings above a page of settings or of training.

mod preferences;
mod savings;
mod training;

use egui::{Button, Response, RichText, ScrollArea, Stroke, Ui};
use training::TrainingPage;

use super::theme;
use super::work::Models;
use crate::profile::{Language, Settings};
use crate::stats::Tally;

pub(super) const WIDTH: f32 = 296.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum Page {
    #[default]
    Settings,
    Training,
}

#[derive(Default)]
pub(super) struct SidePanel {
    page: Page,
    training: TrainingPage,
}

impl SidePanel {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        tally: Tally,
        settings: &mut Settings,
        models: &mut Models,
        language: Language,
    ) {
        if self.training.collect_files(ui) {
            self.page = Page::Training;
        }
        savings::show(ui, tally, language);
        ui.separator();
        let pages = [
            (Page::Settings, language.pick("Einstellungen", "Settings")),
            (Page::Training, "Training"),
        ];
        self.page = either(ui, pages, Some(self.page)).unwrap_or(self.page);
        ScrollArea::vertical().id_salt(self.page).auto_shrink(false).show(ui, |ui| {
            match self.page {
                Page::Settings => preferences::show(ui, settings, language),
                Page::Training => self.training.show(ui, models, language),
            }
        });
    }
}

fn heading(ui: &mut Ui, text: &str) -> Response {
    ui.add_space(4.0);
    ui.heading(text)
}

/// A button as wide as its column.
fn wide(ui: &mut Ui, button: Button) -> Response {
    ui.add_sized([ui.available_width(), theme::TARGET], button)
}

/// Two buttons of which the `current` one is bold and framed. Returns a new choice.
fn either<T: Copy + PartialEq>(
    ui: &mut Ui,
    options: [(T, &str); 2],
    current: Option<T>,
) -> Option<T> {
    let mut chosen = None;
    ui.columns(options.len(), |columns| {
        for (ui, (option, label)) in columns.iter_mut().zip(options) {
            let is_current = current == Some(option);
            let button = if is_current {
                Button::new(RichText::new(label).font(theme::strong(16.0)))
                    .stroke(Stroke::new(2.0, theme::ACCENT))
            } else {
                Button::new(label)
            };
            if wide(ui, button.selected(is_current)).clicked() && !is_current {
                chosen = Some(option);
                ui.request_repaint();
            }
        }
    });
    chosen
}
