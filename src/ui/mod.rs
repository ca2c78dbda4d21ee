//! The window. It draws the aid's state and passes on input, and decides nothing.

mod app;
mod clock;
mod controls;
mod guide;
mod icon;
mod input_queue;
mod language;
mod path_input;
mod side_panel;
#[cfg(test)]
mod tests;
mod theme;
mod typing;
mod widgets;
mod window_place;

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;
use std::rc::Rc;

use aid::access::Method;
use aid::locale::tr;
use aid::profile::{self, ProfileList};
use aid::{Launch, Ports};
use app::App;
use raw_window_handle::HasWindowHandle;

use crate::platform::login::LoginEntry;
use crate::platform::{display, floating, speech, tone};

/// Opens the window and returns when it is closed.
pub(crate) fn run(
    model: Option<PathBuf>,
    profile: Option<PathBuf>,
    access: Option<Method>,
) -> Result<(), String> {
    let profile = profile.or_else(profile::default_folder);
    let system_language = language::of_locale(&sys_locale::get_locale().unwrap_or_default());
    let launch =
        Launch { model, profile, profile_list: ProfileList::of_user(), access, system_language };
    let login = LoginEntry::of_user();
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png"));
    let viewport = egui::ViewportBuilder::default()
        .with_title("Wortflink")
        .with_app_id("wortflink")
        .with_icon(icon.unwrap_or_default())
        .with_inner_size(theme::BASE_SIZE * 1.25)
        .with_min_inner_size(theme::LEAST_SIZE);
    let has_opened = Cell::new(false);
    let create = |creation: &eframe::CreationContext| {
        has_opened.set(true);
        let wake = clock::waker(&creation.egui_ctx);
        let window = creation.window_handle().ok().map(|handle| handle.as_raw());
        let other_program = floating::port(window, wake.clone());
        let tone = Rc::new(tone::sound);
        let ports = Ports {
            wake,
            speech: speech::installed(),
            tone,
            other_program,
            desktop: display::rights(window),
        };
        let app = App::new(&creation.egui_ctx, launch.clone(), ports, login.clone());
        let screens = window_place::screens(creation);
        window_place::restore(&creation.egui_ctx, app.aid.settings.looks.window, &screens);
        app
    };
    let mut first_failure = None;
    for &renderer in display::RENDERERS {
        let (viewport, event_loop_builder) = (viewport.clone(), display::prefer_x11());
        let options =
            eframe::NativeOptions { viewport, renderer, event_loop_builder, ..Default::default() };
        let creator: eframe::AppCreator = Box::new(|creation| Ok(Box::new(create(creation))));
        // A renderer may also give up by a panic.
        let running =
            AssertUnwindSafe(|| eframe::run_native("Wortflink", options, creator).map_err(explain));
        let outcome = panic::catch_unwind(running)
            .unwrap_or_else(|_| Err("the window has failed. Start Wortflink again.".to_owned()));
        match outcome {
            Err(failure) if !has_opened.get() => first_failure = first_failure.or(Some(failure)),
            outcome => return outcome,
        }
    }
    let failure = first_failure.unwrap_or_default();
    display::show_failure(&format!("{}\n\n{failure}", tr!(system_language, "window-failed")));
    Err(failure)
}

fn explain(error: eframe::Error) -> String {
    match error {
        // Its own text is a place in a library's source code.
        eframe::Error::WinitEventLoop(_) => "cannot open the window: no display can be reached. \
            Start Wortflink from a graphical desktop, or check DISPLAY or WAYLAND_DISPLAY. \
            The commands in `wortflink --help` need no display."
            .to_owned(),
        // Its own text is a long list of pixel formats.
        eframe::Error::NoGlutinConfigs(..) => "cannot open the window: there is no OpenGL. \
            Install a graphics driver with OpenGL 2 or later."
            .to_owned(),
        other => format!(
            "cannot open the window: {other}. Check that a graphics driver with OpenGL 2 or \
             later is installed, such as Mesa."
        ),
    }
}
