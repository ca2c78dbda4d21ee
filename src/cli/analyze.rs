//! `wortflink analyze`.

use std::io::{self, BufRead, Write};

use super::Failure;
use crate::model::Model;

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_: Args, model: &Model) -> Result<(), Failure> {
    for line in io::stdin().lock().lines() {
        writeln!(io::stdout(), "{:?}", model.morphology().boundaries(&line?))?;
    }
    Ok(())
}
