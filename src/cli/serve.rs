//! `wortflink serve`: the line protocol.

use std::io;
use std::path::{Path, PathBuf};

use aid::profile::{ProfileError, Snapshot, create_private};
use aid::protocol::converse;

use super::options::{BarArgs, bar_source, open_memory};
use super::{Failure, warn};

#[derive(clap::Args)]
#[command(after_help = r#"Requests, each answered by one line:
  {"op":"predict","text":"Die Abe"}   the message now reads so
  {"op":"predict","text":"Die Abe","after":"nde"}
                                      the same, with text behind the caret
  {"op":"select","slot":2}            this slot of the last reply was taken, from 0
  {"op":"commit","text":"Danke."}     this message is finished, and stored in the profile"#)]
pub(super) struct Args {
    /// Use and add to what this profile has learned; without it nothing is learned or written
    #[arg(long, value_name = "DIR")]
    profile: Option<PathBuf>,
    #[command(flatten)]
    bar: BarArgs,
}

fn open_profile(folder: &Path) -> Snapshot {
    create_private(folder).map_err(ProfileError::unwritable(folder)).map_err(warn).ok();
    Snapshot::around(open_memory(folder), folder)
}

pub(super) fn run(args: Args, model: Option<&Path>, profile: Option<&Path>) -> Result<(), Failure> {
    let profile = args.profile.as_deref().or(profile).map(open_profile);
    let source = bar_source(model, &args.bar, profile)?;
    Ok(converse(source, io::stdin().lock(), io::stdout().lock(), warn)?)
}
