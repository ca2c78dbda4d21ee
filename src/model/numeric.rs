//! Arithmetic in a form that the compiler can vectorise. The order of all
//! additions is fixed, so the results are the same on every processor.

const LANES: usize = 16;

/// `e^x` to within 0.01%, for `x` within ±22. It levels off there, which keeps
/// products clear of the subnormal numbers that some processors are slow with.
#[inline(always)]
pub(crate) fn exp(x: f32) -> f32 {
    // Adding 1.5 * 2^23 rounds to an integer and leaves it in the low bits.
    const ROUNDER: f32 = 12_582_912.0;
    let power = (x * std::f32::consts::LOG2_E).clamp(-32.0, 32.0);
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
pub(crate) fn sum_of_products(a: &[f32], b: &[f32]) -> f32 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<LANES>(), b.as_chunks::<LANES>());
    let mut lanes = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        (0..LANES).for_each(|lane| lanes[lane] += a[lane] * b[lane]);
    }
    sum(&lanes) + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f32>()
}

#[inline(always)]
pub(crate) fn largest(values: &[f32]) -> f32 {
    reduce(values, f32::MIN, |largest, value| if value > largest { value } else { largest })
}

/// Runs inlined code with the widest registers that the processor has.
#[inline(always)]
pub(crate) fn vectorized<T>(work: impl FnOnce() -> T) -> T {
    pulp::Arch::new().dispatch(work)
}

pub(super) fn softmax(scores: &mut [f32]) {
    vectorized(
        #[inline(always)]
        || {
            let highest = largest(scores);
            for score in scores.iter_mut() {
                *score = exp(*score - highest);
            }
            let scale = 1.0 / sum(scores);
            for score in scores.iter_mut() {
                *score *= scale;
            }
        },
    );
}

fn dot(row: &[u8], input: &[i16]) -> i32 {
    row.iter().zip(input).map(|(&weight, &value)| i32::from(weight as i8) * i32::from(value)).sum()
}

/// Four rows at once, which share each load of the input and the final additions.
/// By hand, as the compiler uses only half of each register.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn four_dots(simd: pulp::x86::V3, rows: &[u8], input: &[i16]) -> [i32; 4] {
    use pulp::cast;
    let (input, avx2) = (input.as_chunks::<16>().0, simd.avx2);
    let rows = rows.as_chunks::<16>().0;
    let rows: [&[[u8; 16]]; 4] = [0, 1, 2, 3].map(|row| &rows[row * input.len()..][..input.len()]);
    let mut sums = [simd.avx._mm256_setzero_si256(); 4];
    for (column, &values) in input.iter().enumerate() {
        for row in 0..4 {
            let weights = avx2._mm256_cvtepi8_epi16(cast(rows[row][column]));
            sums[row] =
                avx2._mm256_add_epi32(sums[row], avx2._mm256_madd_epi16(weights, cast(values)));
        }
    }
    let [a, b, c, d] = sums;
    let halves = avx2._mm256_hadd_epi32(avx2._mm256_hadd_epi32(a, b), avx2._mm256_hadd_epi32(c, d));
    let [low, high] = cast(halves);
    cast(simd.sse2._mm_add_epi32(low, high))
}

/// The product of each row of signed bytes with `input`.
pub(super) fn row_products(rows: &[u8], input: &[i16], products: &mut [f32]) {
    let done = row_products_in_fours(rows, input, products);
    for (row, product) in rows.chunks_exact(input.len()).zip(products).skip(done) {
        *product = dot(row, input) as f32;
    }
}

/// Returns how many rows it has done.
#[cfg(target_arch = "x86_64")]
fn row_products_in_fours(rows: &[u8], input: &[i16], products: &mut [f32]) -> usize {
    let simd = pulp::x86::V3::try_new().filter(|_| input.len().is_multiple_of(16));
    let Some(simd) = simd else { return 0 };
    let fours = rows.chunks_exact(4 * input.len()).zip(products.as_chunks_mut::<4>().0);
    let done = 4 * fours.len();
    simd.vectorize(
        #[inline(always)]
        || {
            for (rows, products) in fours {
                *products =
                    pulp::cast(simd.sse2._mm_cvtepi32_ps(pulp::cast(four_dots(simd, rows, input))));
            }
        },
    );
    done
}

#[cfg(not(target_arch = "x86_64"))]
fn row_products_in_fours(_: &[u8], _: &[i16], _: &mut [f32]) -> usize {
    0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_are_exact_at_every_width() {
        let mut random = fastrand::Rng::with_seed(1);
        for width in [1, 16, 31, 128] {
            let rows: Vec<u8> = (0..6 * width).map(|_| random.u8(..)).collect();
            let input: Vec<i16> = (0..width).map(|_| random.i16(-2047..=2047)).collect();
            let mut products = [0.0; 6];
            row_products(&rows, &input, &mut products);
            assert_eq!(
                products,
                [0, 1, 2, 3, 4, 5].map(|row| dot(&rows[row * width..], &input) as f32)
            );
        }
    }

    #[test]
    fn the_fast_exponential_follows_the_exact_one() {
        for step in -220..220 {
            let x = step as f32 * 0.1;
            assert!((exp(x) / x.exp() - 1.0).abs() < 1e-4, "{x}");
        }
        assert!(exp(-1e9) >= 0.0 && exp(1e9).is_finite());
    }
}
