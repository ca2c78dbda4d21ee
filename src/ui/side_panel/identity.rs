//! Whose profile is open, in every state of the panel, so that nobody writes in another's.

use std::f32::consts::FRAC_PI_2;

use aid::locale::{Language, tr};
use aid::profile_manager::ProfileManager;
use egui::epaint::TextShape;
use egui::{Label, RichText, Ui, pos2};

use crate::ui::theme;

pub(super) fn last_backup(profiles: &ProfileManager, language: Language) -> String {
    match profiles.last_backup() {
        Some(date) => tr!(language, "backup-last", date = language.date(date)),
        None => tr!(language, "backup-none").to_owned(),
    }
}

pub(super) fn show_name(ui: &mut Ui, profiles: &ProfileManager, language: Language) {
    let name = tr!(language, "profiles-whose", name = profiles.name(language));
    ui.add(Label::new(RichText::new(name).font(theme::strong(16.0))).truncate());
}

/// Downwards, along the folded panel.
pub(super) fn show_name_turned(ui: &mut Ui, profiles: &ProfileManager, language: Language) {
    let (room, ink) = (ui.available_rect_before_wrap(), theme::palette(ui).ink);
    let name =
        ui.painter().layout_no_wrap(profiles.name(language).to_owned(), theme::strong(16.0), ink);
    let corner = pos2(room.center().x + name.size().y / 2.0, room.top() + theme::GAP);
    ui.painter().add(TextShape::new(corner, name, ink).with_angle(FRAC_PI_2));
}
