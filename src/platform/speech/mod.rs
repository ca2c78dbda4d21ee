//! The voices that this system has, and Piper's.

#[cfg(all(unix, not(target_os = "macos")))]
mod dispatcher;
#[cfg(all(unix, not(target_os = "macos")))]
mod espeak;
#[cfg(all(unix, not(target_os = "macos")))]
#[path = "linux.rs"]
mod installed;
#[cfg(any(windows, target_os = "macos"))]
#[path = "system/mod.rs"]
mod installed;
mod piper;
#[cfg(all(test, target_os = "linux"))]
mod tests;
#[cfg(any(windows, target_os = "macos", test))]
mod voice_list;
mod voices;

use std::sync::Arc;

use aid::speech::Connect;

use self::piper::PiperWorker;
use self::voices::AllVoices;

pub(crate) fn installed() -> Connect {
    // A loaded voice outlives the engine, which is made anew after each error.
    let piper = PiperWorker::start();
    Arc::new(move || Ok(Box::new(AllVoices::new(Arc::new(installed::connect), piper.clone()))))
}
