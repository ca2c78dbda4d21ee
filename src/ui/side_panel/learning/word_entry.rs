//! The field that takes names and medicines, one to a line, and keeps the keyboard meanwhile.

use aid::learning::Learning;
use aid::locale::{Language, tr};
use aid::wording::excerpt;
use egui::{Event, Id, Key, Margin, ScrollArea, TextEdit, Ui};

use crate::ui::controls::{button, remark};

const FIELD_HEIGHT: f32 = 96.0;
const TOLD_CHARS: usize = 80;

#[derive(Default)]
pub(super) struct WordEntry {
    list: String,
    /// What was typed after an Enter within the same frame. It belongs to the next entry.
    waiting: Vec<Event>,
    added: Vec<String>,
    has_refused: bool,
}

impl WordEntry {
    /// Leaves the field only the keys before an Enter, and says whether there was one.
    fn take_enter(&mut self, events: &mut Vec<Event>) -> bool {
        events.splice(..0, self.waiting.drain(..));
        let is_enter =
            |event: &Event| matches!(event, Event::Key { key: Key::Enter, pressed: true, .. });
        let Some(enter) = events.iter().position(is_enter) else { return false };
        self.waiting.extend(events.drain(enter..).skip(1));
        true
    }

    pub fn show(&mut self, ui: &mut Ui, learning: &mut Learning, language: Language) {
        let id = Id::unique("word entry");
        let is_entered = ui.memory(|memory| memory.has_focus(id))
            && ui.input_mut(|input| self.take_enter(&mut input.events));
        let label = ui.label(tr!(language, "words-list"));
        let area = ScrollArea::vertical().id_salt("entries").max_height(FIELD_HEIGHT);
        let field = area.show(ui, |ui| {
            let field = TextEdit::multiline(&mut self.list).id(id).desired_rows(2);
            let field = field.desired_width(f32::INFINITY).margin(Margin::symmetric(10, 6));
            ui.add(field).labelled_by(label.id)
        });
        if field.inner.clicked_elsewhere() {
            field.inner.surrender_focus();
        }
        if button(ui, tr!(language, "words-list-add")) || is_entered {
            self.added = learning.add_entries(&mut self.list);
            self.has_refused = !self.list.is_empty();
            // Otherwise the next name would land in the typist's message.
            field.inner.request_focus();
            ui.request_repaint();
        }
        if !self.added.is_empty() {
            let entries = excerpt([self.added.join(", ").as_str()].into_iter(), TOLD_CHARS);
            remark(ui, &tr!(language, "words-list-added", count = self.added.len(), entries));
        }
        if self.has_refused && !self.list.is_empty() {
            remark(ui, tr!(language, "words-list-refused"));
        }
    }
}
