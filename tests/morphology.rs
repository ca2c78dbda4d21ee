//! `wortflink analyze` and `wortflink expand` on the built-in model, and on models trained here.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::{Value, json};

fn run(arguments: &[&str], input: &[u8]) -> Output {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(input).unwrap();
    let mut program = Command::new(env!("CARGO_BIN_EXE_wortflink"));
    program.args(arguments).stdin(file.reopen().unwrap()).output().unwrap()
}

fn printed(arguments: &[&str], input: &str) -> String {
    let output = run(arguments, input.as_bytes());
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn complaint(arguments: &[&str], input: &[u8]) -> String {
    let output = run(arguments, input);
    assert!(!output.status.success());
    String::from_utf8(output.stderr).unwrap()
}

fn answers(arguments: &[&str], lines: &[&str]) -> Vec<Value> {
    let output = printed(&[arguments, &["--json"]].concat(), &(lines.join("\n") + "\n"));
    let answers: Vec<Value> =
        output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(answers.len(), lines.len());
    answers
}

/// Checks what `show` makes of the answer to each input.
fn check(arguments: &[&str], show: impl Fn(&Value) -> String, table: &[(&str, &str)]) {
    let inputs: Vec<&str> = table.iter().map(|&(input, _)| input).collect();
    for (answer, (input, expected)) in answers(arguments, &inputs).iter().zip(table) {
        assert_eq!(show(answer), *expected, "{input}");
    }
}

/// A value in the notation of the gold files, with `?` for null.
fn plain(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(parts) => {
            format!("[{}]", parts.iter().map(plain).collect::<Vec<_>>().join(" "))
        }
        Value::Null => "?".to_owned(),
        other => other.to_string(),
    }
}

fn fields(names: &[&str]) -> impl Fn(&Value) -> String {
    move |answer| names.iter().map(|name| plain(&answer[name])).collect::<Vec<_>>().join(" ")
}

/// These fields of each member of a list.
fn each(list: &str, names: &[&str]) -> impl Fn(&Value) -> String {
    move |answer| {
        answer[list].as_array().unwrap().iter().map(fields(names)).collect::<Vec<_>>().join(", ")
    }
}

fn write(folder: &Path, name: &str, text: &str) -> String {
    fs::write(folder.join(name), text).unwrap();
    folder.join(name).to_str().unwrap().to_owned()
}

#[test]
fn the_traps_of_the_papers_are_avoided() {
    check(
        &["analyze"],
        fields(&["tree"]),
        &[
            ("Schweinerei", "Schweinerei"),
            ("Ararat", "Ararat"),
            ("Anfahrt", "Anfahrt"),
            ("Hühnerei", "[Hühner ei]"),
            ("Verkehrsamt", "[Verkehrs amt]"),
            ("Industrieerzeugnisse", "[Industrie erzeugnisse]"),
            ("Bodennester", "[Boden nester]"),
            ("Blutstau", "[Blut stau]"),
            ("Winterspaß", "[Winter spaß]"),
            ("Fremdenverkehrsamt", "[[Fremden verkehrs] amt]"),
        ],
    );
}

#[test]
fn verbs_stay_whole_but_compounds_with_a_verbs_look_do_not() {
    check(
        &["analyze"],
        fields(&["split"]),
        &[
            ("Kapitalisierende", "[Kapitalisierende]"),
            ("festgelegt", "[festgelegt]"),
            ("Eiskalt", "[Eis kalt]"),
            ("Stresstest", "[Stress test]"),
            ("Krankenversicherung", "[Kranken versicherung]"),
        ],
    );
}

#[test]
fn the_fit_prints_every_weight_and_follows_its_labels() {
    let folder = tempfile::tempdir().unwrap();
    let head_length = |table: &str| -> f32 {
        let weights = printed(&["fit-splits", &write(folder.path(), "labels.tsv", table)], "");
        assert!(weights.contains("HeadNoSuffix = 7.00,"), "{weights}");
        let line = weights.lines().find_map(|line| line.strip_prefix("HeadLength = ")).unwrap();
        line.trim_end_matches(',').parse().unwrap()
    };
    assert!(head_length("word\tsplit\nHaustür\tHaus|tür") > head_length("word\nHaustür"));
    assert!(complaint(&["fit-splits", "absent.tsv"], b"").contains("absent.tsv"));
}

#[test]
fn the_contracts_examples_hold() {
    let word = &answers(&["analyze"], &["Fremdenverkehrsamt"])[0];
    assert_eq!(
        fields(&["word", "split", "lemma", "gender", "plural", "method"])(word),
        "Fremdenverkehrsamt [Fremdenverkehrs amt] Fremdenverkehrsamt n Fremdenverkehrsämter compound"
    );
    let line = &answers(&["expand"], &["Kuh- und Ziegenherden"])[0];
    assert_eq!(line["text"], "Kuh- und Ziegenherden");
    assert_eq!(
        each("fragments", &["fragment", "offset", "full", "lemma"])(line),
        "Kuh- 0 Kuhherden Kuhherde"
    );
}

#[test]
fn parts_have_a_lemma_a_word_class_and_a_linker() {
    check(
        &["analyze"],
        each("parts", &["lemma", "part_of_speech", "linker"]),
        &[
            ("Hühnerei", "Huhn noun ¨+er, Ei noun ?"),
            ("Schulkind", "Schule noun -e, Kind noun ?"),
            ("Sprechstunde", "sprechen verb 0, Stunde noun ?"),
            ("Rotwein", "rot adjective 0, Wein noun ?"),
            ("eiskalt", "Eis noun 0, kalt adjective ?"),
            ("Arbeits-Pause", "Arbeit noun +s-, Pause noun ?"),
        ],
    );
}

#[test]
fn affixes_are_marked_as_such() {
    check(
        &["analyze"],
        each("affixes", &["kind", "marked"]),
        &[
            ("verkehren", "prefix ver|kehren"),
            ("Behinderung", "suffix Behinder|ung, prefix be|hindern"),
            ("Anfahrt", "prefix An|fahrt"),
            ("Schweinerei", "suffix Schwein|erei"),
            ("Mutter", ""),
        ],
    );
}

#[test]
fn the_usual_linker_comes_first_also_for_nouns_never_seen_as_modifiers() {
    let first = |answer: &Value| {
        format!("{} {}", plain(&answer["linkers"][0]["form"]), plain(&answer["linkers_from"]))
    };
    check(
        &["analyze"],
        first,
        &[
            ("Arbeit", "Arbeits corpus"),
            ("Schulen", "Schul corpus"),
            ("Huhn", "Hühner corpus"),
            ("Quallenarbeit", "Quallenarbeits head"),
            ("Blorpung", "Blorpungs ending"),
            ("schnell", "? ?"),
        ],
    );
}

#[test]
fn the_cascade_names_what_decided() {
    check(
        &["analyze"],
        fields(&["lemma", "gender", "plural", "method"]),
        &[
            ("Häusern", "Haus n Häuser lexicon"),
            ("Quallenärzten", "Quallenarzt m Quallenärzte compound"),
            ("Blorpungen", "Blorpung f Blorpungen ending"),
            ("Kosten", "Kosten ? Kosten ending"),
            ("Xqzt", "Xqzt ? ? none"),
            ("schönen", "schön ? ? none"),
        ],
    );
    assert_eq!(
        answers(&["analyze"], &["Quallenbuch"])[0]["forms"],
        json!({
            "nom_sg": "Quallenbuch", "gen_sg": "Quallenbuchs", "dat_sg": "Quallenbuch", "acc_sg": "Quallenbuch",
            "nom_pl": "Quallenbücher", "gen_pl": "Quallenbücher", "dat_pl": "Quallenbüchern", "acc_pl": "Quallenbücher",
        })
    );
}

#[test]
fn a_context_moves_the_cut_to_the_parts_that_it_holds() {
    let folder = tempfile::tempdir().unwrap();
    for (text, expected) in [
        ("Der Staub liegt in allen Ecken.", "[Staub ecken]"),
        ("Vor dem Becken bildet sich ein Stau.", "[Stau becken]"),
        ("Überall Staub.\n\nEin Tisch hat vier Ecken.", "[Stau becken]"),
    ] {
        let context = write(folder.path(), "context.txt", text);
        check(&["analyze", "--context", &context], fields(&["split"]), &[("Staubecken", expected)]);
    }
}

#[test]
fn articles_and_other_forms_in_a_context_decide_the_class() {
    let folder = tempfile::tempdir().unwrap();
    for (text, expected) in [
        (
            "Da steht eine Glorbel. Ich gehe zur Glorbel, denn die Glorbeln warten.",
            "Glorbel f Glorbeln [Glorbel Glorbeln]",
        ),
        (
            "Ich sehe einen Glorbel. Für den Glorbel ist es der Rand des Glorbels.",
            "Glorbel m Glorbel [Glorbel Glorbels]",
        ),
    ] {
        let context = write(folder.path(), "context.txt", text);
        let group = printed(&["analyze", "--json", "--unknown", "--context", &context], "");
        assert_eq!(
            fields(&["lemma", "gender", "plural", "seen"])(&serde_json::from_str(&group).unwrap()),
            expected
        );
    }
}

#[test]
fn all_eleven_patterns_are_completed() {
    check(
        &["expand"],
        each("fragments", &["full", "pattern"]),
        &[
            (
                "Apfel-, Birnen-, Kirsch- und Pflaumenbäume",
                "Apfelbäume 1, Birnenbäume 1, Kirschbäume 1",
            ),
            (
                "Wind-, Niederschlags- und Temperaturmessungen",
                "Windmessungen 2, Niederschlagsmessungen 2",
            ),
            ("Sonnenauf- und -untergang", "Sonnenaufgang 3, Sonnenuntergang 3"),
            ("auf der Nord- und auf der Ostseite", "Nordseite 4"),
            ("hinauf- und hinuntergeklettert", "hinaufgeklettert 5"),
            ("Alpin- und sonstige Rucksäcke", "Alpinrucksäcke 6"),
            ("der hilf- und gnadenreichen Mutter", "hilfreichen 6"),
            ("Sessel- und vier Skilifte", "Sessellifte 6"),
            ("durch Fels- oder durch Schuttmassen", "Felsmassen 7"),
            ("der französisch- und der deutschsprachigen Schweiz", "französischsprachigen 8"),
            ("Eis- und Schneewänden", "Eiswänden 9"),
            ("vom Nord- zum Südgipfel", "Nordgipfel 10"),
            ("Bergsteiger und -führer", "Bergführer 11"),
        ],
    );
}

#[test]
fn evidence_picks_the_cut_or_is_said_to_be_missing() {
    check(
        &["expand"],
        each("fragments", &["offset", "full"]),
        &[
            ("Ski- und Schneeschuhtouren", "0 Skitouren"),
            ("Wald- bzw. die Baumgrenze", "0 Waldgrenze"),
            ("laut- und spurlos", "0 lautlos"),
            ("dies- und jenseits", "0 diesseits"),
            ("Ein- und Ausgänge", "0 Eingänge"),
            ("für 16- und 17-jährige Schüler", "4 16-jährige"),
            ("16- und 17jährigen", "0 16jährigen"),
            ("Trango- und Biale-Gruppe", "0 Trango-Gruppe"),
            ("Vor-/Nachteile", "0 Vorteile"),
            ("Stein- oder (laut der Karte) Eisgrat", "0 Steingrat"),
            ("„Süße“ Kuh- und Qwrtz", "7 ?"),
            ("Berg- u.a. Sportarten", "0 Bergsportarten"),
            ("Walen- und dem Oberen Zürichsee", "0 Walensee"),
            (
                "Bodenverwaltungs- und -verwertungsgesellschaft",
                "0 Bodenverwaltungsgesellschaft, 22 Bodenverwertungsgesellschaft",
            ),
            ("Klima- und umweltfreundliche Technik", "0 Klimafreundliche"),
            ("Kuh- und", "0 ?"),
            ("E-Mail - ein Gedankenstrich", ""),
        ],
    );
}

#[test]
fn without_json_the_answers_are_for_reading() {
    let word = printed(&["analyze", "Verkehrsamt"], "");
    for row in [
        "split     Verkehrs|amt",
        "gender    n",
        "Verkehrsämtern",
        "ver|kehren",
        "modifier  Verkehrsamts",
    ] {
        assert!(word.contains(row), "{word}");
    }
    assert_eq!(printed(&["analyze", "--brief"], "Verkehrsamt\r\nAmt"), "Verkehrs|amt\nAmt\n");
    let line = printed(&["expand"], "Süße Kuh- und Ziegenherden, Xq- und\n");
    assert!(
        line.starts_with("Süße Kuhherden und Ziegenherden, Xq- und\n  Kuh- -> Kuhherden"),
        "{line}"
    );
    assert!(line.contains("Xq- -> undecided"), "{line}");
}

#[test]
fn odd_lines_get_one_answer_each_in_order() {
    let long = "haus".repeat(2500);
    check(
        &["analyze"],
        fields(&["split", "gender"]),
        &[
            ("\u{feff}Haustür", "[Haus tür] f"),
            ("", "[] ?"),
            ("2024", "[2024] ?"),
            ("Привет", "[Привет] ?"),
            ("東京", "[東京] ?"),
            ("KRANKENHAUS", "[KRANKEN HAUS] n"),
            (" Haustu\u{308}r\t", "[Haus tür] f"),
            ("zwei Wörter", "[zwei Wörter] ?"),
            (&long, &format!("[{long}] ?")),
        ],
    );
    let list = "Kuh-, ".repeat(2000) + &long;
    assert_eq!(answers(&["expand"], &["", &list])[1]["fragments"].as_array().unwrap().len(), 2000);
}

#[test]
fn bad_input_is_reported_with_its_place() {
    for command in ["analyze", "expand"] {
        assert!(complaint(&[command], b"Haus\nT\xfcr\n").contains("line 2 is not valid UTF-8"));
    }
    assert!(complaint(&["analyze", "Haus", "--context", "absent.txt"], b"").contains("absent.txt"));
}

#[test]
fn random_strings_keep_their_letters() {
    let pieces = [
        "Haus", "tür", "s", "ei", "-", "- und ", " -", "ẞ", "İ", "ß", "Ä", "1", "\u{308}", "中",
        "ung", ", ", "\u{2011}", "(", ".",
    ];
    let mut random = fastrand::Rng::with_seed(5);
    let mut line =
        || (0..random.usize(..8)).filter_map(|_| random.choice(pieces)).collect::<String>();
    let lines: Vec<String> = (0..3000).map(|_| line()).collect();
    let lines: Vec<&str> = lines.iter().map(String::as_str).collect();
    let letters = |value: &Value| plain(value).replace(['[', ']', ' '], "");
    for answer in answers(&["analyze"], &lines) {
        assert_eq!(
            [letters(&answer["split"]), letters(&answer["tree"])],
            [(); 2].map(|()| letters(&answer["word"]))
        );
    }
    for (answer, line) in answers(&["expand"], &lines).iter().zip(lines) {
        for fragment in answer["fragments"].as_array().unwrap() {
            let rest: String =
                line.chars().skip(fragment["offset"].as_u64().unwrap() as usize).collect();
            assert!(rest.starts_with(&plain(&fragment["fragment"])), "{line}");
        }
    }
}

#[test]
fn splits_found_without_a_lexicon_can_be_corrected_and_fed_back() {
    let folder = tempfile::tempdir().unwrap();
    let text = "Ich esse den Apfel und den Kuchen. Der Apfelkuchen ist gut. Wir haben eine Mutter \
                und eine Schraube. Hier ist die Schraubenmutter, dort sind die Schrauben.";
    let corpus = write(folder.path(), "corpus.txt", text);
    let (model, found) =
        (write(folder.path(), "model.wfm", ""), write(folder.path(), "found.tsv", ""));
    fs::remove_file(&model).unwrap();
    fs::remove_file(&found).unwrap();
    let train = ["train", &corpus, "--output", &model];
    printed(&[&train[..], &["--write-splits", &found]].concat(), "");
    let table = fs::read_to_string(&found).unwrap();
    assert_eq!(
        table,
        "word\tsplit\tcount\nApfelkuchen\tApfel|kuchen\t1\nSchraubenmutter\tSchrauben|mutter\t1\n"
    );

    let corrected =
        write(folder.path(), "corrected.tsv", &table.replace("Apfel|kuchen", "Apfelkuchen"));
    printed(&[&train[..], &["--splits", &corrected]].concat(), "");
    check(
        &["analyze", "--model", &model],
        fields(&["split"]),
        &[
            ("Apfelkuchen", "[Apfelkuchen]"),
            ("Schraubenmutter", "[Schrauben mutter]"),
            ("Mutterkuchen", "[Mutter kuchen]"),
        ],
    );

    let wrong = write(folder.path(), "wrong.tsv", &table.replace("Apfel|kuchen", "Apfel|kuhen"));
    let message = complaint(&[&train[..], &["--splits", &wrong]].concat(), b"");
    assert!(message.contains("wrong.tsv") && message.contains("line 2"), "{message}");
}
