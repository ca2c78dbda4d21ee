//! The tables exactly as Baroni et al. count them: all text weighs the same,
//! and nothing is masked.

use super::compounds::{self, CompoundMode};
use super::lists::Lists;
use super::{
    Plan, Progress, Stage, TrainError, association, classes, learn_morphology, read, truecase,
    words,
};
use crate::corpus::find_files;
use crate::model::{CompoundTables, Vocabulary};
use crate::morphology::Morphology;

pub struct PaperTables {
    pub vocabulary: Vocabulary,
    pub morphology: Morphology,
    pub split: CompoundTables,
    /// The baseline, in which compounds are words like any other.
    pub unsplit: CompoundTables,
}

pub fn count_as_in_paper(plan: &Plan, progress: &Progress) -> Result<PaperTables, TrainError> {
    let lists = Lists::read(plan)?;
    let (mut corpus, _) = read::read(&find_files(&plan.paths)?, plan, progress)?;
    corpus.sources.iter_mut().for_each(|source| source.weight = source.tokens.len() as f64);
    truecase::truecase(&mut corpus);
    progress.report(Stage::Splitting, 0.0)?;
    let morphology = learn_morphology(&corpus, &lists, plan)?;
    let words = words::choose(&mut corpus, &morphology, &lists);
    let pairs = association::pairs(&corpus.sources, &words, progress)?;
    let split = compounds::count(
        &corpus.sources,
        &words,
        classes::tables(&classes::cluster(&pairs, words.id_count()), &words),
        CompoundMode::Split,
    );
    let unsplit = compounds::count(
        &corpus.sources,
        &words,
        classes::tables(&[], &words),
        CompoundMode::Whole,
    );
    Ok(PaperTables { vocabulary: words.vocabulary, morphology, split, unsplit })
}
