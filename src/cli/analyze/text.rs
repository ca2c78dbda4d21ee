//! An analysis for people to read: the word, then one labelled row for each finding.

use std::io::{self, Write};

use language::morphology::{
    Affix, AffixKind, Analysis, LinkerShare, LinkerSource, PartOfSpeech, ReadingMethod, Tree,
    WordPart,
};

fn bracketed(word: &str, tree: &Tree) -> String {
    match tree {
        Tree::Leaf(range) => word[range.clone()].to_owned(),
        Tree::Compound(parts) => {
            format!("[{} {}]", bracketed(word, &parts[0]), bracketed(word, &parts[1]))
        }
    }
}

fn part(WordPart { lemma, part_of_speech, linker, .. }: &WordPart) -> String {
    let kind = match part_of_speech {
        PartOfSpeech::Noun => "noun",
        PartOfSpeech::Verb => "verb",
        PartOfSpeech::Adjective => "adjective",
        PartOfSpeech::Other => "other",
    };
    match linker.as_deref() {
        None | Some("0") => format!("{lemma} ({kind})"),
        Some(linker) => format!("{lemma} ({kind}, linker {linker})"),
    }
}

fn affix(Affix { kind, affix, marked, base }: &Affix) -> String {
    match kind {
        AffixKind::Prefix => format!("{marked} (prefix {affix}- on {base})"),
        AffixKind::Suffix => format!("{marked} (suffix -{affix} on {base})"),
    }
}

fn linkers((shares, source): &(Vec<LinkerShare>, LinkerSource)) -> String {
    let shown = |linked: &LinkerShare| format!("{} {:.0}%", linked.form, 100.0 * linked.share);
    let source = match source {
        LinkerSource::Corpus => "counted over distinct heads",
        LinkerSource::Head => "as its head",
        LinkerSource::Ending => "by its ending",
    };
    format!("{} ({source})", listed(shares, shown))
}

fn listed<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(", ")
}

pub(super) fn write(
    word: &str,
    analysis: &Analysis,
    seen: &[String],
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "{}", if word.is_empty() { "(empty line)" } else { word })?;
    let mut row = |label: &str, value: &str| match value {
        "" => Ok(()),
        _ => writeln!(out, "  {label:<9} {value}"),
    };
    if let Tree::Compound(_) = analysis.tree {
        row("split", &analysis.tree.top_level(word).join("|"))?;
        row("tree", &bracketed(word, &analysis.tree))?;
        row("parts", &listed(&analysis.parts, part))?;
    }
    row("affixes", &listed(&analysis.affixes, affix))?;
    row("lemma", &analysis.lemma)?;
    row("seen as", &seen.join(", "))?;
    if let Some(noun) = &analysis.noun {
        row("gender", noun.gender.map_or("", |gender| gender.letter()))?;
        row("class", &format!("{} (stem {})", noun.class, noun.stem))?;
        for (label, cells) in ["singular", "plural"].into_iter().zip(noun.forms.chunks(4)) {
            let forms = listed(cells, |variants| variants.join("/"));
            row(label, if cells.iter().all(Vec::is_empty) { "none" } else { &forms })?;
        }
    }
    let method = match analysis.method {
        ReadingMethod::Lexicon => "lexicon",
        ReadingMethod::Compound => "compound: it inflects as its head",
        ReadingMethod::Ending => "ending: a guess",
        ReadingMethod::None => "none: no gender or forms known",
    };
    row("method", method)?;
    row("modifier", &analysis.linkers.as_ref().map(linkers).unwrap_or_default())
}
