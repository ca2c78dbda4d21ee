//! The program under trial.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use crate::Outcome;

pub fn path() -> OsString {
    std::env::var_os("WORTFLINK").unwrap_or_else(|| env!("CARGO_BIN_EXE_wortflink").into())
}

pub struct Client(ChildStdin, BufReader<ChildStdout>);

/// `wortflink serve` on a profile. It ends when its client is dropped.
pub fn serve(profile: &Path) -> Outcome<(Child, Client)> {
    let mut command = Command::new(path());
    command.args(["serve", "--profile"]).arg(profile);
    let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (input, output) = process.stdin.take().zip(process.stdout.take()).ok_or("no pipes")?;
    Ok((process, Client(input, BufReader::new(output))))
}

impl Client {
    /// The reply; none once the program is gone.
    pub fn ask(&mut self, request: &str) -> Option<String> {
        self.0.write_all(format!("{request}\n").as_bytes()).ok()?;
        let mut reply = String::new();
        self.1.read_line(&mut reply).ok()?;
        reply.ends_with('\n').then_some(reply)
    }
}
