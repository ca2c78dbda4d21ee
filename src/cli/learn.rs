//! `wortflink learn`.

use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;

use aid::profile::{Memory, ReadText, TextImport, count_words};
use aid::stats::{mark_training, wall_clock};
use indicatif::ProgressBar;
use language::corpus::Senders;

use super::options::{open_memory, warn_of_errors, warn_skipped};
use super::{Failure, warn, wildcards};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Files and folders: text, documents, PDF, mail, chats, contacts, spreadsheets, zip files
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The profile that learns; it is created if need be
    #[arg(long, value_name = "DIR", required_unless_present = "dry_run")]
    profile: Option<PathBuf>,
    /// Of mail and chats, learn only what this name or address wrote; may be repeated
    #[arg(long, value_name = "NAME")]
    sender: Vec<String>,
    /// Store nothing; show what each file is taken for, whose words it holds, and a few lines
    #[arg(long)]
    dry_run: bool,
}

fn read(args: &Args) -> Result<TextImport, Failure> {
    let (senders, bar) = (Senders::named(args.sender.clone()), ProgressBar::new(100));
    let show = |fraction: f32| {
        bar.set_position((fraction * 100.0) as u64);
        ControlFlow::Continue(())
    };
    let mut import =
        TextImport::read(&wildcards::expand(&args.paths), &senders, show).unwrap_or_default();
    bar.finish_and_clear();
    let failure = import.skipped.pop_if(|_| import.texts.is_empty());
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

fn describe(text: &ReadText, out: &mut impl Write) -> io::Result<()> {
    let ReadText { path, format, authors, source } = text;
    let by =
        if authors.is_empty() { String::new() } else { format!(", by {}", authors.join("; ")) };
    let path = path.to_string_lossy().replace(char::is_control, " ");
    writeln!(out, "{path}: {format}{by}, {} words", source.about.words)?;
    text.sample().iter().try_for_each(|line| writeln!(out, "    {line}"))
}

pub(super) fn run(args: Args) -> Result<(), Failure> {
    let (TextImport { texts, skipped, .. }, mut out) = (read(&args)?, io::stdout());
    let stored_in = args.profile.as_deref().filter(|_| !args.dry_run);
    let mut memory = match stored_in {
        Some(folder) => open_memory(folder),
        None => {
            texts.iter().try_for_each(|text| describe(text, &mut out))?;
            args.profile.as_deref().map_or_else(|| Memory::open(None), Memory::look_at)
        }
    };
    let read = texts.len();
    let sources = memory.unknown(texts.into_iter().map(|text| text.source).collect());
    let words: u64 = memory.fresh_lines(&sources).into_iter().map(count_words).sum();
    let (new, known, skipped) = (sources.len(), read - sources.len(), skipped.len());
    if let Some(folder) = stored_in {
        memory.add_sources(sources)?;
        warn_of_errors(&mut memory);
        if new > 0 {
            mark_training(folder, wall_clock()).unwrap_or_else(warn);
        }
    }
    let done = if args.dry_run { "Would learn" } else { "Learned" };
    Ok(writeln!(
        out,
        "{done} {words} words. Files: {new} new, {known} learned before, {skipped} skipped."
    )?)
}
