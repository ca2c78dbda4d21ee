//! `wortflink fit`: climbs the prediction weights, one at a time, toward the
//! best mean savings of the three typists. Its output goes into `predict/weights.rs`
//! and `session/gains.rs`. It is a developer's tool, and may change with the weights.

use std::io::{self, Write};
use std::path::PathBuf;

use aid::session::Gains;
use aid::stats::{Reading, Simulation, read_first_words, simulate};
use language::model::Model;
use language::personal::Personal;
use language::predict::Weights;
use language::progress::Progress;
use rayon::prelude::*;

use super::Failure;
use super::options::{BarArgs, warn_skipped};

/// A gain below this many points is chance.
const LEAST_GAIN: f64 = 0.008;
const MOST_STEPS: usize = 4;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Texts that are neither trained on nor reported on; each counts the same
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    bar: BarArgs,
    /// For each text, an earlier one by the same writer, to learn first
    #[arg(long, value_name = "PATH")]
    history: Vec<PathBuf>,
    /// Words to type of each text
    #[arg(long, value_name = "N", default_value_t = 6000)]
    words: u64,
    /// Fit only the weights whose name starts so
    #[arg(long, value_name = "PREFIX", value_delimiter = ',')]
    only: Vec<String>,
    /// Start from these values instead of the built-in ones
    #[arg(long, value_name = "NAME=VALUE", value_delimiter = ',', value_parser = named_value)]
    start: Vec<(String, f32)>,
    /// The factor that each step changes a weight by
    #[arg(long, default_value_t = 1.8)]
    step: f32,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Numbers(Weights, Gains);

impl Numbers {
    fn named(&mut self) -> Vec<(&'static str, &mut f32)> {
        self.0.named().into_iter().chain(self.1.named()).collect()
    }
}

fn named_value(text: &str) -> Result<(String, f32), String> {
    let (name, value) = text.split_once('=').ok_or("write NAME=VALUE")?;
    if !Numbers::default().named().iter().any(|weight| weight.0 == name) {
        return Err(format!("there is no weight {name}"));
    }
    Ok((name.to_owned(), value.parse().map_err(|_| format!("{value} is no number"))?))
}

pub(super) fn run(args: Args, model: &Model) -> Result<(), Failure> {
    let read = |path: &PathBuf, words| -> Result<Vec<String>, Failure> {
        let (lines, skipped) = read_first_words(std::slice::from_ref(path), words)?;
        skipped.iter().for_each(warn_skipped);
        Ok(lines)
    };
    let mut runs = Vec::new();
    for (at, path) in args.paths.iter().enumerate() {
        let (mut simulation, lines) =
            (Simulation::new(model.clone(), args.bar.settings()), read(path, args.words)?);
        if let Some(history) = args.history.get(at) {
            let personal = simulation.personal.insert(Personal::new(model));
            personal.learn_all(read(history, u64::MAX)?.iter().map(String::as_str));
        }
        runs.extend(
            Reading::TYPISTS
                .map(|reading| (Simulation { reading, ..simulation.clone() }, lines.clone())),
        );
    }
    let savings = |Numbers(weights, gains)| {
        let of_run = |(simulation, lines): &(Simulation, Vec<String>)| {
            let simulation = Simulation { weights, gains, ..simulation.clone() };
            simulate(&simulation, lines, &Progress::default()).ok()?.tally.ksr()
        };
        runs.par_iter().filter_map(of_run).sum::<f64>() / runs.len() as f64
    };
    let mut weights = Numbers::default();
    for (name, weight) in weights.named() {
        *weight = args.start.iter().find(|start| start.0 == name).map_or(*weight, |start| start.1);
    }
    let mut best = savings(weights);
    writeln!(io::stdout(), "// {best:.3}")?;
    for index in 0..weights.named().len() {
        let name = weights.named()[index].0;
        if !args.only.is_empty() && !args.only.iter().any(|prefix| name.starts_with(prefix)) {
            continue;
        }
        let start = weights;
        for factor in [args.step, 1.0 / args.step] {
            for _ in 0..MOST_STEPS {
                let mut tried = weights;
                *tried.named()[index].1 *= factor;
                let reached = savings(tried);
                if reached < best + LEAST_GAIN {
                    break;
                }
                (weights, best) = (tried, reached);
            }
            if weights != start {
                break;
            }
        }
        writeln!(io::stdout(), "{name} = {:.3}, // {best:.3}", weights.named()[index].1)?;
    }
    Ok(())
}
