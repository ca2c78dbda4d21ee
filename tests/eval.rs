//! `eval` with a profile, and its further questions.

mod support;

use std::fs;

use serde_json::{Value, json};
use support::home::Home;
use support::{run_in, stdout_of};

const TRAINED: &str =
    "Ich möchte einen Apfelkuchen.\nWir trinken heute Kaffee.\nWir trinken Tee.\n";
const NEW: &str = "Heute kommt Xaverl mit dem Quad.\nMorgen bleibt Xaverl mit dem Quad weg.\n";

fn home() -> Home {
    let home = Home::new();
    home.write("trained.txt", TRAINED);
    home.write("new.txt", NEW);
    stdout_of(run_in(home.0.path(), "train trained.txt --output model"));
    home
}

/// The report, and whether there was a warning about training.
fn eval(home: &Home, arguments: &str) -> (Value, bool) {
    let output = run_in(home.0.path(), &format!("eval {arguments} --model model --json"));
    let warns = String::from_utf8_lossy(&output.stderr).contains("trained on this text");
    (serde_json::from_str(&stdout_of(output)).unwrap(), warns)
}

#[test]
fn a_text_that_was_trained_on_or_learned_gets_a_warning() {
    let home = home();
    let verdict = |arguments| {
        let (report, warns) = eval(&home, arguments);
        (report["trained_on"].clone(), warns)
    };
    assert_eq!(verdict("trained.txt"), (json!("model"), true));
    assert_eq!(verdict("new.txt --profile profile"), (json!(null), false));
    home.succeed("learn new.txt");
    assert_eq!(verdict("new.txt --profile profile"), (json!("profile"), true));
}

#[test]
fn a_profile_learns_on_the_way_and_no_file_changes() {
    let home = home();
    home.write("twice.txt", NEW.repeat(2));
    home.succeed("learn trained.txt");
    let files = || {
        let files = walkdir::WalkDir::new(home.path("profile")).sort_by_file_name().into_iter();
        files
            .flatten()
            .map(|file| (fs::read(file.path()).ok(), file.into_path()))
            .collect::<Vec<_>>()
    };
    let before = files();
    let (report, _) = eval(&home, "twice.txt --without conversation --profile profile --compare");
    let (bare, _) = eval(&home, "twice.txt --without conversation");
    assert_eq!(files(), before);
    assert_eq!(report["ksr_without_profile"], bare["ksr"]);
    assert!(report["ksr"].as_f64().unwrap() > bare["ksr"].as_f64().unwrap() + 10.0, "{report}");
}

#[test]
fn the_curve_and_the_comparison_are_what_single_runs_give() {
    let home = home();
    let (report, _) = eval(&home, "trained.txt --slots 3 --curve --compare");
    let ksr = |flags: &str| eval(&home, &format!("trained.txt {flags}")).0["ksr"].clone();
    assert_eq!(report["curve"].as_array().unwrap().len(), 7);
    assert_eq!(report["curve"][0], json!({"slots": 1, "ksr": ksr("--slots 1")}));
    assert_eq!(report["curve"][2]["ksr"], report["ksr"]);
    assert_ne!(report["curve"][0]["ksr"], report["curve"][6]["ksr"]);
    assert_eq!(report["ksr_without_compounds"], ksr("--slots 3 --without compounds"));
    assert_eq!(report.get("ksr_without_profile"), None);
}

#[test]
fn each_of_the_three_typists_saves_what_a_run_with_their_flags_does() {
    let home = home();
    let typists = eval(&home, "trained.txt").0["typists"].clone();
    let flags = ["--notice 1", "--notice 0.7", "--look-after 2"];
    let single = flags.map(|flags| eval(&home, &format!("trained.txt {flags}")).0["ksr"].clone());
    assert_eq!([0, 1, 2].map(|typist| typists[typist]["ksr"].clone()), single);
    assert!(single[1..].iter().all(|ksr| ksr.as_f64() < single[0].as_f64()), "{single:?}");
    assert_eq!(eval(&home, "trained.txt --notice 0").0["selections"], 0);
}

#[test]
fn two_lines_span_the_interval_and_an_unknown_word_costs_most() {
    let home = home();
    // The first line takes 3 selections and a stop for 16 characters; the second saves nothing.
    home.write("probe.txt", "Wir trinken Tee.\nXyz\n");
    let (report, _) = eval(&home, "probe.txt --no-phrases --costliest 3");
    assert_eq!(report["ksr_interval"], json!([0.0, 75.0]));
    assert_eq!(report["costliest"], json!([{"word": "Xyz", "times": 1, "keys": 3}]));
}
