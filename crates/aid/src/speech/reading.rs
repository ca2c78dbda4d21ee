//! From a written text to what is heard: recordings where there are some, and words for the rest.

use language::model::Model;

use super::engine::{Engine, Fallback, Manner, SpeechError};
use super::normalizer::{Pronunciation, spoken_words};
use super::speaker::{Passage, pieces};
use crate::phrases::RecordedPhrases;
use crate::sound::Sound;

pub fn passages(
    text: &str,
    recordings: &RecordedPhrases,
    pronunciations: &[Pronunciation],
    model: Option<&Model>,
) -> Vec<Passage> {
    let passage =
        |(text, recording)| Passage { words: spoken_words(text, pronunciations, model), recording };
    recordings.split(text).into_iter().map(passage).collect()
}

/// The passages as one sound, and what had to stand in on the way.
pub fn render(
    passages: &[Passage],
    manner: &Manner,
    engine: &mut dyn Engine,
) -> Result<(Sound, Vec<Fallback>), SpeechError> {
    let (manner, mut sound, mut fallbacks) = (manner.within_limits(), Sound::default(), Vec::new());
    for Passage { words, recording } in passages {
        if let Some(file) = recording {
            if let Ok(recorded) = Sound::read(file) {
                sound.append(recorded.at_volume(manner.volume));
                continue;
            }
            fallbacks.push(Fallback::DamagedRecording(file.clone()));
        }
        for piece in pieces(words) {
            sound.append(engine.render(&piece, &manner)?);
            fallbacks.extend(engine.take_fallback().filter(|new| !fallbacks.contains(new)));
        }
    }
    Ok((sound, fallbacks))
}
