//! The thread that writes the profile, so that a slow disk never holds up a key.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use crate::profile::document::LARGEST_MIB;
use crate::profile::error::check_room;
use crate::profile::folder::{LONGEST_WAIT, create_private, write_atomically};
use crate::profile::{ProfileError, restart_on_panic};

/// A full disk may clear up while the typist rests.
const RETRY_AFTER: Duration = Duration::from_secs(5);

/// A file's name and its new content.
type Change = (&'static str, String);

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
    running: Option<(Sender<Change>, JoinHandle<()>)>,
}

impl Saver {
    pub fn start(folder: Option<PathBuf>, report: impl Fn(ProfileError) + Send + 'static) -> Self {
        let (precedence, turns) = crossbeam_channel::unbounded();
        let precedence = Precedence(precedence);
        let Some(folder) = folder else {
            report(ProfileError::NoFolder);
            return Self { precedence, running: None };
        };
        let (changes, received) = crossbeam_channel::unbounded();
        let thread = thread::spawn(move || {
            let mut unsaved = BTreeMap::new();
            restart_on_panic(|| keep_saving(&folder, &mut unsaved, &received, &turns, &report));
        });
        Self { precedence, running: Some((changes, thread)) }
    }

    pub fn save(&self, name: &'static str, content: String) {
        if let Some((changes, _)) = &self.running {
            changes.send((name, content)).ok();
        }
    }
}

impl Drop for Saver {
    fn drop(&mut self) {
        if let Some((changes, thread)) = self.running.take() {
            drop(changes);
            thread.join().ok();
        }
    }
}

fn keep_saving(
    folder: &Path,
    unsaved: &mut BTreeMap<&'static str, String>,
    changes: &Receiver<Change>,
    turns: &Receiver<Receiver<()>>,
    report: impl Fn(ProfileError),
) {
    let (mut failing, mut closed) = (false, false);
    loop {
        unsaved.extend(changes.try_iter());
        for turn in turns.try_iter() {
            turn.recv_timeout(LONGEST_WAIT).ok();
        }
        let result = write_all(folder, unsaved);
        // One notice for a run of failures, not one for every key.
        let was_failing = std::mem::replace(&mut failing, result.is_err());
        if let (Err(cause), false) = (result, was_failing) {
            report(ProfileError::Unwritable { folder: folder.to_owned(), cause });
        }
        if closed {
            return;
        }
        match changes.recv_timeout(if failing { RETRY_AFTER } else { Duration::MAX }) {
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
            .and_then(|()| write_atomically(folder, name, content.as_bytes()));
        written.map_err(|cause| outcome = Err(cause)).is_err()
    });
    outcome
}
