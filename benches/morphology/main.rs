//! Measures the morphology through the real program.
//!
//!     cargo bench --no-default-features --bench morphology -- GOLD [--model FILE] [--held-out CORPUS]
//!
//! `GOLD` is the folder with `compounds.tsv`, `simplex.tsv`, `trees.tsv`,
//! `ellipses.tsv` and `nouns.tsv`.

mod held_out;
mod program;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::Parser;
use serde_json::Value;

use program::{Outcome, Program, rows};

/// Each timed run splits about this many words, so that start-up does not count.
const WORDS_PER_RUN: usize = 300_000;
const RUNS: usize = 5;

#[derive(Parser)]
struct Arguments {
    /// The folder of gold files; without it nothing is measured
    gold: Option<PathBuf>,
    /// Measure this model instead of the built-in one
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    /// Also train on this corpus with 5,000 nouns left out of the lexicon, and measure those
    #[arg(long, value_name = "CORPUS")]
    held_out: Option<PathBuf>,
    /// A list of verb or adjective forms for that training
    #[arg(long, value_name = "FILE")]
    forms: Vec<PathBuf>,
    /// Chooses the nouns that are left out
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Passed by cargo
    #[arg(long, hide = true)]
    bench: bool,
}

fn percent(hits: impl Iterator<Item = bool>) -> f64 {
    let (hits, all) = hits.fold((0, 0), |(hits, all), hit| (hits + u32::from(hit), all + 1));
    100.0 * f64::from(hits) / f64::from(all.max(1))
}

/// The weights were fitted on the first, third, fifth ... row, so the other rows are shown apart.
fn report(measure: &str, hits: &[bool]) {
    let (all, unseen) = (hits.iter().copied(), hits.iter().copied().skip(1).step_by(2));
    println!(
        "{measure:<40}{:>6.1}% of {:<6}{:>6.1}% of the half not tuned on",
        percent(all),
        hits.len(),
        percent(unseen)
    );
}

/// Each bracket of `[[Fremden verkehrs] amt]`, as the characters that it spans.
fn brackets(tree: &str) -> BTreeSet<(usize, usize)> {
    let (mut open, mut found, mut letters) = (Vec::new(), BTreeSet::new(), 0);
    for c in tree.chars() {
        match c {
            '[' => open.push(letters),
            ']' => found.extend(open.pop().map(|start| (start, letters))),
            ' ' => {}
            _ => letters += 1,
        }
    }
    found
}

/// The strings in a JSON value, with `between` between them and each array in `ends`.
fn joined(value: &Value, between: &str, ends: [&str; 2]) -> String {
    let Some(parts) = value.as_array() else {
        return value.as_str().unwrap_or_default().to_owned();
    };
    let parts: Vec<String> = parts.iter().map(|part| joined(part, between, ends)).collect();
    [ends[0], &parts.join(between), ends[1]].concat()
}

fn accuracy(program: &Program, gold: &Path) -> Outcome<()> {
    let measure = |name: &str,
                   file: &str,
                   command: &str,
                   holds: &dyn Fn(&[String], &Value) -> bool|
     -> Outcome<()> {
        let rows = rows(&gold.join(file))?;
        let answers = program.answers(command, rows.iter().map(|row| row[0].as_str()))?;
        report(
            name,
            &rows.iter().zip(&answers).map(|(row, answer)| holds(row, answer)).collect::<Vec<_>>(),
        );
        Ok(())
    };
    let split = |answer: &Value| joined(&answer["split"], "|", ["", ""]);
    measure("top-level split exactly right", "compounds.tsv", "analyze", &|row, answer| {
        split(answer) == row[1]
    })?;
    measure("simple nouns wrongly split", "simplex.tsv", "analyze", &|row, answer| {
        split(answer) != row[0]
    })?;
    measure("trees that hold every gold bracket", "trees.tsv", "analyze", &|row, answer| {
        brackets(&row[1]).is_subset(&brackets(&joined(&answer["tree"], " ", ["[", "]"])))
    })?;
    measure("ellipses with the right full form", "ellipses.tsv", "expand", &|row, answer| {
        let mut fragments = answer["fragments"].as_array().into_iter().flatten();
        let fragment =
            fragments.find(|fragment| fragment["offset"].as_u64() == row[1].parse().ok());
        let full = fragment.and_then(|fragment| fragment["full"].as_str());
        full.is_some_and(|full| full == row[3] || full == row[4])
    })
}

/// The best of several runs, with reading and printing included.
fn words_per_second(program: &Program, words: &[String]) -> Outcome<f64> {
    let repeated = words.iter().cycle().take(WORDS_PER_RUN);
    let input = program::input_file(repeated.map(String::as_str))?;
    let mut fastest = f64::INFINITY;
    for _ in 0..RUNS {
        let start = Instant::now();
        program.run(&["analyze", "--brief"], &input)?;
        fastest = fastest.min(start.elapsed().as_secs_f64());
    }
    Ok(WORDS_PER_RUN as f64 / fastest)
}

fn speed(program: &Program, gold: &Path) -> Outcome<()> {
    let compounds = rows(&gold.join("compounds.tsv"))?;
    let words: Vec<String> = compounds.iter().map(|row| row[0].clone()).collect();
    println!(
        "{:<40}{:>7.0} words a second",
        "splitting the gold compounds",
        words_per_second(program, &words)?
    );
    // Each modifier with the head of a distant row: words that cannot be looked up.
    let parts: Vec<_> = compounds.iter().filter_map(|row| row[1].split_once('|')).collect();
    let heads = parts.iter().cycle().skip(parts.len() / 2);
    let coined: Vec<String> =
        parts.iter().zip(heads).map(|(one, other)| [one.0, other.1].concat()).collect();
    println!(
        "{:<40}{:>7.0} words a second",
        "splitting newly coined compounds",
        words_per_second(program, &coined)?
    );
    Ok(())
}

fn main() -> Outcome<()> {
    let arguments = Arguments::parse();
    let Some(gold) = &arguments.gold else {
        eprintln!("morphology: nothing measured. Name the folder of gold files after `--`.");
        return Ok(());
    };
    let program = Program { model: arguments.model };
    accuracy(&program, gold)?;
    speed(&program, gold)?;
    if let Some(corpus) = &arguments.held_out {
        held_out::measure(&gold.join("nouns.tsv"), corpus, &arguments.forms, arguments.seed)?;
    }
    Ok(())
}
