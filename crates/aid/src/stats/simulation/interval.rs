//! How much the savings depend on which lines happen to be in the text.

use crate::stats::Tally;

const RESAMPLES: usize = 1000;
const SEED: u64 = 2002;

/// The percentile bootstrap's 95% interval. Whole lines are drawn, since the words of one
/// depend on each other. A single line has no interval.
pub(super) fn interval(lines: &[Tally]) -> Option<[f64; 2]> {
    if lines.len() < 2 {
        return None;
    }
    let mut random = fastrand::Rng::with_seed(SEED);
    // `usize` would draw other numbers on a 32-bit machine.
    let mut draw = || lines[random.u64(..lines.len() as u64) as usize];
    let resample = |_| lines.iter().map(|_| draw()).sum::<Tally>().ksr();
    let mut savings: Vec<f64> = (0..RESAMPLES).map(resample).collect::<Option<_>>()?;
    savings.sort_by(f64::total_cmp);
    let tail = RESAMPLES / 40;
    Some([savings[tail], savings[RESAMPLES - 1 - tail]])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn line(typed: u64) -> Tally {
        Tally { typed, selections: 0, needed: 10 }
    }

    #[test]
    fn the_interval_agrees_with_the_normal_approximation() {
        // Savings of 80 and 40 in turn: mean 60, deviation 20, so 60 ± 1.96 × 20 / √400.
        let lines: Vec<Tally> = [line(2), line(6)].into_iter().cycle().take(400).collect();
        let [low, high] = interval(&lines).unwrap();
        assert!((low - 58.04).abs() < 0.25 && (high - 61.96).abs() < 0.25, "{low} {high}");
        assert_eq!(interval(&lines), Some([low, high]));
    }

    #[test]
    fn equal_lines_leave_no_doubt_and_one_line_tells_nothing() {
        assert_eq!(interval(&[line(5); 3]), Some([50.0, 50.0]));
        assert_eq!(interval(&[line(5)]), None);
    }
}
