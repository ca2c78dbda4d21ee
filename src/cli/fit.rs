//! `wortflink fit`: climbs the prediction weights, one at a time, toward the
//! best mean savings. Its output goes into `predict/weights.rs`. It is a
//! developer's tool, and may change with the weights.

use std::io::{self, Write};
use std::path::PathBuf;

use rayon::prelude::*;

use super::Failure;
use super::options::{BarArgs, read_messages};
use crate::model::Model;
use crate::predict::Weights;
use crate::session::Suggester;
use crate::stats::Typist;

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
    /// Words to type of each text
    #[arg(long, value_name = "N", default_value_t = 6000)]
    words: u64,
    /// Fit only the weights whose name starts so
    #[arg(long, value_name = "PREFIX", value_delimiter = ',')]
    only: Vec<String>,
    /// The factor that each step changes a weight by
    #[arg(long, default_value_t = 1.8)]
    step: f32,
}

pub(super) fn run(args: Args, model: &Model) -> Result<(), Failure> {
    let texts = read_messages(&args.paths)?;
    let savings = |weights: Weights| {
        let of_text = |lines: &Vec<String>| {
            let mut typist = Typist::new(
                Suggester::with_weights(model.clone(), args.bar.settings(), weights).into(),
                0.0,
            );
            typist.type_lines(lines.iter(), args.words);
            typist.outcome.tally.ksr().unwrap_or(0.0)
        };
        texts.par_iter().map(of_text).sum::<f64>() / texts.len() as f64
    };
    let mut weights = Weights::default();
    let mut best = savings(weights);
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
