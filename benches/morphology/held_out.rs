//! Gender and plural of nouns that the model's lexicon does not have.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::percent;
use crate::program::{Outcome, Program, input_file, read, rows};

const HELD_OUT: usize = 5000;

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

/// The baseline: of the rows that share the longest ending with `lemma`, the most common gender, and
/// the most common way to form the plural. Each row comes with its lemma reversed, in that order.
fn by_longest_suffix(lemma: &str, rows: &[(String, &Vec<String>)]) -> Value {
    let reversed = reversed(lemma);
    let vote = |answer: &dyn Fn(&[String]) -> Option<String>| {
        let mut lengths = reversed.char_indices().map(|(at, _)| at).chain([reversed.len()]).rev();
        lengths.find_map(|length| {
            let ending = &reversed[..length];
            let first = rows.partition_point(|(key, _)| key.as_str() < ending);
            let sharing = rows[first..].iter().take_while(|(key, _)| key.starts_with(ending));
            let mut votes: BTreeMap<String, u32> = BTreeMap::new();
            for found in sharing.filter_map(|(_, row)| answer(row)) {
                *votes.entry(found).or_default() += 1;
            }
            votes.into_iter().max_by_key(|&(_, count)| count).map(|(found, _)| found)
        })
    };
    let plural = |row: &[String]| {
        let plural = row[6].split('/').next().filter(|plural| !plural.is_empty())?;
        let (singular, plural) = (row[0].to_lowercase(), plural.to_lowercase());
        let shared = singular.chars().zip(plural.chars()).take_while(|(one, other)| one == other);
        let at: usize = shared.map(|(letter, _)| letter.len_utf8()).sum();
        Some([lemma.strip_suffix(&singular[at..])?, &plural[at..]].concat())
    };
    json!({ "gender": vote(&|row| row[1].split('/').next().map(String::from)), "plural": vote(&plural) })
}

fn reversed(lemma: &str) -> String {
    lemma.to_lowercase().chars().rev().collect()
}

pub fn measure(lexicon: &Path, corpus: &Path, forms: &[PathBuf], seed: u64) -> Outcome<()> {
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
    for list in forms {
        train.arg("--forms").arg(list);
    }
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

    let kept = rows.iter().filter(|row| !left_out.contains(row[0].as_str()));
    let mut kept: Vec<_> = kept.map(|row| (reversed(&row[0]), row)).collect();
    kept.sort_unstable();
    let guesses: Vec<_> = left_out.iter().map(|lemma| by_longest_suffix(lemma, &kept)).collect();
    let cases: Vec<_> = left_out.iter().map(|lemma| &truths[lemma]).zip(&guesses).collect();
    report("the same by their longest listed suffix", &cases);
    Ok(())
}
