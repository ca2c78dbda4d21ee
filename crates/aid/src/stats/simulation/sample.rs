//! A sample of the sentences that the built-in model was trained on, as a Bloom filter of their
//! hashes. That model is pruned too far to recognise its texts by its own tables.

use bytes::Bytes;
use language::model::Model;
use language::store::{Archive, Table, table_of_fields};
use sha2::{Digest, Sha256};

static BUILT_IN: &[u8] = include_bytes!("../../../../../models/de.sample");
const ROOT: &str = "sample";
const FILTER_BYTES: usize = 512 << 10;
const PROBES: usize = 3;
/// A sentence's hash decides whether it is in the sample, so a text to be tested is sampled alike.
const ONE_IN: u8 = 8;
/// Shorter sentences turn up in any text.
const LEAST_LETTERS: usize = 25;
/// Fewer hits than this could be the filter's own errors.
const LEAST_HITS: usize = 3;

/// The filter's bits for each sampled sentence of the line. Only letters count, in any case.
fn probes(line: &str) -> impl Iterator<Item = [usize; PROBES]> {
    line.split(['.', '!', '?']).filter_map(|sentence| {
        let letters = sentence.to_lowercase().replace(|c: char| !c.is_alphabetic(), "");
        let hash = (letters.len() >= LEAST_LETTERS).then(|| Sha256::digest(letters))?;
        let (numbers, _) = hash[1..].as_chunks();
        let bit = |probe: usize| u32::from_le_bytes(numbers[probe]) as usize % (FILTER_BYTES * 8);
        hash[0].is_multiple_of(ONE_IN).then(|| std::array::from_fn(bit))
    })
}

fn identity(model: &Model) -> Bytes {
    crc32fast::hash(&model.tables().ngrams.unigrams).to_le_bytes().into_iter().collect()
}

pub struct Sampler(Vec<u8>);

impl Default for Sampler {
    fn default() -> Self {
        Self(vec![0; FILTER_BYTES])
    }
}

impl Sampler {
    pub fn add(&mut self, line: &str) {
        probes(line).flatten().for_each(|bit| self.0[bit / 8] |= 1 << (bit % 8));
    }

    /// The sample's file, for the model that was trained on the lines.
    pub fn encode(self, model: &Model) -> std::io::Result<Vec<u8>> {
        let mut archive = Archive::default();
        Sample { model: identity(model), filter: self.0.into() }.put(&mut archive, ROOT);
        archive.encode()
    }
}

pub(super) struct Sample {
    model: Bytes,
    filter: Bytes,
}
table_of_fields!(Sample { model, filter });

impl Sample {
    fn decode(file: &Bytes, model: &Model) -> Option<Self> {
        let sample = Self::get(&Archive::decode(file).ok()?, ROOT).ok()?;
        (sample.model == identity(model)).then_some(sample)
    }

    /// Only the built-in model has one.
    pub fn of(model: &Model) -> Option<Self> {
        Self::decode(&Bytes::from_static(BUILT_IN), model)
    }

    /// The share of the lines' sampled sentences that it holds; 0 if too few tell.
    pub fn share<'a>(&self, lines: impl Iterator<Item = &'a String>) -> f64 {
        let is_set =
            |bit: &usize| self.filter.get(bit / 8).is_some_and(|byte| byte >> (bit % 8) & 1 == 1);
        let mut sampled: Vec<_> = lines.flat_map(|line| probes(line)).collect();
        sampled.sort_unstable();
        sampled.dedup();
        let hits = sampled.iter().filter(|bits| bits.iter().all(is_set)).count();
        if hits < LEAST_HITS { 0.0 } else { hits as f64 / sampled.len() as f64 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sentences(verb: &str) -> Vec<String> {
        let names = ('a'..='z').flat_map(|first| ('a'..='h').map(move |last| (first, last)));
        names.map(|(a, b)| format!("Am Sonntag {verb} Onkel X{a}{b} mit dem Zug.")).collect()
    }

    #[test]
    fn a_sample_knows_its_sentences_in_any_case_and_on_any_line() {
        let (model, mut sampler) = (Model::built_in().unwrap(), Sampler::default());
        sentences("kommt").iter().for_each(|line| sampler.add(line));
        let sample = Sample::decode(&sampler.encode(&model).unwrap().into(), &model).unwrap();
        assert_eq!(sample.share([sentences("kommt").join(" ").to_uppercase()].iter()), 1.0);
        assert_eq!(sample.share(sentences("fährt").iter()), 0.0);
        let one_sampled = sentences("kommt").into_iter().find(|line| probes(line).count() == 1);
        assert_eq!(sample.share(vec![one_sampled.unwrap(); 9].iter()), 0.0);
    }

    #[test]
    fn the_shipped_sample_belongs_to_the_built_in_model_and_seldom_errs() {
        let sample = Sample::of(&Model::built_in().unwrap()).expect("run `wortflink sample`");
        let ones: u32 = sample.filter.iter().map(|byte| byte.count_ones()).sum();
        let errors = (f64::from(ones) / (FILTER_BYTES * 8) as f64).powi(PROBES as i32);
        assert!(errors > 0.0 && errors < 0.03, "{errors}");
        let other = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/fixtures/model-v1.wfm");
        assert!(Sample::of(&Model::open(other.as_ref()).unwrap()).is_none());
    }
}
