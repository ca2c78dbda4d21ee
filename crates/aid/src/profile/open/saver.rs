//! The thread that writes the profile, so that a slow disk never holds up a key.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};
use language::file_io::write_atomically;

use super::reserve::Reserve;
use crate::profile::document::LARGEST_MIB;
use crate::profile::error::check_room;
use crate::profile::folder::{LONGEST_WAIT, create_private};
use crate::profile::{ProfileError, Retry, WriterThread};

const RETRY_AFTER: Duration = Duration::from_secs(5);

/// A file's name and its new content.
type FileChange = (&'static str, String);

/// Lets other writing go first: a message is in the journal before its draft is cleared.
#[derive(Clone)]
pub struct Precedence(Sender<Receiver<()>>);

/// What is saved from now on waits until this is dropped.
pub type Turn = Sender<()>;

impl Precedence {
    pub fn take_turn(&self) -> Turn {
        let (turn, ended) = crossbeam_channel::bounded(0);
        self.0.send(ended).ok();
        turn
    }
}

pub(super) struct Saver {
    pub precedence: Precedence,
    thread: Option<WriterThread<FileChange>>,
}

impl Saver {
    pub fn start(folder: Option<PathBuf>, report: impl Fn(ProfileError) + Send + 'static) -> Self {
        let (precedence, turns) = crossbeam_channel::unbounded();
        let precedence = Precedence(precedence);
        let Some(folder) = folder else {
            report(ProfileError::NoFolder);
            return Self { precedence, thread: None };
        };
        let mut unsaved = BTreeMap::new();
        let thread = WriterThread::start(move |changes| {
            keep_saving(&folder, &mut unsaved, changes, &turns, &report);
        });
        Self { precedence, thread: Some(thread) }
    }

    pub fn save(&self, name: &'static str, content: String) {
        if let Some(thread) = &self.thread {
            thread.send((name, content));
        }
    }
}

fn keep_saving(
    folder: &Path,
    unsaved: &mut BTreeMap<&'static str, String>,
    changes: &Receiver<FileChange>,
    turns: &Receiver<Receiver<()>>,
    report: impl Fn(ProfileError),
) {
    let (mut retry, mut closed) = (Retry::default(), false);
    let mut reserve = Reserve::of(folder, Instant::now());
    loop {
        unsaved.extend(changes.try_iter());
        for turn in turns.try_iter() {
            turn.recv_timeout(LONGEST_WAIT).ok();
        }
        let mut written = write_all(folder, unsaved);
        if written.as_ref().is_err_and(|failure| reserve.make_room(failure, Instant::now())) {
            report(ProfileError::NearlyFull { folder: folder.to_owned() });
            written = write_all(folder, unsaved);
        }
        if let Some(cause) = retry.note(written) {
            report(ProfileError::Unwritable { folder: folder.to_owned(), cause });
        }
        if closed {
            return;
        }
        reserve.renew(Instant::now());
        match retry.wait(changes, RETRY_AFTER) {
            Ok(change) => unsaved.extend([change]),
            Err(error) => closed = error == RecvTimeoutError::Disconnected,
        }
    }
}

fn write_all(folder: &Path, unsaved: &mut BTreeMap<&str, String>) -> io::Result<()> {
    create_private(folder)?;
    // A file that is too large must not hold up the others.
    let mut outcome = Ok(());
    unsaved.retain(|name, content| {
        let written = check_room(name, content.len() as u64, LARGEST_MIB)
            .and_then(|()| write_atomically(&folder.join(name), content.as_bytes()));
        written.map_err(|cause| outcome = Err(cause)).is_err()
    });
    outcome
}
