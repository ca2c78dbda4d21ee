//! `wortflink fit-splits`.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use language::model::Model;
use language::morphology::{SplitLabel, fit_split_weights};

use super::Failure;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Tables with the columns word and split; one without the second holds simple words
    #[arg(value_name = "TABLE", required = true)]
    labels: Vec<PathBuf>,
    /// A table of which only the first, third, fifth ... row is used, to measure on the others
    #[arg(long, value_name = "TABLE")]
    odd_rows: Vec<PathBuf>,
    /// A model that was trained without a lexicon, for the three weights of that case
    #[arg(long, value_name = "FILE")]
    without_lexicon: Vec<PathBuf>,
}

fn read(path: &Path) -> Result<Vec<SplitLabel>, Failure> {
    let name = path.display();
    let text = fs::read_to_string(path)
        .map_err(|cause| format!("cannot read {name}: {cause}. Name a table in UTF-8."))?;
    Ok(SplitLabel::parse_all(&text).map_err(|error| format!("{name}, {error}"))?)
}

pub(super) fn run(args: Args, model: &Model) -> Result<(), Failure> {
    let mut labels = Vec::new();
    for (paths, step) in [(&args.labels, 1), (&args.odd_rows, 2)] {
        for path in paths {
            labels.extend(read(path)?.into_iter().step_by(step));
        }
    }
    let others: Vec<Model> =
        args.without_lexicon.iter().map(|path| Model::open(path)).collect::<Result<_, _>>()?;
    let models: Vec<_> = others.iter().chain([model]).map(Model::morphology).collect();
    let mut out = io::stdout().lock();
    for (name, weight) in fit_split_weights(&models, &labels) {
        writeln!(out, "{name} = {weight:.2},")?;
    }
    Ok(())
}
