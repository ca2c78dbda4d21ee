//! Probabilities in one byte each, on a logarithmic scale.

/// One step is a factor of 2^(1/8), so rounding is off by 4.4% at most, and
/// level 1 is 2.8e-10.
const STEPS_PER_DOUBLING: f64 = 8.0;

static PROBABILITIES: [f32; 256] = {
    const STEP: f64 = 1.090_507_732_665_257_7;
    let (mut probabilities, mut probability, mut level) = ([0.0; 256], 1.0, 255);
    while level > 0 {
        probabilities[level] = probability as f32;
        (probability, level) = (probability / STEP, level - 1);
    }
    probabilities
};

/// The nearest level. Only zero gets level 0.
pub fn level_of(probability: f64) -> u8 {
    if probability > 0.0 {
        (255.0 + probability.log2() * STEPS_PER_DOUBLING).round().clamp(1.0, 255.0) as u8
    } else {
        0
    }
}

#[inline]
pub fn probability_of(level: u8) -> f32 {
    PROBABILITIES[usize::from(level)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_stays_within_half_a_step() {
        for probability in [1.0, 0.7, 0.013, 3e-6, 1e-9] {
            let ratio = f64::from(probability_of(level_of(probability))) / probability;
            assert!((0.957..1.045).contains(&ratio), "{probability}: {ratio}");
        }
        assert_eq!(probability_of(level_of(0.0)), 0.0);
    }
}
