//! Corpora small enough to work every equation out on paper. The tables round
//! each probability by up to 4.5%.

use std::sync::LazyLock;

use tempfile::TempDir;

use super::{
    Lists, PaperTables, Plan, Progress, association, count_as_in_paper, learn_morphology, read,
    train, truecase, words,
};
use crate::corpus::find_files;
use crate::model::{Model, Symbol, WordId};
use crate::predict::paper::{HEAD, HEAD_WITH_CLASSES, MODIFIER, Site, Term};

/// Each line is a document. With compounds split there are 62 words, and 35
/// nouns: Abend 10, Apfel 7, Kuchen 7, Sitzung 6, Saft 4, Tisch 1.
const DOCUMENTS: [(usize, &str); 7] = [
    (3, "der Apfel zum Kuchen"),
    (3, "der Apfelkuchen mit Saft"),
    (3, "die Abendsitzung am Abend"),
    (3, "die Sitzung am Abend"),
    (1, "der Apfelsaft"),
    (1, "der Abendkuchen"),
    (1, "der Tisch"),
];

fn plan(folder: &TempDir, documents: &[(usize, &str)], with_nouns: bool) -> Plan {
    let write = |name: &str, text: String| {
        std::fs::write(folder.path().join(name), text).unwrap();
        folder.path().join(name)
    };
    let text = documents.iter().map(|(times, line)| format!("{line}\n\n").repeat(*times)).collect();
    let header = "lemma\tgender\tnom_sg\tgen_sg\tdat_sg\tacc_sg\tnom_pl\tgen_pl\tdat_pl\tacc_pl\n";
    let nouns = ["Abend", "Apfel", "Kuchen", "Sitzung", "Saft", "Tisch"]
        .map(|noun| format!("{noun}\tm{}\n", format!("\t{noun}").repeat(8)));
    let splits = ["Apfel|kuchen", "Apfel|saft", "Abend|sitzung", "Abend|kuchen"]
        .map(|split| format!("{}\t{split}\n", split.replace('|', "")));
    Plan {
        lexicon: with_nouns.then(|| write("nouns.tsv", header.to_owned() + &nouns.concat())),
        corrections: with_nouns
            .then(|| write("splits.tsv", "word\tsplit\n".to_owned() + &splits.concat())),
        ..Plan::new(vec![write("text.txt", text)])
    }
}

fn stored_model(documents: &[(usize, &str)], with_nouns: bool) -> Model {
    let folder = TempDir::new().unwrap();
    let trained = train(&plan(&folder, documents, with_nouns), &Progress::default()).unwrap();
    let path = folder.path().join("model");
    trained.model.save(&path).unwrap();
    Model::open(&path).unwrap()
}

static TABLES: LazyLock<PaperTables> = LazyLock::new(|| {
    let folder = TempDir::new().unwrap();
    count_as_in_paper(&plan(&folder, &DOCUMENTS, true), &Progress::default()).unwrap()
});

fn id(word: &str) -> WordId {
    TABLES.vocabulary.id(word).unwrap()
}

#[track_caller]
fn assert_near(found: f32, expected: f32) {
    // A product of two rounded values may be off by twice as much as one.
    assert!((found - expected).abs() <= 0.06 * expected, "{found} is not {expected}");
}

#[track_caller]
fn check(terms: &[Term], context: &str, modifier: &str, word: &str, expected: f32) {
    let site = Site {
        vocabulary: &TABLES.vocabulary,
        tables: &TABLES.split,
        context: Some(id(context)),
        modifier: Some(id(modifier)),
    };
    let ranked = site.rank(terms, false, "", 100);
    assert_near(
        ranked.iter().find(|found| found.0 == id(word)).map_or(0.0, |found| found.1),
        expected,
    );
}

#[test]
fn unigrams_count_the_parts_of_compounds_and_trim_singletons() {
    check(&[Term::Unigram], "der", "Apfel", "Abend", 10.0 / 35.0);
    check(&[Term::Unigram], "der", "Apfel", "Saft", 4.0 / 35.0);
    check(&[Term::Unigram], "der", "Apfel", "Apfelkuchen", 0.0);
    check(&[Term::Unigram], "der", "Apfel", "Tisch", 0.0);
}

#[test]
fn the_context_of_a_head_is_the_word_before_the_compound() {
    check(&[Term::Bigram], "die", "Abend", "Sitzung", 6.0 / 9.0);
    check(&[Term::Bigram], "die", "Abend", "Abend", 3.0 / 9.0);
    check(&[Term::Bigram], "Abend", "Abend", "Sitzung", 0.0);
    check(&[Term::Bigram], "der", "Apfel", "Kuchen", 4.0 / 14.0);
    check(&[Term::Bigram], "der", "Apfel", "Saft", 0.0);
}

#[test]
fn type_frequencies_count_distinct_compounds() {
    check(&[Term::IsModifier], "der", "Apfel", "Apfel", 2.0 / 4.0);
    check(&[Term::IsHead], "der", "Apfel", "Kuchen", 2.0 / 4.0);
    // Three tokens, but of one compound.
    check(&[Term::IsHead], "die", "Abend", "Sitzung", 0.0);
}

#[test]
fn the_penalty_hits_only_forms_that_mostly_stand_alone() {
    let tables = &TABLES.split;
    assert_near(tables.penalty(id("Abend")), 4.0 / 6.0);
    assert_near(tables.penalty(id("Apfel")), 1.0);
}

#[test]
fn nouns_pair_up_when_two_words_apart_three_times_within_a_document() {
    let (folder, progress) = (TempDir::new().unwrap(), Progress::default());
    let plan = plan(&folder, &DOCUMENTS, true);
    let (mut corpus, _) = read::read(&find_files(&plan.paths).unwrap(), &plan, &progress).unwrap();
    truecase::truecase(&mut corpus);
    let lists = Lists::read(&plan).unwrap();
    let morphology = learn_morphology(&corpus, &lists, &plan).unwrap();
    let words = words::choose(&mut corpus, &morphology, &lists);
    let pairs = association::pairs(&corpus.sources, &words, &progress).unwrap();

    let named: Vec<String> = pairs
        .iter()
        .map(|pair| format!("{} {}", words.vocabulary.word(pair.0), words.vocabulary.word(pair.1)))
        .collect();
    assert_eq!(named, ["Abend Sitzung", "Apfel Kuchen", "Apfel Saft", "Kuchen Saft"]);
    // Six of 62 words follow Sitzung at a distance, and they are six of the ten Abend:
    // 6/62 ln(6*62 / (6*10)) + 4/62 ln(4*62 / (56*10)) + 52/62 ln(52*62 / (56*52)).
    assert!((pairs[0].2 - 0.209_386).abs() < 1e-5, "{}", pairs[0].2);
}

#[test]
fn class_bigrams_follow_equations_4_to_6() {
    // The classes are {Apfel, Kuchen, Saft} and {Abend, Sitzung}.
    check(&[Term::Class], "der", "Apfel", "Saft", 4.0 / 4.0 / 3.0);
    check(&[Term::Class], "der", "Saft", "Kuchen", 4.0 / 4.0 / 3.0);
    check(&[Term::Class], "die", "Abend", "Sitzung", 3.0 / 4.0 / 2.0);
    check(&[Term::Class], "der", "Abend", "Kuchen", 0.0);
    assert_eq!(TABLES.split.classes.class(id("Tisch")), None);
}

#[test]
fn modifiers_and_heads_follow_equations_2_3_and_7() {
    check(MODIFIER, "der", "Apfel", "Apfel", (7.0 / 35.0 + 7.0 / 14.0 + 2.0 / 4.0) / 3.0);
    check(HEAD, "der", "Apfel", "Kuchen", (7.0 / 35.0 + 4.0 / 14.0 + 2.0 / 4.0) / 3.0);
    check(HEAD_WITH_CLASSES, "der", "Apfel", "Saft", (4.0 / 35.0 + 1.0 / 3.0) / 4.0);
}

#[test]
fn clustering_joins_the_best_average_and_drops_lone_nouns() {
    // By number of pairs the order is 1, 2, 4, 0, 3, 5, 6. Noun 6 shares 5 + 2 with {1, 0, 5}
    // but 6 with {2, 3}, which is more for each member. Nobody joins noun 4.
    let pairs = [
        (0, 1, 9.0),
        (0, 5, 9.0),
        (0, 6, 5.0),
        (2, 3, 9.0),
        (3, 5, 1.0),
        (3, 6, 6.0),
        (4, 6, 1.0),
        (5, 6, 2.0),
    ];
    assert_eq!(super::classes::cluster(&pairs, 7), [vec![1, 0, 5], vec![2, 3, 6]]);
}

fn ngram_probability(model: &Model, history: &[WordId], word: WordId) -> f32 {
    let ngrams = &model.tables().ngrams;
    let (rows, unigram_weight) = ngrams.after(history);
    unigram_weight * ngrams.unigram(word)
        + rows.iter().map(|(weight, row)| weight * row.probability(word)).sum::<f32>()
}

#[test]
fn kneser_ney_counts_contexts_below_the_highest_order() {
    let model = stored_model(&[(2, "Wir essen"), (1, "Wir gehen"), (1, "Sie essen")], false);
    let id = |word| model.tables().vocabulary.id(word).unwrap();
    // Discounts are 0.5 for one and 1 for two. Of five bigram types, two end in essen.
    let unigram = (2.0 - 1.0) / 5.0 + 2.5 / 5.0 / 4.0;
    let bigram = (1.0 - 0.5) / 2.0 + 1.0 / 2.0 * unigram;
    let trigram = (2.0 - 1.0) / 3.0 + 1.5 / 3.0 * bigram;
    assert_near(ngram_probability(&model, &[], id("essen")), unigram);
    assert_near(ngram_probability(&model, &[id("wir")], id("essen")), bigram);
    assert_near(
        ngram_probability(&model, &[Symbol::SentenceStart.id(), id("wir")], id("essen")),
        trigram,
    );
}

#[test]
fn the_shipped_ngrams_add_up_to_one_in_any_context() {
    let model = Model::built_in().unwrap();
    let (vocabulary, ngrams) = (&model.tables().vocabulary, &model.tables().ngrams);
    let unigrams: f64 =
        (0..vocabulary.words().end).map(|word| f64::from(ngrams.unigram(word))).sum();
    for context in ["", "die", "ich möchte einen", "Kuchen Kuchen mit", "es gibt keinen"] {
        let history: Vec<WordId> =
            context.split_whitespace().map(|word| vocabulary.id(word).unwrap()).collect();
        let (rows, unigram_weight) = ngrams.after(&history);
        let in_rows: f32 = rows
            .iter()
            .map(|(weight, row)| weight * row.entries().map(|entry| entry.1).sum::<f32>())
            .sum();
        assert_near(in_rows + unigram_weight * unigrams as f32, 1.0);
    }
}
