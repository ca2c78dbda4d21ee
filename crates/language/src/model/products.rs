//! The exact products of rows of signed bytes with one input, which take most of the network's time.

fn dot(row: &[u8], input: &[i16]) -> i32 {
    row.iter().zip(input).map(|(&weight, &value)| i32::from(weight as i8) * i32::from(value)).sum()
}

pub(super) fn row_products(rows: &[u8], input: &[i16], products: &mut [f32]) {
    #[cfg(target_arch = "x86_64")]
    let done =
        x86::by_avx512(rows, input, products).or_else(|| x86::by_avx2(rows, input, products));
    #[cfg(not(target_arch = "x86_64"))]
    let done = None;
    for (row, product) in rows.chunks_exact(input.len()).zip(products).skip(done.unwrap_or(0)) {
        *product = dot(row, input) as f32;
    }
}

/// Four rows at once, which share each load of the input and the final additions. By hand, as
/// the compiler uses only half of each register. Each way returns how many rows it has done.
#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::__m256i;

    use pulp::cast;
    use pulp::x86::{V3, V4};

    /// `add` adds the products of `N` columns to a row's sums.
    #[inline(always)]
    fn in_fours<const N: usize, Sums: Copy>(
        simd: V3,
        (rows, input, products): (&[u8], &[i16], &mut [f32]),
        zero: Sums,
        add: impl Fn(Sums, [u8; N], [i16; N]) -> Sums,
        narrow: impl Fn(Sums) -> __m256i,
    ) -> usize {
        let fours = rows.chunks_exact(4 * input.len()).zip(products.as_chunks_mut::<4>().0);
        let (done, input, avx2) = (4 * fours.len(), input.as_chunks::<N>().0, simd.avx2);
        for (rows, products) in fours {
            let (first, rest) = rows.as_chunks::<N>().0.split_at(input.len());
            let (second, rest) = rest.split_at(input.len());
            let (third, fourth) = rest.split_at(input.len());
            let [mut a, mut b, mut c, mut d] = [zero; 4];
            for (column, &values) in input.iter().enumerate() {
                (a, b) = (add(a, first[column], values), add(b, second[column], values));
                (c, d) = (add(c, third[column], values), add(d, fourth[column], values));
            }
            let [low, high] = cast(avx2._mm256_hadd_epi32(
                avx2._mm256_hadd_epi32(narrow(a), narrow(b)),
                avx2._mm256_hadd_epi32(narrow(c), narrow(d)),
            ));
            *products = cast(simd.sse2._mm_cvtepi32_ps(simd.sse2._mm_add_epi32(low, high)));
        }
        done
    }

    pub(super) fn by_avx2(rows: &[u8], input: &[i16], products: &mut [f32]) -> Option<usize> {
        let simd = V3::try_new().filter(|_| input.len().is_multiple_of(16))?;
        // A closure that consumes something is called without a shim, which might not be inlined.
        let (avx2, operands) = (simd.avx2, (rows, input, products));
        Some(simd.vectorize(
            #[inline(always)]
            || {
                in_fours::<16, _>(
                    simd,
                    operands,
                    simd.avx._mm256_setzero_si256(),
                    #[inline(always)]
                    |sums, weights, values| {
                        let weights = avx2._mm256_cvtepi8_epi16(cast(weights));
                        avx2._mm256_add_epi32(sums, avx2._mm256_madd_epi16(weights, cast(values)))
                    },
                    |sums| sums,
                )
            },
        ))
    }

    pub(super) fn by_avx512(rows: &[u8], input: &[i16], products: &mut [f32]) -> Option<usize> {
        let simd = V4::try_new().filter(|_| input.len().is_multiple_of(32))?;
        let (base, words, operands) = (simd.avx512f, simd.avx512bw, (rows, input, products));
        Some(simd.vectorize(
            #[inline(always)]
            || {
                in_fours::<32, _>(
                    *simd,
                    operands,
                    base._mm512_setzero_si512(),
                    #[inline(always)]
                    |sums, weights, values| {
                        let weights = words._mm512_cvtepi8_epi16(cast(weights));
                        base._mm512_add_epi32(sums, words._mm512_madd_epi16(weights, cast(values)))
                    },
                    #[inline(always)]
                    |sums| {
                        let [low, high] = cast(sums);
                        simd.avx2._mm256_add_epi32(low, high)
                    },
                )
            },
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_are_exact_at_every_width() {
        let mut random = fastrand::Rng::with_seed(1);
        // 16 and 48 take the narrower registers even where there are wide ones.
        for width in [1, 16, 31, 32, 48, 128] {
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
}
