//! `wortflink sample`.

use std::fs;
use std::path::PathBuf;

use aid::stats::Sampler;
use language::corpus::{Lines, find_files};
use language::model::Model;

use super::Failure;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The files and folders that the model was trained on
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The file to write, which is built into the program as models/de.sample
    #[arg(long, value_name = "FILE")]
    output: PathBuf,
}

pub(super) fn run(Args { paths, output }: Args, model: &Model) -> Result<(), Failure> {
    let mut sampler = Sampler::default();
    for file in find_files(&paths)? {
        for line in Lines::open(&file.path)? {
            sampler.add(&line?);
        }
    }
    fs::write(&output, sampler.encode(model)?).map_err(|cause| {
        format!("cannot write {}: {cause}. Choose another file.", output.display()).into()
    })
}
