//! The `wortflink` program.

#![cfg_attr(all(windows, feature = "window"), windows_subsystem = "windows")]

fn main() -> std::process::ExitCode {
    wortflink::run()
}
