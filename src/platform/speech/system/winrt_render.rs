//! The sound of one of Windows' own voices, which the `tts` crate can only play.

use windows::Media::SpeechSynthesis::SpeechSynthesizer;
use windows::Storage::Streams::DataReader;

pub(super) fn wav(voice: &tts::Voice, text: &str, rate: u32) -> windows::core::Result<Vec<u8>> {
    let (synthesizer, id) = (SpeechSynthesizer::new()?, voice.id());
    let mut voices = SpeechSynthesizer::AllVoices()?.into_iter();
    if let Some(voice) = voices.find(|voice| voice.Id().is_ok_and(|other| other == id)) {
        synthesizer.SetVoice(&voice)?;
    }
    synthesizer.Options()?.SetSpeakingRate(f64::from(rate) / 100.0)?;
    let stream = synthesizer.SynthesizeTextToStreamAsync(&text.into())?.join()?;
    let reader = DataReader::CreateDataReader(&stream.GetInputStreamAt(0)?)?;
    let length = reader.LoadAsync(u32::try_from(stream.Size()?)?)?.join()?;
    let mut bytes = vec![0; length as usize];
    reader.ReadBytes(&mut bytes)?;
    Ok(bytes)
}
