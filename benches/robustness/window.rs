//! Kills the real window in mid-writing, and fills its disk. It needs Xvfb and xdotool.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, ErrorKind, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use crate::{Outcome, program};

const KILLS: usize = 200;
/// A word counts as finished this long after its space was pressed.
const GRACE: Duration = Duration::from_millis(250);
const ON_THE_RESERVE: usize = 200;
const HELD_BACK: usize = 50;
/// Keeps the trial from filling a real disk.
const LARGEST_DISK: usize = 64 << 20;

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

struct Desk<'a> {
    _server: Running,
    display: String,
    profile: &'a Path,
    /// Each word that was typed, and when its space was.
    typed: Vec<(String, Instant)>,
    words: usize,
}

impl<'a> Desk<'a> {
    fn new(profile: &'a Path) -> Outcome<Self> {
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-noreset", "-screen", "0", "1024x600x24"]);
        let mut server = Running(command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?);
        let mut number = String::new();
        BufReader::new(server.0.stdout.as_mut().ok_or("no pipe")?).read_line(&mut number)?;
        let display = format!(":{}", number.trim());
        Ok(Self { _server: server, display, profile, typed: Vec::new(), words: 0 })
    }

    fn xdotool(&self, arguments: &[&str]) -> Outcome {
        let status =
            Command::new("xdotool").env("DISPLAY", &self.display).args(arguments).status()?;
        status.success().then_some(()).ok_or_else(|| "xdotool has failed".into())
    }

    /// Returns once the window takes keys.
    fn open(&mut self) -> Outcome<Running> {
        let mut command = Command::new(program::path());
        command.env("DISPLAY", &self.display).env_remove("WAYLAND_DISPLAY");
        let window = Running(command.arg("--profile").arg(self.profile).spawn()?);
        self.xdotool(&[
            "search",
            "--sync",
            "--onlyvisible",
            "--name",
            "^Wortflink$",
            "windowfocus",
            "--sync",
        ])?;
        self.type_word()?;
        self.await_stored()?;
        Ok(window)
    }

    /// No word is like another, and every fifth ends a message.
    fn type_word(&mut self) -> Outcome {
        self.words += 1;
        let letters = self
            .words
            .to_string()
            .into_bytes()
            .into_iter()
            .map(|digit| char::from(digit - b'0' + b'a'));
        let word = format!("x{}z", letters.collect::<String>());
        self.xdotool(&["type", "--delay", "40", &format!("{word} ")])?;
        self.typed.push((word, Instant::now()));
        if self.words.is_multiple_of(5) { self.xdotool(&["key", "F12"]) } else { Ok(()) }
    }

    fn unstored(&self) -> Vec<(String, Instant)> {
        let read = |name| fs::read_to_string(self.profile.join(name)).unwrap_or_default();
        let stored = ["message.json", "messages.log"].map(read).concat().to_lowercase();
        self.typed.iter().filter(|(word, _)| !stored.contains(word)).cloned().collect()
    }

    fn await_stored(&self) -> Outcome {
        let start = Instant::now();
        while let Some((word, _)) = self.unstored().first() {
            if start.elapsed() > Duration::from_secs(30) {
                return Err(format!("{word} was never stored").into());
            }
            sleep(Duration::from_millis(10));
        }
        Ok(())
    }
}

pub fn kills(profile: &Path) -> Outcome {
    let (mut desk, mut random) = (Desk::new(profile)?, fastrand::Rng::with_seed(1));
    let mut lost_ages = Vec::new();
    for _ in 0..KILLS {
        let window = desk.open()?;
        (0..random.u8(1..4)).try_for_each(|_| desk.type_word())?;
        sleep(GRACE.mul_f64(random.f64().powi(2)));
        let killed = Instant::now();
        drop(window);
        for (word, typed) in desk.unstored() {
            if killed - typed > GRACE {
                return Err(
                    format!("{word} is lost, {:?} after it was finished", killed - typed).into()
                );
            }
            lost_ages.push(killed - typed);
            desk.typed.retain(|other| other.0 != word);
        }
    }
    println!(
        "{KILLS} kills, {} words. {} were not stored yet, the oldest {:?} after its space.",
        desk.words,
        lost_ages.len(),
        lost_ages.iter().max().unwrap_or(&Duration::ZERO),
    );
    Ok(())
}

fn fill(file: &Path) -> Outcome {
    let mut file = File::options().create(true).append(true).open(file)?;
    match (0..LARGEST_DISK / 512).try_for_each(|_| file.write_all(&[1; 512])) {
        Err(error) if error.kind() == ErrorKind::StorageFull => Ok(()),
        Err(error) => Err(error.into()),
        Ok(()) => Err("the folder is on a disk of more than 64 MiB".into()),
    }
}

/// `disk` is a small file system of its own.
pub fn full_disk(disk: &Path) -> Outcome {
    let home = tempfile::tempdir_in(disk)?;
    let (profile, filler) = (home.path().join("profile"), home.path().join("filler"));
    let mut desk = Desk::new(&profile)?;
    let window = desk.open()?;
    (0..20).try_for_each(|_| desk.type_word())?;
    desk.await_stored()?;

    fill(&filler)?;
    (0..ON_THE_RESERVE).try_for_each(|_| desk.type_word())?;
    sleep(GRACE);
    drop(window);
    desk.await_stored()?;
    println!("{ON_THE_RESERVE} words on the full disk have outlasted a kill.");

    let window = desk.open()?;
    // Another program takes the room that the reserve has left.
    fill(&filler)?;
    // The journal's last block still has room for some messages.
    while desk.unstored().len() < HELD_BACK {
        if desk.words > 2000 {
            return Err("the full disk holds nothing back, so the trial shows nothing".into());
        }
        desk.type_word()?;
    }
    fs::remove_file(&filler)?;
    desk.await_stored()?;
    println!(
        "Without the reserve, the full disk held {HELD_BACK} words back. All were stored once it had room."
    );

    let earlier = desk.typed.len();
    fs::remove_file(profile.join(".reserve")).ok();
    fill(&filler)?;
    (0..20).try_for_each(|_| desk.type_word())?;
    drop(window);
    desk.typed.truncate(earlier);
    fs::remove_file(&filler)?;
    desk.open()?;
    println!("A kill without any room has left all {earlier} earlier words.");
    Ok(())
}
