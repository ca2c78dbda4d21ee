//! An analysis as one line of JSON.

use std::io::{self, Write};

use language::morphology::{
    Affix, Analysis, CELL_NAMES, Declined, LinkerShare, LinkerSource, ReadingMethod, Tree, WordPart,
};
use serde::{Serialize, Serializer};

#[derive(Serialize)]
#[serde(untagged)]
enum Nested<'a> {
    Leaf(&'a str),
    Compound(Vec<Nested<'a>>),
}

fn nested<'a>(word: &'a str, tree: &Tree) -> Nested<'a> {
    match tree {
        Tree::Leaf(range) => Nested::Leaf(&word[range.clone()]),
        Tree::Compound(parts) => {
            Nested::Compound(parts.iter().map(|part| nested(word, part)).collect())
        }
    }
}

/// The usual variant of each case form, by the cell's name.
struct Forms<'a>(&'a Declined);

impl Serialize for Forms<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(
            CELL_NAMES.iter().zip(self.0.forms.iter().map(|variants| variants.first())),
        )
    }
}

#[derive(Serialize)]
struct Object<'a> {
    word: &'a str,
    split: Vec<&'a str>,
    tree: Nested<'a>,
    lemma: &'a str,
    gender: Option<&'a str>,
    plural: Option<&'a str>,
    method: ReadingMethod,
    stem: Option<&'a str>,
    class: Option<&'a str>,
    forms: Option<Forms<'a>>,
    parts: &'a [WordPart],
    affixes: &'a [Affix],
    linkers: &'a [LinkerShare],
    linkers_from: Option<LinkerSource>,
    #[serde(skip_serializing_if = "<[String]>::is_empty")]
    seen: &'a [String],
}

pub(super) fn write(
    word: &str,
    analysis: &Analysis,
    seen: &[String],
    out: &mut dyn Write,
) -> io::Result<()> {
    let noun = analysis.noun.as_ref();
    let object = Object {
        word,
        split: analysis.tree.top_level(word),
        tree: nested(word, &analysis.tree),
        lemma: &analysis.lemma,
        gender: noun.and_then(|noun| Some(noun.gender?.letter())),
        plural: noun.and_then(Declined::plural),
        method: analysis.method,
        stem: noun.map(|noun| noun.stem.as_str()),
        class: noun.map(|noun| noun.class.as_str()),
        forms: noun.map(Forms),
        parts: &analysis.parts,
        affixes: &analysis.affixes,
        linkers: analysis.linkers.as_ref().map_or(&[], |(shares, _)| shares),
        linkers_from: analysis.linkers.as_ref().map(|&(_, source)| source),
        seen,
    };
    serde_json::to_writer(&mut *out, &object)?;
    writeln!(out)
}
