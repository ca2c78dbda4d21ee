//! A month of a one-switch typist at the whole aid, without a screen: writing, speaking, learning,
//! backups and changes of profile. It needs Linux. `docs/robustness.md` has the results.
//!
//! `cargo bench --bench month -- TEXT.txt`

#[path = "../support/memory.rs"]
mod memory;
mod typist;

use std::path::Path;
use std::process::Command;

use aid::profile::Memory;
use aid::profile_manager::ProfileJob;
use memory::resident_mib;
use typist::Typist;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;
/// Memory in MiB, and the median and p99 from a press to its bar in milliseconds.
type Cost = [f64; 3];

const DAYS: usize = 30;
const MESSAGES_A_DAY: usize = 100;
/// The last day may cost this many times what a new process does on the same profile.
const TOLERATED_WEAR: f64 = 1.5;

fn live_day(typist: &mut Typist, day: usize, lines: &[&str], home: &Path) -> Outcome<Cost> {
    typist.wake_on(day);
    let mut messages = lines.iter().cycle().skip(day * MESSAGES_A_DAY);
    for message in messages.by_ref().take(MESSAGES_A_DAY) {
        typist.say(message)?;
    }
    let mut times = std::mem::take(&mut typist.waits);
    times.sort();
    let [median, p99] = [50, 99].map(|at| times[times.len() * at / 100].as_secs_f64() * 1e3);
    let cost = [resident_mib(std::process::id())?, median, p99];

    // A letter is learned and a backup made each evening. In the first weeks, somebody else has a turn too.
    let letter = home.join(format!("letter-{day}.txt"));
    std::fs::write(&letter, messages.take(50).copied().collect::<Vec<_>>().join("\n"))?;
    typist.learn(letter);
    typist.manage(ProfileJob::BackUp(home.join("backups")));
    if day.is_multiple_of(3) && day < DAYS - 7 {
        typist.manage(ProfileJob::Open(home.join("profiles/guest")));
        typist.say("Ich bin nur zu Besuch")?;
        typist.manage(ProfileJob::Open(home.join("profiles/own")));
    }
    Ok(cost)
}

fn print_row(name: &str, [memory, median, p99]: Cost) {
    println!("| {name} | {memory:.0} | {median:.2} | {p99:.2} |");
}

fn live_month(text: &str, lines: &[&str]) -> Outcome {
    let home = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    let home = home.path();
    std::fs::create_dir(home.join("backups"))?;
    let (mut typist, mut last) = (Typist::open(home, 0), Cost::default());
    println!("| day | memory, MiB | median, ms | p99, ms |");
    for day in 1..=DAYS {
        last = live_day(&mut typist, day, lines, home)?;
        print_row(&day.to_string(), last);
    }
    let (presses, spoken, letters) = (typist.presses, typist.spoken, typist.texts_learned());
    drop(typist);
    let memory = Memory::look_at(&home.join("profiles/own"));
    let (stored, backups) =
        (memory.messages().count(), std::fs::read_dir(home.join("backups"))?.count());
    println!(
        "{presses} presses, {spoken} messages spoken and {stored} stored, {letters} letters, {backups} backups"
    );
    if (stored, letters, backups) != (DAYS * MESSAGES_A_DAY, DAYS, DAYS) {
        return Err("a message, a letter or a backup is missing".into());
    }

    let output = Command::new(std::env::current_exe()?).arg(text).arg(home).output()?;
    let fresh: Cost = serde_json::from_slice(&output.stdout)
        .map_err(|_| String::from_utf8_lossy(&output.stderr).into_owned())?;
    print_row("a new process", fresh);
    match last.iter().zip(fresh).any(|(last, fresh)| *last > fresh * TOLERATED_WEAR) {
        true => Err("memory or latency has grown".into()),
        false => Ok(()),
    }
}

fn main() -> Outcome {
    let arguments: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    let Some(text) = arguments.first() else {
        println!("Name a text with one message a line: cargo bench --bench month -- TEXT.txt");
        return Ok(());
    };
    let content = std::fs::read_to_string(text)?;
    let lines: Vec<&str> = content.lines().filter(|line| typist::words(line).count() > 0).collect();
    match arguments.get(1).map(Path::new) {
        None => live_month(text, &lines),
        // The month calls this for one more day, in a new process.
        Some(home) => {
            let cost = live_day(&mut Typist::open(home, DAYS + 1), DAYS + 1, &lines, home)?;
            println!("{cost:?}");
            Ok(())
        }
    }
}
