//! `wortflink eval`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use aid::profile::Snapshot;
use aid::stats::{
    self, CostlyWord, Extras, Progress, Simulation, Study, Tally, TrainedOn, rounded,
};
use crossbeam_channel::RecvTimeoutError;
use indicatif::{ProgressBar, ProgressStyle};
use language::predict::Weights;
use serde::Serialize;

use super::options::{BarArgs, Setup, warn_skipped};
use super::values::Feature;
use super::{Failure, warn};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Files and folders of text, one message a line
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Start from what this profile has learned, and learn each line in memory; no file changes
    #[arg(long, value_name = "DIR")]
    profile: Option<PathBuf>,
    #[command(flatten)]
    bar: BarArgs,
    /// Stop after the line that reaches this many words
    #[arg(long, value_name = "N")]
    words: Option<u64>,
    /// Percent of typed letters that come out wrong, doubled, dropped or swapped
    #[arg(long, value_name = "PERCENT", default_value_t = 0, value_parser = clap::value_parser!(u8).range(..=100))]
    slips: u8,
    /// Leave a part of the prediction out, to see what it adds
    #[arg(long, value_name = "PART")]
    without: Vec<Feature>,
    /// Type the text again with one to seven slots
    #[arg(long)]
    curve: bool,
    /// Type the text again without compounds, and without the profile
    #[arg(long)]
    compare: bool,
    /// List this many of the words that cost most
    #[arg(long, value_name = "N", default_value_t = 0)]
    costliest: usize,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Point {
    slots: usize,
    ksr: Option<f64>,
}

#[derive(Serialize)]
struct Report {
    words: u64,
    ksr: Option<f64>,
    typed: u64,
    selections: u64,
    needed: u64,
    long_nouns: u64,
    long_noun_ksr: Option<f64>,
    ksr_interval: Option<[f64; 2]>,
    trained_on: Option<TrainedOn>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    curve: Vec<Point>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ksr_without_compounds: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ksr_without_profile: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    costliest: Vec<CostlyWord>,
}

impl Report {
    fn new(study: Study, costliest: usize) -> Self {
        let ksr = |tally: Tally| tally.ksr().map(rounded);
        let point = |(slots, tally)| Point { slots, ksr: ksr(tally) };
        let outcome = study.outcome;
        let Tally { typed, selections, needed } = outcome.tally;
        Self {
            words: outcome.words,
            ksr: ksr(outcome.tally),
            typed,
            selections,
            needed,
            long_nouns: outcome.long_nouns,
            long_noun_ksr: ksr(outcome.long_noun_tally),
            ksr_interval: study.interval.map(|ends| ends.map(rounded)),
            trained_on: study.trained_on,
            curve: study.curve.into_iter().map(point).collect(),
            ksr_without_compounds: study.without_compounds.and_then(ksr),
            ksr_without_profile: study.without_personal.and_then(ksr),
            costliest: stats::costliest(&outcome.costs, costliest),
        }
    }

    fn write_plainly(&self, output: &mut impl Write) -> io::Result<()> {
        let percent = |ksr: Option<f64>| ksr.map_or("none".into(), |ksr| format!("{ksr:.1}%"));
        writeln!(output, "Keystroke savings: {} on {} words", percent(self.ksr), self.words)?;
        writeln!(
            output,
            "Keys: {} typed and {} selections, instead of {}",
            self.typed, self.selections, self.needed
        )?;
        let long_nouns = percent(self.long_noun_ksr);
        writeln!(output, "Savings on {} long nouns: {long_nouns}", self.long_nouns)?;
        if let Some([low, high]) = self.ksr_interval {
            writeln!(output, "95% interval of the keystroke savings: {low:.1}% to {high:.1}%")?;
        }
        for (part, ksr) in
            [("compounds", self.ksr_without_compounds), ("the profile", self.ksr_without_profile)]
        {
            if ksr.is_some() {
                writeln!(output, "Without {part}: {}", percent(ksr))?;
            }
        }
        for Point { slots, ksr } in &self.curve {
            let noun = if *slots == 1 { "slot" } else { "slots" };
            writeln!(output, "With {slots} {noun}: {}", percent(*ksr))?;
        }
        if !self.costliest.is_empty() {
            writeln!(output, "The words that cost most:\n  keys  times  word")?;
        }
        for CostlyWord { word, cost } in &self.costliest {
            writeln!(output, "{:6} {:6}  {word}", cost.keys, cost.times)?;
        }
        Ok(())
    }
}

fn with_bar<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    let (running, ended) = crossbeam_channel::bounded::<()>(0);
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}% {elapsed}");
    let bar =
        ProgressBar::new(1000).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    std::thread::scope(|scope| {
        let _running = running;
        scope.spawn(move || {
            while ended.recv_timeout(Duration::from_millis(200)) == Err(RecvTimeoutError::Timeout) {
                bar.set_position((progress.fraction() * 1000.0) as u64);
            }
            bar.finish_and_clear();
        });
        work(progress)
    })
}

pub(super) fn run(args: Args, model: Option<&Path>, profile: Option<&Path>) -> Result<(), Failure> {
    let profile = args.profile.as_deref().or(profile);
    if let Some(missing) = profile.filter(|profile| !profile.exists()) {
        warn(format_args!("there is no profile {} yet, so it starts empty.", missing.display()));
    }
    let Setup { model, bar, memory } = Setup::new(model, &args.bar, profile.map(Snapshot::read))?;
    let (lines, skipped) = stats::read_first_words(&args.paths, args.words.unwrap_or(u64::MAX))?;
    skipped.iter().for_each(warn_skipped);
    let simulation = Simulation {
        weights: args
            .without
            .iter()
            .map(|&part| part.into())
            .fold(Weights::default(), Weights::without),
        slips: f64::from(args.slips) / 100.0,
        personal: memory.map(|memory| memory.personal(&model)),
        ..Simulation::new(model, bar)
    };
    let extras = Extras { curve: args.curve, comparisons: args.compare };
    let study = with_bar(|progress| stats::study(&simulation, &lines, extras, progress))?;
    if let Some(trained_on) = study.trained_on {
        let learner = if trained_on == TrainedOn::Profile { "profile" } else { "model" };
        warn(format_args!(
            "the {learner} seems to have been trained on this text, so the savings are too high. \
             Measure on a text that it has not learned."
        ));
    }

    let (report, mut output) = (Report::new(study, args.costliest), io::stdout());
    if args.json {
        writeln!(output, "{}", serde_json::to_string(&report)?)?;
    } else {
        report.write_plainly(&mut output)?;
    }
    Ok(())
}
