//! Times `learn`, and `serve` on a long history against a fresh profile. `docs/profiles.md` has
//! the results.
//!
//! `cargo bench --bench profile -- CORPUS.txt[.zst] TEXT_TO_TYPE.txt`

use std::error::Error;
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::json;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const WORTFLINK: &str = env!("CARGO_BIN_EXE_wortflink");
const IMPORTED_WORDS: usize = 100_000;
const HISTORY_WORDS: usize = 1_000_000;
const TYPED_WORDS: usize = 1500;
const STARTS: usize = 5;

fn first_words(path: &str, words: usize) -> Outcome<Vec<String>> {
    let mut file: Box<dyn Read> = Box::new(File::open(path)?);
    if path.ends_with(".zst") {
        file = Box::new(zstd::Decoder::new(file)?);
    }
    let (mut lines, mut count) = (Vec::new(), 0);
    for line in BufReader::new(file).lines() {
        let line = line?;
        count += line.split_whitespace().count();
        lines.extend(Some(line).filter(|line| !line.is_empty()));
        if count >= words {
            return Ok(lines);
        }
    }
    Err(format!("{path} has fewer than {words} words").into())
}

fn learn(lines: &[String], profile: &Path) -> Outcome<Duration> {
    let file = profile.with_extension("txt");
    fs::write(&file, lines.join("\n"))?;
    let start = Instant::now();
    let output =
        Command::new(WORTFLINK).arg("learn").arg(file).arg("--profile").arg(profile).output()?;
    if !output.status.success() {
        return Err(String::from_utf8(output.stderr)?.into());
    }
    Ok(start.elapsed())
}

/// Committing each message would take as long as the disk needs for that many flushes.
fn write_journal(messages: &[String], profile: &Path) -> Outcome {
    let mut journal = String::from("wortflink journal 1\n");
    for text in messages {
        let record = json!({"text": text}).to_string();
        journal += &format!("{:08x} {record}\n", crc32fast::hash(record.as_bytes()));
    }
    fs::create_dir(profile)?;
    Ok(fs::write(profile.join("messages.log"), journal)?)
}

struct Server(Child, BufReader<ChildStdout>);

impl Server {
    /// With the time up to its first bar.
    fn start(profile: &Path) -> Outcome<(Self, Duration)> {
        let (start, mut command) = (Instant::now(), Command::new(WORTFLINK));
        command.args(["serve", "--profile"]).arg(profile);
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let replies = BufReader::new(process.stdout.take().ok_or("no output")?);
        let mut server = Self(process, replies);
        server.ask("predict", "")?;
        Ok((server, start.elapsed()))
    }

    fn ask(&mut self, op: &str, text: &str) -> Outcome<Duration> {
        let (request, mut reply) =
            (format!("{}\n", json!({"op": op, "text": text})), String::new());
        let start = Instant::now();
        self.0.stdin.as_mut().ok_or("no input")?.write_all(request.as_bytes())?;
        self.1.read_line(&mut reply)?;
        if reply.starts_with(r#"{"suggestions""#) { Ok(start.elapsed()) } else { Err(reply.into()) }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.0.wait().ok();
    }
}

fn percentile(mut times: Vec<Duration>, percent: usize) -> f64 {
    times.sort();
    times[(times.len() - 1) * percent / 100].as_secs_f64() * 1000.0
}

/// The median start-up and the 99th percentile of a bar, in milliseconds.
fn measure(profile: &Path, typed: &[String]) -> Outcome<(f64, f64)> {
    let starts = (0..STARTS).map(|_| Ok(Server::start(profile)?.1)).collect::<Outcome<_>>()?;
    let (mut server, mut bars) = (Server::start(profile)?.0, Vec::new());
    for line in typed {
        for (end, _) in line.char_indices() {
            bars.push(server.ask("predict", &line[..end])?);
        }
        server.ask("commit", line)?;
    }
    Ok((percentile(starts, 50), percentile(bars, 99)))
}

fn main() -> Outcome {
    let arguments: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    let [corpus, text] = &arguments[..] else {
        println!("Name two files: cargo bench --bench profile -- CORPUS.txt.zst TEXT_TO_TYPE.txt");
        return Ok(());
    };
    let home = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    let [import, fresh, sources, messages] =
        ["import", "fresh", "sources", "messages"].map(|name| home.path().join(name));
    let learning = learn(&first_words(corpus, IMPORTED_WORDS)?, &import)?;
    let in_use = learning + Server::start(&import)?.1;
    println!("{IMPORTED_WORDS} words: learned in {learning:.2?}, first bar after {in_use:.2?}");

    let (history, typed) = (first_words(corpus, HISTORY_WORDS)?, first_words(text, TYPED_WORDS)?);
    learn(&history, &sources)?;
    write_journal(&history, &messages)?;
    let (fresh_start, fresh_bar) = measure(&fresh, &typed)?;
    println!("fresh profile: start-up {fresh_start:.0} ms, p99 {fresh_bar:.2} ms");
    for (kind, profile) in [("sources", sources), ("messages", messages)] {
        let (start, bar) = measure(&profile, &typed)?;
        let (later, times) = (start - fresh_start, bar / fresh_bar);
        println!(
            "{HISTORY_WORDS} words of {kind}: start-up {later:.0} ms later, \
             p99 {bar:.2} ms or {times:.2} times"
        );
    }
    Ok(())
}
