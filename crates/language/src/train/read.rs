//! Files to numbered tokens, kept apart by source.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Plan, Progress, Stage, TrainError};
use crate::corpus::{CorpusError, Lines, ReadError, Senders, TextFile, read_each};
use crate::model::Symbol;
use crate::text::{Place, TokenKind, normalize, tokenize};

/// Among more files than this, the short ones share one source, as each alone has too few counts to smooth.
const FEW_FILES: usize = 12;
const SHORT_TOKENS: usize = 10_000;
/// Set on a word whose capital may only be due to its place.
pub(super) const CASE_UNSURE: u32 = 1 << 31;
const BATCH_BYTES: usize = 4 << 20;
const LINES_PER_TASK: usize = 1024;

/// Distinct spellings, numbered as they come. The symbols are the first.
pub(super) struct Types {
    pub spellings: Vec<String>,
    numbers: FxHashMap<String, u32>,
}

impl Default for Types {
    fn default() -> Self {
        Self {
            spellings: (0..Symbol::COUNT).map(Symbol::spelling).collect(),
            numbers: FxHashMap::default(),
        }
    }
}

impl Types {
    pub fn find(&self, spelling: &str) -> Option<u32> {
        self.numbers.get(spelling).copied()
    }

    pub fn number(&mut self, spelling: &str) -> u32 {
        self.find(spelling).unwrap_or_else(|| {
            let number = self.spellings.len() as u32;
            self.spellings.push(spelling.to_owned());
            self.numbers.insert(spelling.to_owned(), number);
            number
        })
    }
}

pub(super) fn is_word(token: u32) -> bool {
    token >= Symbol::COUNT
}

/// Text of one kind.
#[derive(Default)]
pub(super) struct CorpusSource {
    /// The file's name up to its first dot.
    pub name: String,
    /// Its share of the model.
    pub weight: f64,
    /// Whether it is like what the typist will write.
    pub is_conversation: bool,
    /// Whether its names and its rudeness are left out.
    pub is_screened: bool,
    pub tokens: Vec<u32>,
    /// Where in `tokens` each document ends.
    pub document_ends: Vec<usize>,
    /// Lines with an elliptical compound, until the morphology can complete them.
    pub elliptical_lines: Vec<String>,
    /// The completed words, which count without a context.
    pub completed: Vec<u32>,
}

impl CorpusSource {
    pub fn documents(&self) -> impl Iterator<Item = &[u32]> {
        let starts = std::iter::once(&0).chain(&self.document_ends);
        starts.zip(&self.document_ends).map(|(&start, &end)| &self.tokens[start..end])
    }

    pub fn words(&self) -> usize {
        self.tokens.iter().filter(|&&token| is_word(token)).count()
    }

    /// What one token weighs in the model.
    pub fn token_weight(&self) -> f64 {
        self.weight / self.tokens.len().max(1) as f64
    }

    /// Keeps the sentences that `keep` approves of, which is asked in order.
    pub fn retain_sentences(&mut self, mut keep: impl FnMut(&[u32]) -> bool) {
        let (mut tokens, mut document_ends) = (Vec::with_capacity(self.tokens.len()), Vec::new());
        for document in self.documents() {
            let sentences = document.chunk_by(|_, &next| next != Symbol::SentenceStart.id());
            tokens.extend(sentences.filter(|sentence| keep(sentence)).flatten());
            document_ends.push(tokens.len());
        }
        document_ends.dedup();
        (self.tokens, self.document_ends) = (tokens, document_ends);
    }

    fn add_line(&mut self, line: &str, types: &mut Types) {
        let line = normalize(line);
        let mut is_elliptical = false;
        let mut tokens = tokenize(&line).peekable();
        if tokens.peek().is_none() {
            self.document_ends.push(self.tokens.len());
        }
        for token in tokens {
            if token.opens_sentence() {
                self.tokens.push(Symbol::SentenceStart.id());
            }
            let unsure = if token.place == Place::Inside { 0 } else { CASE_UNSURE };
            // Only the personal model keeps addresses.
            let address = (token.kind == TokenKind::Address).then_some(Symbol::Masked);
            self.tokens.push(
                address
                    .or(Symbol::of(&token))
                    .map_or_else(|| types.number(token.text) | unsure, Symbol::id),
            );
            is_elliptical |= token.kind == TokenKind::Fragment;
        }
        if is_elliptical {
            self.elliptical_lines.push(line.into_owned());
        }
    }

    /// Adds text whose tokens `renumber` translates.
    fn append(&mut self, other: Self, renumber: impl Fn(u32) -> u32) {
        let offset = self.tokens.len();
        self.tokens.extend(
            other.tokens.iter().map(|token| renumber(token & !CASE_UNSURE) | (token & CASE_UNSURE)),
        );
        self.document_ends.extend(other.document_ends.iter().map(|end| end + offset));
        self.elliptical_lines.extend(other.elliptical_lines);
    }

    /// Tokenises on all cores. Merging in order keeps the numbering the same on every run.
    fn add_lines(&mut self, lines: &[String], types: &mut Types) {
        let tokenize_apart = |lines: &[String]| {
            let (mut piece, mut own_types) = (Self::default(), Types::default());
            lines.iter().for_each(|line| piece.add_line(line, &mut own_types));
            (piece, own_types)
        };
        for (piece, own_types) in
            lines.par_chunks(LINES_PER_TASK).map(tokenize_apart).collect::<Vec<_>>()
        {
            let words =
                own_types.spellings[Symbol::COUNT as usize..].iter().map(|word| types.number(word));
            let numbers: Vec<u32> = (0..Symbol::COUNT).chain(words).collect();
            self.append(piece, |token| numbers[token as usize]);
        }
    }
}

#[derive(Default)]
pub(super) struct Corpus {
    pub types: Types,
    pub sources: Vec<CorpusSource>,
}

impl Corpus {
    /// How often each type occurs.
    pub fn counts(&self) -> Vec<u32> {
        let mut counts = vec![0u32; self.types.spellings.len()];
        for &token in
            self.sources.iter().flat_map(|source| source.tokens.iter().chain(&source.completed))
        {
            counts[token as usize] = counts[token as usize].saturating_add(1);
        }
        counts
    }
}

pub(super) fn read_file(
    file: &TextFile,
    senders: &Senders,
    types: &mut Types,
    report: impl Fn(u64) -> Result<(), TrainError>,
) -> Result<CorpusSource, TrainError> {
    let name = file.path.file_name().unwrap_or_default().to_string_lossy();
    let mut source = CorpusSource {
        name: name.split('.').next().unwrap_or_default().into(),
        ..CorpusSource::default()
    };
    let mut lines = Lines::open_choosing(&file.path, senders)?;
    loop {
        let (mut batch, mut bytes) = (Vec::new(), 0);
        while bytes < BATCH_BYTES
            && let Some(line) = lines.next().transpose()?
        {
            bytes += line.len() + size_of::<String>();
            batch.push(line);
        }
        if batch.is_empty() {
            break;
        }
        source.add_lines(&batch, types);
        report(lines.bytes_read())?;
    }
    source.document_ends.push(source.tokens.len());
    source.document_ends.dedup();
    if source.words() == 0 {
        Err(CorpusError::new(&file.path, ReadError::Empty).into())
    } else {
        Ok(source)
    }
}

fn pool_short(mut sources: Vec<CorpusSource>, plan: &Plan) -> Vec<CorpusSource> {
    if sources.len() > FEW_FILES {
        let mut pool = CorpusSource { name: "others".into(), ..CorpusSource::default() };
        let is_short = |source: &mut CorpusSource| {
            source.tokens.len() < SHORT_TOKENS
                && !plan.source_names().any(|name| *name == source.name)
        };
        sources.extract_if(.., is_short).for_each(|source| pool.append(source, |token| token));
        sources.extend(Some(pool).filter(|pool| !pool.tokens.is_empty()));
    }
    sources
}

/// Reads all files, and lists those that were skipped.
pub(super) fn read(
    files: &[TextFile],
    plan: &Plan,
    progress: &Progress,
) -> Result<(Corpus, Vec<CorpusError>), TrainError> {
    let senders = &plan.senders;
    let total = files.iter().map(|file| file.bytes).sum::<u64>().max(1);
    let (mut types, mut done) = (Types::default(), 0);
    let outcome = read_each(files, |file| {
        let report = |bytes| progress.report(Stage::Reading, (done + bytes) as f32 / total as f32);
        let source = read_file(file, senders, &mut types, report);
        done += file.bytes;
        match source {
            Err(TrainError::Corpus(error)) => Ok(Err(error)),
            other => other.map(Ok),
        }
    });
    // A misspelt name is the likely reason why no file had anything to learn.
    if let Ok(_) | Err(TrainError::Corpus(CorpusError { cause: ReadError::OtherSenders(_), .. })) =
        outcome
    {
        senders.check_all_met()?;
    }
    let (sources, skipped) = outcome?;
    Ok((Corpus { types, sources: pool_short(sources, plan) }, skipped))
}
