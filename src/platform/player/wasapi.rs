//! The loudspeaker on Windows.

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use cpal::{BufferSize, Stream, StreamConfig};

pub(super) type Playing = Stream;

/// Plays what `fill` gives, in mono, until the result is dropped. Windows converts the format.
pub(super) fn play(
    rate: u32,
    mut fill: impl FnMut(&mut [f32]) + Send + 'static,
) -> Option<Playing> {
    let config = StreamConfig { channels: 1, sample_rate: rate, buffer_size: BufferSize::Default };
    let device = cpal::default_host().default_output_device()?;
    // The player notices a failed device by the samples that it no longer takes.
    let stream =
        device.build_output_stream(config, move |buffer, _| fill(buffer), drop, None).ok()?;
    stream.play().ok().map(|()| stream)
}
