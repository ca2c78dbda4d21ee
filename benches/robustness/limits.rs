//! Under a cap on memory and time: is too much refused, and does ten times as much cost tenfold?

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::json;

use crate::{Outcome, program};

const CAP_MIB: usize = 2048;
const CAP_SECONDS: usize = 60;
const MIB: usize = 1 << 20;
/// Ten times the input may take this many times as long.
const TOLERATED_FACTOR: f64 = 20.0;
/// Shorter times are mostly the clock's own steps.
const LEAST_SECONDS: f64 = 0.02;

/// Makes an input of about so many bytes.
type Make = fn(usize) -> Vec<u8>;

const SERVE: &str = "serve --profile profile";
const LEARN: &str = "learn input --profile profile";

/// What it is, the command, the smaller size, and the input.
const GROWING: &[(&str, &str, usize, Make)] = &[
    ("predict, a long message", SERVE, MIB, |size| request("predict", prose(size))),
    ("predict, one word", SERVE, MIB, |size| request("predict", repeated("Abend", size))),
    ("predict, hyphens", SERVE, MIB, |size| request("predict", repeated("Kuh-", size))),
    ("predict, accents", SERVE, MIB, |size| request("predict", repeated("\u{308}", size))),
    ("predict, marks", SERVE, MIB, |size| request("predict", repeated(".„(", size))),
    ("commit, a long message", SERVE, MIB, |size| request("commit", prose(size))),
    ("commit, one word", SERVE, MIB, |size| request("commit", repeated("Abend", size))),
    ("commit, numbers", SERVE, MIB, |size| request("commit", repeated("1.", size))),
    ("analyze, many words", "analyze", MIB / 20, |size| prose(size).replace(' ', "\n").into()),
    ("analyze, one word", "analyze", MIB, |size| repeated("Abend", size).into()),
    ("analyze, a context", "analyze Tee --context input", MIB / 10, |size| prose(size).into()),
    ("expand, a long line", "expand", MIB / 10, |size| prose(size).into()),
    ("expand, one list", "expand", MIB / 20, |size| {
        (repeated("Kuh-, ", size) + "Schaf- und Ziegenherden").into()
    }),
    ("expand, one list of ends", "expand", MIB / 20, |size| {
        format!("Bergsteiger{}", repeated(", -führer", size)).into()
    }),
    ("learn, one line", LEARN, MIB, |size| prose(size).into()),
    ("learn, nested HTML", LEARN, MIB, |size| {
        format!("<html>{}", repeated("<b>Tee ", size)).into()
    }),
    ("learn, RTF groups", LEARN, MIB, |size| {
        format!("{{\\rtf1 {}}}", repeated("{Tee }", size)).into()
    }),
];

/// What it is, the command, a part of the refusal, the size, and the input.
const TOO_MUCH: &[(&str, &str, &str, usize, Make)] = &[
    ("a request", SERVE, "16 MiB", 100 * MIB, |size| vec![b'a'; size]),
    ("nested JSON", SERVE, "bad request", MIB, |size| repeated("{\"a\":", size).into()),
    ("a line to analyze", "analyze", "16 MiB", 100 * MIB, |size| vec![b'a'; size]),
    ("a line to expand", "expand", "16 MiB", 100 * MIB, |size| vec![b'a'; size]),
    ("a line to learn", LEARN, "64 MiB", 100 * MIB, |size| vec![b'a'; size]),
    ("text to learn", LEARN, "64 MiB", 100 * MIB, |size| repeated("Ich mag Tee.\n", size).into()),
    ("nested RTF", LEARN, "damaged", MIB, |size| {
        format!("{{\\rtf1 {}", repeated("{", size)).into()
    }),
    ("an endless file", "learn /dev/zero --profile profile", "/dev/zero", 0, |_| Vec::new()),
    ("a packed context", "analyze Tee --context input", "MiB", 4096 * MIB, packed_lines),
    (
        "a packed table",
        "train input --lexicon input --output model",
        "MiB",
        4096 * MIB,
        packed_lines,
    ),
    ("an endless model", "serve --model /dev/zero", "not a Wortflink model", 0, |_| Vec::new()),
];

/// The file, the command, and a part of the warning or refusal.
const HUGE_FILES: &[(&str, &str, &str)] = &[
    ("input", LEARN, "input"),
    ("input", "serve --model input", "input"),
    ("profile/settings.json", SERVE, "settings.json"),
    ("profile/messages.log", SERVE, "messages.log"),
    ("profile/statistics/2026-03.log", "stats --profile profile", "64 MiB"),
];
const HUGE_BYTES: u64 = 20 << 30;

fn repeated(piece: &str, size: usize) -> String {
    piece.repeat(size / piece.len())
}

/// One line, with ever new compounds.
fn prose(size: usize) -> String {
    const PARTS: [&str; 8] = ["abend", "haus", "tür", "garten", "wasser", "stuhl", "bett", "zeit"];
    let (mut random, mut text) = (fastrand::Rng::with_seed(1), String::new());
    while text.len() < size {
        let word: String = (0..random.usize(1..7)).filter_map(|_| random.choice(PARTS)).collect();
        text += &format!("Ich sehe die Kuh- und Ziegen{word} am {}. Mai. ", random.u8(1..30));
    }
    text
}

/// With a second request, which has the first behind it.
fn request(op: &str, text: String) -> Vec<u8> {
    format!("{}\n{}\n", json!({"op": op, "text": text}), json!({"op": "predict", "text": "A"}))
        .into()
}

fn packed_lines(size: usize) -> Vec<u8> {
    let frame = zstd::encode_all(repeated("Ich mag Tee.\n", MIB).as_bytes(), 1);
    frame.unwrap_or_default().repeat(size / MIB)
}

/// The processor time of all children that have ended, which other programs hardly disturb.
fn children_seconds() -> Outcome<f64> {
    let stat = fs::read_to_string("/proc/self/stat")?;
    let fields = stat.rsplit(')').next().unwrap_or_default().split_whitespace().skip(13).take(2);
    Ok(fields.map(str::parse::<f64>).sum::<Result<f64, _>>()? / 100.0)
}

struct Run {
    seconds: f64,
    /// None if a signal ended it, as at either cap.
    code: Option<i32>,
    /// The errors, and the start of the output.
    said: String,
}

/// Runs in a new folder, where the input is the file `input` as well as standard input.
fn capped(home: &Path, arguments: &str, input: &[u8], huge: Option<&str>) -> Outcome<Run> {
    let folder = tempfile::tempdir_in(home)?;
    let file = |name: &str| folder.path().join(name);
    fs::write(file("input"), input)?;
    if let Some(name) = huge {
        fs::create_dir_all(file("profile/statistics"))?;
        File::create(file(name))?.set_len(HUGE_BYTES)?;
    }
    let stdin = if huge.is_some() { Stdio::null() } else { File::open(file("input"))?.into() };
    let script =
        format!("ulimit -v {}; ulimit -t {CAP_SECONDS}; exec \"$0\" {arguments}", CAP_MIB << 10);
    let (mut shell, start) = (Command::new("sh"), children_seconds()?);
    shell.current_dir(&folder).args(["-c", &script]).arg(program::path()).stdin(stdin);
    let output = shell.output()?;
    let said = [&output.stderr, &output.stdout[..output.stdout.len().min(200)]].concat();
    let said = String::from_utf8_lossy(&said);
    let is_progress = |line: &&str| line.ends_with("%)");
    let said = said.lines().find(|line| !is_progress(line)).unwrap_or_default().to_owned();
    Ok(Run { seconds: children_seconds()? - start, code: output.status.code(), said })
}

pub fn run(home: &Path) -> Outcome {
    let mut failures = 0;
    let mut verdict = |is_fine: bool| {
        failures += usize::from(!is_fine);
        if is_fine { "ok    " } else { "FAILED" }
    };
    for &(name, arguments, size, make) in GROWING {
        let [small, large] =
            [size, 10 * size].map(|size| capped(home, arguments, &make(size), None));
        let (small, large) = (small?, large?);
        let is_linear = large.seconds <= TOLERATED_FACTOR * small.seconds.max(LEAST_SECONDS);
        let verdict = verdict(is_linear && [small.code, large.code] == [Some(0); 2]);
        println!(
            "{verdict} {name}: {size} bytes {:.2} s, tenfold {:.2} s",
            small.seconds, large.seconds
        );
    }
    let mut expect_refusal = |name: &str, Run { seconds, code, said }, expected: &str| {
        let verdict = verdict(matches!(code, Some(0 | 1)) && said.contains(expected));
        println!("{verdict} {name}: {seconds:.2} s, {said}");
    };
    for &(name, arguments, expected, size, make) in TOO_MUCH {
        expect_refusal(name, capped(home, arguments, &make(size), None)?, expected);
    }
    for &(file, arguments, expected) in HUGE_FILES {
        expect_refusal(
            &format!("a huge {file}"),
            capped(home, arguments, &[], Some(file))?,
            expected,
        );
    }
    if failures == 0 { Ok(()) } else { Err(format!("{failures} trials failed").into()) }
}
