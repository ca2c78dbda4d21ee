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

use std::collections::VecDeque;
use std::rc::Rc;
use std::thread;
use std::time::{Duration, Instant};

use aid::floating::{FloatingError, OpenOtherProgram, OtherProgram, OwnKeys, Stroke};
use aid::task::Wake;
use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};
use desktop::{Desktop, HEARS_KEYS};
use egui::Key;
use parking_lot::Mutex;
use raw_window_handle::RawWindowHandle;

/// How often the grabbed keys are looked at, and the pause between two strokes.
const TICK: Duration = Duration::from_millis(10);
/// How long the focus may take to reach another program.
const FOCUS_PATIENCE: Duration = Duration::from_secs(2);

/// Held by the running worker, so that the next one starts after it has undone its changes.
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

/// The thread that types into the other program.
struct KeySender {
    orders: Sender<Vec<Stroke>>,
    keys: Receiver<(Key, bool)>,
    errors: Receiver<FloatingError>,
}

impl KeySender {
    /// `display` names another X server than the usual one. `wake` is called for each key and
    /// each error.
    fn start(
        window: RawWindowHandle,
        display: Option<String>,
        keys: OwnKeys<Key>,
        wake: Wake,
    ) -> Result<Self, FloatingError> {
        let window = desktop::window_of(window).ok_or(FloatingError::Forbidden)?;
        if let (false, Some(&key)) = (HEARS_KEYS, keys.switches.first()) {
            return Err(FloatingError::KeyUnheard(key.name()));
        }
        let (orders, received) = crossbeam_channel::unbounded();
        let (tell_key, heard) = crossbeam_channel::unbounded();
        let (tell_error, errors) = crossbeam_channel::unbounded();
        let work = move || {
            let _turn = ONE_AT_A_TIME.lock();
            let tell = |key| {
                tell_key.send(key).ok();
                wake();
            };
            let outcome = Desktop::open(window, display, &keys)
                .and_then(|mut desktop| serve(&mut desktop, &received, tell));
            if let Err(error) = outcome {
                tell_error.send(error).ok();
                wake();
            }
        };
        thread::Builder::new()
            .name("typist".into())
            .spawn(work)
            .map_err(|_| FloatingError::Failed)?;
        Ok(Self { orders, keys: heard, errors })
    }
}

impl OtherProgram for KeySender {
    fn send(&self, strokes: Vec<Stroke>) {
        self.orders.send(strokes).ok();
    }

    fn keys(&self) -> Vec<(&'static str, bool)> {
        self.keys.try_iter().map(|(key, is_down)| (key.name(), is_down)).collect()
    }

    fn error(&self) -> Option<FloatingError> {
        match self.errors.try_recv() {
            Ok(error) => Some(error),
            Err(error) => error.is_disconnected().then_some(FloatingError::Failed),
        }
    }
}

/// The port for this window. Without the window's handle there is no typing elsewhere.
pub(crate) fn port(window: Option<RawWindowHandle>, wake: Wake) -> OpenOtherProgram {
    Rc::new(move |OwnKeys { switches, shortcuts }| {
        let known =
            |names: Vec<String>| names.iter().filter_map(|name| Key::from_name(name)).collect();
        let keys = OwnKeys { switches: known(switches), shortcuts: known(shortcuts) };
        let window = window.ok_or(FloatingError::Forbidden)?;
        Ok(Box::new(KeySender::start(window, None, keys, wake.clone())?))
    })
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
