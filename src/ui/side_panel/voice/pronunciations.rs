//! The page on which names get their pronunciation.

use aid::locale::{Language, tr};
use aid::speech::{Pronunciation, Voice};
use egui::{Align, Ui};

use super::phrase_list::Sheets;
use crate::ui::controls::{button, button_if, main_button, remark};
use crate::ui::widgets::text_field;

#[derive(Default)]
pub(super) struct PronunciationsPage {
    /// What the fields hold.
    entry: Pronunciation,
    /// The stored word that they were filled from.
    opened: Option<String>,
    sheets: Sheets,
}

impl PronunciationsPage {
    pub fn show(&mut self, ui: &mut Ui, voice: &mut Voice, language: Language) {
        let top = ui.cursor();
        remark(ui, tr!(language, "pronunciation-explanation"));
        let Pronunciation { written, spoken } = &mut self.entry;
        text_field(ui, tr!(language, "pronunciation-written"), written);
        text_field(ui, tr!(language, "pronunciation-spoken"), spoken);
        let (has_written, has_spoken) = (!written.trim().is_empty(), !spoken.trim().is_empty());
        let (tries, saves) = ui.columns(2, |columns| {
            let (try_out, save) = (tr!(language, "voice-listen"), tr!(language, "phrases-save"));
            (
                button_if(&mut columns[0], has_written || has_spoken, try_out),
                main_button(&mut columns[1], has_written && has_spoken, save),
            )
        });
        if tries {
            voice.try_words(if has_spoken { spoken } else { written });
        }
        let deletes = self.opened.is_some() && button(ui, tr!(language, "pronunciation-delete"));
        if saves || deletes {
            let opened = self.opened.take();
            voice.settings.pronunciations.retain(|entry| Some(&entry.written) != opened.as_ref());
        }
        // A deleted entry stays in the fields, so that saving brings it back.
        if saves {
            voice.settings.pronounce(written, spoken);
            self.entry = Pronunciation::default();
        }
        ui.separator();
        let entries = &voice.settings.pronunciations;
        let label = |entry: &Pronunciation| format!("{}: {}", entry.written, entry.spoken);
        if let Some(row) = self.sheets.rows(ui, entries, label, language) {
            self.entry = entries[row].clone();
            self.opened = Some(self.entry.written.clone());
            ui.scroll_to_rect(top.with_max_y(top.min.y), Some(Align::Min));
            ui.request_repaint();
        }
    }
}
