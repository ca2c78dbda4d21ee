//! The voices that this system has.

#[cfg(all(unix, not(target_os = "macos")))]
mod dispatcher;
#[cfg(all(unix, not(target_os = "macos")))]
mod espeak;
#[cfg(all(unix, not(target_os = "macos")))]
#[path = "linux.rs"]
mod installed;
#[cfg(any(windows, target_os = "macos"))]
#[path = "system.rs"]
mod installed;
#[cfg(all(test, target_os = "linux"))]
mod tests;

use std::sync::Arc;

use aid::speech::Connect;

pub(crate) fn installed() -> Connect {
    Arc::new(installed::connect)
}
