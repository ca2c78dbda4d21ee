//! Reading WAV, MP3, M4A and Ogg. The content tells the format.

use std::fs::File;
use std::io::{self, Cursor, ErrorKind};
use std::panic::catch_unwind;
use std::path::Path;
use std::time::Duration;

use language::file_io::read_at_most;
use opus_decoder::OpusDecoder;
use symphonia::core::codecs::audio::well_known::CODEC_ID_OPUS;
use symphonia::core::codecs::audio::{AudioCodecParameters, AudioDecoder};
use symphonia::core::errors::Error;
use symphonia::core::formats::TrackType;
use symphonia::core::io::MediaSourceStream;
use symphonia::core::packet::Packet;

use super::Sound;

pub const LONGEST_RECORDING: Duration = Duration::from_secs(300);
pub const RECORDING_MIB: u64 = 128;
const RATES: std::ops::RangeInclusive<u32> = 4000..=192_000;
const OPUS_RATE: u32 = 48_000;

#[derive(Debug)]
pub enum SoundError {
    Unreadable(io::Error),
    /// It is damaged, or of another kind.
    Unplayable,
    TooLong,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SoundFormat {
    pub extension: &'static str,
    pub media_type: &'static str,
}

impl SoundFormat {
    /// Of a file that can be decoded.
    pub fn of(bytes: &[u8]) -> Self {
        let (extension, media_type) = match bytes {
            [b'R', b'I', b'F', b'F', ..] => ("wav", "audio/wav"),
            [b'O', b'g', b'g', b'S', ..] => ("ogg", "audio/ogg"),
            [_, _, _, _, b'f', b't', b'y', b'p', ..] => ("m4a", "audio/mp4"),
            [0xff, 0xf1 | 0xf9, ..] => ("aac", "audio/aac"),
            _ => ("mp3", "audio/mpeg"),
        };
        Self { extension, media_type }
    }
}

pub fn read_sound_file(path: &Path) -> Result<Vec<u8>, SoundError> {
    let metadata = path.metadata().map_err(SoundError::Unreadable)?;
    // Opening a pipe would wait for ever.
    if !metadata.is_file() {
        return Err(SoundError::Unplayable);
    }
    if metadata.len() > RECORDING_MIB << 20 {
        return Err(SoundError::TooLong);
    }
    let bytes = File::open(path).and_then(|file| read_at_most(file, RECORDING_MIB << 20));
    bytes.map_err(SoundError::Unreadable)?.ok_or(SoundError::TooLong)
}

enum Codec {
    /// What phones put into the Ogg files of voice messages. Symphonia only unpacks it.
    Opus(Box<OpusDecoder>, usize),
    Other(Box<dyn AudioDecoder>),
}

impl Codec {
    fn new(parameters: &AudioCodecParameters) -> Option<Self> {
        if parameters.codec == CODEC_ID_OPUS {
            let channels = parameters.channels.as_ref()?.count();
            return Some(Self::Opus(
                Box::new(OpusDecoder::new(OPUS_RATE, channels).ok()?),
                channels,
            ));
        }
        let codecs = symphonia::default::get_codecs();
        codecs.make_audio_decoder(parameters, &Default::default()).ok().map(Self::Other)
    }

    /// Fills in the interleaved samples. Returns their rate and their number of channels.
    fn decode(&mut self, packet: &Packet, samples: &mut Vec<f32>) -> Option<(u32, usize)> {
        match self {
            Self::Opus(decoder, channels) => {
                samples.resize(OpusDecoder::MAX_FRAME_SIZE_48K * *channels, 0.0);
                let frames = decoder.decode_float(&packet.data, samples, false).ok()?;
                samples.truncate(frames * *channels);
                Some((OPUS_RATE, *channels))
            }
            Self::Other(decoder) => {
                let decoded = decoder.decode(packet).ok()?;
                decoded.copy_to_vec_interleaved(samples);
                Some((decoded.spec().rate(), decoded.spec().channels().count()))
            }
        }
    }
}

fn decode(bytes: Vec<u8>) -> Option<Sound> {
    let source = MediaSourceStream::new(Box::new(Cursor::new(bytes)), Default::default());
    let probe = symphonia::default::get_probe();
    let mut file =
        probe.probe(&Default::default(), source, Default::default(), Default::default()).ok()?;
    let track = file.default_track(TrackType::Audio)?;
    let (track, mut codec) = (track.id, Codec::new(track.codec_params.as_ref()?.audio()?)?);
    let (mut sound, mut samples, mut lost, mut kept) = (Sound::default(), Vec::new(), 0, 0);
    while sound.seconds() <= LONGEST_RECORDING.as_secs_f64() {
        let packet = match file.next_packet() {
            Ok(Some(packet)) if packet.track_id == track => packet,
            Ok(Some(_)) => continue,
            Ok(None) | Err(Error::ResetRequired) => break,
            // A recorder that writes as it goes states no true length.
            Err(Error::IoError(error)) if error.kind() == ErrorKind::UnexpectedEof => break,
            Err(_) => return None,
        };
        let decoded = codec.decode(&packet, &mut samples);
        let Some((rate, channels @ 1..)) = decoded.filter(|(rate, _)| RATES.contains(rate)) else {
            lost += 1;
            continue;
        };
        let mixed =
            samples.chunks(channels).map(|frame| frame.iter().sum::<f32>() / channels as f32);
        sound.samples.extend(mixed);
        (sound.rate, kept) = (rate, kept + 1);
    }
    // The first frames of an MP3 that was cut from a longer one cannot be decoded.
    (!sound.samples.is_empty() && lost <= 2 + kept / 20).then_some(sound)
}

impl Sound {
    pub fn decode(bytes: Vec<u8>) -> Result<Self, SoundError> {
        // The decoders are not proof against every damaged file.
        let sound = catch_unwind(|| decode(bytes)).ok().flatten().ok_or(SoundError::Unplayable)?;
        let is_too_long = sound.seconds() > LONGEST_RECORDING.as_secs_f64();
        if is_too_long { Err(SoundError::TooLong) } else { Ok(sound) }
    }

    pub fn read(path: &Path) -> Result<Self, SoundError> {
        Self::decode(read_sound_file(path)?)
    }
}
