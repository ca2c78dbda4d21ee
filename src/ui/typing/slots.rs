//! The seven slots, in two rows like the function keys: F1 to F4, then F5 to F7.

use egui::{Rect, Ui};

use super::action::Action;
use super::keys::SLOT_KEYS;
use super::tile::{Tile, columns};
use crate::profile::Language;
use crate::session::{Kind, Suggestion};
use crate::ui::theme;

const ROW_HEIGHT: f32 = 84.0;
pub(super) const HEIGHT: f32 = 2.0 * ROW_HEIGHT + theme::GAP;

#[derive(Default)]
pub(super) struct Slots {
    /// A pointer is down on a slot, so the bar must not change under it.
    pub held: bool,
}

impl Slots {
    pub fn show(
        &mut self,
        ui: &Ui,
        area: Rect,
        suggestions: &[Suggestion],
        language: Language,
    ) -> Option<Action> {
        let upper = columns(area.with_max_y(area.top() + ROW_HEIGHT), 4);
        let lower = columns(area.with_min_y(area.bottom() - ROW_HEIGHT), 3);
        let mut taken = None;
        self.held = false;
        for (slot, (key, rect)) in SLOT_KEYS.into_iter().zip(upper.chain(lower)).enumerate() {
            let suggestion = suggestions.get(slot);
            let label = suggestion.map_or("", |suggestion| &suggestion.label);
            let (fill, kind) = match suggestion.map(|suggestion| suggestion.kind) {
                None => (None, language.pick("leer", "empty")),
                Some(Kind::Modifier) => {
                    (Some(theme::MODIFIER), language.pick(", Wortteil", ", word part"))
                }
                Some(_) => (Some(theme::WORD), ""),
            };
            let name = format!("{}: {label}{kind}", key.name());
            let response = Tile { key, label, name: &name, size: 28, fill }.show(ui, rect);
            self.held |= response.is_pointer_button_down_on();
            if response.clicked() {
                taken = Some(Action::Take(slot));
            }
        }
        taken
    }
}
