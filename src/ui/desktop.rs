//! Tells the pages what the desktop allows, so that they suggest nothing else.

use aid::floating::DesktopRights;
use egui::{Context, Id};

fn id() -> Id {
    Id::unique("desktop rights")
}

pub(super) fn set_desktop_rights(context: &Context, rights: DesktopRights) {
    context.data_mut(|data| data.insert_temp(id(), rights));
}

pub(super) fn desktop_rights(context: &Context) -> DesktopRights {
    context.data(|data| data.get_temp(id())).unwrap_or(DesktopRights::All)
}
