//! `wortflink scan`.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::PathBuf;

use aid::access::Access;
use aid::scan_simulation::{Effort, ScanningTypist, can_write};
use aid::session::{BarSettings, Suggester};
use indicatif::ProgressBar;
use language::model::Model;
use serde::Serialize;

use super::Failure;
use super::options::read_messages;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Files and folders of text, one message a line
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The order of the letters [default: frequency]
    #[arg(long)]
    order: Option<super::values::Order>,
    /// Choose the keyboard as a whole before its rows are scanned
    #[arg(long)]
    keyboard_as_group: bool,
    /// Stop after this many lines
    #[arg(long, value_name = "N")]
    lines: Option<usize>,
    /// Print one JSON object, which also says how often each key was needed
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct PerCharacter {
    steps: f64,
    presses: f64,
    seconds: f64,
}

#[derive(Serialize)]
struct Report {
    lines: usize,
    /// With a character that the keyboard lacks.
    lines_left_out: usize,
    characters: u64,
    window: PerCharacter,
    baseline: PerCharacter,
    keys: BTreeMap<String, u64>,
}

impl From<&Effort> for PerCharacter {
    fn from(effort: &Effort) -> Self {
        let each = |total: f64| (total / effort.characters as f64 * 1000.0).round() / 1000.0;
        Self {
            steps: each(effort.steps as f64),
            presses: each(effort.presses as f64),
            seconds: each(effort.time.as_secs_f64()),
        }
    }
}

impl Report {
    fn write_plainly(&self, output: &mut impl Write) -> io::Result<()> {
        let Self { lines, lines_left_out, characters, window, baseline, .. } = self;
        writeln!(
            output,
            "{characters} characters in {lines} lines; {lines_left_out} lines left out"
        )?;
        writeln!(output, "{:<28} steps  presses  seconds", "for each character")?;
        for (name, PerCharacter { steps, presses, seconds }) in
            [("as the window scans", window), ("alphabetical, no prediction", baseline)]
        {
            writeln!(output, "{name:<28} {steps:>5.2} {presses:>8.2} {seconds:>8.2}")?;
        }
        writeln!(
            output,
            "The window needs {:.0}% of the steps.",
            100.0 * window.steps / baseline.steps
        )
    }
}

pub(super) fn run(args: Args, model: Model) -> Result<(), Failure> {
    let messages = read_messages(&args.paths)?.concat();
    let messages = messages.iter().take(args.lines.unwrap_or(usize::MAX));
    let (lines, left_out): (Vec<_>, Vec<_>) = messages.partition(|line| can_write(line));
    if lines.is_empty() {
        return Err("no line can be written with the on-screen keyboard. Give German text.".into());
    }
    let mut access = Access { order: args.order.map(Into::into), ..Access::default() };
    access.scan.keyboard_as_group = args.keyboard_as_group;
    let mut typist =
        ScanningTypist::new(access, Some(Suggester::new(model, BarSettings::default())));
    let mut baseline = ScanningTypist::baseline();
    let progress = ProgressBar::new(lines.len() as u64);
    for (index, line) in progress.wrap_iter(lines.iter().enumerate()) {
        typist.write(line).and(baseline.write(line)).ok_or_else(|| {
            format!("the simulated typist is stuck in message {}. Leave it out.", index + 1)
        })?;
    }
    progress.finish_and_clear();

    let report = Report {
        lines: lines.len(),
        lines_left_out: left_out.len(),
        characters: typist.effort.characters,
        window: (&typist.effort).into(),
        baseline: (&baseline.effort).into(),
        keys: typist.effort.keys,
    };
    if args.json {
        writeln!(io::stdout(), "{}", serde_json::to_string(&report)?)?;
    } else {
        report.write_plainly(&mut io::stdout())?;
    }
    Ok(())
}
