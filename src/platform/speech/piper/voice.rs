//! One loaded voice, on the pure Rust runtime rten.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use aid::sound::Sound;
use aid::speech::Fallback;
use rten::{Model, Value};

use super::config::PiperConfig;
use super::phonemes::phonemes;

/// The largest voices have about 130 MiB.
const MOST_BYTES: u64 = 1 << 30;
/// After each sentence, at the usual rate.
const PAUSE_SECONDS: f32 = 0.15;
/// A voice rounds each phoneme up to whole frames, so about this share of its time does not scale.
const FIXED_SHARE: f32 = 0.25;

pub struct PiperVoice {
    file: PathBuf,
    config: PiperConfig,
    model: Model,
}

impl PiperVoice {
    pub fn load(file: &Path) -> Result<Self, Fallback> {
        let config_file = PiperConfig::file_of(file);
        if let Some(missing) = [file, &config_file].into_iter().find(|file| !file.is_file()) {
            return Err(Fallback::MissingVoice(missing.display().to_string()));
        }
        let config = PiperConfig::read(&config_file).ok_or(Fallback::DamagedVoice(config_file))?;
        let fits = file.metadata().is_ok_and(|file| file.len() <= MOST_BYTES);
        let model = fits.then(|| Model::load_file(file).ok()).flatten();
        let model = model.ok_or_else(|| Fallback::DamagedVoice(file.to_owned()))?;
        let voice = Self { file: file.to_owned(), config, model };
        // The first run plans the graph, and shows whether it is a voice at all.
        voice.say("Ja.", 100).map(|_| voice)
    }

    /// `rate` is in percent of the usual one.
    pub fn say(&self, sentence: &str, rate: u32) -> Result<Sound, Fallback> {
        let damaged = || Fallback::DamagedVoice(self.file.clone());
        let phonemes = match self.config.reads_letters() {
            true => sentence.to_lowercase(),
            false => phonemes(sentence, &self.config.espeak.voice).map_err(|error| {
                // It has run, and does not know the voice's language.
                if error.kind() == ErrorKind::InvalidInput { damaged() } else { Fallback::NoEspeak }
            })?,
        };
        let (slowness, sample_rate) = (100.0 / rate as f32, self.config.audio.sample_rate);
        let mut samples = match phonemes.is_empty() {
            true => Vec::new(),
            false => self.run(self.config.ids(&phonemes), slowness).ok_or_else(damaged)?,
        };
        let pause = PAUSE_SECONDS * slowness * sample_rate as f32;
        samples.resize(samples.len() + pause as usize, 0.0);
        Ok(Sound { rate: sample_rate, samples })
    }

    fn run(&self, ids: Vec<i32>, slowness: f32) -> Option<Vec<f32>> {
        let PiperConfig { inference, default_speaker_id, .. } = &self.config;
        let stretch = (slowness - FIXED_SHARE) / (1.0 - FIXED_SHARE);
        let scales =
            vec![inference.noise_scale, inference.length_scale * stretch, inference.noise_w];
        let inputs = [
            ("input_lengths", Value::from_shape([1], vec![i32::try_from(ids.len()).ok()?]).ok()),
            ("input", Value::from_shape([1, ids.len()], ids).ok()),
            ("scales", Value::from_shape([3], scales).ok()),
            // Only a model of several speakers has this one.
            ("sid", Value::from_shape([1], vec![*default_speaker_id]).ok()),
        ];
        let known =
            |(name, value): (_, Option<Value>)| Some((self.model.find_node(name)?, value?.into()));
        let output = *self.model.output_ids().first()?;
        let [sound] = self
            .model
            .run_n(inputs.into_iter().filter_map(known).collect(), [output], None)
            .ok()?;
        let samples = sound.into_tensor::<f32>()?.into_data();
        let is_sound =
            samples.iter().all(|it| it.is_finite()) && samples.iter().any(|&it| it != 0.0);
        is_sound.then_some(samples)
    }
}
