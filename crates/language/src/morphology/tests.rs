//! The whole module on corpora and lexicons that are small enough to count by hand.

use bytes::Bytes;

use super::linkers::filters::LinkerFilter;
use super::*;
use crate::store::{Archive, Table};
use crate::text::{fold, tokenize};

/// Lemma, gender, genitive and plural.
const NOUNS: &str = "Staat m Staates Staaten, Kasse f Kasse Kassen, Bank f Bank Banken, Chef m Chefs Chefs,
    Bund m Bundes Bünde, Huhn n Huhns Hühner, Stall m Stalls Ställe, Hof m Hofs Höfe, Blut n Bluts Blute,
    Stau m Staus Staus, Tau m Taus Taue, Industrie f Industrie Industrien, Mark f Mark Marken,
    Marke f Marke Marken, Kamm m Kamms Kämme, Herd m Herds Herde, Herde f Herde Herden,
    Staatsbank f Staatsbank Staatsbanken, Zeitung f Zeitung Zeitungen, Tasche f Tasche Taschen";

const TEXT: &str = "der Staat hat eine Staatskasse , zwei Staatskassen , einen Staatschef und einen Staatshof .
    der Staatenbund hat einen Staatenchef und eine Staatkasse . ein Huhn , zwei Hühner , ein Hühnerstall
    und ein Hühnerhof . die Mark und die Marke . das Blut , der Stau , der Tau .
    wir hofen , er hoft , wir stallen , er stallt .";

fn table() -> NounTable {
    let row = |noun: &str| {
        let [lemma, gender, genitive, plural] = noun.split_whitespace().collect::<Vec<_>>()[..]
        else {
            panic!("{noun}")
        };
        let dative =
            if plural.ends_with(['n', 's']) { plural.to_owned() } else { format!("{plural}n") };
        [lemma, gender, lemma, genitive, lemma, lemma, plural, plural, &dative, plural].join("\t")
            + "\n"
    };
    let rows: String = NOUNS.split(',').map(row).collect();
    NounTable::parse(&format!("lemma\tgender\t{}\n{rows}", CELL_NAMES.join("\t"))).unwrap()
}

fn learn_with(text: &str, nouns: &NounTable, corrections: &Corrections) -> Morphology {
    let mut words: Vec<String> = tokenize(text).map(|token| token.text.to_owned()).collect();
    words.sort();
    words.dedup();
    let id = |word: &str| words.iter().position(|known| known == word).unwrap() as u32;
    let ids = |document| tokenize(document).map(|token| id(token.text)).collect();
    let documents: Vec<Vec<u32>> = text.split("\n\n").map(ids).collect();
    let mut counts = vec![0; words.len()];
    documents.iter().flatten().for_each(|&id| counts[id as usize] += 1);
    let documents: Vec<&[u32]> = documents.iter().map(Vec::as_slice).collect();
    Morphology::learn(
        &Evidence { words: &words, counts: &counts, documents: &documents },
        nouns,
        corrections,
        &WordForms::default(),
    )
}

fn learn(text: &str) -> Morphology {
    learn_with(text, &table(), &Corrections::default())
}

fn stored(morphology: &Morphology) -> Vec<u8> {
    let mut archive = Archive::default();
    morphology.put(&mut archive, "morphology");
    archive.encode().unwrap()
}

fn check_forms(morphology: &Morphology, noun: &str, expected: &str) {
    let shown = |(form, share): &(String, f32)| format!("{form} {share:.1}");
    assert_eq!(
        morphology.modifier_forms(noun).iter().map(shown).collect::<Vec<_>>().join(", "),
        expected
    );
}

#[test]
fn linkers_are_counted_over_distinct_heads_above_the_threshold() {
    let morphology = learn(TEXT);
    // Kasse, Chef and Hof against Bund and Chef. The one `Staatkasse` does not count.
    check_forms(&morphology, "Staat", "Staats 0.6, Staaten 0.4");
    check_forms(&morphology, "Hühnern", "Hühner 1.0");
}

#[test]
fn nouns_never_seen_as_modifiers_get_possible_forms_only() {
    let morphology = learn(TEXT);
    check_forms(&morphology, "Industriestaat", "Industriestaats 0.6, Industriestaaten 0.4");
    check_forms(&morphology, "Zeitung", "Zeitungs 1.0");
    check_forms(&morphology, "Tasche", "Taschen 1.0");
    check_forms(&morphology, "Industrie", "Industrie 1.0");
    check_forms(&morphology, "und", "");
}

#[test]
fn each_filter_catches_its_case() {
    let verb = "wir kammen , er kammt . ".repeat(20);
    let morphology = learn(&format!("{TEXT} {verb}"));
    for (split, expected) in [
        ("Ab|stau", Some(LinkerFilter::LeftIsNoNoun)),
        ("Kamm|tasche", Some(LinkerFilter::LeftIsOtherWordToo)),
        ("Marken|chef", Some(LinkerFilter::StemOrLinker)),
        ("Industrieer|hof", Some(LinkerFilter::LinkerRepeatsLetter)),
        ("Staats|bella", Some(LinkerFilter::HeadIsNoNoun)),
        ("Hühner|herden", Some(LinkerFilter::HeadOrSuffix)),
        ("Bluts|tau", Some(LinkerFilter::LinkerOrHead)),
        ("Staats|bank", Some(LinkerFilter::Lexicalized)),
        ("Staats|kasse", None),
    ] {
        let exemplar =
            morphology.exemplar(&fold(&split.replace('|', "")), split.find('|').unwrap());
        assert_eq!(exemplar.err(), expected, "{split}");
    }
}

#[test]
fn the_best_document_counts_and_must_hold_the_word_and_both_parts() {
    let words = ["Blutstau", "Blut", "Stau", "Staus", "Tau"].map(String::from);
    let documents: [&[u32]; 3] = [&[0, 1, 2], &[0, 1, 1, 2, 3], &[1, 1, 1, 2, 2, 2, 4]];
    let evidence = Evidence { words: &words, counts: &[2, 6, 5, 1, 1], documents: &documents };
    let morphology = learn(TEXT);
    let index = evidence::documents::Documents::index(&evidence, &morphology);
    assert_eq!(index.best_sum("blutstau", ["blut", "stau"], &morphology), 4);
    assert_eq!(index.best_sum("blutstau", ["blut", "tau"], &morphology), 0);
}

#[test]
fn a_compound_inflects_as_its_head() {
    let morphology = learn(TEXT);
    assert_eq!(morphology.boundaries("Industriehühnerställe"), [9, 16]);
    assert_eq!(
        morphology.other_forms("Industriehof"),
        ["Industriehofs", "Industriehöfe", "Industriehöfen"]
    );
    assert_eq!(morphology.agreement("Industriehof"), 0b1101);
    assert_eq!(morphology.agreement("Industriehöfen"), 0b0100 << 12);
    assert_eq!(morphology.agreement("Staatskasse"), 0b1111 << 4);
    assert_eq!(morphology.agreement("und"), 0);
    assert!(morphology.is_noun("Industriehof") && !morphology.is_noun("industriehof"));
}

#[test]
fn a_correction_reaches_the_forms_of_its_word() {
    let corrections =
        Corrections::parse("word\tsplit\nStaatsbank\tStaatsbank\nQuxlorb\tQux|lorb").unwrap();
    let morphology = learn_with(TEXT, &table(), &corrections);
    assert_eq!(learn(TEXT).split("Staatsbanken"), Some(6));
    assert_eq!(morphology.split("Staatsbanken"), None);
    assert_eq!(morphology.split("Quxlorb"), Some(3));
}

#[test]
fn the_bytes_do_not_depend_on_the_number_of_threads() {
    let with_threads = |threads| {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
            .install(|| stored(&learn(TEXT)))
    };
    assert_eq!(with_threads(1), with_threads(3));
}

#[test]
fn nothing_at_all_can_be_learned_from() {
    let morphology = learn_with("", &NounTable::default(), &Corrections::default());
    assert_eq!(morphology.split("Staatskasse"), None);
    assert_eq!(morphology.analyze("Zeitung", None).method, ReadingMethod::None);
}

#[test]
fn damaged_tables_give_wrong_answers_but_no_panic() {
    let file = stored(&learn(TEXT));
    let mut random = fastrand::Rng::with_seed(7);
    let mut opened = 0;
    for _ in 0..1500 {
        let mut damaged = file.clone();
        for _ in 0..4 {
            damaged[random.usize(..file.len())] = random.u8(..);
        }
        // With a matching checksum, the damage reaches the tables.
        let checksum = crc32fast::hash(&damaged[24..]);
        damaged[12..16].copy_from_slice(&checksum.to_le_bytes());
        let archive = Archive::decode(&Bytes::from(damaged));
        let Ok(morphology) = archive.and_then(|archive| Morphology::get(&archive, "morphology"))
        else {
            continue;
        };
        opened += 1;
        let text = UserText::new("die Glorbel , der Staatshof", &morphology);
        for word in [
            "Staatsbanken",
            "Hühnerstall",
            "Industriehühnerställe",
            "Hühnern",
            "Glorbung",
            "stallt",
        ] {
            morphology.analyze(word, Some(&text));
            morphology.other_forms(word);
        }
        morphology.complete_fragments("Staats- und Hühnerhöfe und -ställe");
    }
    assert!(opened > 100, "{opened}");
}
