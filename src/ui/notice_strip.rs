//! Notices beside the message. They take no focus, and nothing waits for them to be closed.

use egui::{Align, Button, Frame, Key, Layout, RichText, ScrollArea, Stroke, Ui, accesskit};

use super::notice::Notice;
use super::theme;
use crate::profile::Language;

/// Longer details scroll, so that the message keeps its room.
const DETAILS_HEIGHT: f32 = 64.0;

#[derive(Default)]
pub(super) struct NoticeStrip {
    /// The last one is shown; closing it brings up the one before.
    open: Vec<Notice>,
}

impl NoticeStrip {
    pub fn push(&mut self, notice: Notice) {
        // How an earlier training ended is of no use once the next has ended.
        if notice.ends_training() {
            self.open.retain(|earlier| !earlier.ends_training());
        }
        self.open.push(notice);
    }

    pub fn show(&mut self, ui: &mut Ui, language: Language) {
        if ui.input(|input| input.key_pressed(Key::Escape)) {
            self.open.pop();
        }
        let Some(notice) = self.open.last() else { return };
        let (title, details) = notice.words(language);
        let frame = Frame::new()
            .fill(theme::NOTICE)
            .stroke(Stroke::new(1.0, theme::OUTLINE))
            .corner_radius(theme::RADIUS)
            .inner_margin(10);
        frame.show(ui, |ui| {
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                let close = Button::new(language.pick("Schließen (Esc)", "Close (Esc)"));
                if ui.add_sized([140.0, theme::TARGET], close).clicked() {
                    self.open.pop();
                    ui.request_repaint();
                }
                ui.vertical(|ui| {
                    ui.spacing_mut().item_spacing.y = 2.0;
                    let title = ui.label(RichText::new(title).font(theme::strong(17.0)));
                    ui.accesskit_node_builder(title.id, |node| {
                        node.set_live(accesskit::Live::Polite)
                    });
                    let area = ScrollArea::vertical().id_salt("notice").max_height(DETAILS_HEIGHT);
                    area.auto_shrink([false, true]).show(ui, |ui| ui.label(details));
                });
            });
        });
    }
}
