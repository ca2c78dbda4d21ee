//! Opening a file with the program that the desktop has for it.

use std::path::Path;

use aid::task::{Task, Wake};

/// The answer says whether it worked. Some desktops give it only once the viewer is closed.
pub(crate) fn open(wake: &Wake, file: &Path) -> Task<bool> {
    // So that a name that starts with `-` is no option.
    let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    Task::start(wake, move || match cfg!(windows) {
        // This one asks the shell directly, without a command line that a name could break out of.
        true => open::that_detached(file).is_ok(),
        false => open::that(file).is_ok(),
    })
}
