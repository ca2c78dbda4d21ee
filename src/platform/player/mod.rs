//! The one way to the loudspeaker for Piper voices, recordings and the tone of a call.
//!
//! The device is open only while something plays, so each sound goes to the one that is chosen now.

#[cfg(unix)]
#[path = "miniaudio.rs"]
mod device;
#[cfg(windows)]
#[path = "wasapi.rs"]
mod device;

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, Instant};

use aid::sound::Sound;
use aid::speech::SpeechError;
use parking_lot::Mutex;

/// The silence that pushes the last word through the device's buffers.
const TAIL_SECONDS: f64 = 0.25;
/// A device that takes nothing for this long is gone.
const PATIENCE: Duration = Duration::from_secs(5);

struct Queue {
    samples: VecDeque<f32>,
    /// How many samples of silence the device has taken since the last sound.
    silence: usize,
    last_taken: Instant,
}

/// Dropping it silences it at once.
pub(super) struct Player {
    rate: u32,
    queue: Arc<Mutex<Queue>>,
    _device: device::Playing,
}

impl Player {
    pub fn start(Sound { rate, samples }: Sound) -> Result<Self, SpeechError> {
        let queue = Queue { samples: samples.into(), silence: 0, last_taken: Instant::now() };
        let queue = Arc::new(Mutex::new(queue));
        let shared = queue.clone();
        let device = device::play(rate, move |buffer| shared.lock().fill(buffer));
        Ok(Self { rate, _device: device.ok_or(SpeechError::NoSound)?, queue })
    }

    /// Plays more of the same rate after what is playing.
    pub fn append(&self, sound: Sound) {
        let mut queue = self.queue.lock();
        queue.samples.extend(sound.samples);
        queue.silence = 0;
    }

    /// How much is still to be played.
    pub fn seconds_left(&self) -> f64 {
        self.queue.lock().samples.len() as f64 / f64::from(self.rate)
    }

    pub fn has_ended(&self) -> Result<bool, SpeechError> {
        let queue = self.queue.lock();
        let has_ended = queue.silence as f64 >= TAIL_SECONDS * f64::from(self.rate);
        let is_gone = !has_ended && queue.last_taken.elapsed() > PATIENCE;
        if is_gone { Err(SpeechError::NoSound) } else { Ok(has_ended) }
    }
}

impl Queue {
    fn fill(&mut self, buffer: &mut [f32]) {
        self.silence += buffer.len().saturating_sub(self.samples.len());
        buffer.fill_with(|| self.samples.pop_front().unwrap_or(0.0));
        self.last_taken = Instant::now();
    }
}
