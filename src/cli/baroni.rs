//! `wortflink baroni`: tables 2, 3 and 4 of Baroni, Matiasek and Trost (2002).

use std::io::{self, Write};
use std::path::PathBuf;

use aid::stats::Tally;
use aid::stats::paper::{BarSharing, Experiment};
use language::predict::paper::{HEAD, HEAD_WITH_CLASSES, Term};
use language::train::{Plan, count_as_in_paper};

use super::Failure;
use super::options::read_messages;
use super::train::with_progress;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Files and folders of text to count
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Other text, whose nouns are typed
    #[arg(long, value_name = "PATH", required = true, num_args = 1..)]
    test: Vec<PathBuf>,
    /// Nouns with their gender and eight case forms
    #[arg(long, value_name = "TSV")]
    lexicon: Option<PathBuf>,
}

/// A name, our keys, and the paper's ksr.
type Line = (&'static str, Tally, f64);

fn write_table(output: &mut impl Write, title: &str, lines: &[Line]) -> io::Result<()> {
    writeln!(output, "\n{title:44}  ours  paper")?;
    for (name, keys, published) in lines {
        let ours = keys.ksr().map_or("none".into(), |ksr| format!("{ksr:.1}"));
        writeln!(output, "{name:44} {ours:>5}  {published:>5.1}")?;
    }
    Ok(())
}

fn write_tables(experiment: &Experiment, output: &mut impl Write) -> io::Result<()> {
    let ((compounds, simple), (in_classes, seen)) =
        (experiment.sizes(), experiment.class_coverage());
    writeln!(output, "Typed: {compounds} compounds and {simple} simple nouns.")?;
    let [known, in_classes, seen] =
        [experiment.known_compounds(), in_classes, seen].map(|share| (100.0 * share).round());
    writeln!(
        output,
        "Of the compounds, {known}% were seen twice; {in_classes}% have both parts in classes, {seen}% in a seen pair."
    )?;
    let heads = |terms| experiment.heads(terms);
    write_table(
        output,
        "Table 2: heads by one term",
        &[
            ("P(w)", heads(&[Term::Unigram]), 42.2),
            ("P(w|c)", heads(&[Term::Bigram]), 30.0),
            ("P_ishead(w)", heads(&[Term::IsHead]), 47.1),
            ("P_class(w|m)", heads(&[Term::Class]), 29.4),
        ],
    )?;
    let bars = [
        BarSharing::Integrated { penalty: false },
        BarSharing::Integrated { penalty: true },
        BarSharing::WordsOnly,
    ];
    let [plain, penalized, unsplit] = bars.map(|bar| experiment.nouns(bar));
    write_table(
        output,
        "Table 3: heads and compounds",
        &[
            ("heads, split with classes", heads(HEAD_WITH_CLASSES), 51.2),
            ("heads, split without classes", heads(HEAD), 48.8),
            ("compounds, split with classes", experiment.split_compounds(true), 50.1),
            ("compounds, split without classes", experiment.split_compounds(false), 48.8),
            ("compounds, no split", unsplit[0], 34.9),
        ],
    )?;
    write_table(
        output,
        "Table 4: one bar for all nouns",
        &[
            ("compounds, integrated without penalty", plain[0], 47.6),
            ("compounds, integrated with penalty", penalized[0], 45.9),
            ("compounds, words only", unsplit[0], 34.9),
            ("simple nouns, integrated without penalty", plain[1], 40.5),
            ("simple nouns, integrated with penalty", penalized[1], 42.5),
            ("simple nouns, words only", unsplit[1], 45.6),
            ("combined, integrated without penalty", plain[0] + plain[1], 42.5),
            ("combined, integrated with penalty", penalized[0] + penalized[1], 43.5),
            ("combined, words only", unsplit[0] + unsplit[1], 42.6),
        ],
    )
}

pub(super) fn run(args: Args) -> Result<(), Failure> {
    let lines = read_messages(&args.test)?.concat();
    let plan = Plan { lexicon: args.lexicon, ..Plan::new(args.paths) };
    let tables = with_progress(|progress| count_as_in_paper(&plan, progress))?;
    Ok(write_tables(&Experiment::new(&tables, &lines), &mut io::stdout())?)
}
