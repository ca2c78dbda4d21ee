//! Runs `wortflink` and reads the gold files.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::NamedTempFile;

pub type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

pub fn read(path: &Path) -> Outcome<String> {
    Ok(fs::read_to_string(path)
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?)
}

/// The cells of each row below the header.
pub fn rows(path: &Path) -> Outcome<Vec<Vec<String>>> {
    Ok(read(path)?
        .lines()
        .skip(1)
        .map(|line| line.split('\t').map(String::from).collect())
        .collect())
}

pub fn input_file<'a>(lines: impl Iterator<Item = &'a str>) -> Outcome<NamedTempFile> {
    let mut file = NamedTempFile::new()?;
    file.write_all(lines.flat_map(|line| [line, "\n"]).collect::<String>().as_bytes())?;
    Ok(file)
}

pub struct Program {
    pub model: Option<PathBuf>,
}

impl Program {
    pub fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wortflink"));
        if let Some(model) = &self.model {
            command.arg("--model").arg(model);
        }
        command
    }

    pub fn run(&self, arguments: &[&str], input: &NamedTempFile) -> Outcome<String> {
        let output = self
            .command()
            .args(arguments)
            .stdin(input.reopen()?)
            .stderr(Stdio::inherit())
            .output()?;
        if !output.status.success() {
            return Err(format!("wortflink {} failed", arguments.join(" ")).into());
        }
        Ok(String::from_utf8(output.stdout)?)
    }

    /// The JSON answer to each line.
    pub fn answers<'a>(
        &self,
        command: &str,
        lines: impl Iterator<Item = &'a str>,
    ) -> Outcome<Vec<Value>> {
        let output = self.run(&[command, "--json"], &input_file(lines)?)?;
        Ok(output.lines().map(serde_json::from_str).collect::<Result<_, _>>()?)
    }
}
