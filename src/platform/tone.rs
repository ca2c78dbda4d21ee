//! The tone of a call. It has a thread of its own, so that it sounds whatever the voice does.

use std::f32::consts::{PI, TAU};
use std::thread;
use std::time::Duration;

use aid::sound::Sound;

use super::player::Player;

const RATE: u32 = 22_050;
/// In hertz: low enough for old ears, and high enough for a laptop's loudspeaker.
const NOTES: [f32; 4] = [880.0, 660.0, 880.0, 660.0];
const SAMPLES_IN_A_NOTE: u32 = RATE * 3 / 10;
const GLANCE: Duration = Duration::from_millis(50);

/// Returns at once. If nothing can be played, the sign on the screen remains.
pub(crate) fn sound() {
    let play = || {
        let Ok(player) = Player::start(tone()) else { return };
        while player.has_ended() == Ok(false) {
            thread::sleep(GLANCE);
        }
    };
    thread::Builder::new().name("tone".into()).spawn(play).ok();
}

fn tone() -> Sound {
    let sample = |hertz: f32, at: u32| {
        let swell = (PI * at as f32 / SAMPLES_IN_A_NOTE as f32).sin().max(0.0).sqrt();
        0.92 * swell * (TAU * hertz * at as f32 / RATE as f32).sin()
    };
    let note = |hertz| (0..SAMPLES_IN_A_NOTE).map(move |at| sample(hertz, at));
    Sound { rate: RATE, samples: NOTES.into_iter().flat_map(note).collect() }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_tone_is_loud_and_lasts_over_a_second() {
        let tone = super::tone();
        assert_eq!(tone.seconds(), 1.2);
        assert!(tone.samples.iter().any(|&sample| sample > 0.9));
    }
}
