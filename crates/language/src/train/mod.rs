//! Documents to a model: counts, noun classes, smoothing and pruning.

mod association;
mod classes;
mod compounds;
mod error;
mod lists;
mod network;
mod ngrams;
mod paper;
mod plan;
mod quirks;
mod read;
mod screening;
mod small_words;
mod soft_classes;
mod stage;
mod truecase;
mod words;
#[cfg(test)]
mod worked_example;

use std::fs::File;
use std::io::{BufWriter, Write};

pub use error::TrainError;
pub use paper::{PaperTables, count_as_in_paper};
pub use plan::{Effort, Plan};
pub use stage::Stage;

use self::compounds::CompoundMode;
use self::lists::Lists;
use self::read::{CASE_UNSURE, Corpus, CorpusSource, Types};
use self::words::ChosenWords;
use crate::corpus::{CorpusError, find_files};
use crate::model::{Model, Symbol, Tables};
use crate::morphology::{Evidence, Morphology};
pub use crate::progress::Progress;
use crate::text::uncapitalized;

pub struct Trained {
    pub model: Model,
    /// How many words were read.
    pub words: u64,
    /// Each source's name and its share of the model.
    pub weights: Vec<(String, f64)>,
    /// Files in the folders that could not be used.
    pub skipped: Vec<CorpusError>,
}

fn learn_morphology(corpus: &Corpus, lists: &Lists, plan: &Plan) -> Result<Morphology, TrainError> {
    let documents: Vec<&[u32]> = corpus.sources.iter().flat_map(CorpusSource::documents).collect();
    let evidence = Evidence {
        words: &corpus.types.spellings,
        counts: &corpus.counts(),
        documents: &documents,
    };
    let morphology =
        Morphology::learn(&evidence, &lists.nouns, &plan.read_corrections()?, &lists.forms);
    if let Some(path) = &plan.new_splits {
        let written = File::create(path).map(BufWriter::new).and_then(|mut file| {
            morphology.write_new_splits(&evidence, &mut file)?;
            file.flush()
        });
        written.map_err(|error| TrainError::Unwritable { path: path.clone(), error })?;
    }
    Ok(morphology)
}

/// Reads the plan's held-out text, which is never counted, and sets the weights by it.
fn fit_weights(
    corpus: &mut Corpus,
    counts: &ngrams::Counts,
    words: &ChosenWords,
    plan: &Plan,
) -> Result<(), TrainError> {
    let (mut types, mut tokens) = (Types::default(), Vec::new());
    for file in find_files(&plan.held_out)? {
        tokens.extend(read::read_file(&file, &plan.senders, &mut types, |_| Ok(()))?.tokens);
    }
    let known = |word: &str| {
        corpus.types.find(word).filter(|&number| words.types[number as usize].count > 0)
    };
    let id = |token: u32| {
        let word = &types.spellings[(token & !CASE_UNSURE) as usize];
        let small = known(&uncapitalized(word)).filter(|_| token & CASE_UNSURE != 0);
        let commonest = known(word)
            .into_iter()
            .chain(small)
            .max_by_key(|&number| words.types[number as usize].count);
        commonest.map_or(Symbol::for_unknown(word).id(), |number| words.gram_ids[number as usize])
    };
    let held_out: Vec<u32> =
        tokens.iter().map(|&token| if read::is_word(token) { id(token) } else { token }).collect();
    let weights = ngrams::fit_source_weights(counts, &corpus.sources, words, &held_out);
    corpus.sources.iter_mut().zip(weights).for_each(|(source, weight)| source.weight = weight);
    Ok(())
}

pub fn train(plan: &Plan, progress: &Progress) -> Result<Trained, TrainError> {
    let files = find_files(&plan.paths)?;
    let lists = Lists::read(plan)?;
    let (mut corpus, skipped) = read::read(&files, plan, progress)?;
    let words_read = corpus.sources.iter().map(CorpusSource::words).sum::<usize>() as u64;
    plan.weigh(&mut corpus.sources)?;
    truecase::truecase(&mut corpus);
    screening::tidy(&mut corpus);

    progress.report(Stage::Splitting, 0.0)?;
    let morphology = learn_morphology(&corpus, &lists, plan)?;
    progress.report(Stage::Splitting, 0.6)?;
    quirks::damp(&mut corpus);
    screening::mask_names(&mut corpus, &morphology);
    let words = words::choose(&mut corpus, &morphology, &lists);

    let counts = ngrams::Counts::new(&corpus.sources, &words.gram_ids, progress)?;
    if !plan.held_out.is_empty() {
        fit_weights(&mut corpus, &counts, &words, plan)?;
    }
    let ngrams = ngrams::build(counts, &corpus.sources, &words, progress)?;
    let compounds = compounds::count(
        &corpus.sources,
        &words,
        classes::tables(&[], &words),
        CompoundMode::Split,
    );
    let classes = soft_classes::train(&corpus, &words, (&ngrams, &lists.forms), progress)?;
    let network = network::train(
        &corpus,
        &words,
        (&morphology, &lists.forms),
        (&ngrams, &compounds),
        plan,
        progress,
    )?;
    progress.report(Stage::Network, 1.0)?;

    let vocabulary = words.vocabulary;
    let first_names = lists.first_names.table(|name| vocabulary.id(name));
    let model = Model::new(Tables {
        vocabulary,
        ngrams,
        compounds,
        morphology,
        network,
        classes,
        first_names,
    });
    let weights = corpus.sources.into_iter().map(|source| (source.name, source.weight)).collect();
    Ok(Trained { model, words: words_read, weights, skipped })
}
