//! `wortflink fit`: climbs the prediction weights, one at a time, toward the
//! best mean savings. Its output goes into `predict/weights.rs`. It is a
//! developer's tool, and may change with the weights.

use std::io::{self, Write};
use std::path::PathBuf;

use aid::session::{Session, Suggester};
use aid::stats::Typist;
use language::model::Model;
use language::personal::Personal;
use language::predict::Weights;
use rayon::prelude::*;

use super::Failure;
use super::options::{BarArgs, read_messages};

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

fn named_value(text: &str) -> Result<(String, f32), String> {
    let (name, value) = text.split_once('=').ok_or("write NAME=VALUE")?;
    if !Weights::default().named().iter().any(|weight| weight.0 == name) {
        return Err(format!("there is no weight {name}"));
    }
    Ok((name.to_owned(), value.parse().map_err(|_| format!("{value} is no number"))?))
}

pub(super) fn run(args: Args, model: &Model) -> Result<(), Failure> {
    let texts = read_messages(&args.paths)?;
    let histories =
        if args.history.is_empty() { Vec::new() } else { read_messages(&args.history)? };
    let learned = |lines: &Vec<String>| {
        let mut personal = Personal::new(model);
        personal.learn_all(lines.iter().map(String::as_str));
        personal
    };
    let personals: Vec<Personal> = histories.iter().map(learned).collect();
    let savings = |weights: Weights| {
        let of_text = |(at, lines): (usize, &Vec<String>)| {
            let suggester = Suggester::with_weights(model.clone(), args.bar.settings(), weights);
            let session = match personals.get(at) {
                Some(personal) => Session::learning(suggester, personal.clone()),
                None => suggester.into(),
            };
            let mut typist = Typist::new(session, 0.0);
            typist.type_lines(lines.iter(), args.words);
            typist.outcome.tally.ksr().unwrap_or(0.0)
        };
        texts.par_iter().enumerate().map(of_text).sum::<f64>() / texts.len() as f64
    };
    let mut weights = Weights::default();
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
