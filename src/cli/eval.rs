//! `wortflink eval`.

use std::io::{self, Write};
use std::path::PathBuf;

use indicatif::ProgressBar;
use serde::Serialize;

use super::Failure;
use super::options::{BarArgs, read_messages};
use crate::model::Model;
use crate::predict::{Feature, Weights};
use crate::session::Suggester;
use crate::stats::{Outcome, Tally, Typist};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Files and folders of text, one message a line
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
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
    /// Print one JSON object
    #[arg(long)]
    json: bool,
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
}

impl From<Outcome> for Report {
    fn from(Outcome { tally, words, long_nouns, long_noun_tally }: Outcome) -> Self {
        let rounded = |tally: Tally| tally.ksr().map(|ksr| (ksr * 100.0).round() / 100.0);
        let Tally { typed, selections, needed } = tally;
        Self {
            words,
            ksr: rounded(tally),
            typed,
            selections,
            needed,
            long_nouns,
            long_noun_ksr: rounded(long_noun_tally),
        }
    }
}

impl Report {
    fn write_plainly(&self, output: &mut impl Write) -> io::Result<()> {
        let percent = |ksr: Option<f64>| ksr.map_or("none".into(), |ksr| format!("{ksr:.1}%"));
        writeln!(output, "Keystroke savings: {} on {} words", percent(self.ksr), self.words)?;
        writeln!(
            output,
            "Keys: {} typed and {} selections, instead of {}",
            self.typed, self.selections, self.needed
        )?;
        writeln!(
            output,
            "Savings on {} long nouns: {}",
            self.long_nouns,
            percent(self.long_noun_ksr)
        )
    }
}

pub(super) fn run(args: Args, model: Model) -> Result<(), Failure> {
    let messages = read_messages(&args.paths)?.concat();
    let weights =
        args.without.iter().fold(Weights::default(), |weights, &feature| weights.without(feature));
    let session = Suggester::with_weights(model, args.bar.settings(), weights).into();
    let mut typist = Typist::new(session, f64::from(args.slips) / 100.0);
    let progress = ProgressBar::new(messages.len() as u64);
    typist.type_lines(progress.wrap_iter(messages.iter()), args.words.unwrap_or(u64::MAX));
    progress.finish_and_clear();

    let (report, mut output) = (Report::from(typist.outcome), io::stdout());
    if args.json {
        writeln!(output, "{}", serde_json::to_string(&report)?)?;
    } else {
        report.write_plainly(&mut output)?;
    }
    Ok(())
}
