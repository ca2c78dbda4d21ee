//! `wortflink describe`: manual pages and shell completions, for packages.

use std::path::{Path, PathBuf};
use std::{fs, io};

use clap::{Command, CommandFactory};
use clap_complete::Shell;

use super::{Arguments, Failure};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Where to write them; it is created if need be
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

/// clap_complete would offer the hidden commands too.
fn without_hidden(command: &Command) -> Command {
    Command::new("wortflink")
        .version(env!("CARGO_PKG_VERSION"))
        .args(command.get_arguments())
        .subcommands(command.get_subcommands().filter(|command| !command.is_hide_set()))
}

fn write_all(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let command = Arguments::command();
    for (shell, name) in [
        (Shell::Bash, "wortflink.bash"),
        (Shell::Fish, "wortflink.fish"),
        (Shell::Zsh, "_wortflink"),
    ] {
        // Into memory first, as clap_complete panics when a write fails.
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut without_hidden(&command), "wortflink", &mut script);
        fs::write(folder.join(name), script)?;
    }
    clap_mangen::generate_to(command, folder)
}

pub(super) fn run(Args { folder }: Args) -> Result<(), Failure> {
    write_all(&folder).map_err(|error| {
        let folder = folder.display();
        format!("cannot write to {folder}: {error}. Choose a folder that may be written to.").into()
    })
}
