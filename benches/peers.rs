//! Runs Wortflink beside Onboard and Presage under the referee, and trains on a
//! tenth of the corpus and on all of it. `docs/measurement.md` has the results.
//!
//! `cargo bench --bench peers -- DATA_FOLDER [peers] [training]`

use std::error::Error;
use std::fs::{self, File};
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const WORTFLINK: &str = env!("CARGO_BIN_EXE_wortflink");
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
/// The peers need tens of milliseconds for each key, which limits the text.
const WORDS: &str = "1000";

fn run(command: &[&str]) -> Outcome<String> {
    let started = Command::new(command[0]).args(&command[1..]).stderr(Stdio::inherit()).output();
    let output = started.map_err(|error| format!("cannot start {}: {error}", command[0]))?;
    if !output.status.success() {
        return Err(format!("{} ended with {}", command.join(" "), output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn referee(data: &str, text: &str, predictor: &[&str]) -> Outcome<Value> {
    let (referee, text) =
        (format!("{data}/tools/referee"), format!("{data}/corpus/dev/{text}.txt"));
    Ok(serde_json::from_str(&run(
        &[&[&referee, &text, "--words", WORDS, "--"], predictor].concat()
    )?)?)
}

/// Writes every tenth document of each source, and returns the files.
fn tenth(data: &str) -> Outcome<Vec<String>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(format!("{data}/corpus/train"))? {
        let source = entry?.path();
        let path = Path::new(SCRATCH).join(source.file_stem().unwrap_or_default());
        let (mut output, mut document) = (BufWriter::new(File::create(&path)?), 0);
        for line in BufReader::new(zstd::Decoder::new(File::open(source)?)?).lines() {
            let line = line?;
            if document % 10 == 0 {
                writeln!(output, "{line}")?;
            }
            document += usize::from(line.is_empty());
        }
        output.flush()?;
        files.push(path.display().to_string());
    }
    files.sort();
    Ok(files)
}

/// Trains Wortflink and returns the seconds and the peak memory in MiB.
fn train(data: &str, texts: &[&str], model: &str) -> Outcome<(f64, f64)> {
    let (lexicon, usage) = (format!("{data}/morphology/nouns.tsv"), format!("{SCRATCH}/usage"));
    let timed = ["time", "--format=%e %M", "--output", &usage];
    run(&[&timed[..], &[WORTFLINK, "train", "--lexicon", &lexicon, "--output", model], texts]
        .concat())?;
    let usage = fs::read_to_string(usage)?;
    let (seconds, kibibytes) = usage.trim().split_once(' ').ok_or("time printed no figures")?;
    Ok((seconds.parse()?, kibibytes.parse::<f64>()? / 1024.0))
}

fn main() -> Outcome {
    let arguments: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    let Some((data, parts)) = arguments.split_first() else {
        println!("Name the data folder: cargo bench --bench peers -- DATA [peers] [training]");
        return Ok(());
    };
    let wants = |part: &str| parts.is_empty() || parts.iter().any(|wanted| wanted == part);
    let texts = tenth(data)?;
    let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
    let [onboard, presage] = ["onboard", "presage"].map(|peer| format!("{data}/tools/peer-{peer}"));
    let [ours, onboards, presages] =
        ["tenth.wfm", "tenth.lm", "tenth.db"].map(|name| format!("{SCRATCH}/{name}"));

    let (seconds, mebibytes) = train(data, &texts, &ours)?;
    println!("training on a tenth: {seconds:.0} s, {mebibytes:.0} MiB");
    if wants("training") {
        let (seconds, mebibytes) =
            train(data, &[&format!("{data}/corpus/train")], &format!("{SCRATCH}/whole.wfm"))?;
        println!("training on the whole: {seconds:.0} s, {mebibytes:.0} MiB");
    }
    if !wants("peers") {
        return Ok(());
    }
    // Presage's trainer does not replace a database.
    File::create(&presages)?;
    run(&[&[&onboard, "train", &onboards], &texts[..]].concat())?;
    run(&[&[&presage, "train", &presages], &texts[..]].concat())?;
    let predictors: [(&str, &[&str]); 5] = [
        ("Wortflink, shipped model", &[WORTFLINK, "serve"]),
        ("Onboard, stock model", &[&onboard, "serve"]),
        ("Wortflink, a tenth", &[WORTFLINK, "serve", "--model", &ours]),
        ("Onboard, a tenth", &[&onboard, "serve", &onboards]),
        ("Presage, a tenth", &[&presage, "serve", &presages]),
    ];
    for text in ["everyday", "news", "web"] {
        for (name, command) in predictors {
            println!("{text:9} {name:25} {}", referee(data, text, command)?);
        }
    }
    Ok(())
}
