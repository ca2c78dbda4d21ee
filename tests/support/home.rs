//! A folder with a profile named `profile`, and with files to learn from.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

use super::{Server, run_in, stdout_of, wortflink};

pub struct Home(pub TempDir);

impl Home {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    /// Runs a command on the profile.
    pub fn run(&self, arguments: &str) -> Output {
        run_in(self.0.path(), &format!("{arguments} --profile profile"))
    }

    #[track_caller]
    pub fn succeed(&self, arguments: &str) -> String {
        stdout_of(self.run(arguments))
    }

    pub fn serve_command(&self) -> Command {
        let mut command = wortflink();
        command.current_dir(&self.0).args(["serve", "--profile", "profile"]);
        command
    }

    pub fn serve(&self) -> Server {
        Server::of(&mut self.serve_command())
    }

    /// The texts in a journal, which must be sound throughout.
    #[track_caller]
    pub fn texts_in(&self, journal: &str) -> Vec<String> {
        let content = fs::read_to_string(self.path("profile").join(journal)).unwrap_or_default();
        let text_of = |line: &str| {
            let (checksum, json) = line.split_once(' ').unwrap();
            assert_eq!(checksum, format!("{:08x}", crc32fast::hash(json.as_bytes())));
            serde_json::from_str::<Value>(json).unwrap()["text"].as_str().unwrap().to_owned()
        };
        content.lines().skip(1).map(text_of).collect()
    }
}
