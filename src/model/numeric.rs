//! Arithmetic in a form that the compiler can vectorise. The order of all
//! additions is fixed, so the results are the same on every processor.

use multiversion::multiversion;

const LANES: usize = 16;

/// `e^x` to within 0.01%.
#[inline(always)]
pub(crate) fn exp(x: f32) -> f32 {
    // Adding 1.5 * 2^23 rounds to an integer and leaves it in the low bits.
    const ROUNDER: f32 = 12_582_912.0;
    let power = (x * std::f32::consts::LOG2_E).clamp(-100.0, 100.0);
    let shifted = power + ROUNDER;
    let rest = (power - (shifted - ROUNDER)) * std::f32::consts::LN_2;
    let series = 1.0 + rest * (1.0 + rest * (0.5 + rest * (1.0 / 6.0 + rest * (1.0 / 24.0))));
    series * f32::from_bits(shifted.to_bits().wrapping_add(127) << 23)
}

#[inline(always)]
pub(crate) fn sigmoid(x: f32) -> f32 {
    1.0 / (1.0 + exp(-x))
}

#[inline(always)]
pub(crate) fn tanh(x: f32) -> f32 {
    2.0 * sigmoid(2.0 * x) - 1.0
}

#[inline(always)]
fn reduce(values: &[f32], start: f32, combine: impl Fn(f32, f32) -> f32) -> f32 {
    let (chunks, rest) = values.as_chunks::<LANES>();
    let mut lanes = [start; LANES];
    for chunk in chunks {
        lanes.iter_mut().zip(chunk).for_each(|(lane, &value)| *lane = combine(*lane, value));
    }
    lanes.iter().chain(rest).fold(start, |result, &value| combine(result, value))
}

#[inline(always)]
pub(crate) fn sum(values: &[f32]) -> f32 {
    reduce(values, 0.0, |sum, value| sum + value)
}

#[inline(always)]
pub(crate) fn largest(values: &[f32]) -> f32 {
    reduce(values, f32::MIN, |largest, value| if value > largest { value } else { largest })
}

#[multiversion(targets("x86_64+avx2"))]
pub(super) fn softmax(scores: &mut [f32]) {
    let highest = largest(scores);
    for score in scores.iter_mut() {
        *score = exp(*score - highest);
    }
    let scale = 1.0 / sum(scores);
    for score in scores {
        *score *= scale;
    }
}

/// The product of each row of signed bytes with `input`.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn row_products(rows: &[u8], input: &[i16], products: &mut [f32]) {
    for (row, product) in rows.chunks_exact(input.len()).zip(products) {
        let mut sum = 0i32;
        for (&weight, &value) in row.iter().zip(input) {
            sum = sum.wrapping_add(i32::from(weight as i8) * i32::from(value));
        }
        *product = sum as f32;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fast_exponential_follows_the_exact_one() {
        for step in -400..400 {
            let x = step as f32 * 0.1;
            assert!((exp(x) / x.exp() - 1.0).abs() < 1e-4, "{x}");
        }
        assert!(exp(-1e9) >= 0.0 && exp(1e9).is_finite());
    }
}
