//! How much a few values scatter, and whether a difference is more than that.

/// Fewer values than this say nothing about chance.
pub const LEAST_VALUES: usize = 3;

/// The 97.5% quantiles of Student's t from 2 degrees of freedom on. The last one stands for all
/// higher ones, which errs toward caution.
const STUDENT: [f64; 19] = [
    4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.160, 2.145,
    2.131, 2.120, 2.110, 2.101, 2.093, 2.086,
];

fn student(values: usize) -> Option<f64> {
    Some(STUDENT[values.checked_sub(LEAST_VALUES)?.min(STUDENT.len() - 1)])
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spread {
    pub count: usize,
    pub mean: f64,
    /// The sample's standard deviation, which one value does not have.
    pub deviation: Option<f64>,
}

impl Spread {
    pub fn of(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let values: Vec<f64> = values.into_iter().collect();
        let count = values.len();
        let mean = values.iter().sum::<f64>() / count as f64;
        let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
        let deviation = (count > 1).then(|| (squares / (count - 1) as f64).sqrt());
        (count > 0).then_some(Self { count, mean, deviation })
    }

    fn variance_of_mean(self) -> Option<f64> {
        Some(self.deviation?.powi(2) / self.count as f64)
    }
}

/// The second of two conditions less the first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Difference {
    pub mean: f64,
    /// Half the width of its 95% interval.
    pub margin: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    TooFew,
    MayBeChance,
    Higher,
    Lower,
}

impl Difference {
    pub fn paired(pairs: impl IntoIterator<Item = [f64; 2]>) -> Option<Self> {
        let spread = Spread::of(pairs.into_iter().map(|[first, second]| second - first))?;
        let margin = student(spread.count).zip(spread.variance_of_mean());
        Some(Self { mean: spread.mean, margin: margin.map(|(t, variance)| t * variance.sqrt()) })
    }

    /// Welch's interval, with the degrees of freedom of the smaller sample.
    pub fn unpaired(first: Spread, second: Spread) -> Self {
        let margin = || {
            let variance = first.variance_of_mean()? + second.variance_of_mean()?;
            Some(student(first.count.min(second.count))? * variance.sqrt())
        };
        Self { mean: second.mean - first.mean, margin: margin() }
    }

    pub fn interval(self) -> Option<[f64; 2]> {
        self.margin.map(|margin| [self.mean - margin, self.mean + margin])
    }

    pub fn finding(self) -> Finding {
        match self.interval() {
            None => Finding::TooFew,
            Some([low, _]) if low > 0.0 => Finding::Higher,
            Some([_, high]) if high < 0.0 => Finding::Lower,
            Some(_) => Finding::MayBeChance,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::rounded;

    #[test]
    fn a_paired_interval_follows_students_t() {
        // The differences 1, 2, 3 have mean 2 and deviation 1: 2 ± 4.303 / √3.
        let small = Difference::paired([[4.0, 5.0], [6.0, 8.0], [5.0, 8.0]]).unwrap();
        assert_eq!(small.interval().unwrap().map(rounded), [-0.48, 4.48]);
        assert_eq!(small.finding(), Finding::MayBeChance);
        let large = Difference::paired([[8.0, 5.0], [9.0, 5.0], [10.0, 5.0]]).unwrap();
        assert_eq!((large.mean, large.finding()), (-4.0, Finding::Lower));
        assert_eq!(Difference::paired([[1.0, 9.0]; 2]).unwrap().finding(), Finding::TooFew);
        assert_eq!(Difference::paired([[1.0, 1.0]; 50]).unwrap().finding(), Finding::MayBeChance);
        assert_eq!(Difference::paired([]), None);
    }

    #[test]
    fn an_unpaired_interval_adds_the_variances_of_both_means() {
        // Variances 1 and 4 over three values each: 10 ± 4.303 × √(5/3).
        let [first, second] = [[1.0, 2.0, 3.0], [10.0, 12.0, 14.0]].map(|v| Spread::of(v).unwrap());
        let difference = Difference::unpaired(first, second);
        assert_eq!(difference.interval().unwrap().map(rounded), [4.44, 15.56]);
        assert_eq!(difference.finding(), Finding::Higher);
    }
}
