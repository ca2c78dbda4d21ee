//! Sound in memory, and the files that hold it.

mod decode;
#[cfg(test)]
mod tests;

use std::io::Cursor;

pub use self::decode::{
    LONGEST_RECORDING, RECORDING_MIB, SoundError, SoundFormat, read_sound_file,
};

/// A quiet recording is made louder by at most this factor, so that its noise stays low.
const MOST_GAIN: f32 = 8.0;

/// One channel.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sound {
    /// Samples a second.
    pub rate: u32,
    /// From -1 to 1.
    pub samples: Vec<f32>,
}

impl Sound {
    pub fn seconds(&self) -> f64 {
        self.samples.len() as f64 / f64::from(self.rate.max(1))
    }

    /// With its loudest sample at this percentage of the greatest, so that all voices are alike.
    pub fn at_volume(mut self, percent: u32) -> Self {
        self.samples.iter_mut().filter(|sample| !sample.is_finite()).for_each(|bad| *bad = 0.0);
        let peak = self.samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak));
        let gain = peak.recip().min(MOST_GAIN) * percent.min(100) as f32 / 100.0;
        self.samples.iter_mut().for_each(|sample| *sample *= gain);
        self
    }

    /// The two one after the other, at the higher of their rates.
    pub fn append(&mut self, mut other: Self) {
        let rate = self.rate.max(other.rate);
        self.raise_rate(rate);
        other.raise_rate(rate);
        self.samples.append(&mut other.samples);
    }

    fn raise_rate(&mut self, rate: u32) {
        let step = f64::from(std::mem::replace(&mut self.rate, rate)) / f64::from(rate);
        let Some(last) = self.samples.len().checked_sub(1).filter(|_| step > 0.0 && step < 1.0)
        else {
            return;
        };
        let between = |index: usize| {
            let place = index as f64 * step;
            let [left, right] = [0, 1].map(|next| self.samples[(place as usize + next).min(last)]);
            left + (right - left) * place.fract() as f32
        };
        self.samples = (0..(self.samples.len() as f64 / step) as usize).map(between).collect();
    }

    /// A WAV file of 16 bits.
    pub fn to_wav(&self) -> std::io::Result<Vec<u8>> {
        let sample_format = hound::SampleFormat::Int;
        let spec = hound::WavSpec {
            channels: 1,
            sample_rate: self.rate,
            bits_per_sample: 16,
            sample_format,
        };
        let mut bytes = Cursor::new(Vec::new());
        let written = hound::WavWriter::new(&mut bytes, spec).and_then(|mut writer| {
            for sample in &self.samples {
                writer.write_sample((sample * 32_768.0).round() as i16)?;
            }
            writer.finalize()
        });
        written.map_err(std::io::Error::other)?;
        Ok(bytes.into_inner())
    }
}
