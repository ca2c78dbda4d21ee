//! A window that takes no focus, and types into the program that has it.

#[cfg(all(unix, not(target_os = "macos")))]
#[path = "x11/mod.rs"]
mod desktop;
#[cfg(windows)]
#[path = "windows.rs"]
mod desktop;
#[cfg(target_os = "macos")]
#[path = "macos.rs"]
mod desktop;
mod strokes;

use std::collections::VecDeque;
use std::thread;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};
use desktop::{Desktop, HEARS_KEYS};
use egui::Key;
use parking_lot::Mutex;
use raw_window_handle::RawWindowHandle;
pub(crate) use strokes::{Stroke, strokes};

/// How often the grabbed keys are looked at, and the pause between two strokes.
const TICK: Duration = Duration::from_millis(10);
/// How long the focus may take to reach another program.
const FOCUS_PATIENCE: Duration = Duration::from_secs(2);

/// Held by the running worker, so that the next one starts after it has undone its changes.
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

/// Why there is no typing into other programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FloatingError {
    /// The system does not let one program type into another, as on Wayland.
    Forbidden,
    /// This key would not reach the window.
    KeyUnheard(Key),
    /// No other program has the focus.
    NoTarget,
    Failed,
}

/// The keys that come to [`Typist::keys`], and not to the focused program.
#[derive(Clone, Debug, Default)]
pub(crate) struct OwnKeys {
    /// Without these there is no floating.
    pub switches: Vec<Key>,
    /// These are done without where the system or another program has them.
    #[cfg_attr(any(windows, target_os = "macos"), allow(dead_code))]
    pub shortcuts: Vec<Key>,
}

/// Dropping it types what is left, and then gives the window its focus back.
pub(crate) struct Typist {
    orders: Sender<Vec<Stroke>>,
    keys: Receiver<(Key, bool)>,
    obstacles: Receiver<FloatingError>,
}

impl Typist {
    /// `display` names another X server than the usual one. `wake` is called for each key and
    /// each obstacle.
    pub fn start(
        window: RawWindowHandle,
        display: Option<String>,
        keys: OwnKeys,
        wake: impl Fn() + Send + 'static,
    ) -> Result<Self, FloatingError> {
        let window = desktop::window_of(window).ok_or(FloatingError::Forbidden)?;
        if let (false, Some(&key)) = (HEARS_KEYS, keys.switches.first()) {
            return Err(FloatingError::KeyUnheard(key));
        }
        let (orders, received) = crossbeam_channel::unbounded();
        let (tell_key, heard) = crossbeam_channel::unbounded();
        let (tell_obstacle, obstacles) = crossbeam_channel::unbounded();
        let work = move || {
            let _turn = ONE_AT_A_TIME.lock();
            let tell = |key| {
                tell_key.send(key).ok();
                wake();
            };
            let outcome = Desktop::open(window, display, &keys)
                .and_then(|mut desktop| serve(&mut desktop, &received, tell));
            if let Err(obstacle) = outcome {
                tell_obstacle.send(obstacle).ok();
                wake();
            }
        };
        thread::Builder::new()
            .name("typist".into())
            .spawn(work)
            .map_err(|_| FloatingError::Failed)?;
        Ok(Self { orders, keys: heard, obstacles })
    }

    pub fn send(&self, strokes: Vec<Stroke>) {
        self.orders.send(strokes).ok();
    }

    /// Each key that went down (`true`) or up since the last call. Repeats and the keys that
    /// were sent are not among them.
    pub fn keys(&self) -> impl Iterator<Item = (Key, bool)> {
        self.keys.try_iter()
    }

    /// What has ended the typing, if anything has.
    pub fn obstacle(&self) -> Option<FloatingError> {
        match self.obstacles.try_recv() {
            Ok(obstacle) => Some(obstacle),
            Err(error) => error.is_disconnected().then_some(FloatingError::Failed),
        }
    }
}

fn serve(
    desktop: &mut Desktop,
    orders: &Receiver<Vec<Stroke>>,
    tell: impl Fn((Key, bool)),
) -> Result<(), FloatingError> {
    let mut waiting = VecDeque::new();
    let mut unfocused_since = None;
    loop {
        let is_busy = !waiting.is_empty() || desktop.needs_watching();
        match orders.recv_timeout(if is_busy { TICK } else { Duration::MAX }) {
            Ok(strokes) => waiting.extend(strokes),
            Err(RecvTimeoutError::Timeout) => {}
            // A switch that is still down would repeat into the window, as if pressed anew.
            Err(_) if waiting.is_empty() && !desktop.is_switch_down() => return Ok(()),
            Err(_) => thread::sleep(TICK),
        }
        if let Some(&stroke) = waiting.front() {
            // Typed into this window, a space would count as the switch.
            if desktop.is_focus_elsewhere()? {
                unfocused_since = None;
                if desktop.strike(stroke)? {
                    waiting.pop_front();
                }
            } else if unfocused_since.get_or_insert_with(Instant::now).elapsed() > FOCUS_PATIENCE {
                return Err(FloatingError::NoTarget);
            }
        }
        desktop.watch()?.into_iter().for_each(&tell);
    }
}
