//! Runs the real program.
#![allow(dead_code, reason = "each test program uses a part")]

pub mod home;

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Output, Stdio};

use serde::Deserialize;
use serde_json::{Value, json};

pub fn wortflink() -> Command {
    Command::new(env!("CARGO_BIN_EXE_wortflink"))
}

/// Runs the program in a folder, with arguments parted by spaces.
pub fn run_in(folder: &Path, arguments: &str) -> Output {
    wortflink()
        .current_dir(folder)
        .args(arguments.split(' '))
        .stdin(Stdio::null())
        .output()
        .unwrap()
}

#[track_caller]
pub fn stdout_of(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// A failure is exit code 1 and one line, which holds all of `expected`.
#[track_caller]
pub fn assert_refused(output: &Output, expected: &[&str]) {
    let stderr = String::from_utf8_lossy(&output.stderr);
    let message = stderr.lines().last().unwrap_or_default();
    assert_eq!(output.status.code(), Some(1), "{stderr}");
    assert!(expected.iter().all(|part| message.contains(part)), "{expected:?} not in: {stderr}");
    assert!(output.stdout.is_empty());
}

#[derive(Clone, Debug, Deserialize, PartialEq)]
pub struct Offer {
    pub kind: String,
    pub label: String,
    pub delete: usize,
    pub insert: String,
    #[serde(default)]
    pub delete_after: usize,
}

/// `wortflink serve`, with the message as a client would keep it.
pub struct Server {
    process: Child,
    replies: BufReader<ChildStdout>,
    pub text: String,
    pub bar: Vec<Offer>,
}

impl Server {
    pub fn start(arguments: &[&str]) -> Self {
        Self::of(wortflink().arg("serve").args(arguments))
    }

    pub fn of(command: &mut Command) -> Self {
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut process = command.spawn().unwrap();
        let replies = BufReader::new(process.stdout.take().unwrap());
        Self { process, replies, text: String::new(), bar: Vec::new() }
    }

    pub fn send(&mut self, line: &[u8]) -> Value {
        self.process.stdin.as_mut().unwrap().write_all(&[line, b"\n"].concat()).unwrap();
        let mut reply = String::new();
        self.replies.read_line(&mut reply).unwrap();
        serde_json::from_str(&reply).unwrap()
    }

    fn ask(&mut self, request: &Value) -> Vec<String> {
        let reply = self.send(request.to_string().as_bytes());
        self.bar = serde_json::from_value(reply["suggestions"].clone()).unwrap();
        self.labels()
    }

    /// What `commit` does, for a message that may be refused.
    pub fn try_commit(&mut self, text: &str) -> Result<(), String> {
        let reply = self.send(json!({"op": "commit", "text": text}).to_string().as_bytes());
        reply["error"].as_str().map_or(Ok(()), |error| Err(error.to_owned()))
    }

    /// Whether the word is in the bar at any of its letters.
    pub fn offers(&mut self, before: &str, word: &str) -> bool {
        word.char_indices().any(|(end, _)| {
            self.predict(&format!("{before}{}", &word[..end])).iter().any(|label| label == word)
        })
    }

    pub fn labels(&self) -> Vec<String> {
        self.bar.iter().map(|offer| offer.label.clone()).collect()
    }

    pub fn predict(&mut self, text: &str) -> Vec<String> {
        self.text = text.to_owned();
        self.ask(&json!({"op": "predict", "text": text}))
    }

    pub fn predict_inside(&mut self, text: &str, after: &str) -> Vec<String> {
        self.text = text.to_owned();
        self.ask(&json!({"op": "predict", "text": text, "after": after}))
    }

    /// Types the text letter by letter, takes nothing, and returns the last bar.
    pub fn spell(&mut self, text: &str) -> Vec<String> {
        text.char_indices().for_each(|(end, _)| _ = self.predict(&text[..end]));
        self.predict(text)
    }

    pub fn commit(&mut self, text: &str) {
        self.ask(&json!({"op": "commit", "text": text}));
    }

    #[track_caller]
    pub fn take(&mut self, label: &str) -> Vec<String> {
        let slot = self.bar.iter().position(|offer| offer.label == label);
        let slot = slot
            .unwrap_or_else(|| panic!("no {label} after {:?} in {:?}", self.text, self.labels()));
        let kept = self.text.chars().count() - self.bar[slot].delete;
        self.text = self.text.chars().take(kept).collect::<String>() + &self.bar[slot].insert;
        self.ask(&json!({"op": "select", "slot": slot}))
    }

    /// Types `letters` until `label` is offered, takes it, and returns the keys pressed.
    #[track_caller]
    pub fn type_until(&mut self, letters: &str, label: &str) -> usize {
        let mut letters = letters.chars();
        let mut keys = 1;
        while !self.labels().iter().any(|offered| offered == label)
            && let Some(letter) = letters.next()
        {
            self.predict(&format!("{}{letter}", self.text));
            keys += 1;
        }
        self.take(label);
        keys
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        drop(self.process.stdin.take());
        let status = self.process.wait().unwrap();
        assert!(status.success() || std::thread::panicking(), "serve ended with {status}");
    }
}
