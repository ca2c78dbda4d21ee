//! The words that an entry in the word list would make cheaper, each with its button.

use aid::learning::Learning;
use aid::locale::{Language, tr};
use aid::stats::TeachableWord;
use egui::{Align, Layout, Ui, vec2};

use super::parts::tight;
use crate::ui::controls::{button_for, remark, strong};
use crate::ui::{theme, widgets};

const BUTTON_WIDTH: f32 = 130.0;

#[derive(Default)]
pub(super) struct TeachingList {
    added: Vec<String>,
}

impl TeachingList {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        words: &[TeachableWord],
        learning: &mut Learning,
        language: Language,
    ) {
        widgets::heading(ui, tr!(language, "teaching-title"));
        if words.is_empty() {
            return remark(ui, tr!(language, "teaching-none"));
        }
        remark(ui, tr!(language, "teaching-explanation"));
        for TeachableWord { costly, saving } in words {
            let (word, row) = (&costly.word, vec2(ui.available_width(), theme::TARGET));
            ui.allocate_ui_with_layout(row, Layout::left_to_right(Align::Center), |ui| {
                let column = |ui: &mut Ui, width, contents: &mut dyn FnMut(&mut Ui)| {
                    ui.allocate_ui_with_layout(
                        vec2(width, row.y),
                        Layout::top_down(Align::Min),
                        |ui| {
                            ui.set_width(width);
                            contents(ui);
                        },
                    );
                };
                column(ui, row.x - BUTTON_WIDTH - theme::GAP, &mut |ui| {
                    tight(ui, |ui| {
                        let [times, keys] =
                            [costly.cost.times, costly.cost.keys].map(|n| language.count(n));
                        strong(ui, &tr!(language, "teaching-saves", word, count = *saving));
                        remark(ui, &tr!(language, "teaching-cost", times, keys));
                    });
                });
                column(ui, BUTTON_WIDTH, &mut |ui| {
                    if self.added.contains(word) {
                        ui.add_sized(
                            [BUTTON_WIDTH, row.y],
                            egui::Label::new(tr!(language, "teaching-added")),
                        );
                    } else if button_for(ui, tr!(language, "teaching-add"), word) {
                        self.added.extend(learning.add_entries(&mut word.clone()));
                    }
                });
            });
        }
    }
}
