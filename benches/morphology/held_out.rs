//! Gender and plural of nouns that the model's lexicon does not have.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use serde_json::Value;

use crate::percent;
use crate::program::{Outcome, Program, input_file, read, rows};

const HELD_OUT: usize = 1000;

/// What the table allows for a lemma, over all of its rows.
#[derive(Default)]
struct Truth<'a> {
    genders: BTreeSet<&'a str>,
    plurals: BTreeSet<&'a str>,
}

fn report(name: &str, cases: &[(&Truth, &Value)]) {
    let is_among = |allowed: &BTreeSet<&str>, found: &Value| {
        found.as_str().is_some_and(|found| allowed.contains(found))
    };
    let gender =
        percent(cases.iter().map(|(truth, answer)| is_among(&truth.genders, &answer["gender"])));
    let countable = || cases.iter().filter(|(truth, _)| !truth.plurals.is_empty());
    let plural =
        percent(countable().map(|(truth, answer)| is_among(&truth.plurals, &answer["plural"])));
    println!(
        "{name:<40}{gender:>6.1}% gender of {:<6}{plural:>6.1}% plural of the {} that have one",
        cases.len(),
        countable().count()
    );
}

pub fn measure(lexicon: &Path, corpus: &Path, seed: u64) -> Outcome<()> {
    let rows = rows(lexicon)?;
    let mut truths: BTreeMap<&str, Truth> = BTreeMap::new();
    for row in &rows {
        let truth = truths.entry(&row[0]).or_default();
        truth.genders.extend(row[1].split('/'));
        truth.plurals.extend(row[6].split('/').filter(|plural| !plural.is_empty()));
    }
    let mut lemmas: Vec<&str> = truths.keys().copied().collect();
    fastrand::Rng::with_seed(seed).shuffle(&mut lemmas);
    let left_out: BTreeSet<&str> = lemmas.into_iter().take(HELD_OUT).collect();

    let table = read(lexicon)?;
    let is_kept =
        |line: &&str| line.split('\t').next().is_none_or(|lemma| !left_out.contains(lemma));
    let reduced = input_file(table.lines().filter(is_kept))?;
    let folder = tempfile::tempdir()?;
    let model = folder.path().join("held-out.wfm");
    let mut train = Program { model: None }.command();
    train
        .args(["train", "--no-network"])
        .arg(corpus)
        .arg("--lexicon")
        .arg(reduced.path())
        .arg("--output")
        .arg(&model);
    if !train.status()?.success() {
        return Err("wortflink train failed".into());
    }

    let answers = Program { model: Some(model) }.answers("analyze", left_out.iter().copied())?;
    let cases: Vec<_> = left_out.iter().map(|lemma| &truths[lemma]).zip(&answers).collect();
    report("nouns left out of the lexicon", &cases);
    for method in ["compound", "ending", "lexicon", "none"] {
        let decided: Vec<_> =
            cases.iter().copied().filter(|(_, answer)| answer["method"] == method).collect();
        report(&format!("  with method {method}"), &decided);
    }
    Ok(())
}
