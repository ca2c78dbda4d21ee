//! The desktop's dialog for choosing files.

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use aid::task::{Task, Wake};
use rfd::FileHandle;

static OPEN_DIALOGS: AtomicUsize = AtomicUsize::new(0);

pub(crate) fn is_open() -> bool {
    OPEN_DIALOGS.load(Ordering::Relaxed) > 0
}

#[derive(Clone, Copy)]
pub(crate) enum Pick {
    File,
    Files,
    Folder,
}

impl Pick {
    /// As rfd asks, the dialog is begun on the window's thread and awaited on another.
    pub fn ask(self, wake: &Wake, title: &str) -> Task<Vec<PathBuf>> {
        let dialog = rfd::AsyncFileDialog::new().set_title(title);
        match self {
            Self::File => awaited(wake, dialog.pick_file(), |file| vec![file]),
            Self::Files => awaited(wake, dialog.pick_files(), |files| files),
            Self::Folder => awaited(wake, dialog.pick_folder(), |folder| vec![folder]),
        }
    }
}

fn awaited<T: 'static>(
    wake: &Wake,
    answer: impl Future<Output = Option<T>> + Send + 'static,
    files: fn(T) -> Vec<FileHandle>,
) -> Task<Vec<PathBuf>> {
    Task::start(wake, move || {
        OPEN_DIALOGS.fetch_add(1, Ordering::Relaxed);
        let chosen = pollster::block_on(answer);
        OPEN_DIALOGS.fetch_sub(1, Ordering::Relaxed);
        chosen.into_iter().flat_map(files).map(PathBuf::from).collect()
    })
}
