//! A run's figures with their spread, and in words what may be concluded from them.

use super::{Comparison, Copied, LETTERS, Trial, about_errors};
use crate::access::Access;
use crate::locale::{Language, tr};
use crate::stats::TextTable;
use crate::stats::figures::{self, Figure, ratio, signed};
use crate::stats::setup::access_rows;
use crate::stats::spread::{Difference, Finding, Spread};

/// These are given over all sentences together.
const POOLED: [Figure; 5] = [
    figures::KEYS_PER_CHARACTER,
    figures::SWITCH_PRESSES,
    figures::DWELL_SELECTIONS,
    figures::PASSED_OVER,
    figures::CORRECTIONS,
];

/// What is measured for each sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Speed,
    Savings,
    Errors,
}

impl Measure {
    pub const ALL: [Self; 3] = [Self::Speed, Self::Savings, Self::Errors];

    /// Its name in JSON.
    pub fn key(self) -> &'static str {
        match self {
            Self::Speed => figures::SPEED.key,
            Self::Savings => figures::SAVINGS.key,
            Self::Errors => "errors_percent",
        }
    }

    fn name(self, language: Language) -> &'static str {
        match self {
            Self::Speed => figures::SPEED.name(language),
            Self::Savings => figures::SAVINGS.name(language),
            Self::Errors => about_errors(language)[0],
        }
    }

    pub fn of(self, copied: &Copied) -> Option<f64> {
        match self {
            Self::Speed => (figures::SPEED.value)(&copied.counts),
            Self::Savings => (figures::SAVINGS.value)(&copied.counts),
            Self::Errors => Some(ratio(copied.errors, copied.compared)? * 100.0),
        }
    }

    fn written(self, value: Option<f64>, language: Language) -> String {
        value.map_or("–".into(), |value| match self {
            Self::Speed => language.decimal(value, 1),
            Self::Savings | Self::Errors => language.fine_percent(value),
        })
    }

    fn with_spread(self, spread: Option<Spread>, language: Language) -> String {
        match spread {
            Some(Spread { mean, deviation: deviation @ Some(_), .. }) => {
                format!("{} ± {}", language.decimal(mean, 1), self.written(deviation, language))
            }
            _ => self.written(spread.map(|spread| spread.mean), language),
        }
    }
}

fn with_interval(difference: Difference, language: Language) -> String {
    let mean = signed(difference.mean, 1, language);
    match difference.interval().map(|ends| ends.map(|end| signed(end, 1, language))) {
        Some([low, high]) => tr!(language, "comparison-interval", mean, low, high),
        None => mean,
    }
}

impl Comparison {
    fn values(&self, measure: Measure) -> impl Iterator<Item = [f64; 2]> {
        let both =
            move |[first, second]: [&Copied; 2]| Some([measure.of(first)?, measure.of(second)?]);
        self.counted_pairs().filter_map(both)
    }

    pub fn spreads(&self, measure: Measure) -> [Option<Spread>; 2] {
        [0, 1].map(|side| Spread::of(self.values(measure).map(|pair| pair[side])))
    }

    pub fn difference(&self, measure: Measure) -> Option<Difference> {
        Difference::paired(self.values(measure))
    }

    /// The method and its main time, the slots, and whatever else both have and differ in.
    pub fn setups(&self, language: Language) -> TextTable {
        let rows = self.trials.each_ref().map(|trial| {
            // The default order is another for each method.
            let rows = |access: &Access| {
                access_rows(&Access { order: Some(access.order()), ..access.clone() }, language)
            };
            trial.access.as_ref().map(rows).unwrap_or_default()
        });
        let mut table = TextTable::new([tr!(language, "task-setup"), LETTERS[0], LETTERS[1]]);
        let mut names: Vec<_> = rows.iter().flat_map(|rows| rows.iter().enumerate()).collect();
        names.sort_by_key(|(index, _)| *index);
        for (index, (name, _)) in names {
            let values = rows.each_ref().map(|rows| {
                rows.iter().find(|row| row.0 == *name).map_or("–".into(), |row| row.1.clone())
            });
            let is_shared = rows.iter().all(|rows| rows.iter().any(|row| row.0 == *name));
            let is_listed = table.rows.iter().any(|row| row[0] == *name);
            if !is_listed && (index < 2 || (values[0] != values[1] && is_shared)) {
                table.add(name, values);
            }
        }
        table.add(
            tr!(language, "setup-slots"),
            self.trials.iter().map(|trial| trial.slots.to_string()),
        );
        table
    }

    pub fn summary(&self, language: Language) -> TextTable {
        let mut table = TextTable::new([
            tr!(language, "report-result"),
            LETTERS[0],
            LETTERS[1],
            tr!(language, "comparison-difference"),
        ]);
        let totals = self.totals();
        for measure in Measure::ALL {
            let whole = |&Trial { counts, errors, compared, .. }: &Trial| {
                let all = Copied { counts, errors, compared, ..Copied::default() };
                measure.written(measure.of(&all), language)
            };
            let values = match self.copies.is_empty() {
                true => totals.each_ref().map(whole),
                false => self.spreads(measure).map(|spread| measure.with_spread(spread, language)),
            };
            let difference = self.difference(measure).map(|found| with_interval(found, language));
            table.add(
                measure.name(language),
                values.into_iter().chain([difference.unwrap_or_default()]),
            );
        }
        for figure in &POOLED {
            if totals.iter().any(|total| (figure.value)(&total.counts).is_some()) {
                let values = totals.iter().map(|total| figure.written(&total.counts, language));
                table.add(figure.name(language), values.chain([String::new()]));
            }
        }
        table
    }

    /// A line for each measure, or one that says why nothing can be concluded.
    pub fn findings(&self, language: Language) -> Vec<String> {
        if self.copies.is_empty() {
            return vec![tr!(language, "comparison-no-sentences").to_owned()];
        }
        let line = |measure: Measure| {
            let (name, is_high_good) = (measure.name(language), measure != Measure::Errors);
            let better = |is_second: bool| {
                tr!(language, "comparison-better", name, letter = LETTERS[usize::from(is_second)])
            };
            match self.difference(measure)?.finding() {
                Finding::TooFew => None,
                Finding::MayBeChance => Some(tr!(language, "comparison-chance", name)),
                Finding::Higher => Some(better(is_high_good)),
                Finding::Lower => Some(better(!is_high_good)),
            }
        };
        let lines: Vec<String> = Measure::ALL.into_iter().filter_map(line).collect();
        if lines.is_empty() { vec![tr!(language, "comparison-too-few").to_owned()] } else { lines }
    }

    /// A row for each sentence, pair by pair. One without its partner comes last.
    pub fn sentences(&self, language: Language) -> TextTable {
        let [speed, savings, errors] = Measure::ALL.map(|measure| measure.name(language));
        let mut table =
            TextTable::new([tr!(language, "comparison-sentence"), speed, savings, errors]);
        let mut copies: Vec<&Copied> = self.copies.iter().collect();
        copies.sort_by_key(|copied| (copied.pair, copied.is_second_setup));
        for copied in copies {
            let letter = LETTERS[usize::from(copied.is_second_setup)];
            let sentence = copied.sentence.as_deref().unwrap_or(tr!(language, "task-own-file"));
            let mut name = format!("{}{letter}  {sentence}", copied.pair.saturating_add(1));
            if self.counted_pairs().all(|[first, _]| first.pair != copied.pair) {
                name = tr!(language, "comparison-not-counted", name);
            }
            table.add(
                &name,
                Measure::ALL.map(|measure| measure.written(measure.of(copied), language)),
            );
        }
        table
    }
}
