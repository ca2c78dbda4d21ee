//! `wortflink analyze`.

mod json;
mod lines;
mod text;

use std::io::{self, Write};
use std::path::PathBuf;

use language::corpus::read_text;
use language::model::Model;
use language::morphology::{Morphology, UserText};
use language::text::normalize;

pub(super) use lines::answer_lines;

use super::Failure;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  wortflink analyze Fremdenverkehrsamt
  wortflink analyze --context brief.txt --unknown")]
pub(super) struct Args {
    /// The words; without any, one word a line is read from standard input
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// Print one JSON object for each word
    #[arg(long)]
    json: bool,
    /// Print only the top-level split, as in Verkehrs|amt
    #[arg(long, conflicts_with = "json")]
    brief: bool,
    /// Use this text of your own as evidence; an empty line in it ends a document
    #[arg(long, value_name = "FILE")]
    context: Option<PathBuf>,
    /// Analyse the nouns of the context that the lexicon lacks, with their forms grouped
    #[arg(long, requires = "context", conflicts_with = "words")]
    unknown: bool,
}

struct Analyzer<'a> {
    args: &'a Args,
    morphology: &'a Morphology,
    context: Option<UserText<'a>>,
}

impl Analyzer<'_> {
    /// `seen` are the forms that the context holds, if the word stands for a group of them.
    fn answer(&self, line: &str, seen: &[String], out: &mut dyn Write) -> io::Result<()> {
        let normal = normalize(line);
        let (word, context) = (normal.trim(), self.context.as_ref());
        if self.args.brief {
            return match self.morphology.split_with(word, context) {
                Some(at) => writeln!(out, "{}|{}", &word[..at], &word[at..]),
                None => writeln!(out, "{word}"),
            };
        }
        let write = if self.args.json { json::write } else { text::write };
        write(word, &self.morphology.analyze(word, context), seen, out)
    }
}

pub(super) fn run(args: Args, model: &Model) -> Result<(), Failure> {
    let morphology = model.morphology();
    let text = args.context.as_deref().map(read_text).transpose()?;
    let context = text.map(|text| UserText::new(&text, morphology));
    let analyzer = Analyzer { args: &args, morphology, context };
    if args.unknown {
        for group in analyzer.context.iter().flat_map(|context| &context.groups) {
            analyzer.answer(&group.lemma, &group.forms, &mut io::stdout())?;
        }
    } else if args.words.is_empty() {
        answer_lines(|line, out| analyzer.answer(line, &[], out))?;
    }
    for word in &args.words {
        analyzer.answer(word, &[], &mut io::stdout())?;
    }
    Ok(())
}
