//! The choice to start at login. The system keeps it, as it holds for all profiles.

use std::io;
use std::path::PathBuf;

use aid::locale::tr;
use aid::notice::Notice;
use aid::profile;
use aid::task::{Task, Wake};
use aid::wording::cause;

use super::LoginEntry;

pub(crate) struct LoginChoice {
    /// Without one the choice is not offered.
    pub entry: Option<LoginEntry>,
    profile: Option<PathBuf>,
    /// Not known until the page has been opened.
    is_on: Option<bool>,
    /// Ends with how things stand, and with what went wrong.
    task: Option<Task<(bool, io::Result<()>)>>,
}

fn failed(error: &io::Error) -> Notice {
    Notice::worded(|language| {
        let cause = cause(error, language);
        let details = tr!(language, "login-failed-details", cause);
        let title = tr!(language, "login-failed");
        (title, details)
    })
}

impl LoginChoice {
    pub fn new(entry: Option<LoginEntry>, profile: Option<PathBuf>) -> Self {
        Self { entry, profile, is_on: None, task: None }
    }

    /// Without a wish, it only finds out how things stand.
    pub fn start(&mut self, wake: &Wake, wish: Option<bool>) {
        let (Some(entry), folder) = (self.entry.clone(), self.profile.clone()) else { return };
        self.task = Some(Task::start(wake, move || {
            let folder = folder.filter(|folder| Some(folder) != profile::default_folder().as_ref());
            let result = match wish {
                Some(true) => entry.add(folder.as_deref()),
                Some(false) => entry.remove(),
                None => Ok(()),
            };
            (entry.exists(), result)
        }));
    }

    /// Due in each frame that shows the choice. Returns what has gone wrong.
    pub fn poll(&mut self, wake: &Wake) -> Option<Notice> {
        if self.is_on.is_none() && self.task.is_none() {
            self.start(wake, None);
        }
        let (is_on, result) = Task::finish(&mut self.task)?.unwrap_or((false, Ok(())));
        self.is_on = Some(is_on);
        wake();
        result.err().as_ref().map(failed)
    }

    pub fn is_on(&self) -> bool {
        self.is_on == Some(true)
    }

    pub fn is_busy(&self) -> bool {
        self.task.is_some()
    }
}
