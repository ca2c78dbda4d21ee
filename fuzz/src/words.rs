//! Text: the line protocol, the tokenizer, the morphology and the tables that train it.

use std::sync::LazyLock;

use aid::protocol::{BarSource, converse};
use aid::session::BarSettings;
use aid::speech::spoken_words;
use aid::stats::parse_date;
use language::model::Model;
use language::morphology::{
    CELL_NAMES, Corrections, Evidence, Morphology, NounTable, Tree, UserText, WordForms,
};
use language::text::{normalize, open_word, place_after, tokenize};

use super::small_model::SMALL;
use super::{Target, bundle, fixture};

const COMPOUNDS: &str =
    "Die Kuh- und Ziegenherden, Bergsteiger und -führer des Fremdenverkehrsamts";
const ODDITIES: &str =
    "„Dr. İ ẞ geht’s z. B. am 3. Mai um 12:30?“ Ba\u{308}r\u{ad}chen-Öl… US-Armee";
const REQUESTS: &str = r#"{"op":"predict","text":"Ich möchte einen Ap"}
{"op":"select","slot":1}
{"op":"commit","text":"Apfel- und Nusskuchen, \u00fcbrigens."}
{"op":"predict","text":"Abend- und Ap"}
{"op":"predict","text":"Die Abe","after":"ndstizung war"}
{"op":"select","slot":0}
"#;

static BUILT_IN: LazyLock<Model> = LazyLock::new(|| Model::built_in().unwrap());

pub(super) const PROTOCOL: Target =
    Target { name: "protocol", feed: serve, seeds: || vec![REQUESTS.into()] };

pub(super) const TOKENS: Target = Target {
    name: "tokens",
    feed: |input| split_into_tokens(&String::from_utf8_lossy(input)),
    seeds: || vec![ODDITIES.into(), fixture("formats/letter.txt")],
};

pub(super) const MORPHOLOGY: Target = Target {
    name: "morphology",
    feed: |input| analyze(BUILT_IN.morphology(), &String::from_utf8_lossy(input)),
    seeds: || vec![COMPOUNDS.into(), ODDITIES.into()],
};

pub(super) const SPOKEN: Target = Target {
    name: "spoken",
    feed: |input| {
        let text = String::from_utf8_lossy(input);
        assert!(!spoken_words(&text, &[], Some(&BUILT_IN)).contains(char::is_control));
        parse_date(&text);
    },
    seeds: || {
        let tables = ["amounts", "dates", "digits", "letters", "ordinals", "signs"];
        let tables = tables.map(|name| fixture(&format!("spoken/{name}.txt"))).concat();
        // Short inputs are many times quicker.
        let lines: Vec<_> = tables.split_inclusive(|&byte| byte == b'\n').collect();
        lines.chunks(4).map(<[_]>::concat).collect()
    },
};

pub(super) const TABLES: Target = Target {
    name: "tables",
    feed: learn_tables,
    seeds: || {
        let nouns = format!(
            "lemma\tgender\t{}\nKuh\tf\tKuh\tKuh\tKuh\tKuh\tKühe\tKühe\tKühen\tKühe\n\
             Amt\tn/m\tAmt\tAmts/Amtes\tAmt\tAmt\t—\n",
            CELL_NAMES.join("\t")
        );
        let splits = "word;split\r\n\"Kuhamt\";Kuh|amt\r\n";
        let files = [("nouns", &*nouns), ("splits", splits), ("text", "des Kuhamts die Amtskühe")];
        vec![bundle::join(files.map(|(name, text)| (name, text.into())))]
    },
};

/// Each line gets one reply.
fn serve(input: &[u8]) {
    let mut output = Vec::new();
    converse(
        BarSource::without_profile(SMALL.clone(), BarSettings::default()),
        input,
        &mut output,
        drop,
    )
    .unwrap();
    let lines = |bytes: &[u8]| bytes.split_inclusive(|&byte| byte == b'\n').count();
    assert_eq!(lines(&output), lines(input));
    for reply in serde_json::Deserializer::from_slice(&output).into_iter::<serde_json::Value>() {
        let reply = reply.unwrap();
        assert!(reply["suggestions"].is_array() != reply["error"].is_string(), "{reply}");
    }
}

fn split_into_tokens(text: &str) {
    let normalized = normalize(text);
    assert_eq!(normalize(&normalized), normalized);
    for text in [text, &normalized] {
        let mut covered = String::new();
        for token in tokenize(text) {
            assert!(!token.text.is_empty() && text[token.start..].starts_with(token.text));
            // Only a phone number has spaces in it.
            match language::text::is_address(token.text) {
                true => covered.extend(token.text.split_whitespace()),
                false => covered += token.text,
            }
        }
        assert_eq!(covered, text.split_whitespace().collect::<String>());
        assert!(text.ends_with(open_word(text)));
        place_after(text);
    }
}

fn leaves(word: &str, tree: &Tree) -> String {
    match tree {
        Tree::Leaf(range) => word[range.clone()].to_owned(),
        Tree::Compound(parts) => parts.iter().map(|part| leaves(word, part)).collect(),
    }
}

/// Fragments stand where they are said to, and a word's parts spell it.
pub(super) fn analyze(morphology: &Morphology, text: &str) {
    let mut end = 0;
    for completion in morphology.complete_fragments(text) {
        let rest: String = text.chars().skip(completion.offset).collect();
        assert!(completion.offset >= end && rest.starts_with(&completion.fragment));
        end = completion.offset + completion.fragment.chars().count();
    }
    let (context, text) = (UserText::new(text, morphology), normalize(text));
    let with_context = text.split(' ').zip([None, Some(&context)].into_iter().cycle());
    for (word, context) in with_context.take(12).chain([(&*text, None)]) {
        let word = word.trim();
        let tree = morphology.analyze(word, context).tree;
        assert_eq!(leaves(word, &tree), word);
        assert_eq!(tree.top_level(word).concat(), word);
    }
}

fn learn_tables(input: &[u8]) {
    let (mut nouns, mut corrections, mut forms, mut text) = Default::default();
    for (name, content) in bundle::files(input) {
        let content = String::from_utf8_lossy(content);
        match name {
            "nouns" => nouns = NounTable::parse(&content).unwrap_or_default(),
            "forms" => forms = WordForms::parse(&content).unwrap_or_default(),
            "splits" => corrections = Corrections::parse(&content).unwrap_or_default(),
            _ => text = normalize(&content).into_owned(),
        }
    }
    let text: String = text;
    let words: Vec<String> = tokenize(&text).map(|token| token.text.to_owned()).collect();
    let ids: Vec<u32> = (0..words.len() as u32).collect();
    let evidence = Evidence { words: &words, counts: &vec![3; words.len()], documents: &[&ids] };
    analyze(&Morphology::learn(&evidence, &nouns, &corrections, &forms), &text);
}
