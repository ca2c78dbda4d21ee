//! The thread that loads a voice and makes its sound, so that Stop never has to wait for either.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Weak};
use std::thread;
use std::time::SystemTime;

use aid::sound::Sound;
use aid::speech::{Fallback, Manner};
use crossbeam_channel::{Receiver, Sender};
use parking_lot::Mutex;

use super::config::PiperConfig;
use super::voice::PiperVoice;

enum PiperJob {
    /// Without a file, the memory of the last voice is given back.
    Load(Option<PathBuf>),
    Say {
        file: PathBuf,
        sentences: Vec<String>,
        manner: Manner,
        sounds: Sender<Result<Sound, Fallback>>,
        is_wanted: Weak<()>,
    },
}

/// The sound of each sentence in turn, up to the first that fails. Dropping it ends the work.
pub struct Synthesis {
    pub sounds: Receiver<Result<Sound, Fallback>>,
    _is_wanted: Arc<()>,
}

/// The voice whose loading has ended, and why it cannot speak.
type Loaded = Arc<Mutex<Option<(PathBuf, Option<Fallback>)>>>;

/// The thread ends with the last clone.
#[derive(Clone)]
pub struct PiperWorker {
    jobs: Sender<PiperJob>,
    loaded: Loaded,
}

impl PiperWorker {
    pub fn start() -> Self {
        let ((jobs, received), loaded) = (crossbeam_channel::unbounded(), Arc::default());
        let mut thread = PiperThread { voice: None, loaded: Arc::clone(&loaded) };
        let work = move || received.iter().for_each(|job| thread.carry_out(job, &received));
        thread::Builder::new().name("piper".into()).spawn(work).ok();
        Self { jobs, loaded }
    }

    pub fn load(&self, file: Option<&Path>) {
        self.jobs.send(PiperJob::Load(file.map(Path::to_owned))).ok();
    }

    /// None while the voice is not loaded.
    pub fn state(&self, file: &Path) -> Option<Result<(), Fallback>> {
        let (_, failure) = self.loaded.lock().clone().filter(|(loaded, _)| loaded == file)?;
        Some(failure.map_or(Ok(()), Err))
    }

    pub fn say(&self, file: &Path, sentences: Vec<String>, manner: &Manner) -> Synthesis {
        // It works only a little ahead, as the rest may be stopped.
        let ((sender, sounds), wanted) = (crossbeam_channel::bounded(1), Arc::new(()));
        let (file, manner, is_wanted) = (file.to_owned(), manner.clone(), Arc::downgrade(&wanted));
        self.jobs.send(PiperJob::Say { file, sentences, manner, sounds: sender, is_wanted }).ok();
        Synthesis { sounds, _is_wanted: wanted }
    }
}

/// Changes when a voice's files are put back or replaced.
type Stamp = [Option<(u64, SystemTime)>; 2];

fn stamp(file: &Path) -> Stamp {
    [file, &PiperConfig::file_of(file)].map(|file| {
        let metadata = file.metadata().ok()?;
        Some((metadata.len(), metadata.modified().ok()?))
    })
}

/// The runtime is not proof against every damaged model.
fn guarded<T>(file: &Path, work: impl FnOnce() -> Result<T, Fallback>) -> Result<T, Fallback> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or(Err(Fallback::DamagedVoice(file.to_owned())))
}

struct PiperThread {
    voice: Option<(PathBuf, Stamp, Result<PiperVoice, Fallback>)>,
    loaded: Loaded,
}

impl PiperThread {
    fn carry_out(&mut self, job: PiperJob, waiting: &Receiver<PiperJob>) {
        match job {
            // Somebody goes through the list of voices. A later job loads what it needs.
            PiperJob::Load(Some(_)) if !waiting.is_empty() => {}
            PiperJob::Load(Some(file)) => drop(self.voice(&file)),
            PiperJob::Load(None) => (*self.loaded.lock(), self.voice) = (None, None),
            PiperJob::Say { file, sentences, manner, sounds, is_wanted } => {
                let voice = self.voice(&file);
                for sentence in sentences.iter().take_while(|_| is_wanted.strong_count() > 0) {
                    let sound = guarded(&file, || voice.clone()?.say(sentence, manner.rate));
                    let has_failed = sound.is_err();
                    let sent = sounds.send(sound.map(|sound| sound.at_volume(manner.volume)));
                    if has_failed || sent.is_err() {
                        break;
                    }
                }
            }
        }
    }

    /// A voice that has failed is tried again once its files have changed.
    fn voice(&mut self, file: &Path) -> Result<&PiperVoice, Fallback> {
        let kept = self.voice.take().filter(|(loaded, then, voice)| {
            loaded == file
                && match voice {
                    Ok(_) => true,
                    Err(failure) => *failure != Fallback::NoEspeak && *then == stamp(file),
                }
        });
        let (.., voice) = self.voice.insert(kept.unwrap_or_else(|| {
            *self.loaded.lock() = None;
            (file.to_owned(), stamp(file), guarded(file, || PiperVoice::load(file)))
        }));
        *self.loaded.lock() = Some((file.to_owned(), voice.as_ref().err().cloned()));
        voice.as_ref().map_err(Clone::clone)
    }
}
