//! The user's Run key on Windows, and a launch agent on macOS.

use std::io;

use auto_launch::{AutoLaunch, AutoLaunchBuilder, WindowsEnableMode};

use super::LoginEntry;

fn launcher(program: &str, arguments: &[&str]) -> io::Result<AutoLaunch> {
    // The crate puts these into a command line or into XML as they are.
    let escaped = |word: &str| match cfg!(windows) {
        true => format!("\"{}\"", word.trim_end_matches('\\')),
        false => word.replace('&', "&amp;").replace('<', "&lt;"),
    };
    AutoLaunchBuilder::new()
        .set_app_name("Wortflink")
        .set_app_path(&escaped(program))
        .set_args(&arguments.iter().map(|word| escaped(word)).collect::<Vec<_>>())
        .set_windows_enable_mode(WindowsEnableMode::CurrentUser)
        .build()
        .map_err(io::Error::other)
}

pub(super) fn contains(_: &LoginEntry) -> bool {
    launcher("", &[]).is_ok_and(|launcher| launcher.is_enabled().unwrap_or(false))
}

pub(super) fn add(_: &LoginEntry, program: &str, arguments: &[&str]) -> io::Result<()> {
    launcher(program, arguments)?.enable().map_err(io::Error::other)
}

pub(super) fn remove(_: &LoginEntry) -> io::Result<()> {
    launcher("", &[])?.disable().map_err(io::Error::other)
}
