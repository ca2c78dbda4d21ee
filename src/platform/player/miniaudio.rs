//! The loudspeaker on Linux and macOS.

use maudio::audio::sample_rate::SampleRate;
use maudio::backend::Backend;
use maudio::context::ContextBuilder;
use maudio::device::Device;
use maudio::device::device_builder::{DeviceBuilder, DeviceBuilderOps};

/// Without miniaudio's last resort, which plays into nothing and reports success.
const BACKENDS: [Backend; 5] =
    [Backend::CoreAudio, Backend::PulseAudio, Backend::Alsa, Backend::Sndio, Backend::Oss];
/// Long enough not to crackle while a voice keeps all cores busy.
const PERIOD_MILLISECONDS: u32 = 30;

pub(super) type Playing = Device<f32>;

/// Plays what `fill` gives, in mono, until the result is dropped.
pub(super) fn play(
    rate: u32,
    mut fill: impl FnMut(&mut [f32]) + Send + 'static,
) -> Option<Playing> {
    let context = ContextBuilder::new().preferred_backends(BACKENDS).build().ok()?;
    let mut device = DeviceBuilder::playback()
        .f32()
        .context(&context)
        .playback_channels(1)
        .sample_rate(SampleRate::Custom(rate))
        .period_size_millis(PERIOD_MILLISECONDS)
        .with_callback(move |_, buffer| fill(buffer))
        .ok()?;
    device.device_start().ok().map(|()| device)
}
