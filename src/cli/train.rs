//! `wortflink train`.

use std::io::{self, Write};
use std::path::PathBuf;
use std::time::Duration;

use crossbeam_channel::RecvTimeoutError;
use indicatif::{ProgressBar, ProgressStyle};
use language::corpus::Senders;
use language::model::Model;
use language::train::{Effort, Plan, Progress, Stage, train};

use super::options::warn_skipped;
use super::{Failure, warn, wildcards};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Files and folders: text, .zst, docx, odt, rtf, PDF, HTML, Markdown, mail, WhatsApp chats
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Where to write the model
    #[arg(long, value_name = "FILE")]
    output: PathBuf,
    /// Of mail and chats, learn only what this name or address wrote; may be repeated
    #[arg(long, value_name = "NAME")]
    sender: Vec<String>,
    /// Nouns with their gender and eight case forms
    #[arg(long, value_name = "TSV")]
    lexicon: Option<PathBuf>,
    /// Forms of verbs or adjectives, with the columns form, lemma and tags; may be repeated
    #[arg(long, value_name = "TSV")]
    forms: Vec<PathBuf>,
    /// How often words are spoken, with the columns word and count; may be repeated
    #[arg(long, value_name = "TSV")]
    frequencies: Vec<PathBuf>,
    /// First names, with the columns name, count and perhaps gender; may be repeated
    #[arg(long, value_name = "TSV")]
    first_names: Vec<PathBuf>,
    /// Words that must be quick to write, however rare they are in the text; may be repeated
    #[arg(long, value_name = "FILE")]
    words: Vec<PathBuf>,
    /// Corrected splits, which overrule the splitter
    #[arg(long, value_name = "TSV")]
    splits: Option<PathBuf>,
    /// List the splits that were found, for correcting
    #[arg(long, value_name = "TSV")]
    write_splits: Option<PathBuf>,
    /// A source's share of the model; its name is the file's up to the first dot
    #[arg(long, value_name = "NAME=SHARE", value_parser = parse_weight, value_delimiter = ',')]
    weight: Vec<(String, f64)>,
    /// Fit the shares on this text instead; it is not counted into the model
    #[arg(long, value_name = "PATH")]
    fit: Vec<PathBuf>,
    /// Sources like what the typist writes: the network reads what resembles them, and ends on them
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    conversation: Vec<String>,
    /// Sources whose names and rude sentences are left out
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    screen: Vec<String>,
    /// Skip the neural network, which takes most of the time
    #[arg(long)]
    no_network: bool,
    /// Train a larger network on four times the text, which takes several times as long
    #[arg(long, conflicts_with = "no_network")]
    thorough: bool,
    /// Train this model's network further instead of starting a new one; all else is counted anew
    #[arg(long, value_name = "FILE", conflicts_with = "no_network")]
    continue_from: Option<PathBuf>,
}

fn parse_weight(text: &str) -> Result<(String, f64), &'static str> {
    let parsed = text
        .rsplit_once('=')
        .and_then(|(name, share)| Some((name.to_owned(), share.parse().ok()?)));
    parsed
        .filter(|(_, share)| (1e-6..=1e6).contains(share))
        .ok_or("write a name and a positive share, as in letters=0.3")
}

fn stage_name(stage: Stage) -> &'static str {
    match stage {
        Stage::Reading => "reading",
        Stage::Splitting => "splitting compounds",
        Stage::Counting => "counting n-grams",
        Stage::Classes => "learning classes",
        Stage::Network => "training the network",
    }
}

/// Shows a bar while `work` runs or, where there is no terminal, a line for each stage.
pub(super) fn with_progress<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    let (running, ended) = crossbeam_channel::bounded::<()>(0);
    let show = move || {
        let style = ProgressStyle::with_template("{msg:22} {wide_bar} {percent:>3}% {elapsed}");
        let bar = ProgressBar::new(1000)
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        while ended.recv_timeout(Duration::from_millis(200)) == Err(RecvTimeoutError::Timeout) {
            let stage = stage_name(progress.stage());
            if bar.is_hidden() && bar.message() != stage {
                warn(format_args!("{stage} ({:.0}%)", progress.fraction() * 100.0));
            }
            bar.set_message(stage);
            bar.set_position((progress.fraction() * 1000.0) as u64);
        }
        bar.finish_and_clear();
    };
    std::thread::scope(|scope| {
        let _running = running;
        scope.spawn(show);
        work(progress)
    })
}

pub(super) fn run(mut args: Args) -> Result<(), Failure> {
    args.paths = wildcards::expand(&args.paths);
    Model::check_writable(&args.output)?;
    let lists: [&[PathBuf]; _] = [
        &args.paths,
        &args.fit,
        &args.forms,
        &args.frequencies,
        &args.first_names,
        &args.words,
        args.lexicon.as_slice(),
        args.splits.as_slice(),
    ];
    let inputs = lists.concat();
    if let Ok(output) = args.output.canonicalize()
        && inputs.iter().any(|input| input.canonicalize().is_ok_and(|input| input == output))
    {
        let output = args.output.display();
        return Err(format!(
            "cannot write the model {output}: it is one of the inputs. Choose another --output."
        )
        .into());
    }
    let effort = if args.thorough { Effort::Thorough } else { Effort::Quick };
    let plan = Plan {
        senders: Senders::named(args.sender),
        lexicon: args.lexicon,
        forms: args.forms,
        frequencies: args.frequencies,
        first_names: args.first_names,
        words: args.words,
        conversation: args.conversation,
        screened: args.screen,
        corrections: args.splits,
        new_splits: args.write_splits,
        weights: args.weight,
        held_out: args.fit,
        network: (!args.no_network).then_some(effort),
        earlier: args.continue_from.as_deref().map(Model::open).transpose()?,
        ..Plan::new(args.paths)
    };
    let trained = with_progress(|progress| train(&plan, progress))?;
    trained.skipped.iter().for_each(warn_skipped);
    trained.model.save(&args.output)?;

    let (mut output, path) = (io::stdout(), args.output.display());
    writeln!(
        output,
        "Wrote {path}: {} words and parts, from {} words of text.",
        trained.model.word_count(),
        trained.words
    )?;
    let shares: Vec<String> =
        trained.weights.iter().map(|(name, share)| format!("{name}={share:.3}")).collect();
    Ok(writeln!(output, "Shares: {}", shares.join(","))?)
}
