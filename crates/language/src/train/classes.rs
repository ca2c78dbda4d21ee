//! Clusters associated nouns and counts class bigrams (Baroni et al., section 4.1).

use std::collections::{BTreeMap, BTreeSet};

use super::association::NounPair;
use super::compounds::WeightedCounts;
use super::words::ChosenWords;
use crate::model::{NounClasses, WordId};
use crate::store::{Packed, RowsBuilder};

/// The paper's five steps.
pub(super) fn cluster(pairs: &[NounPair], id_count: usize) -> Vec<Vec<WordId>> {
    let mut partners: Vec<Vec<(WordId, f32)>> = vec![Vec::new(); id_count];
    for &(first, second, information) in pairs {
        partners[first as usize].push((second, information as f32));
        partners[second as usize].push((first, information as f32));
    }
    let mut ranked: Vec<usize> = (0..id_count).filter(|&noun| !partners[noun].is_empty()).collect();
    ranked.sort_by_key(|&noun| partners[noun].len());

    let mut classes: Vec<Vec<WordId>> = Vec::new();
    let mut class_of: Vec<Option<usize>> = vec![None; id_count];
    for noun in ranked {
        let mut sums: BTreeMap<usize, f32> = BTreeMap::new();
        for &(partner, information) in &partners[noun] {
            if let Some(class) = class_of[partner as usize] {
                *sums.entry(class).or_default() += information;
            }
        }
        let averages =
            sums.into_iter().map(|(class, sum)| (class, sum / classes[class].len() as f32));
        let class =
            averages.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(classes.len(), |(class, _)| class);
        classes.resize(classes.len().max(class + 1), Vec::new());
        classes[class].push(noun as WordId);
        class_of[noun] = Some(class);
    }
    classes.retain(|members| members.len() > 1);
    classes
}

/// Equations 5 and 6.
pub(super) fn tables(classes: &[Vec<WordId>], words: &ChosenWords) -> NounClasses {
    let class_of: BTreeMap<WordId, u32> = (0..)
        .zip(classes)
        .flat_map(|(class, members)| members.iter().map(move |&noun| (noun, class)))
        .collect();
    let mut members = RowsBuilder::default();
    for (class, nouns) in classes.iter().enumerate() {
        for &noun in nouns.iter().collect::<BTreeSet<_>>() {
            members.push(class, noun, 1.0 / nouns.len() as f64);
        }
    }
    let class_of_type = |number: u32| class_of.get(&words.id(number)?).copied();
    let mut bigrams = WeightedCounts::default();
    for word in words.types.iter().filter(|word| word.count > 0) {
        if let Some((modifier, head)) = word.noun_parts()
            && let Some(class) = class_of_type(modifier)
        {
            bigrams.add(class, class_of_type(head), word.count, word.count.into());
        }
    }
    let (nouns, class_of): (Vec<u32>, Vec<u32>) = class_of.into_iter().unzip();
    NounClasses {
        nouns: Packed::new(&nouns),
        class_of: Packed::new(&class_of),
        members: members.finish(),
        bigrams: bigrams.trimmed(),
    }
}
