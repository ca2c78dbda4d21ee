//! The LAM log gives the text back.

use super::*;

/// A reader that goes by `docs/statistics.md` alone. Returns the last message.
fn rebuilt(lines: &[String]) -> String {
    let (mut text, mut behind) = (Vec::<char>::new(), 0);
    for line in lines {
        let (code, rest) = line.split_once(' ').unwrap();
        let caret = text.len() - behind;
        let control = rest.strip_prefix("*[").and_then(|rest| rest.strip_suffix("]*"));
        let added = match control.map(|control| control.split_once('=').unwrap_or((control, ""))) {
            None => {
                assert!(["SPE", "WPR", "SMP"].contains(&code) && rest.len() > 2, "{line}");
                &rest[1..rest.len() - 1]
            }
            Some(("INSERT", added)) => added,
            Some(("NEW LINE", _)) => "\n",
            Some((name, number)) => {
                let number = number.parse().unwrap_or(0);
                match name {
                    "BEGIN" => (text, behind) = (vec!['_'; number], 0),
                    "CARET" => behind = number,
                    "DELETE" | "REPLACE" => drop(text.drain(caret - number..caret)),
                    _ => assert_eq!(name, "FINISH"),
                }
                continue;
            }
        };
        text.splice(caret..caret, added.chars());
    }
    text.into_iter().collect()
}

#[test]
fn any_run_of_presses_can_be_rebuilt() {
    let keys: Vec<char> = "aaböM  .,:)\"\\\n123⌫⌫↶←←§∅".chars().collect();
    let mut random = fastrand::Rng::with_seed(18);
    let mut rig = Rig::new(&["Kaffee", "Apfel_", "Vielen Dank!"]);
    rig.consent();
    let mut texts = Vec::new();
    for _ in 0..60 {
        let script: String = (0..25).map(|_| keys[random.usize(..keys.len())]).collect();
        texts.push((script.clone(), rig.play(&script).play("x").message.text().to_owned()));
        rig.play("⏎").message = Message::default();
    }
    let lines = rig.lam();
    let messages: Vec<_> = lines.split_inclusive(|line| line.contains("FINISH")).collect();
    assert_eq!(messages.len(), texts.len());
    for (lines, (script, text)) in messages.into_iter().zip(texts) {
        assert_eq!(rebuilt(lines), text, "after {script:?}");
    }
}

#[test]
fn what_was_pasted_or_written_in_private_is_only_a_gap() {
    let mut rig = Rig::new(&[]);
    rig.consent();
    rig.recorder.private = true;
    rig.play("geheim").recorder.private = false;
    rig.play(" ja ¶∅↶");
    assert_eq!(rebuilt(&rig.lam()), "______ ja _____");
    assert!(!all_text(rig.profile.path()).contains("heim"));
}
