//! `wortflink forget`.

use std::io::{self, Write};
use std::path::PathBuf;

use aid::profile::{WordEdit, single_word};
use language::text::fold;

use super::options::{open_memory, warn_of_errors};
use super::{Failure, warn};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Learned words or those of the base model, in any case
    #[arg(value_name = "WORD", required = true)]
    words: Vec<String>,
    /// The profile that forgets; it is created if need be
    #[arg(long, value_name = "DIR")]
    profile: PathBuf,
    /// Take the forgetting back, so that the words are offered again
    #[arg(long)]
    undo: bool,
}

pub(super) fn run(args: Args) -> Result<(), Failure> {
    let checked = |text: &String| {
        single_word(text).ok_or_else(|| {
            format!("cannot forget {text:?}: it is not one word. Give each word by itself.")
        })
    };
    let mut words = args.words.iter().map(checked).collect::<Result<Vec<_>, _>>()?;
    let mut memory = open_memory(&args.profile);
    if args.undo {
        let forgotten: Vec<String> = memory.forgotten().iter().map(|word| fold(word)).collect();
        for word in words.extract_if(.., |word| !forgotten.contains(&fold(word))) {
            warn(format_args!("{word} was not forgotten in this profile."));
        }
    }
    let edit =
        |word| if args.undo { WordEdit::TakeBack { word } } else { WordEdit::Forget { word } };
    memory.store_edits(words.iter().cloned().map(edit).collect())?;
    warn_of_errors(&mut memory);
    let outcome = if args.undo { "Offered again" } else { "No longer offered" };
    Ok(words.iter().try_for_each(|word| writeln!(io::stdout(), "{outcome}: {word}"))?)
}
