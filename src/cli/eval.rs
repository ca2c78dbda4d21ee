//! `wortflink eval`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use aid::profile::{AttentionFile, Snapshot};
use aid::protocol::BarSource;
use aid::stats::{
    self, BarChanges, CostlyWord, Extras, Progress, Reading, Simulation, Study, Tally,
    TeachableWord, TrainedOn, rounded,
};
use crossbeam_channel::RecvTimeoutError;
use indicatif::{ProgressBar, ProgressStyle};
use language::predict::Weights;
use serde::Serialize;

use super::options::{BarArgs, bar_source, warn_skipped};
use super::values::Feature;
use super::{Failure, warn, wildcards};

#[derive(clap::Args)]
#[command(
    after_help = "Without --look-after and --notice the typist is perfect, and the savings of two who miss things are given too."
)]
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
    /// Type this many letters of each word before the first look at the bar [default: 0]
    #[arg(long, value_name = "N")]
    look_after: Option<usize>,
    /// Read only this share of the bars, from 0 to 1 [default: 1]
    #[arg(long, value_name = "SHARE", value_parser = share)]
    notice: Option<f64>,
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

fn share(text: &str) -> Result<f64, &'static str> {
    let share = text.replace(',', ".").parse().ok().filter(|share| (0.0..=1.0).contains(share));
    share.ok_or("give a number from 0 to 1, such as 0.7")
}

#[derive(Serialize)]
struct TypistSavings {
    #[serde(flatten)]
    reading: Reading,
    ksr: Option<f64>,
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
    new_compounds: u64,
    new_compound_ksr: Option<f64>,
    ksr_interval: Option<[f64; 2]>,
    slots_changed_per_letter: f64,
    offers_moved_per_letter: f64,
    trained_on: Option<TrainedOn>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    typists: Vec<TypistSavings>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    curve: Vec<Point>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ksr_without_compounds: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ksr_without_profile: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    costliest: Vec<CostlyWord>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    worth_teaching: Vec<TeachableWord>,
}

impl Report {
    fn new(study: Study, simulation: &Simulation, costliest: usize) -> Self {
        let ksr = |tally: Tally| tally.ksr().map(rounded);
        let point = |(slots, tally)| Point { slots, ksr: ksr(tally) };
        let outcome = study.outcome;
        let Tally { typed, selections, needed } = outcome.tally;
        let BarChanges { letters, changed, moved } = outcome.bar_changes;
        let per_letter = |count: u64| rounded(count as f64 / letters.max(1) as f64);
        let typist = |(reading, tally)| TypistSavings { reading, ksr: ksr(tally) };
        Self {
            slots_changed_per_letter: per_letter(changed),
            offers_moved_per_letter: per_letter(moved),
            typists: study.typists.into_iter().map(typist).collect(),
            words: outcome.words,
            ksr: ksr(outcome.tally),
            typed,
            selections,
            needed,
            long_nouns: outcome.long_nouns,
            long_noun_ksr: ksr(outcome.long_noun_tally),
            new_compounds: study.new_compounds.0,
            new_compound_ksr: ksr(study.new_compounds.1),
            ksr_interval: study.interval.map(|ends| ends.map(rounded)),
            trained_on: study.trained_on,
            curve: study.curve.into_iter().map(point).collect(),
            ksr_without_compounds: study.without_compounds.and_then(ksr),
            ksr_without_profile: study.without_personal.and_then(ksr),
            costliest: stats::costliest(&outcome.costs, costliest),
            worth_teaching: stats::worth_teaching(simulation, &outcome.costs, costliest),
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
        let new_compounds = percent(self.new_compound_ksr);
        writeln!(
            output,
            "Savings on {} compounds that the model lacks: {new_compounds}",
            self.new_compounds
        )?;
        if let Some([low, high]) = self.ksr_interval {
            writeln!(output, "95% interval of the keystroke savings: {low:.1}% to {high:.1}%")?;
        }
        for TypistSavings { reading: Reading { look_after, notice }, ksr } in &self.typists {
            if *look_after > 0 {
                writeln!(output, "Looking only after {look_after} letters: {}", percent(*ksr))?;
            } else if *notice < 1.0 {
                writeln!(output, "Reading {:.0}% of the bars: {}", 100.0 * notice, percent(*ksr))?;
            }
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
            writeln!(output, "The words that cost most:\n  beyond one   keys  times  word")?;
        }
        for CostlyWord { word, cost } in &self.costliest {
            writeln!(output, "{:12} {:6} {:6}  {word}", cost.avoidable(), cost.keys, cost.times)?;
        }
        if !self.worth_teaching.is_empty() {
            writeln!(output, "Worth an entry in the word list:\n  would save   keys  times  word")?;
        }
        for TeachableWord { costly: CostlyWord { word, cost }, saving } in &self.worth_teaching {
            writeln!(output, "{saving:12} {:6} {:6}  {word}", cost.keys, cost.times)?;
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
    let BarSource { model, bar, memory, attention } =
        bar_source(model, &args.bar, profile.map(Snapshot::read))?;
    let (lines, skipped) =
        stats::read_first_words(&wildcards::expand(&args.paths), args.words.unwrap_or(u64::MAX))?;
    skipped.iter().for_each(warn_skipped);
    let simulation = Simulation {
        weights: args
            .without
            .iter()
            .map(|&part| part.into())
            .fold(Weights::default(), Weights::without),
        slips: f64::from(args.slips) / 100.0,
        attention: attention.as_ref().map(AttentionFile::stored).unwrap_or_default(),
        reading: Reading {
            look_after: args.look_after.unwrap_or(0),
            notice: args.notice.unwrap_or(1.0),
        },
        personal: memory.map(|memory| memory.personal(&model)),
        ..Simulation::new(model, bar)
    };
    let typists = args.look_after.is_none() && args.notice.is_none();
    let extras = Extras { typists, curve: args.curve, comparisons: args.compare };
    let study = with_bar(|progress| stats::study(&simulation, &lines, extras, progress))?;
    if let Some(trained_on) = study.trained_on {
        let learner = if trained_on == TrainedOn::Profile { "profile" } else { "model" };
        warn(format_args!(
            "the {learner} seems to have been trained on this text, so the savings are too high. \
             Measure on a text that it has not learned."
        ));
    }

    let (report, mut output) = (Report::new(study, &simulation, args.costliest), io::stdout());
    if args.json {
        writeln!(output, "{}", serde_json::to_string(&report)?)?;
    } else {
        report.write_plainly(&mut output)?;
    }
    Ok(())
}
