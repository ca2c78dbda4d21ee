//! The desktop's dialog for choosing files.

use std::path::PathBuf;

use aid::task::{Task, Wake};
use rfd::FileHandle;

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
        pollster::block_on(answer).into_iter().flat_map(files).map(PathBuf::from).collect()
    })
}
