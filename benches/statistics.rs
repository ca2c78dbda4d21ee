//! Times `stats` and `report` on five years of daily use. `docs/statistics.md` has the results.
//!
//! `cargo bench --bench statistics`

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use jiff::ToSpan;
use jiff::civil::{Date, date};
use serde_json::{Value, json};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const DAYS: usize = 5 * 365 + 1;
const EACH_COUNT: u64 = 1234;
const RUNS: usize = 9;
const LIMIT: Duration = Duration::from_secs(1);

/// The output, and the median time from start to exit.
fn run(profile: &Path, arguments: &[&str]) -> Outcome<(Vec<u8>, Duration)> {
    let (mut times, mut printed) = (Vec::new(), Vec::new());
    for _ in 0..RUNS {
        let (start, mut command) = (Instant::now(), Command::new(env!("CARGO_BIN_EXE_wortflink")));
        let output = command.args(arguments).arg("--profile").arg(profile).output()?;
        times.push(start.elapsed());
        if !output.status.success() || !output.stderr.is_empty() {
            return Err(String::from_utf8(output.stderr)?.into());
        }
        printed = output.stdout;
    }
    times.sort();
    Ok((printed, times[RUNS / 2]))
}

/// Every count on every day, and a change of settings and a training each week.
fn records(number: usize, day: Date, counts: &Value) -> Vec<Value> {
    let at = day.at(9, 0, 0, 0);
    let setup = json!({
        "access": {"method": "scan", "scan": {"step_ms": 1000 + number % 2 * 100}},
        "slots": 7, "offer_again": "overlooked", "phrases": true,
        "model": "built_in", "model_words": 400_000,
    });
    let mut records = vec![json!({"day": {"date": day, "counts": counts}})];
    if number.is_multiple_of(7) {
        records.extend([
            json!({"setup": {"at": at, "setup": setup}}),
            json!({"training": {"at": at}}),
        ]);
    }
    records
}

fn main() -> Outcome {
    let profile = tempfile::tempdir()?;
    let (profile, folder) = (profile.path(), profile.path().join("statistics"));
    // An empty profile tells the names of the counts.
    let mut counts: serde_json::Map<String, Value> =
        serde_json::from_slice(&run(profile, &["stats", "--json"])?.0)?;
    counts.retain(|_, value| value.is_i64());
    counts.values_mut().for_each(|count| *count = EACH_COUNT.into());
    counts.insert("slots".into(), json!(vec![EACH_COUNT; 7]));

    fs::create_dir(&folder)?;
    let (counts, mut bytes) = (Value::Object(counts), 0);
    for (number, day) in date(2026, 1, 1).series(1.day()).take(DAYS).enumerate() {
        let path = folder.join(day.strftime("%Y-%m.log").to_string());
        let mut month = fs::read_to_string(&path).unwrap_or_default();
        for json in records(number, day, &counts).iter().map(Value::to_string) {
            let line = format!("1 {:08x} {json}\n", crc32fast::hash(json.as_bytes()));
            bytes += line.len();
            month += &line;
        }
        fs::write(path, month)?;
    }

    let (stats, opening) = run(profile, &["stats", "--json"])?;
    if serde_json::from_slice::<Value>(&stats)?["typed"] != EACH_COUNT * DAYS as u64 {
        return Err("stats did not read every day".into());
    }
    let (page, reporting) = run(profile, &["report"])?;
    println!("{DAYS} days in {} kB", bytes / 1000);
    println!("stats: {opening:.1?}");
    println!("report: {reporting:.1?}, {} kB", page.len() / 1000);
    if opening < LIMIT { Ok(()) } else { Err("opening took more than a second".into()) }
}
