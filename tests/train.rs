//! Training, and what happens to bad corpora and bad models.

mod support;

use std::fs;
use std::path::Path;

use support::{Server, assert_refused, run_in, stdout_of, wortflink};
use tempfile::TempDir;

const LETTER: &str =
    "Liebe Gundula, der Kakadu schläft.\nDer Kakadu frisst Hirse.\n\nHeute schläft der Kakadu.\n";

fn folder_with(files: &[(&str, &[u8])]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

fn serve(model: &Path) -> Server {
    Server::start(&["--no-phrases", "--model", model.to_str().unwrap()])
}

fn trained(folder: &TempDir, arguments: &str) -> Server {
    stdout_of(run_in(folder.path(), &format!("train {arguments} --output model")));
    serve(&folder.path().join("model"))
}

#[test]
fn plain_and_compressed_files_in_folders_become_one_model() {
    let compressed = zstd::encode_all("Wir trinken Mate.\n".as_bytes(), 1).unwrap();
    let folder = folder_with(&[
        ("texte/brief.txt", LETTER.as_bytes()),
        ("texte/alt/tee.txt.zst", &compressed),
    ]);
    let mut server = trained(&folder, "texte");
    assert_eq!(server.predict("Da ist der ")[0], "Kakadu");
    assert_eq!(server.predict("Wir trinken ")[0], "Mate");
}

#[test]
fn a_capital_at_the_start_of_a_sentence_makes_no_second_word() {
    let folder = folder_with(&[("brief.txt", LETTER.as_bytes())]);
    let mut server = trained(&folder, "brief.txt");
    assert_eq!(server.predict("Er schläft de"), ["der"]);
    assert_eq!(server.predict("Er schläft he"), ["heute"]);
}

#[test]
fn a_large_source_does_not_drown_a_small_one() {
    let speeches: String = (0..3000)
        .map(|number| {
            format!("Ich möchte {} Nummer{number}.\n", ["Antrag", "Gesetz", "Haushalt"][number % 3])
        })
        .collect();
    let everyday = "Ich möchte Kaffee.\nIch möchte Kaffee trinken.\nIch möchte Kaffee kochen.\nIch möchte Kaffee haben.\n".repeat(5);
    let folder =
        folder_with(&[("reden.txt", speeches.as_bytes()), ("alltag.txt", everyday.as_bytes())]);
    assert!(
        trained(&folder, "reden.txt alltag.txt").predict("Ich möchte ")[..4]
            .contains(&"Kaffee".into())
    );
    assert_eq!(
        trained(&folder, "reden.txt alltag.txt --weight alltag=1,reden=1").predict("Ich möchte ")
            [0],
        "Kaffee"
    );
    assert_eq!(
        trained(&folder, "reden.txt alltag.txt --fit alltag.txt").predict("Ich möchte ")[0],
        "Kaffee"
    );
    assert_ne!(
        trained(&folder, "reden.txt alltag.txt --fit reden.txt").predict("Ich möchte ")[0],
        "Kaffee"
    );
    assert_refused(
        &run_in(folder.path(), "train alltag.txt --weight rede=1 --output model"),
        &["rede", "alltag"],
    );
}

#[test]
fn each_of_many_sources_has_a_share_and_only_short_unnamed_ones_are_pooled() {
    let long = "Der Kakadu frisst Hirse.\nHeute schläft er.\n".repeat(1000);
    let files: Vec<_> = (0..40)
        .map(|number| (format!("texte/t{number}.txt"), if number < 20 { &long } else { LETTER }))
        .collect();
    let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).collect();
    let output = run_in(folder_with(&files).path(), "train texte --weight t39=1 --output model");
    let output = stdout_of(output);
    assert_eq!(output.matches('=').count(), 22, "{output}");
    assert!(output.contains("t19=") && output.contains("t39=") && output.contains("others="));
}

#[test]
fn lists_add_forms_words_and_first_names() {
    let folder = folder_with(&[
        ("text.txt", "Wir lachen, und du lachst. Wir wollen absaugen.\n".as_bytes()),
        ("formen.csv", b"form;lemma;tags\nlachen;lachen;INF\nlachst;lachen;S2\nabsaugen;absaugen;INF\nsaugst ab;absaugen;S2\nirrst;irren;S2"),
        ("namen.tsv", b"name\tcount\tgender\nLars\t9\tm\nLaura\t9\tf\n"),
        ("pflege.txt", "# Hilfsmittel\r\nLifter Trachealkanüle\r\n".as_bytes()),
        ("falsch.tsv", b"word\tcount\nich\tviele"),
    ]);
    let mut server =
        trained(&folder, "text.txt --forms formen.csv --first-names namen.tsv --words pflege.txt");
    for (text, word, is_known) in [
        ("Wenn du abs", "absaugst", true),
        ("Wenn du ir", "irrst", false),
        ("Die Tr", "Trachealkanüle", true),
        ("Die Hi", "Hilfsmittel", false),
    ] {
        assert_eq!(server.predict(text).contains(&word.into()), is_known, "{word}");
    }
    assert_eq!(
        [&server.predict("Liebe L")[0], &server.predict("Hallo! Lieber L")[0]],
        ["Laura", "Lars"]
    );
    assert_refused(
        &run_in(folder.path(), "train text.txt --frequencies falsch.tsv --output model"),
        &["falsch.tsv", "line 2", "digits"],
    );
}

#[test]
fn a_screened_source_teaches_neither_its_names_nor_its_rude_sentences() {
    let forum =
        "Das sagt Zacharias in Ulm. Du redest zauberhaften Schwachsinn. Wir zelten mit Dir.\n";
    let folder =
        folder_with(&[("forum.txt", forum.as_bytes()), ("brief.txt", b"Wir wohnen in Ulm.")]);
    let mut server = trained(&folder, "forum.txt brief.txt --screen forum");
    assert_eq!(server.predict("Wir z"), ["zelten"]);
    assert_eq!(server.predict("Wir zelten in U"), ["Ulm"]);
    assert_eq!(server.predict("Wir zelten mit di"), ["dir"]);
    assert_eq!(trained(&folder, "forum.txt brief.txt").predict("Wir z").len(), 3);
}

#[test]
fn the_same_text_gives_the_same_bytes_on_any_number_of_cores() {
    let words = [
        "der",
        "die",
        "Abend",
        "Sitzung",
        "Abendsitzung",
        "Kuchen",
        "Abendkuchen",
        "isst",
        "und",
        "Kuh-",
        ".",
        "\n",
        "\n\n",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    let mut text =
        || -> String { (0..30_000).flat_map(|_| [random.choice(words).unwrap(), " "]).collect() };
    let folder = folder_with(&[("a.txt", text().as_bytes()), ("b.txt", text().as_bytes())]);
    let model_by = |threads: &str, files: [&str; 2]| {
        let mut command = wortflink();
        command.current_dir(folder.path()).env("RAYON_NUM_THREADS", threads);
        stdout_of(command.arg("train").args(files).args(["--output", "model"]).output().unwrap());
        fs::read(folder.path().join("model")).unwrap()
    };
    assert!(model_by("1", ["a.txt", "b.txt"]) == model_by("3", ["b.txt", "a.txt"]));
}

#[test]
fn a_bad_corpus_is_named_with_cause_and_remedy_and_the_earlier_model_stays() {
    let compressed = zstd::encode_all(LETTER.as_bytes(), 1).unwrap();
    let folder = folder_with(&[
        ("brief.txt", LETTER.as_bytes()),
        ("leer.txt", b""),
        ("zahlen.txt", b"12 34 ...\n\n"),
        ("foto.jpg", b"\xff\xd8\xff\xe0\0\x10JFIF\0"),
        ("halb.zst", &compressed[..compressed.len() / 2]),
        ("ordner/.versteckt", b""),
        ("model", b"earlier"),
    ]);
    for (name, cause, remedy) in [
        ("fehlt.txt", "does not exist", "Check the name"),
        ("leer.txt", "empty", "Choose a file"),
        ("zahlen.txt", "no words", "Choose a file"),
        ("foto.jpg", "binary", "Save its text"),
        ("halb.zst", "cut short", "Copy or compress it again"),
        ("ordner", "holds no files", "Choose a folder"),
        // Windows says that this one does not exist.
        #[cfg(unix)]
        ("brief.txt/innen.txt", "directory", "Check that you may read it"),
    ] {
        assert_refused(
            &run_in(folder.path(), &format!("train brief.txt {name} --output model")),
            &[name, cause, remedy],
        );
        assert_eq!(fs::read(folder.path().join("model")).unwrap(), b"earlier");
    }
    assert_refused(
        &run_in(folder.path(), "train brief.txt --output nirgends/model"),
        &["nirgends/model", "cannot write"],
    );
    assert_refused(
        &run_in(folder.path(), "train brief.txt --lexicon brief.txt --output model"),
        &["brief.txt", "line"],
    );
    assert_refused(
        &run_in(folder.path(), "train brief.txt --output brief.txt"),
        &["brief.txt", "Choose another"],
    );
    assert_eq!(fs::read_to_string(folder.path().join("brief.txt")).unwrap(), LETTER);
}

#[test]
fn a_stray_file_in_a_folder_is_skipped_with_a_warning() {
    let folder =
        folder_with(&[("texte/brief.txt", LETTER.as_bytes()), ("texte/foto.jpg", b"\xff\xd8\0")]);
    let output = run_in(folder.path(), "train texte --output model");
    assert!(String::from_utf8_lossy(&output.stderr).contains("foto.jpg: it is binary"));
    stdout_of(output);
}

#[test]
fn a_bad_model_is_refused_by_name() {
    let good = include_bytes!("fixtures/model-v1.wfm");
    let changed = |position: usize| {
        [&good[..position], &[good[position] ^ 0x40], &good[position + 1..]].concat()
    };
    let folder = folder_with(&[
        ("kurz.wfm", &good[..good.len() / 2]),
        ("leer.wfm", b""),
        ("kaputt.wfm", &changed(good.len() / 2)),
        ("neuer.wfm", &changed(8)),
        ("brief.wfm", LETTER.as_bytes()),
    ]);
    for (name, cause) in [
        ("kurz.wfm", "cut short"),
        ("leer.wfm", "cut short"),
        ("kaputt.wfm", "damaged"),
        ("neuer.wfm", "Update Wortflink"),
        ("brief.wfm", "not a Wortflink model"),
        ("fehlt.wfm", "cannot read"),
    ] {
        assert_refused(&run_in(folder.path(), &format!("serve --model {name}")), &[name, cause]);
    }
}

#[test]
fn a_model_of_format_version_1_still_predicts() {
    let mut server =
        serve(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/model-v1.wfm"));
    assert_eq!(server.predict("Ich möchte einen ")[0], "Apfelkuchen");
    assert!(server.predict("Ich möchte einen Abendk").contains(&"Abendkuchen".into()));
}

#[test]
fn eval_counts_keys_as_worked_out_on_paper() {
    // Ich, möchte and Kaffee take one press each, and their spaces none. The comma, the
    // space after it, the three letters of an unknown word and the full stop are typed.
    let folder = folder_with(&[
        ("alltag.txt", "Ich möchte Kaffee.\n".as_bytes()),
        ("probe.txt", "\n  Ich möchte Kaffee, Xyz.\n".as_bytes()),
    ]);
    stdout_of(run_in(folder.path(), "train alltag.txt --output model"));
    let report = |flags: &str| -> serde_json::Value {
        serde_json::from_str(&stdout_of(run_in(
            folder.path(),
            &format!("eval probe.txt --model model --json {flags}"),
        )))
        .unwrap()
    };
    let plain = report("--no-phrases");
    assert_eq!(
        [&plain["words"], &plain["typed"], &plain["selections"], &plain["needed"]],
        [4, 6, 3, 23]
    );
    assert_eq!(plain["ksr"], 60.87);
    assert_eq!(report("--slots 7")["selections"], 2);
    assert!(report("--no-phrases --slips 100")["ksr"].as_f64() < plain["ksr"].as_f64());
    assert_refused(&run_in(folder.path(), "eval fehlt.txt"), &["fehlt.txt", "does not exist"]);
}

#[test]
fn the_papers_experiment_counts_letters_and_selections_only() {
    let folder = folder_with(&[
        (
            "text.txt",
            "die Corona-Krise und die Corona-Zeit und die Euro-Krise\n".repeat(2).as_bytes(),
        ),
        ("probe.txt", b"die Corona-Krise"),
    ]);
    let tables = stdout_of(run_in(folder.path(), "baroni text.txt --test probe.txt"));
    let ours = |name: &str| {
        tables.lines().find_map(|line| line.strip_prefix(name)?.split_whitespace().next())
    };
    // Twelve letters, in two selections or in one; the head's five in one.
    assert_eq!(ours("compounds, split with classes"), Some("83.3"), "{tables}");
    assert_eq!(ours("compounds, no split"), Some("91.7"));
    assert_eq!(ours("P_ishead(w)"), Some("80.0"));
}
