//! A window that takes no focus, and types into the program that has it.

#[cfg(all(unix, not(target_os = "macos")))]
#[path = "x11/mod.rs"]
mod desktop;
#[cfg(windows)]
#[path = "windows/mod.rs"]
mod desktop;
#[cfg(target_os = "macos")]
#[path = "macos.rs"]
mod desktop;

use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use aid::floating::{FloatingError, OpenOtherProgram, OtherProgram, OwnKeys, Stroke, Typed};
use aid::task::Wake;
use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};
use desktop::Desktop;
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
    typed: Receiver<Typed>,
    follows: Arc<AtomicBool>,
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
        let (orders, received) = crossbeam_channel::unbounded();
        let (tell_key, heard) = crossbeam_channel::unbounded();
        let (tell_error, errors) = crossbeam_channel::unbounded();
        let (tell_typed, typed) = crossbeam_channel::unbounded();
        let follows = Arc::new(AtomicBool::new(false));
        let is_followed = follows.clone();
        let work = move || {
            let _turn = ONE_AT_A_TIME.lock();
            let tell = |key| {
                tell_key.send(key).ok();
                wake();
            };
            // Unless the typist has asked for it, no letter leaves this thread.
            let tell_typed = |typed| {
                let is_wanted = is_followed.load(Ordering::Relaxed);
                tell_typed.send(if is_wanted { typed } else { Typed::Unseen }).ok();
                wake();
            };
            let outcome = Desktop::open(window, display, &keys)
                .and_then(|mut desktop| serve(&mut desktop, &received, tell, tell_typed));
            if let Err(error) = outcome {
                tell_error.send(error).ok();
                wake();
            }
        };
        thread::Builder::new()
            .name("typist".into())
            .spawn(work)
            .map_err(|_| FloatingError::Failed)?;
        Ok(Self { orders, keys: heard, typed, follows, errors })
    }
}

impl OtherProgram for KeySender {
    fn send(&self, strokes: Vec<Stroke>) {
        self.orders.send(strokes).ok();
    }

    fn keys(&self) -> Vec<(&'static str, bool)> {
        self.keys.try_iter().map(|(key, is_down)| (key.name(), is_down)).collect()
    }

    fn typed(&self) -> Vec<Typed> {
        self.typed.try_iter().collect()
    }

    fn follow(&self, follows: bool) {
        self.follows.store(follows, Ordering::Relaxed);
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

/// Types a stroke by its meaning, wherever its key is.
#[cfg(not(target_os = "macos"))]
fn press(enigo: &mut enigo::Enigo, stroke: Stroke) -> enigo::InputResult<()> {
    use enigo::{Direction, Key, Keyboard};
    let key = match stroke {
        Stroke::Letter(letter) if cfg!(windows) => {
            return enigo.text(letter.encode_utf8(&mut [0; 4]));
        }
        Stroke::Letter(letter) => Key::Unicode(letter),
        Stroke::Backspace => Key::Backspace,
        Stroke::Enter => Key::Return,
        Stroke::Tab => Key::Tab,
        Stroke::Left => Key::LeftArrow,
        Stroke::Right => Key::RightArrow,
        Stroke::Up => Key::UpArrow,
        Stroke::Down => Key::DownArrow,
        Stroke::Paste => {
            enigo.key(Key::Control, Direction::Press)?;
            let pasted = enigo.key(Key::Unicode('v'), Direction::Click);
            return enigo.key(Key::Control, Direction::Release).and(pasted);
        }
    };
    enigo.key(key, Direction::Click)
}

fn serve(
    desktop: &mut Desktop,
    orders: &Receiver<Vec<Stroke>>,
    tell: impl Fn((Key, bool)),
    tell_typed: impl Fn(Typed),
) -> Result<(), FloatingError> {
    let mut waiting = VecDeque::new();
    let mut unfocused_since = None;
    loop {
        match orders.recv_timeout(TICK) {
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
        desktop.typed()?.into_iter().for_each(&tell_typed);
    }
}
