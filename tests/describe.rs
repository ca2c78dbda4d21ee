//! The manual pages and completions follow `--help`.

mod support;

use std::fs;

use support::home::Home;
use support::{assert_refused, run_in, stdout_of};

#[test]
fn every_listed_command_has_a_page_and_completions_and_no_hidden_one_has() {
    let home = Home::new();
    stdout_of(run_in(home.0.path(), "describe out"));
    let read = |name: &str| fs::read_to_string(home.path("out").join(name));
    let scripts =
        ["wortflink.bash", "wortflink.fish", "_wortflink"].map(|name| read(name).unwrap());

    let help = stdout_of(run_in(home.0.path(), "--help"));
    let listed = help.lines().skip_while(|&line| line != "Commands:").skip(1);
    let commands: Vec<&str> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"serve"), "{help}");
    for command in commands.into_iter().filter(|&command| command != "help") {
        assert!(read(&format!("wortflink-{command}.1")).unwrap().contains("SYNOPSIS"));
        assert!(scripts.iter().all(|script| script.contains(command)), "{command}");
    }
    assert!(read("wortflink-describe.1").is_err());
    assert!(!scripts.iter().any(|script| script.contains("For packagers")));

    assert_refused(&run_in(home.0.path(), "describe out/wortflink.1"), &["wortflink.1", "Choose"]);
}
