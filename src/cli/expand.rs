//! `wortflink expand`.

use std::io::{self, Write};

use language::model::Model;
use language::morphology::{Completion, Decider};
use serde::Serialize;

use super::Failure;
use super::analyze::answer_lines;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  echo 'Kuh- und Ziegenherden' | wortflink expand")]
pub(super) struct Args {
    /// Print one JSON object for each line
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Line<'a> {
    text: &'a str,
    fragments: &'a [Completion],
}

/// The line with its fragments completed, then one indented row for each of them.
fn write_text(line: &str, completions: &[Completion], out: &mut dyn Write) -> io::Result<()> {
    let mut letters = line.chars();
    let mut written = 0;
    for completion in completions {
        let before: String = letters.by_ref().take(completion.offset - written).collect();
        let length = completion.fragment.chars().count();
        letters.by_ref().take(length).for_each(drop);
        written = completion.offset + length;
        write!(out, "{before}{}", completion.full.as_ref().unwrap_or(&completion.fragment))?;
    }
    writeln!(out, "{}", letters.as_str())?;
    for Completion { fragment, full, lemma, decided_by, .. } in completions {
        let reason = match decided_by {
            Some(Decider::Corpus) => "seen in the corpus or lexicon",
            _ => "never seen; cut by the other word's parts",
        };
        match (full, lemma) {
            (Some(full), Some(lemma)) => {
                writeln!(out, "  {fragment} -> {full} (lemma {lemma}; {reason})")?
            }
            _ => writeln!(out, "  {fragment} -> undecided: the evidence names no full form")?,
        }
    }
    Ok(())
}

pub(super) fn run(args: Args, model: &Model) -> Result<(), Failure> {
    answer_lines(|text, out| {
        let fragments = &model.morphology().complete_fragments(text);
        if !args.json {
            return write_text(text, fragments, out);
        }
        serde_json::to_writer(&mut *out, &Line { text, fragments })?;
        writeln!(out)
    })
}
