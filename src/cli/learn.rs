//! `wortflink learn`.

use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;

use aid::profile::{TextImport, count_words};
use aid::stats::{mark_training, wall_clock};
use indicatif::ProgressBar;
use language::corpus::Senders;

use super::options::{open_memory, warn_of_errors, warn_skipped};
use super::{Failure, warn};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Files and folders: text, .zst, docx, odt, rtf, PDF, HTML, Markdown, mail, WhatsApp chats
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The profile that learns; it is created if need be
    #[arg(long, value_name = "DIR")]
    profile: PathBuf,
    /// Of mail and chats, learn only what this name or address wrote; may be repeated
    #[arg(long, value_name = "NAME")]
    sender: Vec<String>,
}

fn read(args: &Args) -> Result<TextImport, Failure> {
    let (senders, bar) = (Senders::named(args.sender.clone()), ProgressBar::new(100));
    let show = |fraction: f32| {
        bar.set_position((fraction * 100.0) as u64);
        ControlFlow::Continue(())
    };
    let mut import = TextImport::read(&args.paths, &senders, show).unwrap_or_default();
    bar.finish_and_clear();
    let failure = import.skipped.pop_if(|_| import.sources.is_empty());
    import.skipped.iter().for_each(warn_skipped);
    failure.map_or(Ok(()), Err)?;
    senders.check_all_met()?;
    if args.sender.is_empty()
        && let [(first, _), (second, _), ..] = &senders.met()[..]
    {
        warn(format_args!(
            "learning from all senders, among them {first} and {second}. Choose with --sender."
        ));
    }
    Ok(import)
}

pub(super) fn run(args: Args) -> Result<(), Failure> {
    let TextImport { sources, skipped, .. } = read(&args)?;
    let (mut memory, read) = (open_memory(&args.profile), sources.len());
    let sources = memory.unknown(sources);
    let words: u64 = memory.fresh_lines(&sources).into_iter().map(count_words).sum();
    let (new, known, skipped) = (sources.len(), read - sources.len(), skipped.len());
    memory.add_sources(sources)?;
    warn_of_errors(&mut memory);
    if new > 0 {
        mark_training(&args.profile, wall_clock()).unwrap_or_else(warn);
    }
    Ok(writeln!(
        io::stdout(),
        "Learned {words} words. Files: {new} new, {known} learned before, {skipped} skipped."
    )?)
}
