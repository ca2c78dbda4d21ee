use std::path::Path;

use super::{Sound, SoundError, SoundFormat};

/// Each holds 440 Hz for 0.4 s.
const FILES: [(&str, &str); 8] = [
    ("16-bit.wav", "wav"),
    ("24-bit-stereo.wav", "wav"),
    ("tagged.mp3", "mp3"),
    ("aac.m4a", "m4a"),
    ("lossless.m4a", "m4a"),
    ("vorbis.ogg", "ogg"),
    ("opus-speech.ogg", "ogg"),
    ("opus-stereo.ogg", "ogg"),
];

fn fixture(name: &str) -> Vec<u8> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures/sounds");
    std::fs::read(folder.join(name)).unwrap()
}

/// From 0.15 s to 0.35 s.
fn hertz(sound: &Sound) -> usize {
    let middle = &sound.samples[sound.rate as usize * 15 / 100..sound.rate as usize * 35 / 100];
    middle.windows(2).filter(|pair| pair[0] < 0.0 && pair[1] >= 0.0).count() * 5
}

#[test]
fn every_format_gives_the_sound_that_was_recorded() {
    for (name, extension) in FILES {
        let sound = Sound::decode(fixture(name)).unwrap();
        assert!((0.39..0.55).contains(&sound.seconds()), "{name}: {} s", sound.seconds());
        assert!((435..=445).contains(&hertz(&sound)), "{name}: {} Hz", hertz(&sound));
        assert_eq!(SoundFormat::of(&fixture(name)).extension, extension);
    }
}

#[test]
fn what_is_no_sound_or_too_long_is_refused_and_damage_is_survived() {
    for bytes in [&b""[..], b"Ich liebe dich.", &fixture("16-bit.wav")[..44]] {
        assert!(matches!(Sound::decode(bytes.to_vec()), Err(SoundError::Unplayable)));
    }
    let long = Sound { rate: 4000, samples: vec![0.0; 4000 * 301] }.to_wav().unwrap();
    assert!(matches!(Sound::decode(long), Err(SoundError::TooLong)));
    let mut random = fastrand::Rng::with_seed(3);
    for (name, _) in FILES {
        let mut bytes = fixture(name);
        for _ in 0..5 {
            let at = random.usize(..bytes.len());
            bytes[at] = random.u8(..);
            assert!(Sound::decode(bytes.clone()).ok().is_none_or(|sound| sound.rate >= 4000));
        }
    }
}

#[test]
fn sounds_of_two_rates_are_joined_without_changing_pitch_or_length() {
    let mut sound = Sound::decode(fixture("16-bit.wav")).unwrap();
    sound.append(Sound { rate: 48_000, samples: vec![0.0; 4800] });
    let sound = Sound::decode(sound.at_volume(50).to_wav().unwrap()).unwrap();
    assert_eq!((sound.rate, sound.samples.len(), hertz(&sound)), (48_000, 24_000, 440));
    assert_eq!(sound.samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak)), 0.5);
}
