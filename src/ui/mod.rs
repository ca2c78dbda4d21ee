//! The window. Its thread only draws and edits: predictions and files are other threads' work.

mod adjust;
mod app;
mod care;
mod clinic;
mod guide;
mod icon;
mod input_queue;
mod language;
mod notice;
mod notice_strip;
mod side;
#[cfg(test)]
mod tests;
mod theme;
mod typing;
mod voice;
mod widgets;
mod wording;
mod work;

use std::path::PathBuf;

use aid::access::Method;
use aid::profile;

use app::App;
pub(crate) use typing::simulation as scan_simulation;

use crate::platform::login::LoginEntry;

/// What the command line asks of the window.
#[derive(Clone, Debug, Default)]
struct Launch {
    /// A model file to use in place of the profile's choice.
    pub model: Option<PathBuf>,
    /// The profile's folder, if not the default one.
    pub profile: Option<PathBuf>,
    /// The access method to start with, which the profile then keeps.
    pub access: Option<Method>,
    /// Without it, the window does not offer to start at login.
    pub login: Option<LoginEntry>,
}

/// Opens the window and returns when it is closed.
pub(crate) fn run(
    model: Option<PathBuf>,
    profile: Option<PathBuf>,
    access: Option<Method>,
) -> Result<(), String> {
    let profile = profile.or_else(profile::default_folder);
    let launch = Launch { model, profile, access, login: LoginEntry::of_user() };
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png"));
    let viewport = egui::ViewportBuilder::default()
        .with_title("Wortflink")
        .with_app_id("wortflink")
        .with_icon(icon.unwrap_or_default())
        .with_inner_size(theme::BASE_SIZE * 1.25)
        .with_min_inner_size(theme::LEAST_SIZE);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    let language = language::of_locale(&sys_locale::get_locale().unwrap_or_default());
    eframe::run_native(
        "Wortflink",
        options,
        Box::new(|creation| Ok(Box::new(App::new(&creation.egui_ctx, launch, language)))),
    )
    .map_err(explain)
}

fn explain(error: eframe::Error) -> String {
    match error {
        // Its own text is a place in a library's source code.
        eframe::Error::WinitEventLoop(_) => "cannot open the window: no display can be reached. \
            Start Wortflink from a graphical desktop, or check DISPLAY or WAYLAND_DISPLAY. \
            The commands in `wortflink --help` need no display."
            .to_owned(),
        other => format!(
            "cannot open the window: {other}. Check that a graphics driver with OpenGL 2 or \
             later is installed, such as Mesa."
        ),
    }
}
